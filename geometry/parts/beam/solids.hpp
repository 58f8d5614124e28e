// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include "analytic/parts/beam/curved_beam.hpp"
#include "geometry/kernel/shape.hpp"

// Each solid is checked against its volume in closed form.
namespace trunnion::beam {

Shape solid_of(const CurvedBeam& beam);

/// The part of a beam's ring between two angles, in degrees from the middle section.
Shape ring_of(const CurvedBeam& beam, double from, double to);

}  // namespace trunnion::beam
