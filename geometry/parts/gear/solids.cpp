// SPDX-License-Identifier: GPL-2.0-or-later
#include "geometry/parts/gear/solids.hpp"

#include "geometry/parts/gear/strands.hpp"

namespace trunnion::gear {

std::vector<Body> bodies_of(const GearPair& pair) {
  std::vector<Body> bodies;
  for (size_t i = 0; i < pair.members.size(); ++i) {
    const Wheel wheel = wheel_of(pair, i);
    const std::vector<Strand> outline = teeth_of(wheel, first_tooth_angle(pair, i));
    const double half = pair.face_width / (pair.herringbone ? 1 : 2);
    // A right-hand tooth turns from +z towards +x as it goes along +y.
    const double turn = -half * std::tan(wheel.helix) / wheel.pitch_radius();
    Shape solid = wheel.helix == 0 ? extruded(section_of(outline, wheel.bore), -half, half)
                  : pair.herringbone
                      ? twisted(outline, wheel.bore, {{-half, turn}, {0, 0}, {half, turn}})
                      : twisted(outline, wheel.bore, {{-half, -turn}, {half, turn}});
    // OCCT's quadrature does not see the knots of an extruded spline, and is out by some 1e-5
    // there.
    require_solid(solid, 2 * half * (area_of(outline) - pi * square(wheel.bore) / 4),
                  wheel.helix == 0 ? 1e-4 : 1e-6);
    if (i > 0) solid = moved(solid, 0, 0, {centre_distance_of(pair)});
    bodies.push_back({pair.members[i].name, solid});
  }
  return bodies;
}

}  // namespace trunnion::gear
