// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include "analytic/core/vec3.hpp"

namespace trunnion {

constexpr double gravity = 9.81;  ///< m/s², along −y

/// In N·mm, from kW and rpm.
inline double torque_of(double power, double speed) { return 60e6 * power / (2 * pi * speed); }

}  // namespace trunnion
