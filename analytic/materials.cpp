// SPDX-License-Identifier: GPL-2.0-or-later
#include "analytic/materials.hpp"

#include "analytic/text.hpp"

namespace trunnion {

const std::vector<Material>& materials() {
  constexpr Elastic grey_iron{100000, 0.21};  // Bhandari sections 4.3 and 4.4
  static const std::vector<Material> table = {
      {"steel", {}},
      // Bhandari, Design of Machine Elements, 3rd ed.: E from section 2.2. Poisson's ratio is the
      // customary one.
      {"aluminium", {71000, 0.33}},
      {"aluminum", {71000, 0.33}},
      {"grey cast iron", grey_iron},
      // Bhandari table 2.1.
      {"FG 150", grey_iron, {}, 150},
      {"FG 200", grey_iron, {}, 200},
      {"FG 220", grey_iron, {}, 220},
      {"FG 260", grey_iron, {}, 260},
      {"FG 300", grey_iron, {}, 300},
      {"FG 350", grey_iron, {}, 350},
      {"FG 400", grey_iron, {}, 400},
      // Bhandari table 2.2: the plain carbon steels for which it gives a yield strength.
      {"30C8", {}, 400, 500},
      {"40C8", {}, 380, 580},
      {"45C8", {}, 380, 630},
      {"50C4", {}, 460, 660},
      {"55C8", {}, 460, 720},
  };
  return table;
}

std::string check_name(const Strength& strength) {
  return strength.brittle() ? "fracture" : "yield";
}

double uniaxial_safety_factor(const Strength& strength, double stress) {
  if (strength.yield) return *strength.yield / std::abs(stress);
  // Grey iron is at least three times as strong in compression as in tension.
  return (stress < 0 ? 3 : 1) * strength.tensile.value_or(0) / std::abs(stress);
}

const Material* find_material(std::string_view name) {
  for (const Material& material : materials()) {
    if (folded(material.name) == folded(name)) return &material;
  }
  return nullptr;
}

}  // namespace trunnion
