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

/// What a static check needs. A material with no yield strength is taken to be brittle.
struct Strength {
  std::optional<double> yield;
  std::optional<double> tensile;
  double safety_factor = 1;  ///< required

  bool known() const { return yield || tensile; }
  bool brittle() const { return !yield && tensile; }
};

/// "yield" or "fracture".
std::string check_name(const Strength& strength);

/// Under a signed normal stress. The strength must be known.
double uniaxial_safety_factor(const Strength& strength, double stress);

struct Material {
  std::string name;
  Elastic elastic;
  std::optional<double> yield_strength;
  std::optional<double> tensile_strength;
};

const std::vector<Material>& materials();

/// Ignores letter case. Null when there is no such material.
const Material* find_material(std::string_view name);

}  // namespace trunnion
