// SPDX-License-Identifier: GPL-2.0-or-later
#include <algorithm>
#include <limits>
#include <span>

#include <fmt/format.h>

#include "analytic/parts/notch/kt_fits.hpp"

namespace trunnion::notch {
namespace {

// Kt = A (r/d)^b at one D/d.
struct PowerLaw {
  double ratio, a, b;
};
constexpr double unbounded = std::numeric_limits<double>::infinity();

// clang-format off
constexpr auto shoulder_tension = std::to_array<PowerLaw>({
    {1.01, 0.98413, -0.10474}, {1.02, 1.01220, -0.12474}, {1.05, 1.00480, -0.17076},
    {1.07, 0.98498, -0.19548}, {1.10, 0.98450, -0.20818}, {1.15, 0.98084, -0.22485},
    {1.20, 0.96272, -0.25527}, {1.30, 0.99682, -0.25751}, {1.50, 0.99957, -0.28221},
    {2.00, 1.01470, -0.30035}});
constexpr auto shoulder_bending = std::to_array<PowerLaw>({
    {1.01, 0.91938, -0.17032}, {1.02, 0.96048, -0.17711}, {1.03, 0.98061, -0.18381},
    {1.05, 0.98137, -0.19653}, {1.07, 0.97527, -0.20958}, {1.10, 0.95120, -0.23757},
    {1.20, 0.97098, -0.21796}, {1.50, 0.93836, -0.25759}, {2.00, 0.90879, -0.28598},
    {3.00, 0.89334, -0.30860}, {6.00, 0.87868, -0.33243}});
constexpr auto shoulder_torsion = std::to_array<PowerLaw>({
    {1.09, 0.90337, -0.12692}, {1.20, 0.83425, -0.21649}, {1.33, 0.84897, -0.23161},
    {2.00, 0.86331, -0.23865}});
constexpr auto groove_tension = std::to_array<PowerLaw>({
    {1.01, 1.00030, -0.15609}, {1.02, 1.03790, -0.18755}, {1.03, 1.03670, -0.21603},
    {1.05, 1.02720, -0.25256}, {1.07, 1.02380, -0.27618}, {1.10, 1.02720, -0.29484},
    {1.15, 1.02630, -0.31673}, {1.20, 1.01070, -0.33765}, {1.30, 1.00490, -0.35545},
    {1.50, 0.99808, -0.36955}, {2.00, 0.99383, -0.38231}, {unbounded, 0.99372, -0.39352}});
constexpr auto groove_bending = std::to_array<PowerLaw>({
    {1.01, 0.99393, -0.15238}, {1.02, 0.97753, -0.19793}, {1.03, 0.99033, -0.21517},
    {1.05, 0.98755, -0.24134}, {1.07, 0.96774, -0.26452}, {1.10, 0.95454, -0.28268},
    {1.12, 0.95573, -0.28886}, {1.15, 0.95311, -0.29739}, {1.20, 0.94681, -0.30582},
    {1.30, 0.94299, -0.31504}, {1.50, 0.93894, -0.32380}, {2.00, 0.93619, -0.33066},
    {unbounded, 0.94801, -0.33302}});
constexpr auto groove_torsion = std::to_array<PowerLaw>({
    {1.01, 0.97245, -0.10162}, {1.02, 0.96877, -0.12605}, {1.05, 0.93853, -0.16941},
    {1.10, 0.92311, -0.19740}, {1.20, 0.90182, -0.22334}, {1.30, 0.89460, -0.23267},
    {2.00, 0.89035, -0.24075}, {unbounded, 0.88126, -0.25204}});
// clang-format on

}  // namespace

HandbookValue norton(const Specimen& s, Load load) {
  using Tables = std::array<std::span<const PowerLaw>, 3>;
  const Tables tables = s.notch == Notch::shoulder
                            ? Tables{shoulder_tension, shoulder_bending, shoulder_torsion}
                            : Tables{groove_tension, groove_bending, groove_torsion};
  const std::span<const PowerLaw> rows = tables.at(static_cast<size_t>(load));
  const double least = rows.front().ratio;
  const double most = rows.back().ratio;
  const double ratio = s.large / s.small;
  const double sharpness = s.radius / s.small;

  // Interpolating in d/D lets the row for an infinite D take part.
  const double clamped = std::clamp(ratio, least, most);
  const auto above = std::find_if(rows.begin() + 1, rows.end(),
                                  [&](const PowerLaw& row) { return row.ratio >= clamped; });
  const auto below = above - 1;
  const double t = (1 / clamped - 1 / below->ratio) / (1 / above->ratio - 1 / below->ratio);
  const auto kt = [&](const PowerLaw& row) { return row.a * std::pow(sharpness, row.b); };
  // The tables state no range of r/d. Their charts end at 0.3, and leave the top near 0.01.
  return {
      cited(Origin::norton), std::lerp(kt(*below), kt(*above), t),
      within(ratio, least, most) && within(sharpness, 0.01, 0.3),
      "0.01 <= r/d <= 0.3, " + (most == unbounded ? fmt::format("D/d >= {}", least)
                                                  : fmt::format("{} <= D/d <= {}", least, most)),
      worked("{w1}·{A1}·({r/d})^{b1} + {w2}·{A2}·({r/d})^{b2}", {{"w1", 1 - t},
                                                                 {"A1", below->a},
                                                                 {"b1", below->b},
                                                                 {"w2", t},
                                                                 {"A2", above->a},
                                                                 {"b2", above->b},
                                                                 {"r/d", sharpness}})};
}

}  // namespace trunnion::notch
