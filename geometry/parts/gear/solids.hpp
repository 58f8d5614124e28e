// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include "analytic/parts/gear/gear.hpp"
#include "geometry/kernel/shape.hpp"

// Each solid is checked against its volume in closed form.
namespace trunnion::gear {

std::vector<Body> bodies_of(const GearPair& pair);

}  // namespace trunnion::gear
