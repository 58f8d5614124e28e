// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include <algorithm>
#include <cmath>

namespace trunnion {

/// The volume common to two cylinders whose axes cross at a right angle.
inline double steinmetz_volume(double radius, double other) {
  const auto [a, b] = std::minmax(radius, other);
  if (a == 0) return 0;
  return 8 * b / 3 *
         ((b * b + a * a) * std::comp_ellint_2(a / b) -
          (b * b - a * a) * std::comp_ellint_1(a / b));
}

}  // namespace trunnion
