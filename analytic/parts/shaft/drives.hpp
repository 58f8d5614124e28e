// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include "analytic/core/physics.hpp"
#include "analytic/parts/shaft/shaft.hpp"

// The forces that belts and gears put on a shaft. Angles are in degrees, from +x towards +y.
namespace trunnion::shaft {

struct Pulley {
  double diameter = 0;
  double tension_ratio = 0;  ///< tight over slack
  double direction = 0;      ///< of the belt's pull
};

struct Gear {
  double pitch_diameter = 0;
  double pressure_angle = 20;  ///< normal to the tooth
  double helix_angle = 0;      ///< positive for a right hand
  double cone_angle = 0;       ///< of a bevel gear; positive when its apex lies towards −z
  double direction = 0;        ///< in which its mate lies
};

/// `torque` is what the drive puts on the shaft. The steps to the forces are added to `steps`.
Wrench wrench_of(const Pulley& pulley, double torque, std::vector<Quantity>& steps);
Wrench wrench_of(const Gear& gear, double torque, std::vector<Quantity>& steps);

}  // namespace trunnion::shaft
