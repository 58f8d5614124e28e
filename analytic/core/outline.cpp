// SPDX-License-Identifier: GPL-2.0-or-later
#include "analytic/core/outline.hpp"

#include <utility>

namespace trunnion {
namespace {

Vec3 point_at_angle(const Arc& arc, double angle) {
  return arc.centre + Vec3{arc.radius_x * std::cos(angle), 0, arc.radius_z * std::sin(angle)};
}

// The integral of x dz along a curve.
double first_moment(const Curve& curve) {
  if (!curve.arc) return (curve.start.x() + curve.end.x()) / 2 * (curve.end.z() - curve.start.z());
  const Arc& arc = *curve.arc;
  const auto primitive = [&](double a) {
    return arc.centre.x() * std::sin(a) + arc.radius_x * (a / 2 + std::sin(2 * a) / 4);
  };
  return arc.radius_z * (primitive(arc.to) - primitive(arc.from));
}

// The integral of x² dz along a curve.
double second_moment(const Curve& curve) {
  const double x0 = curve.start.x();
  const double x1 = curve.end.x();
  if (!curve.arc) return (x0 * x0 + x0 * x1 + x1 * x1) / 3 * (curve.end.z() - curve.start.z());
  const Arc& arc = *curve.arc;
  const auto primitive = [c = arc.centre.x(), r = arc.radius_x](double a) {
    const double sine = std::sin(a);
    return c * c * sine + c * r * (a + std::sin(2 * a) / 2) + r * r * (sine - cube(sine) / 3);
  };
  return arc.radius_z * (primitive(arc.to) - primitive(arc.from));
}

}  // namespace

Curve arc_curve(std::string name, const Arc& arc) {
  return {std::move(name), point_at_angle(arc, arc.from), point_at_angle(arc, arc.to), arc};
}

void line_to(Loop& loop, std::string name, Vec3 end) {
  const Vec3 start = loop.back().end;
  loop.push_back({std::move(name), start, end});
}

Loop mirrored(const Loop& loop, int axis) {
  Loop image(loop.rbegin(), loop.rend());
  for (Curve& curve : image) {
    std::swap(curve.start, curve.end);
    curve.start[axis] *= -1;
    curve.end[axis] *= -1;
    if (!curve.arc) continue;
    Arc& arc = *curve.arc;
    arc.centre[axis] *= -1;
    const double turn = axis == 0 ? pi : 0;
    arc.from = turn - std::exchange(arc.to, turn - arc.from);
  }
  return image;
}

Loop shifted(Loop loop, double along_z) {
  for (Curve& curve : loop) {
    curve.start[2] += along_z;
    curve.end[2] += along_z;
    if (curve.arc) curve.arc->centre[2] += along_z;
  }
  return loop;
}

Vec3 point_on(const Curve& curve, double t) {
  if (!curve.arc) return curve.start + t * (curve.end - curve.start);
  return point_at_angle(*curve.arc, std::lerp(curve.arc->from, curve.arc->to, t));
}

double curvature_radius(const Arc& arc, double t) {
  const double angle = std::lerp(arc.from, arc.to, t);
  const double speed = std::hypot(arc.radius_x * std::sin(angle), arc.radius_z * std::cos(angle));
  return cube(speed) / (arc.radius_x * arc.radius_z);
}

double length_of(const Curve& curve) {
  if (!curve.arc) return norm(curve.end - curve.start);
  constexpr int chords = 256;  // good to 3e-5 on a full circle: enough for mesh sizes and drawings
  double length = 0;
  for (int i = 0; i < chords; ++i) {
    length += norm(point_on(curve, (i + 1.0) / chords) - point_on(curve, 1.0 * i / chords));
  }
  return length;
}

std::vector<Curve> curves_of(const Outline& outline) {
  std::vector<Curve> curves = outline.outer;
  for (const Loop& hole : outline.holes) curves.insert(curves.end(), hole.begin(), hole.end());
  return curves;
}

double area_of(const Outline& outline) {
  double area = 0;
  for (const Curve& curve : curves_of(outline)) area += first_moment(curve);
  return area;
}

double revolved_volume(const Outline& outline) {
  double volume = 0;
  for (const Curve& curve : curves_of(outline)) volume += pi * second_moment(curve);
  return volume;
}

}  // namespace trunnion
