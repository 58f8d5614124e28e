// SPDX-License-Identifier: GPL-2.0-or-later
#include "analytic/core/stress.hpp"

#include <algorithm>

namespace trunnion {

// The trigonometric roots of the deviator's characteristic cubic, by Lode's angle.
std::array<double, 3> principal_stresses(const Stress& stress) {
  const auto [xx, yy, zz, xy, yz, xz] = stress;
  const double mean = (xx + yy + zz) / 3;
  const double radius = 2 * von_mises(stress) / 3;
  if (radius == 0) return {mean, mean, mean};
  const auto row = [radius](double a, double b, double c) { return 1 / radius * Vec3{a, b, c}; };
  const double j3 =
      dot(row(xx - mean, xy, xz), cross(row(xy, yy - mean, yz), row(xz, yz, zz - mean)));
  const double angle = std::acos(std::clamp(4 * j3, -1.0, 1.0)) / 3;
  return {mean + radius * std::cos(angle), mean + radius * std::cos(angle - 2 * pi / 3),
          mean + radius * std::cos(angle + 2 * pi / 3)};
}

// Bhandari eq. 4.42, in Cartesian components.
double von_mises(const Stress& stress) {
  const auto [xx, yy, zz, xy, yz, xz] = stress;
  return std::sqrt((square(xx - yy) + square(yy - zz) + square(zz - xx)) / 2 +
                   3 * (xy * xy + yz * yz + xz * xz));
}

Vec3 traction_on(const Stress& stress, Vec3 normal) {
  const auto [xx, yy, zz, xy, yz, xz] = stress;
  return {dot({xx, xy, xz}, normal), dot({xy, yy, yz}, normal), dot({xz, yz, zz}, normal)};
}

}  // namespace trunnion
