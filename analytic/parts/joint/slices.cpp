// SPDX-License-Identifier: GPL-2.0-or-later
#include "analytic/parts/joint/slices.hpp"

#include <algorithm>

namespace trunnion::joint {
namespace {

void add_crossings(const Curve& curve, double z, Stretches& found) {
  if (!curve.arc) {
    const double t = (z - curve.start.z()) / (curve.end.z() - curve.start.z());
    if (t >= 0 && t < 1) found.push_back(point_on(curve, t).x());
    return;
  }
  const Arc& arc = *curve.arc;
  const double sine = (z - arc.centre.z()) / arc.radius_z;
  if (std::abs(sine) >= 1) return;
  const auto [low, high] = std::minmax(arc.from, arc.to);
  for (const double angle : {std::asin(sine), pi - std::asin(sine)}) {
    if (angle + 2 * pi * std::ceil((low - angle) / (2 * pi)) < high)
      found.push_back(arc.centre.x() + arc.radius_x * std::cos(angle));
  }
}

// The part of a circle about the origin that lies in the rectangle from there to (x, y).
double corner_area(double radius, double x, double y) {
  x = std::min(x, radius);
  y = std::min(y, radius);
  if (x * x + y * y <= radius * radius) return x * y;
  const auto under_arc = [&](double u) {
    return (u * std::sqrt(radius * radius - u * u) + radius * radius * std::asin(u / radius)) / 2;
  };
  const double knee = std::sqrt(radius * radius - y * y);
  return knee * y + under_arc(x) - under_arc(knee);
}

}  // namespace

Stretches stretches_at(const Outline& outline, double z) {
  Stretches found;
  for (const Curve& curve : outline.outer) add_crossings(curve, z, found);
  for (const Loop& hole : outline.holes) {
    for (const Curve& curve : hole) add_crossings(curve, z, found);
  }
  std::erase_if(found, [](double x) { return x <= 0; });
  if (found.size() % 2 == 1) found.push_back(0);
  std::ranges::sort(found);
  return found;
}

double slice_area(const Stretches& radii, const Stretches& x, const Stretches& y) {
  double area = 0;
  for (size_t i = 0; i < radii.size(); ++i) {
    for (size_t j = 0; j < x.size(); ++j) {
      for (size_t k = 0; k < y.size(); ++k)
        area += ((i + j + k) % 2 == 1 ? 4 : -4) * corner_area(radii[i], x[j], y[k]);
    }
  }
  return area;
}

std::pair<double, double> span_of(const Loop& loop) {
  const auto [low, high] =
      std::ranges::minmax_element(loop, {}, [](const Curve& curve) { return curve.start.z(); });
  return {low->start.z(), high->start.z()};
}

double volume_by_slices(std::pair<double, double> span, const std::function<double(double)>& area) {
  constexpr int slices = 100'003;
  const double step = (span.second - span.first) / slices;
  double volume = 0;
  for (int i = 0; i < slices; ++i) volume += step * area(span.first + (i + 0.5) * step);
  return volume;
}

}  // namespace trunnion::joint
