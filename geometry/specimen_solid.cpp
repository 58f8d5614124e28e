// SPDX-License-Identifier: GPL-2.0-or-later
#include "geometry/solids.hpp"

namespace trunnion {

Shape solid_of(const Specimen& specimen) {
  const Outline outline = outline_of(specimen);
  const Shape section = section_of(outline);
  const double half = specimen.thickness / 2;
  Shape solid = specimen.round ? revolved(section) : extruded(section, -half, half);
  require_solid(solid, specimen.round ? revolved_volume(outline) : area_of(outline) * 2 * half);
  return solid;
}

}  // namespace trunnion
