// SPDX-License-Identifier: GPL-2.0-or-later
#include "analytic/core/sketch.hpp"

#include <algorithm>

namespace trunnion {
namespace {

// A specimen lies along the paper's x.
Vec3 lying(Vec3 point) { return {point.z(), point.x()}; }
Vec3 upright(Vec3 point) { return {point.x(), point.z()}; }

std::vector<Vec3> polygon_of(const Loop& loop, Vec3 (*place)(Vec3)) {
  std::vector<Vec3> points;
  for (const Curve& curve : loop) {
    const int steps = curve.arc ? 48 : 1;
    for (int i = 0; i < steps; ++i) points.push_back(place(point_on(curve, 1.0 * i / steps)));
  }
  return points;
}

std::vector<Vec3> circle(double radius) {
  return polygon_of({arc_curve("", {{}, radius, radius, 0, 2 * pi})}, upright);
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
    view.material.push_back(polygon_of(keyseat_plan(s), lying));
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
                  {polygon_of(loop, upright)},
                  {{{0, -1.1 * shaft}, {0, 1.1 * shaft}}},
                  {{{0, floor}, {0, shaft}, 1.2 * shaft, size_label("t1", s.depth)}},
                  {{{-a + 0.3 * r, floor + 0.3 * r}, {-1, 1}, size_label("r", r)}}};
  if (s.bore > 0) view.material.push_back(circle(s.bore / 2));
  return view;
}

}  // namespace

SketchView beam_section_view(const BeamSection& s) {
  const double wide = largest_width(s);
  const double gap = 0.2 * std::max(s.depth, wide);
  SketchView view{"Middle section, inner fibre on the left",
                  {polygon_of(outline_of(s, 0).outer, upright)},
                  {{{-gap / 2, 0}, {s.depth + gap / 2, 0}}},
                  {{{0, 0}, {s.depth, 0}, -wide / 2 - gap, size_label("h", s.depth)}}};
  const auto add_width = [&](const char* symbol, double width, double x, double level) {
    if (width > 0)
      view.dimensions.push_back(
          {{x, -width / 2}, {x, width / 2}, level, size_label(symbol, width)});
  };
  add_width(s.shape == SectionShape::rectangle ? "b" : "bi", s.inner_width, 0, -gap);
  if (s.shape != SectionShape::rectangle) add_width("bo", s.outer_width, s.depth, s.depth + gap);
  if (s.web > 0) {
    view.leaders.push_back({{(s.inner_flange + s.depth - s.outer_flange) / 2, s.web / 2},
                            {0.3, 1},
                            size_label("t", s.web)});
    view.dimensions.push_back({{0, s.inner_width / 2},
                               {s.inner_flange, s.inner_width / 2},
                               wide / 2 + gap,
                               size_label("ti", s.inner_flange)});
  }
  if (s.outer_flange > 0) {
    view.dimensions.push_back({{s.depth - s.outer_flange, s.outer_width / 2},
                               {s.depth, s.outer_width / 2},
                               wide / 2 + gap,
                               size_label("to", s.outer_flange)});
  }
  if (s.corner_radius > 0) view.title += "; corners r = " + drawn_size(s.corner_radius);
  return view;
}

std::string size_label(const std::string& symbol, double size) {
  return symbol + " = " + drawn_size(size);
}

std::vector<Vec3> lying_polygon(const Loop& loop) { return polygon_of(loop, lying); }

std::vector<SketchView> sketch_of(const Specimen& s) {
  Specimen drawn = s;
  if (!has_plane_model(s)) drawn.bore = 0;  // seen from outside
  drawn.round = drawn.bore > 0;             // a solid shaft has the outline of a plate
  const Outline outline = outline_of(drawn);
  const double end = s.length / 2;
  const double gap = 0.18 * s.large;
  SketchView view{s.round ? (drawn.bore > 0 ? "Section along the axis" : "View")
                          : "View; thickness " + size_label("t", s.thickness),
                  {polygon_of(outline.outer, lying)},
                  {{{-end - gap / 2, 0}, {end + gap / 2, 0}}}};
  for (const Loop& hole : outline.holes) view.material.push_back(polygon_of(hole, lying));
  if (drawn.bore > 0) view.material.push_back(polygon_of(mirrored(outline.outer, 0), lying));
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

std::vector<SketchView> sketch_of(const CurvedBeam& beam) {
  const double inner = beam.inner_radius;
  const double outer = inner + beam.section.depth;
  const bool hook = beam.form == BeamForm::hook;
  const double from = radians(hook ? -150 : -90);
  const double to = radians(hook ? 30 : 90);
  const Vec3 arm{beam.form == BeamForm::c_frame ? -beam.offset : 0};
  const Curve bore = arc_curve("", {{}, inner, inner, to, from});
  Loop loop = {arc_curve("", {{}, outer, outer, from, to})};
  for (const Vec3& corner : {loop.front().end + arm, bore.start + arm, bore.start})
    line_to(loop, "", corner);
  loop.push_back(bore);
  for (const Vec3& corner : {bore.end + arm, loop.front().start + arm, loop.front().start})
    line_to(loop, "", corner);

  const double line = -beam.offset;
  SketchView view{hook ? "The bowl, without its neck and tip" : "View",
                  {polygon_of(loop, upright)},
                  {{{0, 0}, {1.15 * outer, 0}}, {{line, -1.15 * outer}, {line, 1.15 * outer}}},
                  {},
                  {{inner * unit({1, -1}), {1, -0.5}, size_label("Ri", inner)}}};
  if (beam.offset != 0)
    view.dimensions.push_back({{line, 0}, {0, 0}, 0, size_label("offset", beam.offset)});
  if (beam.force != 0)
    view.leaders.push_back(
        {{line, 1.1 * outer}, {1, 0.3}, "line of " + size_label("F", beam.force) + " N"});
  return {view, beam_section_view(beam.section)};
}

}  // namespace trunnion
