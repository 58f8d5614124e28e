// SPDX-License-Identifier: GPL-2.0-or-later
#include "analytic/strength/failure.hpp"

#include <algorithm>

namespace trunnion {

Source source_of(Theory theory) {
  return std::array{bhandari("4.15, maximum principal stress"),
                    bhandari("4.16, maximum shear stress"), bhandari("4.17, distortion energy")}
      .at(static_cast<size_t>(theory));
}

double equivalent_stress(Theory theory, const Stress& stress, const Strength& strength) {
  if (theory == Theory::distortion && !strength.shear) return von_mises(stress);
  const auto [largest, middle, least] = principal_stresses(stress);
  // An allowable shear stress needs no theory: each stress is held to its own limit.
  if (strength.shear) {
    const double tension = uniaxial_safety_factor(strength, 1);
    return std::max({largest, -least, (largest - least) / 2 * tension / *strength.shear});
  }
  if (theory == Theory::max_shear) return largest - least;
  return std::max(
      largest, -least * uniaxial_safety_factor(strength, 1) / uniaxial_safety_factor(strength, -1));
}

double safety_factor_by(Theory theory, const Stress& stress, const Strength& strength) {
  return uniaxial_safety_factor(strength, std::abs(equivalent_stress(theory, stress, strength)));
}

}  // namespace trunnion
