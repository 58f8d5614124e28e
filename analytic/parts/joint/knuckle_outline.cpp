// SPDX-License-Identifier: GPL-2.0-or-later
#include <algorithm>

#include "analytic/parts/joint/knuckle.hpp"

namespace trunnion::joint {
namespace {

constexpr double cone_angle = radians(35);

// The head's corners are at `corner` from the axis. A cone takes them off from z = `start` on, and
// runs into the enlarged rod, and that into the rod.
Loop turned_outline(const KnuckleJoint& j, double corner, double start) {
  const double slope = std::tan(cone_angle);
  const double widest = 1.1 * corner;
  const double back = -0.6 * j.d0;
  const double foot = start + (corner - j.neck / 2) / slope;
  const double blend = std::min(j.rod, corner - j.neck / 2);
  const Vec3 centre{j.neck / 2 + blend, 0, foot + blend * std::tan(cone_angle / 2)};
  const Curve neck = arc_curve("neck", {centre, blend, blend, pi + cone_angle, pi});

  Loop loop = {{"", {0, 0, back}, {widest, 0, back}}};
  line_to(loop, "", {widest, 0, start - (widest - corner) / slope});
  line_to(loop, "cone", neck.start);
  loop.push_back(neck);
  if (const double step = (j.neck - j.rod) / 2; step > 1e-6 * j.rod) {
    line_to(loop, "shank", neck.end + Vec3{0, 0, j.rod / 2});
    const double radius = std::max(j.rod, 2 * step);
    const double angle = std::acos(1 - step / radius);
    loop.push_back(
        arc_curve("step", {{j.rod / 2 + radius, 0, loop.back().end.z() + radius * std::sin(angle)},
                           radius,
                           radius,
                           pi + angle,
                           pi}));
  }
  line_to(loop, "rod", loop.back().end + Vec3{0, 0, j.rod_length});
  line_to(loop, "end", {0, 0, loop.back().end.z()});
  line_to(loop, "axis", loop.front().start);
  return loop;
}

double beyond(const KnuckleJoint& j, const Loop& turned) { return turned.back().start.z() + j.rod; }

Outline plan_outline(const KnuckleJoint& j, double top) {
  const double outer = j.d0 / 2;
  const double hole = (j.d + j.pin_clearance) / 2;
  Loop loop = {arc_curve("ring", {{}, outer, outer, pi, 2 * pi})};
  line_to(loop, "edge", {outer, 0, top});
  line_to(loop, "", {-outer, 0, top});
  line_to(loop, "edge", loop.front().start);
  // The seam is on a plane of symmetry.
  return {loop, {{arc_curve("bore", {{}, hole, hole, pi / 2, -1.5 * pi})}}};
}

// From the half with x > 0, which starts and ends off the axis.
Loop closed_by_mirror(Loop half, const Loop& bottom = {}) {
  const Loop image = mirrored(half, 0);
  line_to(half, "", image.front().start);
  half.insert(half.end(), image.begin(), image.end());
  if (bottom.empty()) line_to(half, "", half.front().start);
  half.insert(half.end(), bottom.begin(), bottom.end());
  return half;
}

Loop through(const std::vector<std::pair<std::string, Vec3>>& corners) {
  Loop loop;
  for (size_t i = 0; i < corners.size(); ++i)
    loop.push_back({corners[i].first, corners[i].second, corners[(i + 1) % corners.size()].second});
  return loop;
}

}  // namespace

RodEnd eye_of(const KnuckleJoint& j) {
  const double corner = std::hypot(j.d0, j.b) / 2;
  const Loop turned = turned_outline(j, corner, std::max({0.35 * j.d0, 0.6 * j.d, 0.2 * corner}));
  const double top = beyond(j, turned);
  const bool flares = j.b < 1.05 * j.neck;
  Loop half = {{"face", {j.b / 2, 0, -j.d0}, {j.b / 2, 0, flares ? 0.55 * j.d0 + j.x / 2 : top}}};
  if (flares) {
    // An eye that is thinner than its rod thickens to it, once it is clear of the fork.
    const double radius = j.neck;
    half.push_back(
        arc_curve("flare", {half.back().end + Vec3{radius}, radius, radius, pi, 0.6 * pi}));
    line_to(half, "face", {half.back().end.x(), 0, top + radius});
  }
  return {turned, plan_outline(j, top), closed_by_mirror(half)};
}

RodEnd fork_of(const KnuckleJoint& j) {
  const double inner = (j.b + j.side_clearance) / 2;
  const double outer = inner + j.a;
  const double corner = std::hypot(j.d0 / 2, outer);
  const double bend = j.d0 / 2 + j.x;
  // The cone leaves the bend as thick as the sides.
  const double start =
      bend + std::max(0.0, outer / std::cos(cone_angle) - corner) / std::tan(cone_angle);
  const Loop turned = turned_outline(j, corner, start);
  const double top = beyond(j, turned);
  Loop half = {{"inside", {inner, 0, bend}, {inner, 0, -j.d0}}};
  line_to(half, "", {outer, 0, -j.d0});
  line_to(half, "face", {outer, 0, top});
  return {turned, plan_outline(j, top),
          closed_by_mirror(half, {arc_curve("bend", {{0, 0, bend}, inner, inner, pi, 0})})};
}

Loop pin_outline(const KnuckleJoint& j) {
  const double head = j.fork_width() / 2;
  const double tip = -head - 1.5 * j.head_thickness();
  const double chamfer = j.d / 20;
  return through({{"tip", {0, 0, tip}},
                  {"chamfer", {j.d / 2 - chamfer, 0, tip}},
                  {"shank", {j.d / 2, 0, tip + chamfer}},
                  {"head_face", {j.d / 2, 0, head}},
                  {"head", {j.d1 / 2, 0, head}},
                  {"top", {j.d1 / 2, 0, head + j.head_thickness()}},
                  {"axis", {0, 0, head + j.head_thickness()}}});
}

Loop collar_outline(const KnuckleJoint& j) {
  const double top = -j.fork_width() / 2 - j.side_clearance;
  const double bottom = top - j.head_thickness();
  const double bore = (j.d + j.pin_clearance) / 2;
  return through({{"back", {bore, 0, bottom}},
                  {"outside", {j.d1 / 2, 0, bottom}},
                  {"face", {j.d1 / 2, 0, top}},
                  {"bore", {bore, 0, top}}});
}

}  // namespace trunnion::joint
