// SPDX-License-Identifier: GPL-2.0-or-later
#include "analytic/parts/bar/eccentric_bar.hpp"

namespace trunnion::bar {

namespace {

std::vector<Vec3> rectangle(double left, double right, double bottom, double top) {
  return {{left, bottom}, {right, bottom}, {right, top}, {left, top}};
}

}  // namespace

std::vector<SketchView> sketch_of(const EccentricBar& bar) {
  const Arm arm = arm_of(bar);
  const double inner = -properties_of(bar).centroid;
  const double outer = inner + bar.section.depth;
  const double line = -bar.eccentricity;
  const double gap = 0.08 * arm.to_z;
  // The bar lies along the paper's x.
  SketchView view{
      "View",
      {rectangle(-arm.from_z, arm.from_z, inner, outer),
       rectangle(arm.from_z, arm.to_z, arm.from_x, arm.to_x),
       rectangle(-arm.to_z, -arm.from_z, arm.from_x, arm.to_x)},
      {{{-arm.to_z - gap, 0}, {arm.to_z + gap, 0}},
       {{-arm.to_z - gap, line}, {arm.to_z + gap, line}}},
      {{{-arm.from_z, outer},
        {arm.from_z, outer},
        arm.to_x + 2 * gap,
        size_label("l", 2 * arm.from_z)}},
      {{{arm.to_z + gap, line}, {1, 0.5}, "P = " + with_unit(bar.force, Dimension::force)}}};
  if (line != 0) view.dimensions.push_back({{0, line}, {0, 0}, 0, size_label("e", std::abs(line))});
  SketchView section = beam_section_view(bar.section);
  if (bar.bore > 0) {
    const double r = bar.bore / 2;
    section.material.push_back(lying_polygon({arc_curve("", {{0, 0, -inner}, r, r, 0, 2 * pi})}));
    section.dimensions.push_back({{-inner, -r}, {-inner, r}, -inner, size_label("di", bar.bore)});
  }
  return {view, section};
}

}  // namespace trunnion::bar
