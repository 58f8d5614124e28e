// SPDX-License-Identifier: GPL-2.0-or-later
#include "plugin/kinds/shaft/shaft.hpp"

#include <algorithm>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "analytic/core/errors.hpp"
#include "analytic/parts/notch/standards.hpp"
#include "analytic/parts/shaft/layout.hpp"
#include "plugin/kinds/kit/fatigue_rules.hpp"
#include "plugin/kinds/kit/material.hpp"

namespace trunnion::shaft {
namespace {

constexpr size_t most_bearings = 50;

// Gathers the faults of steps that do not depend on each other, so that they come at once.
struct Faults {
  std::vector<std::string> lines;

  void attempt(const std::function<void()>& step) {
    try {
      step();
    } catch (const InputError& error) {
      lines.emplace_back(error.what());
    }
  }
  void report() {
    lines.resize(std::min<size_t>(lines.size(), 20));
    if (!lines.empty()) throw InputError(fmt::format("{}", fmt::join(lines, "\n")));
  }
};

bool is_linked(const Inputs& entry) {
  return entry.given("diameter_step") || entry.given("diameter_ratio") ||
         entry.given("diameter_from");
}

Link read_link(std::span<const Inputs> entries, size_t i) {
  const Inputs& entry = entries[i];
  for (const char* key : {"diameter", "min_diameter"})
    entry.require(!entry.given(key), key, "this segment follows another's diameter; leave it out");
  size_t before = i;
  while (before > 0 && is_linked(entries[before - 1])) --before;
  const double number = entry.optional("diameter_from").value_or(static_cast<double>(before));
  const auto leader = static_cast<size_t>(number) - 1;
  entry.require(
      number == std::floor(number) && leader < entries.size() && !is_linked(entries[leader]),
      "diameter_from", "must be the number of a segment that has a diameter of its own");
  return {leader, entry.optional("diameter_ratio").value_or(1),
          entry.optional("diameter_step").value_or(0)};
}

Segment read_segment(std::span<Inputs> entries, size_t i) {
  Inputs& entry = entries[i];
  const auto or_zero = [&](const char* key) { return entry.optional(key).value_or(0); };
  Segment s{entry.title(),         or_zero("diameter"), entry.number("length"),  or_zero("bore"),
            or_zero("bore_ratio"), or_zero("chamfer"),  entry.optional("fillet")};
  entry.require(s.bore == 0 || s.bore_ratio == 0, "bore_ratio", "give either this or bore");
  for (const char* key : {"bore", "fillet", "chamfer"})
    entry.require(or_zero(key) == 0 || or_zero(key) >= 0.002, key,
                  "must be 0, or at least 0.002 mm");
  if (entry.given("undercut")) s.undercut = entry.choice_or("undercut", Undercut::none);
  if (s.undercut != Undercut::none && !notch::standard_undercut(1, s.fillet))
    entry.require(
        false, "fillet",
        fmt::format("the radii of DIN 509 are {} mm", fmt::join(notch::undercut_radii(), ", ")));
  s.kt = read_kt(entry);
  if (entry.given("tolerance")) {
    const fit::FitDesignation fit =
        blaming(entry, "tolerance", [&] { return fit::parse_fit(entry.text("tolerance")); });
    entry.require(!fit.size && !fit.hole, "tolerance",
                  "must be a shaft's class alone, in small letters, such as k6");
    s.tolerance = fit.shaft;
  }
  for (const char* key : {"fillet", "undercut", "kt_tension", "kt_bending", "kt_torsion"}) {
    entry.require(
        i + 1 < entries.size() || !entry.given(key), key,
        "is for the step to the next segment, and this is the last; give it to the one before");
  }
  if (is_linked(entry)) {
    s.link = read_link(entries, i);
  } else if (!entry.optional("diameter")) {
    s.automatic = true;
    s.diameter = or_zero("min_diameter");
  }
  return s;
}

std::vector<Bearing> read_bearings(Inputs& inputs, double length) {
  std::vector<const Inputs*> entries;
  for (const Inputs& entry : inputs.entries("bearing")) entries.push_back(&entry);
  if (entries.size() > most_bearings)
    throw InputError(
        fmt::format("there are {} bearings; the limit is {}", entries.size(), most_bearings));
  std::ranges::stable_sort(entries, {}, [](const Inputs* entry) { return entry->number("at"); });
  std::vector<Bearing> bearings;
  for (const Inputs* entry : entries) {
    const Bearing bearing{read_position(*entry, "at", length), entry->text("clamped") == "true",
                          entry->text("locating") == "true"};
    entry->require(!bearing.clamped || bearing.at == 0 || bearing.at == length, "clamped",
                   "only an end of the shaft can be");
    if (!bearings.empty()) {
      entry->require(bearing.at - bearings.back().at > 1e-3 * length, "at",
                     "is at the same place as " + entries[bearings.size() - 1]->title() +
                         ", to a thousandth of the shaft's length");
    }
    bearings.push_back(bearing);
  }
  const bool clamped = std::ranges::any_of(bearings, &Bearing::clamped);
  if (bearings.size() < 2 && !clamped) {
    throw InputError(
        "too few bearings: " +
        (entries.empty() ? "there is no [[bearing]]" : "there is only " + entries[0]->title()) +
        ". A shaft needs two or more, or one at an end with clamped = true");
  }
  bool located = clamped;
  for (size_t b = 0; b < bearings.size(); ++b) {
    if (!bearings[b].locating || bearings[b].clamped) continue;
    entries[b]->require(!located, "locating",
                        "another bearing or a clamp already takes the axial force");
    located = true;
  }
  for (size_t b = 0; b < bearings.size() && !located; ++b)
    located = bearings[b].locating = !entries[b]->given("locating");
  if (!located) entries[0]->require(false, "locating", "one bearing must take the axial force");
  return bearings;
}

std::vector<Feature> read_features(Inputs& inputs, double length) {
  std::vector<Feature> features;
  for (const auto& [kind, list] : {std::pair{FeatureKind::groove, "groove"},
                                   {FeatureKind::ring_groove, "ring_groove"},
                                   {FeatureKind::keyseat, "keyseat"},
                                   {FeatureKind::cross_hole, "cross_hole"}}) {
    for (const Inputs& entry : inputs.entries(list)) {
      const auto size = [&](const char* key) {
        return entry.takes(key) ? entry.optional(key) : std::nullopt;
      };
      features.push_back({kind, entry.title(), read_position(entry, "at", length),
                          size(kind == FeatureKind::cross_hole ? "diameter" : "width"),
                          size("depth"), size("radius"), size("length"), size("key_height"),
                          size("torque"), read_kt(entry)});
      if (auto& torque = features.back().key_torque) *torque *= heaviest_block(inputs);
    }
  }
  std::ranges::stable_sort(features, {}, &Feature::at);
  return features;
}

bool is_pushed_sideways(const Shaft& shaft) {
  return shaft.own_weight > 0 || std::ranges::any_of(shaft.loads, [](const ShaftLoad& load) {
           return std::ranges::any_of(load.total, [](const Wrench& w) {
             return w.force != Across() || w.couple != Across();
           });
         });
}

void read_checks(Inputs& inputs, Shaft& shaft) {
  const Strength& strength = shaft.strength = read_strength(inputs);
  const bool keyed = !inputs.entries("keyseat").empty();
  if (strength.known()) {
    shaft.theory =
        inputs.choice_or("theory", strength.brittle() ? Theory::max_normal : Theory::max_shear);
    shaft.static_kt = inputs.flag_or("static_kt", strength.brittle());
  }
  if (keyed && strength.yield) inputs.number_or("key_yield_strength", *strength.yield);
  if (const auto key = inputs.optional("key_yield_strength")) {
    // By default half the yield strength in shear, as in Bhandari example 9.13.
    const double shear = *key * inputs.optional("shear_yield_ratio").value_or(0.5);
    shaft.key_strength = {
        strength.shear && !inputs.given("key_yield_strength") ? *strength.shear : shear,
        strength.known() ? std::min(*key, uniaxial_safety_factor(strength, -1)) : *key};
  }
  const bool asks_code =
      inputs.given("asme_kb") || inputs.given("asme_kt") || inputs.given("asme_keyways");
  const auto flag = [&](const char* key, bool otherwise) {
    return inputs.given(key) ? inputs.text(key) == "true" : otherwise;
  };
  shaft.asme = {flag("asme_check", asks_code), inputs.optional("asme_kb").value_or(1.5),
                inputs.optional("asme_kt").value_or(1), flag("asme_keyways", keyed)};
  inputs.require(strength.known() || !shaft.asme.checked, "asme_check",
                 "the code needs a strength, or a material such as 40C8");

  const bool fluctuates = std::ranges::any_of(
      shaft.loads, [](const ShaftLoad& load) { return load.total[0] != load.total[1]; });
  const bool cycles = fluctuates || shaft.rotating;
  const bool wanted = flag("fatigue_check", true);
  // A key's shear strength is a static matter, though it is set among the rules of fatigue.
  const bool asked = fatigue_key(inputs, keyed ? "shear_yield_ratio" : "").has_value();
  if (wanted && (asked || (cycles && (inputs.given("fatigue_check") || strength.tensile))))
    shaft.fatigue = read_fatigue_if(cycles, inputs, strength, shaft.rotating);
  const bool stress_cycles = fluctuates || (shaft.rotating && is_pushed_sideways(shaft));
  shaft.fatigue_unknown = wanted && !shaft.fatigue && strength.known() && stress_cycles;
  if (!wanted && stress_cycles)
    inputs.caution("The stresses fluctuate, but fatigue is not checked: fatigue_check is false.");
  shaft.static_check = flag("static_check", !shaft.fatigue || shaft.fatigue->yield_check);

  shaft.deflection_limit = inputs.optional("deflection_limit");
  shaft.slope_limit = inputs.optional("slope_limit");
  shaft.twist_limit = inputs.optional("twist_limit");
  shaft.speed = inputs.optional("speed");
  if (shaft.speed) shaft.critical_speed_ratio = inputs.number_or("critical_speed_ratio", 1.25);
  inputs.require(shaft.speed || !inputs.given("critical_speed_ratio"), "critical_speed_ratio",
                 "needs the shaft's speed");
  if (shaft.critical_speed_ratio == 0) shaft.speed.reset();
}

// Records the sizes that were found, so that an exported file keeps them.
void record_sizes(Inputs& inputs, const Shaft& shaft, const Layout& layout) {
  if (!shaft.laid_out && shaft.segments.front().automatic)
    inputs.set_sized("diameter", shaft.segments.front().diameter);
  for (size_t i = 0; i < inputs.entries("segment").size(); ++i) {
    Inputs& entry = inputs.entries("segment")[i];
    if (shaft.segments[i].automatic) entry.set_sized("diameter", shaft.segments[i].diameter);
    if (shaft.segments[i].link) entry.number_or("diameter", shaft.segments[i].diameter);
    if (const auto& tolerance = shaft.segments[i].tolerance)
      blaming(entry, "tolerance", [&] { return zone_of(*tolerance, shaft.segments[i].diameter); });
  }
  for (const char* list : {"ring_groove", "keyseat"}) {
    for (Inputs& entry : inputs.entries(list)) {
      const ShaftNotch& notch =
          *std::ranges::lower_bound(layout.notches, entry.number("at"), {}, &ShaftNotch::at);
      entry.number_or("radius", notch.like.radius);
      entry.number_or("width", notch.key ? notch.key->width : notch.to - notch.from);
      entry.number_or("depth",
                      notch.key ? notch.like.depth : (notch.like.large - notch.like.small) / 2);
      if (!notch.key) continue;
      entry.number_or("key_height", notch.key->height);
      entry.number_or("torque", notch.key->torque);
      if (!entry.optional("length")) entry.set_sized("length", notch.like.hole_length);
    }
  }
}

// For a shaft with no segments: a bar of the part's own diameter, which only carries a torque.
Segment plain_bar(Inputs& inputs) {
  const bool only_blocks = inputs.entries().size() == inputs.entries("block").size();
  if (!only_blocks || !(inputs.optional("power") || read_extremes(inputs, "torque")))
    throw InputError(
        "a shaft needs at least one [[segment]], unless a power or a torque is its only load; "
        "`trunnion new shaft` prints a part file");
  constexpr double trial_length = 100;
  return {.entry = "the shaft",
          .diameter = inputs.optional("diameter").value_or(0),
          .length = trial_length,
          .bore_ratio = inputs.optional("bore_ratio").value_or(0),
          .automatic = !inputs.optional("diameter")};
}

// Torque alone needs no support, but the beam must rest on something.
void read_supports_and_loads(Inputs& inputs, Shaft& shaft, double length) {
  shaft.own_weight = inputs.text("own_weight") == "true" ? heaviest_block(inputs) : 0;
  if (inputs.entries("bearing").empty() &&
      (inputs.optional("power") || read_extremes(inputs, "torque"))) {
    shaft.loads = read_shaft_loads(inputs, length, false);
    const auto thrusts = [](const ShaftLoad& load) {
      return load.total[0].axial != 0 || load.total[1].axial != 0;
    };
    shaft.supported = is_pushed_sideways(shaft) || std::ranges::any_of(shaft.loads, thrusts);
  }
  if (!shaft.supported) {
    shaft.bearings = {{.at = 0, .locating = true}, {.at = length}};
    return;
  }
  shaft.bearings = read_bearings(inputs, length);
  shaft.loads =
      read_shaft_loads(inputs, length, std::ranges::any_of(shaft.bearings, &Bearing::clamped));
}

Shaft read_shaft(Inputs& inputs) {
  const std::span<Inputs> segments = inputs.entries("segment");
  Shaft shaft{.laid_out = !segments.empty()};
  double length = 0;
  Faults faults;
  for (size_t i = 0; i < segments.size(); ++i) {
    faults.attempt([&] { shaft.segments.push_back(read_segment(segments, i)); });
    length += segments[i].number("length");
  }
  for (const char* key : {"diameter", "bore_ratio"}) {
    inputs.require(!shaft.laid_out || !inputs.given(key), key,
                   "is for a shaft with no [[segment]]; give it to each segment");
  }
  if (!shaft.laid_out) length = shaft.segments.emplace_back(plain_bar(inputs)).length;
  for (const Inputs& entry : inputs.entries()) {
    for (const char* key : {"at", "from", "to"}) {
      if (entry.takes(key) && entry.given(key))
        faults.attempt([&] { read_position(entry, key, length); });
    }
  }
  faults.attempt([&] { read_strength(inputs); });
  faults.report();
  read_supports_and_loads(inputs, shaft, length);
  const bool clamped = std::ranges::any_of(shaft.bearings, &Bearing::clamped);
  shaft.features = read_features(inputs, length);
  shaft.rotating = inputs.flag_or("rotating", !clamped || inputs.given("speed"));
  shaft.elastic = read_elastic(inputs);
  shaft.shear_modulus =
      inputs.optional("shear_modulus")
          .value_or(shaft.elastic.youngs_modulus / (2 * (1 + shaft.elastic.poisson_ratio)));
  shaft.density = read_density(inputs);
  read_checks(inputs, shaft);

  const auto automatic = std::ranges::find_if(shaft.segments, &Segment::automatic);
  if (automatic != shaft.segments.end()) {
    const bool limited = shaft.deflection_limit || shaft.slope_limit || shaft.twist_limit ||
                         (shaft.speed && shaft.supported) ||
                         std::ranges::any_of(shaft.loads, [](const ShaftLoad& load) {
                           return load.deflection_limit.has_value();
                         });
    (shaft.laid_out ? segments[automatic - shaft.segments.begin()] : inputs)
        .require(shaft.strength.known() || limited, "diameter",
                 "sizing it needs a material, a strength or a limit on stiffness");
    shaft.sizes = inputs.choice_or("standard_sizes",
                                   shaft.laid_out ? StandardSizes::bar : StandardSizes::millimetre);
  }
  shaft = sized(shaft);
  const Layout layout = layout_of(shaft);
  for (const auto& fault : layout.faults) faults.lines.push_back(fault.message);
  faults.report();
  record_sizes(inputs, shaft, layout);
  return shaft;
}

std::vector<Entry> raised_diameters(const Part& part, const Findings& findings) {
  const auto& shaft = part_as<Shaft>(part);
  const Shaft larger = sized(shaft, findings);
  std::vector<Entry> raised;
  for (size_t i = 0; i < shaft.segments.size(); ++i) {
    if (shaft.segments[i].automatic && larger.segments[i].diameter > shaft.segments[i].diameter)
      raised.push_back({fmt::format("segment.{}.min_diameter", i + 1),
                        fmt::format("{}", larger.segments[i].diameter)});
  }
  return raised;
}

}  // namespace

Kind shaft_kind() {
  return {"shaft",
          "a stepped shaft on bearings: strength, fatigue, stiffness and critical speed",
          shaft_schema(),
          [](Inputs& inputs) { return with_solid(read_shaft(inputs)); },
          "",
          raised_diameters};
}

std::vector<KindMaker> kinds() { return {{"shaft", shaft_kind}}; }

}  // namespace trunnion::shaft
