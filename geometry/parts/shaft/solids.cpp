// SPDX-License-Identifier: GPL-2.0-or-later
#include "geometry/parts/shaft/solids.hpp"

#include "geometry/parts/notch/solids.hpp"

namespace trunnion::shaft {

Shape solid_of(const Layout& layout) {
  const Outline outline = outline_of(layout);
  // The seam goes where it meets no keyseat, and on the plane of symmetry's far side.
  Shape solid = moved(revolved(section_of(outline)), 2, -pi / 2);
  double volume = revolved_volume(outline);
  for (const ShaftNotch& notch : layout.notches) {
    if (notch.turned()) continue;
    const auto [tool, removed] = cutout_of(notch.like);
    const Shape named = renamed(tool, {{notch_face(notch.like), notch.name},
                                       {"wall", notch.name + "_wall"},
                                       {"floor", notch.name + "_floor"}});
    solid = cut(solid, moved(named, 2, 0, {0, 0, notch.at}));
    volume -= removed;
  }
  require_solid(solid, volume);
  return solid;
}

Shape solid_of(const Shaft& shaft) { return solid_of(layout_of(shaft)); }

}  // namespace trunnion::shaft
