// SPDX-License-Identifier: GPL-2.0-or-later
#include "analytic/parts/notch/kt_fits.hpp"

#include <fmt/format.h>

namespace trunnion::notch {

double cubic(const std::array<double, 4>& c, double x) {
  return c[0] + x * (c[1] + x * (c[2] + x * c[3]));
}

std::array<double, 4> coefficients_at(const Coefficients& rows, double y) {
  std::array<double, 4> c{};
  for (size_t i = 0; i < 4; ++i) c[i] = rows[i][0] + rows[i][1] * std::sqrt(y) + rows[i][2] * y;
  return c;
}

HandbookValue cubic_fit(Source source, const std::array<double, 4>& c, double x,
                        const std::string& x_is, bool in_range, std::string range) {
  Working working = worked("{C1} + {C2}·{x} + {C3}·{x}² + {C4}·{x}³",
                           {{"C1", c[0]}, {"C2", c[1]}, {"C3", c[2]}, {"C4", c[3]}, {"x", x}});
  working.formula += ", x = " + x_is;
  return {std::move(source), cubic(c, x), in_range, std::move(range), working};
}

std::vector<HandbookValue> fits_of(const Specimen& s, Load load) {
  switch (s.notch) {
    case Notch::shoulder:
      return s.round ? round_shoulder_fits(s, load) : flat_shoulder_fits(s, load);
    case Notch::groove:
      return s.round ? round_groove_fits(s, load) : flat_notch_fits(s, load);
    case Notch::hole:
      return flat_hole_fits(s, load);
    case Notch::cross_hole:
      return cross_hole_fits(s, load);
    case Notch::keyseat:
      return keyseat_fits(s, load);
  }
  return {};
}

HandbookValue evaluate(const DepthFit& fit, const Specimen& s) {
  const double depth = (s.large - s.small) / 2;
  const double y = depth / s.radius;
  const Coefficients& rows = fit.sharp && !within(y, 0, 2) ? *fit.sharp : fit.blunt;
  HandbookValue kt = cubic_fit(cited(fit.origin), coefficients_at(rows, y), 2 * depth / s.large,
                               "2h/D, C from h/r", within(y, fit.least, fit.most),
                               fmt::format("{} <= h/r <= {}", fit.least, fit.most));
  // Far past its range a fit can turn down, and would make a sharper notch look safer.
  if (y > fit.most && cubic(coefficients_at(rows, 1.01 * y), 2 * depth / s.large) < kt.value)
    kt.value = std::nan("");
  return kt;
}

bool within(double value, double low, double high) {
  return value >= low * (1 - 1e-9) && value <= high * (1 + 1e-9);
}

void restrict(HandbookValue& kt, bool holds, const std::string& condition) {
  kt.in_range = kt.in_range && holds;
  kt.range += (kt.range.empty() ? "" : ", ") + condition;
}

}  // namespace trunnion::notch
