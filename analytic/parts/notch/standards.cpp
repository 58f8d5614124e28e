// SPDX-License-Identifier: GPL-2.0-or-later
#include "analytic/parts/notch/standards.hpp"

#include <algorithm>
#include <array>
#include <cmath>

namespace trunnion::notch {
namespace {

template <class Size>
struct Row {
  double diameter;  // the largest that the size is for
  Size size;
};

// clang-format off
constexpr auto keyseats = std::to_array<Row<Keyseat>>({
    {8, {2, 1.2, 0.08, 2}}, {10, {3, 1.8, 0.08, 3}}, {12, {4, 2.5, 0.08, 4}}, {17, {5, 3, 0.16, 5}},
    {22, {6, 3.5, 0.16, 6}}, {30, {8, 4, 0.16, 7}}, {38, {10, 5, 0.25, 8}}, {44, {12, 5, 0.25, 8}},
    {50, {14, 5.5, 0.25, 9}}, {58, {16, 6, 0.25, 10}}, {65, {18, 7, 0.25, 11}},
    {75, {20, 7.5, 0.4, 12}}, {85, {22, 9, 0.4, 14}}, {95, {25, 9, 0.4, 14}},
    {110, {28, 10, 0.4, 16}}, {130, {32, 11, 0.4, 18}}, {150, {36, 12, 0.7, 20}},
    {170, {40, 13, 0.7, 22}}, {200, {45, 15, 0.7, 25}}});

// For each diameter, the size for fluctuating loads comes first.
constexpr auto undercuts = std::to_array<Row<UndercutSize>>({
    {3, {0.2, 0.1, 1, 0.1}}, {10, {0.4, 0.2, 2, 0.1}}, {18, {0.6, 0.2, 2, 0.1}},
    {50, {1.2, 0.2, 2.5, 0.1}}, {80, {1.6, 0.3, 4, 0.2}}, {80, {1, 0.2, 2.5, 0.1}},
    {80, {0.8, 0.3, 2.5, 0.2}}, {80, {0.6, 0.3, 2.5, 0.2}}, {125, {2.5, 0.4, 5, 0.3}},
    {1e300, {4, 0.5, 7, 0.3}}, {1e300, {1.2, 0.4, 4, 0.3}}, {1e300, {1, 0.4, 4, 0.3}}});
// clang-format on

}  // namespace

std::optional<Keyseat> standard_keyseat(double shaft_diameter) {
  for (const auto& row : keyseats) {
    if (shaft_diameter >= 6 && shaft_diameter <= row.diameter) return row.size;
  }
  return std::nullopt;
}

std::optional<UndercutSize> standard_undercut(double shaft_diameter, std::optional<double> radius) {
  // A radius has up to two sizes: one for small shafts and one for large.
  std::optional<UndercutSize> found;
  for (const auto& row : undercuts) {
    if (radius && std::abs(*radius - row.size.radius) > 1e-6) continue;
    if (shaft_diameter <= row.diameter) return row.size;
    found = row.size;
  }
  return found;
}

std::vector<double> undercut_radii() {
  std::vector<double> radii(undercuts.size());
  std::ranges::transform(undercuts, radii.begin(), [](const auto& row) { return row.size.radius; });
  std::ranges::sort(radii);
  radii.erase(std::unique(radii.begin(), radii.end()), radii.end());
  return radii;
}

}  // namespace trunnion::notch
