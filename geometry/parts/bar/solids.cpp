// SPDX-License-Identifier: GPL-2.0-or-later
#include "geometry/parts/bar/solids.hpp"

#include <algorithm>

namespace trunnion::bar {
namespace {

Loop arm_loop(const EccentricBar& bar, const Arm& arm) {
  const double line = -bar.eccentricity;
  Loop loop = {{"arm", {arm.to_x, 0, arm.from_z}, {arm.to_x, 0, arm.to_z}}};
  line_to(loop, "arm", {line + arm.pad / 2, 0, arm.to_z});
  line_to(loop, "pad", {line - arm.pad / 2, 0, arm.to_z});
  line_to(loop, "arm", {arm.from_x, 0, arm.to_z});
  line_to(loop, "arm", {arm.from_x, 0, arm.from_z});
  return loop;
}

// From z = `from` to the upper arm.
Shape prism_of(const EccentricBar& bar, double from) {
  return moved(renamed(extruded(section_of(outline_of(bar)), from, arm_of(bar).from_z),
                       {{"back", mirror_face(2)}}),
               0, pi / 2);
}

Shape upper_arm(const EccentricBar& bar) {
  const Arm arm = arm_of(bar);
  Loop loop = arm_loop(bar, arm);
  line_to(loop, "arm", loop.front().start);
  return renamed(extruded(section_of({loop}), -arm.width / 2, arm.width / 2),
                 {{"back", "arm"}, {"front", "arm"}});
}

double half_volume(const EccentricBar& bar) {
  const Arm arm = arm_of(bar);
  return properties_of(bar).area * arm.from_z +
         (arm.to_x - arm.from_x) * (arm.to_z - arm.from_z) * arm.width;
}

}  // namespace

Loop plate_half_of(const EccentricBar& bar) {
  const Arm arm = arm_of(bar);
  const double half = bar.section.depth / 2;
  Loop loop = arm_loop(bar, arm);
  line_to(loop, "arm", {-half, 0, arm.from_z});
  line_to(loop, "inner", {-half, 0, 0});
  line_to(loop, mirror_face(2), {half, 0, 0});
  line_to(loop, "outer", {half, 0, arm.from_z});
  // Where the load is near the outer fibre or beyond it, the arm reaches out on that side too.
  if (arm.to_x > half + 1e-6 * half) {
    line_to(loop, "arm", loop.front().start);
  } else {
    loop.back().end = loop.front().start;
  }
  return loop;
}

Shape half_of(const EccentricBar& bar) {
  const double width = bar.section.inner_width;
  Shape half = is_plain_rectangle(bar.section)
                   ? renamed(extruded(section_of({plate_half_of(bar)}), -width / 2, width / 2),
                             {{"back", "side"}, {"front", "side"}})
                   : fused(prism_of(bar, 0), upper_arm(bar));
  require_solid(half, half_volume(bar));
  return half;
}

Shape solid_of(const EccentricBar& bar) {
  Shape solid;
  if (is_plain_rectangle(bar.section)) {
    Loop loop = plate_half_of(bar);
    const auto cut_at = std::ranges::find(loop, mirror_face(2), &Curve::name);
    std::rotate(loop.begin(), cut_at + 1, loop.end());
    loop.pop_back();
    const Loop lower = mirrored(loop, 2);
    loop.insert(loop.end(), lower.begin(), lower.end());
    solid = extruded(section_of({loop}), -bar.section.inner_width / 2, bar.section.inner_width / 2);
  } else {
    const Shape arm = upper_arm(bar);
    solid = fused(fused(prism_of(bar, -arm_of(bar).from_z), arm), moved(arm, 0, pi));
  }
  require_solid(solid, 2 * half_volume(bar));
  return solid;
}

}  // namespace trunnion::bar
