// SPDX-License-Identifier: GPL-2.0-or-later
#include "analytic/core/sketch.hpp"

#include "analytic/core/units.hpp"

namespace trunnion {
namespace {

Vec3 upright(Vec3 point) { return {point.x(), point.z()}; }

std::vector<Vec3> polygon_of(const Loop& loop, Vec3 (*place)(Vec3)) {
  std::vector<Vec3> points;
  for (const Curve& curve : loop) {
    const int steps = curve.arc ? 48 : 1;
    for (int i = 0; i < steps; ++i) points.push_back(place(point_on(curve, 1.0 * i / steps)));
  }
  return points;
}

}  // namespace

std::string size_label(const std::string& symbol, double size) {
  return symbol + " = " + drawn_size(size);
}

std::vector<Vec3> lying_polygon(const Loop& loop) { return polygon_of(loop, lying); }

std::vector<Vec3> upright_polygon(const Loop& loop) { return polygon_of(loop, upright); }

}  // namespace trunnion
