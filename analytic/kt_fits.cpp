// SPDX-License-Identifier: GPL-2.0-or-later
#include "analytic/kt_fits.hpp"

#include <fmt/format.h>

namespace trunnion {

double cubic(const std::array<double, 4>& c, double x) {
  return c[0] + x * (c[1] + x * (c[2] + x * c[3]));
}

double cubic(const Coefficients& rows, double x, double y) {
  std::array<double, 4> c{};
  for (size_t i = 0; i < 4; ++i) c[i] = rows[i][0] + rows[i][1] * std::sqrt(y) + rows[i][2] * y;
  return cubic(c, x);
}

HandbookValue evaluate(const DepthFit& fit, const Specimen& s) {
  const double depth = (s.large - s.small) / 2;
  const double y = depth / s.radius;
  const Coefficients& rows = fit.sharp && !within(y, 0, 2) ? *fit.sharp : fit.blunt;
  return {fit.source, cubic(rows, 2 * depth / s.large, y), within(y, fit.least, fit.most),
          fmt::format("{} <= h/r <= {}", fit.least, fit.most)};
}

bool within(double value, double low, double high) {
  return value >= low * (1 - 1e-9) && value <= high * (1 + 1e-9);
}

void restrict(HandbookValue& kt, bool holds, const std::string& condition) {
  kt.in_range = kt.in_range && holds;
  kt.range += (kt.range.empty() ? "" : ", ") + condition;
}

}  // namespace trunnion
