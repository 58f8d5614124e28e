// SPDX-License-Identifier: GPL-2.0-or-later
#include "analytic/strength/materials.hpp"

#include <array>
#include <cmath>

namespace trunnion {

const std::vector<std::string>& family_names() {
  static const std::vector<std::string> names = {
      "steel",          "cast-steel",      "grey-iron", "ductile-iron", "wrought-aluminium",
      "cast-aluminium", "stainless-steel", "titanium",  "bronze"};
  return names;
}

// Steel and grey iron are from Bhandari 4.3 and 4.4, and aluminium's modulus from 2.2. For steel he
// has a Poisson's ratio of 0.29 there, and in table 17.9 the 0.3 that charts of Kt assume. Ductile
// iron is EN 1563's; the last three are 304, Ti-6Al-4V and cast tin bronze.
Elastic elastic_of(Family family) {
  constexpr std::array<Elastic, 9> table = {{{},
                                             {},
                                             {100000, 0.21},
                                             {169000, 0.275},
                                             {71000, 0.33},
                                             {71000, 0.33},
                                             {193000, 0.3},
                                             {113800, 0.34},
                                             {100000, 0.34}}};
  return table.at(static_cast<size_t>(family));
}

double density_of(Family family) {
  return std::array{7850, 7850, 7200, 7200, 2700, 2700, 7900, 4430, 8800}.at(
      static_cast<size_t>(family));
}

std::string check_name(const Strength& strength) {
  return strength.brittle() ? "fracture" : "yield";
}

double uniaxial_safety_factor(const Strength& strength, double stress) {
  if (strength.yield) return *strength.yield / std::abs(stress);
  const double tensile = strength.tensile.value_or(0);
  return (stress < 0 ? strength.compressive.value_or(tensile) : tensile) / std::abs(stress);
}

}  // namespace trunnion
