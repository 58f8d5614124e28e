// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include <array>

#include "analytic/core/vec3.hpp"

namespace trunnion {

/// A symmetric tensor as xx, yy, zz, xy, yz, xz: VTK's order.
using Stress = std::array<double, 6>;

/// The two axes of each component.
constexpr std::array<std::array<int, 2>, 6> tensor_axes = {
    {{0, 0}, {1, 1}, {2, 2}, {0, 1}, {1, 2}, {0, 2}}};

inline void add_scaled(Stress& sum, double factor, const Stress& term) {
  for (int i = 0; i < 6; ++i) sum[i] += factor * term[i];
}

/// Of the amplitudes of Fourier harmonic 1 in cylindrical components, the stress at θ = 0.
inline Stress cosine_part(const Stress& s) { return {s[0], s[1], s[2], 0, 0, s[5]}; }

/// About the z axis, in radians.
inline Vec3 turned(Vec3 p, double angle) {
  return {p.x() * std::cos(angle) - p.y() * std::sin(angle),
          p.x() * std::sin(angle) + p.y() * std::cos(angle), p.z()};
}

/// Largest first.
std::array<double, 3> principal_stresses(const Stress& stress);
double von_mises(const Stress& stress);

/// The traction on a plane with this normal.
Vec3 traction_on(const Stress& stress, Vec3 normal);

}  // namespace trunnion
