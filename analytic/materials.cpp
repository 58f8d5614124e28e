// SPDX-License-Identifier: GPL-2.0-or-later
#include "analytic/materials.hpp"

#include "analytic/text.hpp"

namespace trunnion {

const std::vector<Material>& materials() {
  static const std::vector<Material> table = {
      {"steel", {}},
      // Bhandari, Design of Machine Elements, 3rd ed.: E from section 2.2. Poisson's ratio is the
      // customary one.
      {"aluminium", {71000, 0.33}},
      {"aluminum", {71000, 0.33}},
      // Bhandari sections 4.3 and 4.4.
      {"grey cast iron", {100000, 0.21}},
      // Bhandari table 2.2: the plain carbon steels for which it gives a yield strength.
      {"30C8", {}, 400},
      {"40C8", {}, 380},
      {"45C8", {}, 380},
      {"50C4", {}, 460},
      {"55C8", {}, 460},
  };
  return table;
}

const Material* find_material(std::string_view name) {
  for (const Material& material : materials()) {
    if (folded(material.name) == folded(name)) return &material;
  }
  return nullptr;
}

}  // namespace trunnion
