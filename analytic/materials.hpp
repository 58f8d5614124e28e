// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace trunnion {

/// Isotropic linear elasticity. The default is steel.
struct Elastic {
  double youngs_modulus = 207000;
  double poisson_ratio = 0.3;
};

struct Material {
  std::string name;
  Elastic elastic;
  std::optional<double> yield_strength;
};

const std::vector<Material>& materials();

/// Ignores letter case. Null when there is no such material.
const Material* find_material(std::string_view name);

}  // namespace trunnion
