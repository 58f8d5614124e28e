// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include "analytic/parts/shaft/layout.hpp"
#include "geometry/kernel/shape.hpp"

// Each solid is checked against its volume in closed form.
namespace trunnion::shaft {

Shape solid_of(const Shaft& shaft);
Shape solid_of(const Layout& layout);

}  // namespace trunnion::shaft
