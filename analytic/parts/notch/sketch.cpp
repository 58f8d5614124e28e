// SPDX-License-Identifier: GPL-2.0-or-later
#include <algorithm>

#include "analytic/parts/notch/specimen.hpp"

namespace trunnion::notch {

namespace {

std::vector<Vec3> circle(double radius) {
  return upright_polygon({arc_curve("", {{}, radius, radius, 0, 2 * pi})});
}

void add_notch_sizes(SketchView& view, const Specimen& s, const Outline& outline) {
  const double gap = 0.18 * s.large;
  if (s.notch == Notch::shoulder || s.notch == Notch::groove) {
    const bool shoulder = s.notch == Notch::shoulder;
    const double z = shoulder ? s.length / 2 : 0;
    view.dimensions.push_back(
        {{z, -s.small / 2}, {z, s.small / 2}, shoulder ? z + gap : 0, size_label("d", s.small)});
    const Curve& arc = *std::ranges::find(outline.outer, notch_face(s), &Curve::name);
    view.leaders.push_back({lying(point_on(arc, 0.5)),
                            {shoulder ? 1 : 0.1, 1},
                            size_label("r", s.radius) +
                                (s.angle > 0 ? ", " + size_label("angle", s.angle) + "°" : "")});
    return;
  }
  const double half = s.hole_length / 2;
  if (s.notch == Notch::keyseat) {
    view.material.push_back(lying_polygon(keyseat_plan(s)));
  }
  if (s.notch == Notch::cross_hole) view.material.push_back(circle(s.small / 2));
  view.dimensions.push_back({{0, -s.small / 2},
                             {0, s.small / 2},
                             half + gap,
                             size_label(s.notch == Notch::keyseat ? "b" : "d", s.small)});
  if (s.hole_length != s.small)
    view.dimensions.push_back(
        {{-half, 0}, {half, 0}, s.large / 2 + gap, drawn_size(s.hole_length)});
}

SketchView keyseat_section(const Specimen& s) {
  const double shaft = s.large / 2;
  const double a = s.small / 2;
  const double floor = shaft - s.depth;
  const double r = s.radius;
  const double rim = std::acos(a / shaft);
  Loop loop = {arc_curve("", {{}, shaft, shaft, pi - rim, 2 * pi + rim})};
  line_to(loop, "", {a, 0, floor + r});
  loop.push_back(arc_curve("", {{a - r, 0, floor + r}, r, r, 0, -pi / 2}));
  line_to(loop, "", {r - a, 0, floor});
  loop.push_back(arc_curve("", {{r - a, 0, floor + r}, r, r, -pi / 2, -pi}));
  line_to(loop, "", loop.front().start);
  SketchView view{"Section through the keyseat",
                  {upright_polygon(loop)},
                  {{{0, -1.1 * shaft}, {0, 1.1 * shaft}}},
                  {{{0, floor}, {0, shaft}, 1.2 * shaft, size_label("t1", s.depth)}},
                  {{{-a + 0.3 * r, floor + 0.3 * r}, {-1, 1}, size_label("r", r)}}};
  if (s.bore > 0) view.material.push_back(circle(s.bore / 2));
  return view;
}

}  // namespace

std::vector<SketchView> sketch_of(const Specimen& s) {
  Specimen drawn = s;
  if (!has_plane_model(s)) drawn.bore = 0;  // seen from outside
  drawn.round = drawn.bore > 0;             // a solid shaft has the outline of a plate
  const Outline outline = outline_of(drawn);
  const double end = s.length / 2;
  const double gap = 0.18 * s.large;
  SketchView view{s.round ? (drawn.bore > 0 ? "Section along the axis" : "View")
                          : "View; thickness " + size_label("t", s.thickness),
                  {lying_polygon(outline.outer)},
                  {{{-end - gap / 2, 0}, {end + gap / 2, 0}}}};
  for (const Loop& hole : outline.holes) view.material.push_back(lying_polygon(hole));
  if (drawn.bore > 0) view.material.push_back(lying_polygon(mirrored(outline.outer, 0)));
  const double right = (s.notch == Notch::shoulder ? s.small : s.large) / 2;
  view.dimensions = {
      {{-end, -s.large / 2},
       {-end, s.large / 2},
       -end - gap,
       size_label(s.notch == Notch::hole ? "w" : "D", s.large)},
      {{-end, -right}, {end, -right}, -s.large / 2 - gap, size_label("L", s.length)}};
  if (s.bore > 0)
    view.dimensions.push_back(
        {{0.6 * end, -s.bore / 2}, {0.6 * end, s.bore / 2}, 0.6 * end, size_label("di", s.bore)});
  add_notch_sizes(view, s, outline);
  if (const auto& holes = s.relief) {
    view.leaders.push_back({{holes->distance, holes->offset - holes->diameter / 2},
                            {0.5, -1},
                            "Ø" + drawn_size(holes->diameter) + " at " +
                                size_label("z", holes->distance) + ", " +
                                size_label("x", holes->offset)});
  }
  if (s.notch == Notch::keyseat) return {view, keyseat_section(s)};
  return {view};
}

}  // namespace trunnion::notch
