// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include "analytic/parts/bar/eccentric_bar.hpp"
#include "geometry/kernel/shape.hpp"

// Each solid is checked against its volume in closed form.
namespace trunnion::bar {

Shape solid_of(const EccentricBar& bar);

/// The half of a bar above z = 0, and the same as an outline where it is cut from a plate.
Shape half_of(const EccentricBar& bar);
Loop plate_half_of(const EccentricBar& bar);

}  // namespace trunnion::bar
