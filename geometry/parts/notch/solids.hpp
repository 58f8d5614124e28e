// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include "analytic/parts/notch/specimen.hpp"
#include "geometry/kernel/shape.hpp"

// Each solid is checked against its volume in closed form.
namespace trunnion::notch {

Shape solid_of(const Specimen& specimen);

/// The tool that makes a keyseat or a cross hole at z = 0, and the volume that it takes out.
std::pair<Shape, double> cutout_of(const Specimen& specimen);

}  // namespace trunnion::notch
