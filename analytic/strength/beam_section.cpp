// SPDX-License-Identifier: GPL-2.0-or-later
#include "analytic/strength/beam_section.hpp"

#include <algorithm>
#include <limits>

namespace trunnion {
namespace {

// The corners, from the inner fibre along the -z side and back along the +z side.
std::vector<Vec3> corners_of(const BeamSection& s, double inner_radius) {
  std::vector<std::pair<double, double>> widths = {{0, s.inner_width}};
  if (s.shape == SectionShape::tee || s.shape == SectionShape::i) {
    widths.emplace_back(s.inner_flange, s.inner_width);
    widths.emplace_back(s.inner_flange, s.web);
  }
  if (s.shape == SectionShape::i) {
    widths.emplace_back(s.depth - s.outer_flange, s.web);
    widths.emplace_back(s.depth - s.outer_flange, s.outer_width);
  }
  widths.emplace_back(s.depth, s.shape == SectionShape::tee ? s.web : s.outer_width);
  std::vector<Vec3> corners(2 * widths.size());
  for (size_t i = 0; i < widths.size(); ++i) {
    corners[i] = {inner_radius + widths[i].first, 0, -widths[i].second / 2};
    corners[corners.size() - 1 - i] = {inner_radius + widths[i].first, 0, widths[i].second / 2};
  }
  return corners;
}

// How far the outline turns at corner i, positive at an outside corner, and its heading before.
std::pair<double, Vec3> turn_at(const std::vector<Vec3>& corners, size_t i) {
  const size_t n = corners.size();
  const Vec3 in = unit(corners[i % n] - corners[(i + n - 1) % n]);
  const Vec3 out = unit(corners[(i + 1) % n] - corners[i % n]);
  return {std::atan2(-cross(in, out).y(), dot(in, out)), in};
}

double setback_per_radius(const std::vector<Vec3>& corners, size_t i) {
  return std::tan(std::abs(turn_at(corners, i).first) / 2);
}

Curve rounding(const std::vector<Vec3>& corners, size_t i, double radius) {
  const Vec3 corner = corners[i % corners.size()];
  if (radius == 0) return {"side", corner, corner};
  const auto [turn, in] = turn_at(corners, i);
  const Vec3 to_centre = std::copysign(radius, turn) * Vec3{-in.z(), 0, in.x()};
  const double from = std::atan2(-to_centre.z(), -to_centre.x());
  return arc_curve("side", {corner - radius * setback_per_radius(corners, i) * in + to_centre,
                            radius, radius, from, from + turn});
}

using Integrand = std::function<double(double)>;

// One curve's share of ∫f(x) dA = -∮f(x) z dx, by Gauss's rule on pieces that are short beside
// their distance from the pole at x = -`pole`.
double share_of(const Curve& curve, const Integrand& f, double pole, double from, double to) {
  const double first = point_on(curve, from).x();
  const double last = point_on(curve, to).x();
  const double sweep = curve.arc ? curve.arc->to - curve.arc->from : 0;
  if (std::abs(last - first) > 0.2 * (pole + std::min(first, last)) ||
      std::abs(sweep) * (to - from) > 0.3) {
    return share_of(curve, f, pole, from, (from + to) / 2) +
           share_of(curve, f, pole, (from + to) / 2, to);
  }
  constexpr std::array<std::pair<double, double>, 5> rule = {
      {{-0.906179845938664, 0.236926885056189},
       {-0.538469310105683, 0.478628670499366},
       {0, 0.568888888888889},
       {0.538469310105683, 0.478628670499366},
       {0.906179845938664, 0.236926885056189}}};
  double sum = 0;
  for (const auto& [node, weight] : rule) {
    const Vec3 point = point_on(curve, std::lerp(from, to, (1 + node) / 2));
    const double dx =
        curve.arc ? -(point.z() - curve.arc->centre.z()) * sweep : curve.end.x() - curve.start.x();
    sum -= weight * (to - from) / 2 * f(point.x()) * point.z() * dx;
  }
  return sum;
}

}  // namespace

BeamSection scaled(BeamSection s, double factor) {
  for (double* size : {&s.depth, &s.inner_width, &s.outer_width, &s.web, &s.inner_flange,
                       &s.outer_flange, &s.corner_radius})
    *size *= factor;
  return s;
}

double largest_width(const BeamSection& s) {
  return s.shape == SectionShape::circle ? s.depth : std::max(s.inner_width, s.outer_width);
}

double thinnest_wall(const BeamSection& s) {
  double thinnest = largest_width(s);
  for (const double wall : {s.web, s.inner_flange, s.outer_flange})
    thinnest = wall > 0 ? std::min(thinnest, wall) : thinnest;
  return thinnest;
}

bool is_plain_rectangle(const BeamSection& s) {
  return s.shape == SectionShape::rectangle && s.corner_radius == 0;
}

Outline outline_of(const BeamSection& s, double inner_radius) {
  if (s.shape == SectionShape::circle) {
    const double r = s.depth / 2;
    const Vec3 centre{inner_radius + r, 0, 0};
    return {{arc_curve("outer", {centre, r, r, -pi / 2, pi / 2}),
             arc_curve("inner", {centre, r, r, pi / 2, 1.5 * pi})}};
  }
  const std::vector<Vec3> corners = corners_of(s, inner_radius);
  Loop loop;
  for (size_t i = 0; i < corners.size(); ++i) {
    const Curve corner = rounding(corners, i, s.corner_radius);
    if (corner.arc) loop.push_back(corner);
    const char* name = i + 1 == corners.size()       ? "inner"
                       : i + 1 == corners.size() / 2 ? "outer"
                                                     : "side";
    loop.push_back({name, corner.end, rounding(corners, i + 1, s.corner_radius).start});
  }
  return {loop};
}

double largest_corner_radius(BeamSection section) {
  const std::vector<Vec3> corners = corners_of(section, 0);
  double largest = std::numeric_limits<double>::infinity();
  for (size_t i = 0; i < corners.size(); ++i) {
    const double side = norm(corners[(i + 1) % corners.size()] - corners[i]);
    largest = std::min(
        largest, side / (setback_per_radius(corners, i) + setback_per_radius(corners, i + 1)));
  }
  return largest;
}

SectionProperties properties_of(const BeamSection& section, double inner_radius) {
  const Loop loop = outline_of(section, 0).outer;
  const auto integral = [&](const Integrand& f) {
    double sum = 0;
    for (const Curve& curve : loop) sum += share_of(curve, f, inner_radius, 0, 1);
    return sum;
  };
  const double area = integral([](double) { return 1; });
  const double centroid = integral([](double x) { return x; }) / area;
  const double radius = inner_radius + centroid;
  // ∫dA/r = A/Rn = (A/R)(1 + m), where m = ∫y²/(R r) dA / A and y = r - R.
  const double m = integral([&](double x) { return square(x - centroid) / (inner_radius + x); }) /
                   (area * radius);
  return {area, centroid, integral([&](double x) { return square(x - centroid); }),
          radius * m / (1 + m)};
}

// −∮ z³/3 dx, on chords.
double sideways_second_moment(const Outline& outline) {
  double sum = 0;
  for (const Curve& curve : curves_of(outline)) {
    const int chords = curve.arc ? 200 : 1;
    for (int i = 0; i < chords; ++i) {
      const Vec3 a = point_on(curve, 1.0 * i / chords);
      const Vec3 b = point_on(curve, (i + 1.0) / chords);
      sum -= (a.z() + b.z()) * (square(a.z()) + square(b.z())) / 12 * (b.x() - a.x());
    }
  }
  return sum;
}

}  // namespace trunnion
