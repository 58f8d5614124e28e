// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include "analytic/parts/bar/eccentric_bar.hpp"
#include "analytic/parts/beam/curved_beam.hpp"
#include "analytic/parts/gear/gear.hpp"
#include "analytic/parts/shaft/layout.hpp"
#include "geometry/kernel/shape.hpp"

// Each part's solid, checked against its volume in closed form.
namespace trunnion {

Shape solid_of(const Specimen& specimen);
Shape solid_of(const CurvedBeam& beam);
Shape solid_of(const Shaft& shaft);
Shape solid_of(const Layout& layout);
Shape solid_of(const EccentricBar& bar);
std::vector<Body> bodies_of(const GearPair& pair);

/// A part of one solid. An assembly has an overload of its own, and no solid_of().
template <class Part>
std::vector<Body> bodies_of(const Part& part) {
  return {{"", solid_of(part)}};
}

/// The tool that makes a keyseat or a cross hole at z = 0, and the volume that it takes out.
std::pair<Shape, double> cutout_of(const Specimen& specimen);

/// The part of a beam's ring between two angles, in degrees from the middle section.
Shape ring_of(const CurvedBeam& beam, double from, double to);

/// The half of a bar above z = 0, and the same as an outline where it is cut from a plate.
Shape half_of(const EccentricBar& bar);
Loop plate_half_of(const EccentricBar& bar);

}  // namespace trunnion
