// SPDX-License-Identifier: GPL-2.0-or-later
#include "analytic/shaft/cautions.hpp"

#include <algorithm>

#include <fmt/format.h>

namespace trunnion {

void add_warnings(Result& result, const LoadedShaft& s, const std::vector<ShaftPlace>& places) {
  const Shaft& shaft = s.shaft;
  std::vector<std::string> sharp;
  std::vector<std::string> unknown;
  std::vector<std::string> guessed;
  std::vector<std::string> yielding;
  for (const ShaftPlace& place : places) {
    if (place.notch == nullptr || place.peak_stress == 0) continue;
    if (std::isinf(place.peak_stress)) {
      (place.notch->sharp() ? sharp : unknown).push_back(place.name);
      continue;
    }
    if (!shaft.static_kt && place.peak_stress > shaft.strength.yield.value_or(unlimited))
      yielding.push_back(place.name);
    for (size_t i = 0; i < 3 && !place.by_fe; ++i) {
      const auto values = handbook_kt(*place.notch, static_cast<Load>(i));
      if (place.cut.largest()[i] == 0 || values.empty() || values.front().in_range) continue;
      guessed.push_back(place.name);
      break;
    }
  }
  const auto warn = [&](const std::vector<std::string>& names, const char* text) {
    if (!names.empty())
      result.warnings.push_back(fmt::format("{}: {}", fmt::join(names, ", "), text));
  };
  warn(sharp,
       "a sharp inside corner has no finite Kt, so any check that needs one fails; give the step a "
       "fillet.");
  warn(unknown,
       "no handbook fit reaches this shape, so any check that needs its Kt fails; run verify.");
  warn(guessed,
       "outside the range of every handbook fit, so Kt is an estimate and may be far off; run "
       "verify.");
  warn(yielding, "the elastic peak is above the yield strength, so the notch yields locally.");
  std::vector<std::string> crowded;
  for (size_t i = 0; i + 1 < s.layout.notches.size(); ++i) {
    const ShaftPlace& left = places[shaft.segments.size() + i];
    const ShaftPlace& right = places[shaft.segments.size() + i + 1];
    if (!(left.notch->turned() && right.notch->turned()) && !(left.by_fe && right.by_fe) &&
        are_neighbours(s.layout, i, i + 1))
      crowded.push_back(left.name + " and " + right.name);
  }
  warn(crowded,
       "so close together that Kt in torsion can be half as high again as the handbook's; run "
       "verify.");
  std::vector<std::string> idle;
  const bool twisted = std::ranges::max(twist_rates(s)) > 0;
  for (const ShaftNotch& notch : s.layout.notches) {
    if (twisted && notch.key && notch.key->torque == 0) idle.push_back(notch.name);
  }
  warn(idle, "no load on this seat applies a torque, so its key is not checked.");
  for (size_t i = 0; i + 1 < shaft.segments.size(); ++i) {
    if (shaft.segments[i].kt != GivenKt{} &&
        shaft.segments[i].diameter == shaft.segments[i + 1].diameter)
      warn({shaft.segments[i].entry},
           "there is no step to the next segment, so its Kt is not used.");
  }
  const auto bores = std::ranges::minmax(s.layout.barrels, {}, &Barrel::bore);
  if (bores.min.bore != bores.max.bore)
    result.warnings.emplace_back("The steps in the bore are sharp corners, and are not checked.");
  for (const Comparison& c : result.comparisons) {
    const bool checked = c.dimension == Dimension::length &&
                         std::ranges::count(result.checks, "deflection", &Check::name) > 0;
    if (!checked || c.fe || c.handbook.back().value < 1.05 * c.handbook.front().value) continue;
    result.warnings.push_back(fmt::format(
        "{}: the shaft is short, so shear adds {:.0f} % that the check leaves out; run verify.",
        c.name, 100 * (c.handbook.back().value / c.handbook.front().value - 1)));
  }
  if (shaft.fatigue_unknown)
    result.warnings.emplace_back("With no tensile_strength, fatigue is not checked.");
}

void add_assumptions(Result& result, const LoadedShaft& s, bool with_fe) {
  const Shaft& shaft = s.shaft;
  std::vector<std::string> all = {
      std::string("Bearings are rigid points; hubs add no stiffness. The shaft's own weight is ") +
          (shaft.own_weight > 0 ? "included." : "left out, but not its mass."),
      "Stress from transverse shear, buckling, the fretting of a fit, and the corner at a clamp "
      "are not checked."};
  if (shaft.strength.known()) {
    all.push_back("The static check is by " + source_of(shaft.theory) +
                  (shaft.static_kt ? ", on the notch's peak."
                                   : ", on the net section without Kt, as for a ductile part."));
  }
  if (std::ranges::count(shaft.features, FeatureKind::keyseat, &Feature::kind) > 0) {
    all.emplace_back(
        "A keyseat's Kt is for loads that pass along the shaft; the key's pressure on its wall "
        "adds "
        "to that. A key bears on its straight length.");
  }
  if (with_fe) {
    all.emplace_back(
        "Kt is for each pure load through the whole shaft. peak_bending_stress is under the real "
        "loads, each spread over half a diameter; the checks take the worse of the two. Section "
        "loads are beam theory's.");
  }
  if (with_fe && !std::ranges::all_of(s.layout.notches, &ShaftNotch::turned)) {
    all.emplace_back(
        "Keyseats and holes are in the stress field only with --model 3d. One that is over half a "
        "diameter from "
        "a turned notch is left out of that notch's model, which can change its Kt by 2 or 3 %.");
  }
  result.assumptions.insert(result.assumptions.begin(), all.begin(), all.end());
}

}  // namespace trunnion
