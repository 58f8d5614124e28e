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
  double safety_factor = 1;           ///< required
  std::optional<double> compressive;  ///< of a brittle material; the tensile strength without it
  /// The user's allowable stresses stand in for the strengths, and hold the safety factor already.
  bool allowable = false;
  std::optional<double> shear;  ///< the allowable shear stress, where one is given

  bool known() const { return yield || tensile; }
  bool brittle() const { return !yield && tensile; }
};

/// "yield" or "fracture".
std::string check_name(const Strength& strength);
/// Under a signed normal stress. The strength must be known.
double uniaxial_safety_factor(const Strength& strength, double stress);

/// What the fatigue rules tell apart.
enum class Family {
  steel,
  cast_steel,
  grey_iron,
  ductile_iron,
  wrought_aluminium,
  cast_aluminium,
  stainless_steel,
  titanium,
  bronze
};
const std::vector<std::string>& family_names();

inline bool is_brittle(Family family) {
  return family == Family::grey_iron || family == Family::cast_aluminium;
}

Elastic elastic_of(Family family);
/// In kg/m³.
double density_of(Family family);

}  // namespace trunnion
