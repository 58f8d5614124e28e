// SPDX-License-Identifier: GPL-2.0-or-later
#include "analytic/parts/shaft/allowance.hpp"

#include <algorithm>

namespace trunnion::shaft {
namespace {

// Less than this is within the tolerance of the value itself.
constexpr double negligible = 0.001;

std::vector<FeValue*> findings_at(const ShaftNotch& notch, Findings& findings) {
  std::vector<FeValue*> found;
  for (const char* ending : {"_kt_tension", "_kt_bending", "_kt_torsion", "_peak_bending_stress"}) {
    if (const auto fe = findings.find(notch.name + ending); fe != findings.end())
      found.push_back(&fe->second);
  }
  return found;
}

bool is_solid(const FeValue* fe) { return fe->model == model_name::solid; }

}  // namespace

Findings with_allowances(const Layout& layout, Findings findings) {
  if (findings.empty()) return findings;
  const std::vector<ShaftNotch>& notches = layout.notches;
  std::vector<double> apart(notches.size());
  std::vector<double> beside(notches.size());
  for (size_t source = 0; source < notches.size(); ++source) {
    for (size_t i = 0; i < notches.size() && !notches[source].turned(); ++i) {
      const bool neighbour = are_neighbours(layout, std::min(i, source), std::max(i, source));
      (neighbour ? beside : apart)[i] += influence_of(layout, source, i);
    }
  }
  // Only the whole solid has a turned notch in 3D with nothing beside it, and that lacks nothing.
  for (size_t i = 0; i < notches.size(); ++i) {
    if (notches[i].turned() && beside[i] == 0 &&
        std::ranges::any_of(findings_at(notches[i], findings), is_solid))
      return findings;
  }
  for (size_t i = 0; i < notches.size(); ++i) {
    const std::vector<FeValue*> own = findings_at(notches[i], findings);
    const double allowance = apart[i] + (std::ranges::any_of(own, is_solid) ? 0 : beside[i]);
    if (allowance < negligible) continue;
    for (FeValue* fe : own) {
      fe->allowance = allowance;
      fe->allowance_for = "a keyseat or hole";
    }
  }
  return findings;
}

}  // namespace trunnion::shaft
