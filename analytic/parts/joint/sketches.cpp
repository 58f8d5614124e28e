// SPDX-License-Identifier: GPL-2.0-or-later
// The joints' dimensioned drawings, with the rods along the paper's x.

#include <algorithm>

#include "analytic/core/sketch.hpp"
#include "analytic/core/text.hpp"
#include "analytic/parts/joint/cotter.hpp"
#include "analytic/parts/joint/knuckle.hpp"
#include "analytic/parts/joint/slices.hpp"

namespace trunnion::joint {
namespace {

using Polygon = std::vector<Vec3>;

// A solid of revolution cut along its axis.
Polygon both_halves(Loop meridian) {
  meridian.pop_back();
  const Loop image = mirrored(meridian, 0);
  meridian.insert(meridian.end(), image.begin(), image.end());
  return lying_polygon(meridian);
}

// What lies to one side of a line through (x, 0) that leans by `slope`.
Polygon part_of(const Polygon& polygon, double x, double slope, double side) {
  const auto height = [&](Vec3 p) { return side * (p.x() - x - slope * p.y()); };
  Polygon kept;
  for (size_t i = 0; i < polygon.size(); ++i) {
    const Vec3 from = polygon[i];
    const Vec3 to = polygon[(i + 1) % polygon.size()];
    if (height(from) >= 0) kept.push_back(from);
    if (height(from) * height(to) < 0)
      kept.push_back(from + height(from) / (height(from) - height(to)) * (to - from));
  }
  return kept;
}

Polygon upside_down(Polygon polygon) {
  for (Vec3& point : polygon) point[1] *= -1;
  return polygon;
}

void across(SketchView& view, const std::string& symbol, double size, double at, double level) {
  view.dimensions.push_back({{at, -size / 2}, {at, size / 2}, level, size_label(symbol, size)});
}

void along(SketchView& view, const std::string& symbol, double from, double to, double at,
           double level) {
  view.dimensions.push_back({{from, at}, {to, at}, level, size_label(symbol, to - from)});
}

SketchView cotter_section(const CotterJoint& j) {
  const Loop socket = socket_outline(j);
  const Loop spigot = spigot_outline(j);
  const double left = span_of(socket).first;
  const auto [tip, right] = span_of(spigot);
  const SlotProfile outer = socket_slot(j);
  const SlotProfile inner = spigot_slot(j);
  const Polygon collar = part_of(lying_polygon(socket), outer.high, 0, 1);
  const double rise = j.taper * j.l / 2;
  const double gap = 0.17 * j.d4;
  SketchView view{
      .title = "Section along the cotter",
      .material = {part_of(both_halves(socket), outer.low, 0, -1), collar, upside_down(collar)},
      .centre_lines = {{{left - gap / 2, 0}, {right + gap / 2, 0}}},
      .wide = true,
      .bodies = {{part_of(both_halves(spigot), inner.low, -j.taper, -1),
                  part_of(both_halves(spigot), inner.high, 0, 1)},
                 {{{inner.low + rise, -j.l / 2},
                   {-j.c, -j.l / 2},
                   {-j.c, j.l / 2},
                   {inner.low - rise, j.l / 2}}}}};
  across(view, "d", j.d, left, left - gap);
  across(view, "d1", j.d1, tip - j.d / 2, tip - 0.6 * j.d);
  across(view, "d2", j.d2, tip, tip + 0.55 * j.a);
  across(view, "l", j.l, -j.c - j.b / 2, -j.c - j.b / 2);
  across(view, "d3", j.d3, j.t1, right + gap);
  across(view, "d4", j.d4, 0, right + 2 * gap);
  const double level = j.l / 2 + gap;
  along(view, "a", tip, inner.low, 0, -level);
  along(view, "b", inner.low, -j.c, 0, -level);
  along(view, "c", -j.c, 0, -j.d4 / 2, -level);
  along(view, "t1", 0, j.t1, j.d3 / 2, level - gap / 2);
  if (j.taper > 0)
    view.leaders.push_back(
        {{inner.low - 0.9 * rise, 0.45 * j.l}, {-1, 0.3}, "taper 1 in " + figures(1 / j.taper)});
  return view;
}

SketchView cotter_slot_view(const CotterJoint& j) {
  const auto [tip, right] = span_of(spigot_outline(j));
  const SlotProfile cotter = cotter_profile(j);
  SketchView view{
      .title = "The cotter in the spigot; slots " + drawn_size(j.t + j.side_clearance) +
               " wide, fillets up to r = " + drawn_size(j.fillet),
      .centre_lines = {{{tip - j.t, 0}, {right + j.t, 0}}},
      .bodies = {{both_halves(spigot_outline(j)), lying_polygon(loop_of(spigot_slot(j), "", ""))},
                 {lying_polygon(loop_of(cotter, "", ""))}}};
  across(view, "t", j.t, cotter.low + j.b / 2, cotter.low + j.b / 2);
  along(view, "clearance", -j.c, -j.c + j.clearance, 0, -0.75 * j.d3);
  view.leaders.push_back({{cotter.low + 0.3 * cotter.radius, j.t / 2 - 0.3 * cotter.radius},
                          {-0.5, 1},
                          size_label("r", cotter.radius)});
  return view;
}

// Where a rod end meets a plane through its axis, on which `cut` bounds it. `sense` turns it round.
Polygon silhouette(const RodEnd& end, const Loop& cut, double from, double sense) {
  const double to = span_of(end.turned).second;
  Polygon upper;
  constexpr int steps = 300;
  for (int i = 0; i <= steps; ++i) {
    const double z = std::lerp(from, to, square(std::clamp(1.0 * i / steps, 1e-3, 1 - 1e-6)));
    upper.emplace_back(
        sense * z, std::min(stretches_at({end.turned}, z).back(), stretches_at({cut}, z).back()));
  }
  Polygon whole = upside_down(upper);
  whole.insert(whole.end(), upper.rbegin(), upper.rend());
  return whole;
}

Polygon pin_along_y(Polygon polygon) {
  for (Vec3& point : polygon) point = {point.y(), point.x()};
  return polygon;
}

SketchView knuckle_section(const KnuckleJoint& j) {
  const RodEnd eye = eye_of(j);
  const RodEnd fork = fork_of(j);
  const double hole = (j.d + j.pin_clearance) / 2;
  const double inner = (j.b + j.side_clearance) / 2;
  const double outer = j.fork_width() / 2;
  const double bend = -j.d0 / 2 - j.x;
  const Polygon whole_eye = silhouette(eye, eye.side, -j.d0 / 2, 1);
  // From the hole back, round the bend.
  Polygon yoke = silhouette(fork, fork.side, hole, -1);
  Loop gap = {{"", {inner, 0, -hole}, {inner, 0, bend}},
              arc_curve("", {{0, 0, bend}, inner, inner, 0, -pi})};
  line_to(gap, "", {-inner, 0, -hole});
  line_to(gap, "", {-outer, 0, -hole});
  std::ranges::copy(lying_polygon(gap), std::back_inserter(yoke));
  const Polygon tip = {{hole, inner}, {j.d0 / 2, inner}, {j.d0 / 2, outer}, {hole, outer}};
  const Loop collar = collar_outline(j);

  const double left = -span_of(fork.turned).second;
  const double right = span_of(eye.turned).second;
  const double space = 0.2 * j.d0;
  SketchView view{.title = "Section along the pin",
                  .material = {yoke, tip, upside_down(tip)},
                  .centre_lines = {{{left - space / 2, 0}, {right + space / 2, 0}}},
                  .wide = true,
                  .bodies = {{part_of(whole_eye, -hole, 0, -1), part_of(whole_eye, hole, 0, 1)},
                             {pin_along_y(both_halves(pin_outline(j)))},
                             {pin_along_y(lying_polygon(collar)),
                              pin_along_y(lying_polygon(mirrored(collar, 0)))}}};
  across(view, "D", j.rod, left, left - space);
  across(view, "b", j.b, 0.4 * j.d0, (j.d0 / 2 + hole) / 2);
  view.dimensions.push_back(
      {{j.d0 / 2, inner}, {j.d0 / 2, outer}, j.d0 / 2 + space, size_label("a", j.a)});
  const double top = outer + j.head_thickness();
  along(view, "d1", -j.d1 / 2, j.d1 / 2, top, top + space / 2);
  along(view, "d", -j.d / 2, j.d / 2, j.b / 4, j.b / 4);
  along(view, "x", bend, -j.d0 / 2, 0, -outer - space);
  return view;
}

SketchView knuckle_eye_view(const KnuckleJoint& j) {
  const RodEnd eye = eye_of(j);
  const double right = span_of(eye.turned).second;
  const double space = 0.2 * j.d0;
  SketchView view{.title = "The eye; its hole is " + drawn_size(j.d) + ", and " +
                           drawn_size(j.pin_clearance) + " more",
                  .centre_lines = {{{-0.6 * j.d0, 0}, {right + space / 2, 0}},
                                   {{0, -0.6 * j.d0}, {0, 0.6 * j.d0}}},
                  .bodies = {{silhouette(eye, eye.plan.outer, -j.d0 / 2, 1),
                              lying_polygon(eye.plan.holes.front())}}};
  across(view, "d0", j.d0, 0, -j.d0 / 2 - space);
  const double shank = std::ranges::find(eye.turned, "neck", &Curve::name)->end.z();
  across(view, "D1", j.neck, shank, shank + j.rod / 4);
  return view;
}

}  // namespace

std::vector<SketchView> sketch_of(const CotterJoint& joint) {
  return {cotter_section(joint), cotter_slot_view(joint)};
}

std::vector<SketchView> sketch_of(const KnuckleJoint& joint) {
  return {knuckle_section(joint), knuckle_eye_view(joint)};
}

}  // namespace trunnion::joint
