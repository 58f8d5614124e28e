// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include "analytic/parts/joint/cotter.hpp"
#include "analytic/parts/joint/knuckle.hpp"
#include "geometry/kernel/shape.hpp"

// Cotter and knuckle joints as assemblies. Each body is checked against its volume by slices.
namespace trunnion::joint {

/// The socket, the spigot and the cotter.
std::vector<Body> bodies_of(const CotterJoint& joint);
/// The same with the cotter at its mean width, and so symmetric across x = 0.
std::vector<Body> untapered_bodies(const CotterJoint& joint);

/// The fork, the eye, the pin and the collar, with the play taken up by the larger force.
std::vector<Body> bodies_of(const KnuckleJoint& joint);
/// The fork and the eye, bearing on the pin under a pull or under a push.
std::vector<Body> rod_ends_of(const KnuckleJoint& joint, bool pulled);

}  // namespace trunnion::joint
