// SPDX-License-Identifier: GPL-2.0-or-later
#include <algorithm>
#include <set>

#include "analytic/parts/notch/specimen.hpp"

namespace trunnion::notch {
namespace {

bool is_cutout(const Specimen& s) { return s.notch != Notch::shoulder && s.notch != Notch::groove; }

double depth_of(const Specimen& s) { return (s.large - s.small) / 2; }

// The angle through which the arc turns before a straight flank takes over.
double full_turn(const Specimen& s) { return radians(90 - s.angle / 2); }

// The arc from the root, and the flank if there is one, running out to the large size at z < 0.
// It is stored the way that the outline runs, towards the root.
Loop notch_side(const Specimen& s) {
  const double r = s.radius;
  const double depth = depth_of(s);
  const double turn = has_flanks(s) ? full_turn(s) : 2 * std::asin(std::sqrt(depth / (2 * r)));
  // A shoulder's face is at z = 0; a groove's root is.
  const double root_z = s.notch == Notch::shoulder ? r * std::sin(turn) : 0;
  const Curve arc = arc_curve(notch_face(s), {{s.small / 2 + r, 0, root_z}, r, r, pi + turn, pi});
  if (!has_flanks(s)) return {arc};
  const double rise = s.large / 2 - arc.start.x();
  const Vec3 rim = arc.start + Vec3{rise, 0, -rise * std::tan(radians(s.angle / 2))};
  return {{s.notch == Notch::shoulder ? "shoulder" : "flank_minus", rim, arc.start}, arc};
}

// The +x side of the specimen, from z = -length/2 to +length/2.
Loop side_of(const Specimen& s) {
  const double half = s.length / 2;
  const Vec3 start{s.large / 2, 0, -half};
  if (is_cutout(s)) return {{"side", start, {s.large / 2, 0, half}}};

  const bool shoulder = s.notch == Notch::shoulder;
  const Loop notch = notch_side(s);
  Loop side = {{shoulder ? "large_side" : "side_minus", start, notch.front().start}};
  side.insert(side.end(), notch.begin(), notch.end());
  if (shoulder) {
    line_to(side, "small_side", {s.small / 2, 0, half});
    return side;
  }
  Arc root = *side.back().arc;
  root.to = 2 * pi - root.from;
  side.back() = arc_curve(notch_face(s), root);
  if (has_flanks(s)) line_to(side, "flank_plus", {s.large / 2, 0, -notch.front().start.z()});
  line_to(side, "side_plus", {s.large / 2, 0, half});
  return side;
}

}  // namespace

bool has_plane_model(const Specimen& s) {
  return s.notch != Notch::cross_hole && s.notch != Notch::keyseat;
}

bool has_flanks(const Specimen& s) {
  // A flank shorter than this would be a sliver that CAD programs reject. Without it the arc runs a
  // hair further.
  const double sliver = std::max(1e-5 * s.radius, 2e-6);
  return depth_of(s) > s.radius * (1 - std::cos(full_turn(s))) + sliver;
}

std::string notch_face(const Specimen& s) {
  return std::array{"fillet", "root", "hole", "hole", "fillet"}.at(static_cast<size_t>(s.notch));
}

double notch_reach(const Specimen& s) {
  const double relief = s.relief ? s.relief->distance + s.relief->diameter / 2 : 0;
  if (is_cutout(s)) return std::max(s.hole_length / 2, relief);
  const Loop notch = notch_side(s);
  return std::max(notch.back().end.z() - notch.front().start.z(), relief);
}

double long_enough(const Specimen& s) {
  // A disturbance dies out as exp(-4.2 z/D) in a strip (Papkovich's first eigenvalue) and faster in
  // a shaft. It has to travel to the end and back, which over 1.4 D leaves under 1e-5 of it.
  return std::max(3 * s.large, 2 * (notch_reach(s) + 1.4 * s.large));
}

Loop keyseat_plan(const Specimen& s) {
  const double a = s.small / 2;
  const double centre = s.hole_length / 2 - a;
  Loop plan = {arc_curve("wall", {{0, 0, centre}, a, a, 0, pi})};
  line_to(plan, "wall", {-a, 0, -centre});
  plan.push_back(arc_curve("wall", {{0, 0, -centre}, a, a, pi, 2 * pi}));
  line_to(plan, "wall", plan.front().start);
  return plan;
}

Outline outline_of(const Specimen& s) {
  Outline outline{side_of(s)};
  Loop& loop = outline.outer;
  if (s.round) {
    line_to(loop, "end_plus", {s.bore / 2, 0, s.length / 2});
    line_to(loop, s.bore > 0 ? "bore" : "axis", {s.bore / 2, 0, -s.length / 2});
  } else {
    const Loop other_side = mirrored(loop, 0);
    line_to(loop, "end_plus", other_side.front().start);
    loop.insert(loop.end(), other_side.begin(), other_side.end());
  }
  line_to(loop, "end_minus", loop.front().start);
  if (s.notch == Notch::hole) {
    // The seam is on the axis, away from the peak stress.
    const Arc rim{{}, s.small / 2, s.hole_length / 2, 2.5 * pi, 0.5 * pi};
    outline.holes = {{arc_curve("hole", rim)}};
  }
  if (const auto& holes = s.relief) {
    const double r = holes->diameter / 2;
    for (const double z : {-holes->distance, holes->distance}) {
      for (const double x : std::set{-holes->offset, holes->offset})
        outline.holes.push_back({arc_curve("relief", {{x, 0, z}, r, r, 2.5 * pi, 0.5 * pi})});
    }
  }
  return outline;
}

bool relief_fits(const Specimen& s) {
  if (!s.relief) return true;
  const Vec3 centre{s.relief->offset, 0, s.relief->distance};
  const double room = 0.51 * s.relief->diameter;
  if (centre.z() < room || (centre.x() > 0 && centre.x() < room)) return false;
  // A ray towards +x from a point inside the plate crosses its outline an odd number of times.
  bool inside = false;
  for (const Curve& curve : curves_of(outline_of(s))) {
    constexpr int chords = 2000;
    for (int i = 0; i < chords && curve.name != "relief"; ++i) {
      const Vec3 a = i == 0 ? curve.start : point_on(curve, 1.0 * i / chords);
      const Vec3 b = i + 1 == chords ? curve.end : point_on(curve, (i + 1.0) / chords);
      const double along = std::clamp(dot(centre - a, b - a) / dot(b - a, b - a), 0.0, 1.0);
      if (norm(a + along * (b - a) - centre) < room) return false;
      inside ^= (a.z() > centre.z()) != (b.z() > centre.z()) && a.x() > centre.x();
    }
  }
  return inside;
}

std::optional<SizeFault> keyseat_fault(const Specimen& s) {
  const auto mm = [](double size) { return with_unit(size, Dimension::length); };
  if (s.small >= 0.9 * s.large) return {{"width", "must be less than 0.9 of D = " + mm(s.large)}};
  if (s.depth >= s.large / 2) return {{"depth", "must be less than half of D = " + mm(s.large)}};
  const double crown = (s.large - std::sqrt(square(s.large) - square(s.small))) / 2;
  if (s.depth <= crown)
    return {{"depth", "must be more than " + mm(crown) + ", for the seat to have walls"}};
  if (const double most = 0.95 * std::min(s.depth - crown, s.small / 2); s.radius >= most)
    return {{"radius", "must be less than " + mm(most) + ", to fit the wall and the floor"}};
  if (s.hole_length <= 1.01 * s.small)
    return {{"length", "must be more than " + mm(1.01 * s.small) + ": the width, and a little"}};
  if (s.bore >= s.large - 2 * s.depth)
    return {
        {"bore", "must be less than " + mm(s.large - 2 * s.depth) + ", to stay under the floor"}};
  return std::nullopt;
}

double notch_radius(const Specimen& s) {
  const bool hole = s.notch == Notch::hole || s.notch == Notch::cross_hole;
  return hole ? square(s.hole_length) / (2 * s.small) : s.radius;
}

}  // namespace trunnion::notch
