// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include "analytic/parts/screw/bolted_joint.hpp"
#include "analytic/parts/screw/power_screw.hpp"
#include "analytic/parts/screw/rod.hpp"
#include "geometry/kernel/shape.hpp"

// Power screws, bolts and threads as solids.
namespace trunnion::screw {

/// Checked against its volume in closed form.
Shape threaded_solid(const ThreadedBody& body);

std::vector<Body> bodies_of(const ThreadedRod& rod);
std::vector<Body> bodies_of(const PowerScrew& screw);
std::vector<Body> bodies_of(const Bolt& bolt);
std::vector<Body> bodies_of(const BoltedJoint& joint);

}  // namespace trunnion::screw
