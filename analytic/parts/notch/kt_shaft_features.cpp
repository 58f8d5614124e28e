// SPDX-License-Identifier: GPL-2.0-or-later
#include <algorithm>

#include "analytic/parts/notch/kt_fits.hpp"

// Cross holes and keyseats. Kt is on the gross section, and in torsion it is the largest normal
// stress over the nominal shear.
namespace trunnion::notch {
namespace {

HandbookValue tube_fit(const Specimen& s, Load load) {
  const double x = s.small / s.large;
  const double u = s.bore / s.large;
  const auto value = [&](const Source& source, const std::array<double, 4>& c, double most,
                         const char* range) {
    return cubic_fit(source, c, x, "d/D, C from di/D", within(x, 0, most) && within(u, 0, 0.9),
                     range);
  };
  if (load == Load::tension) {
    return value(cited(Origin::peterson),
                 {3, cubic({0.427, -6.770, 22.698, -16.670}, u),
                  cubic({11.357, 15.665, -60.929, 41.501}, u)},
                 0.45, "d/D <= 0.45, di/D <= 0.9");
  }
  const char* range = "d/D <= 0.4, di/D <= 0.9";
  if (load == Load::bending) {
    return value(cited(Origin::pilkey),
                 {3, cubic({-6.250, -0.585, 3.115}, u), cubic({41.000, -1.071, -6.746}, u),
                  cubic({-45.000, 1.389, 13.889}, u)},
                 0.4, range);
  }
  return value(cited(Origin::roark),
               {4, cubic({-6.793, 1.133, -0.126}, u), cubic({38.382, -7.242, 6.495}, u),
                cubic({-44.576, -7.428, 58.656}, u)},
               0.4, range);
}

// DIN 743-2 refers to the net section, and in torsion to the shear, which is half the normal stress
// at a hole's rim. It states no range; this is the other fits'.
HandbookValue din_743_hole(const Specimen& s, Load load) {
  const double x = s.small / s.large;
  const std::array gross = {(3 - x) / (1 - 4 * x / pi),
                            (3 + 1.4 * x - 2.8 * std::sqrt(x)) / (1 - 16 * x / (3 * pi)),
                            2 * (2.023 - 1.125 * std::sqrt(x)) / (1 - 8 * x / (3 * pi))};
  constexpr std::array patterns = {"(3 − {d/D})/(1 − 4·{d/D}/π)",
                                   "(3 + 1.4·{d/D} − 2.8·√({d/D}))/(1 − 16·{d/D}/(3π))",
                                   "2·(2.023 − 1.125·√({d/D}))/(1 − 8·{d/D}/(3π))"};
  return {cited(Origin::din_743), gross.at(static_cast<size_t>(load)),
          within(x, 0, 0.4) && s.bore == 0, "d/D <= 0.4, solid shafts",
          worked(patterns.at(static_cast<size_t>(load)), {{"d/D", x}})};
}

}  // namespace

std::vector<HandbookValue> cross_hole_fits(const Specimen& s, Load load) {
  return {tube_fit(s, load), din_743_hole(s, load)};
}

std::vector<HandbookValue> keyseat_fits(const Specimen& s, Load load) {
  if (load == Load::tension) {
    // There is no chart. In bending the floor has only 1 - 2 t1/D of the nominal stress; in tension
    // it has all of it.
    const double bending =
        std::ranges::max(keyseat_fits(s, Load::bending), {}, &HandbookValue::value).value;
    return {{"Bending, scaled", bending / (1 - 2 * s.depth / s.large), false,
             "an estimate; no chart covers tension",
             worked("{Kt,bending}/(1 − 2·{t1}/{D})",
                    {{"Kt,bending", bending}, {"t1", s.depth}, {"D", s.large}})}};
  }
  const bool bending = load == Load::bending;
  const double sharpness = s.radius / s.large;
  const double w = 0.1 / sharpness;
  // Peterson's charts are for b = D/4 and t1 = D/8. Most standard keys are within a quarter of
  // that.
  const bool in_range = within(4 * s.small / s.large, 0.75, 1.25) &&
                        within(8 * s.depth / s.large, 0.75, 1.25) &&
                        within(sharpness, 0.005, bending ? 0.04 : 0.07);
  const std::string range =
      std::string("0.005 <= r/D <= ") + (bending ? "0.04" : "0.07") + ", b near D/4, t1 near D/8";
  // There are two charts: the floor's fillet, and the shaft's surface at the end of the seat.
  const std::array c =
      bending ? std::array{1.426, 0.1643, -0.0019} : std::array{1.953, 0.1434, -0.0021};
  const double rim = bending ? 1.6 : 3.4;
  // Past the chart its parabola turns down. There the stress grows as at a sharp right-angled
  // corner, with Williams's exponents.
  const double x = std::min(w, 20.0);
  const double growth = std::pow(w / x, bending ? 0.455 : 1.0 / 3);
  Working working = worked(
      std::string("max({K_rim}, {C1} + {C2}·{x} + {C3}·{x}²)") + (growth > 1 ? "·{growth}" : ""),
      {{"K_rim", rim}, {"C1", c[0]}, {"C2", c[1]}, {"C3", c[2]}, {"x", x}, {"growth", growth}});
  working.formula += ", x = 0.1 D/r, at most 20";
  return {{cited(Origin::peterson), growth * std::max(rim, c[0] + x * (c[1] + x * c[2])), in_range,
           range, working},
          {bhandari("5.3"), 3, in_range, "a rule of thumb, for the same shapes as Peterson's"}};
}

}  // namespace trunnion::notch
