// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include "analytic/parts/shaft/statics.hpp"
#include "solvers/fe/formulation.hpp"

// Reading a shaft's deflection from harmonic 1.
namespace trunnion::shaft {

/// The deflection and slope at the beam's stations, from the solutions in the xz and yz planes.
/// The rigid motion is the one that puts a clamp, or else the outer bearings, in their places.
Response bent_axis(const Mesh& mesh, const Unknowns& in_x, const Unknowns& in_y, const Beam& beam);

}  // namespace trunnion::shaft
