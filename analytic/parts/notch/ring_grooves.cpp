// SPDX-License-Identifier: GPL-2.0-or-later
// The grooves of DIN 471's retaining rings for shafts, normal type.
#include <algorithm>
#include <array>
#include <cmath>

#include "analytic/parts/notch/standards.hpp"

namespace trunnion::notch {
namespace {

// clang-format off
constexpr auto diameters = std::to_array<double>({
    3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28,
    29, 30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 44, 45, 46, 47, 48, 50, 52, 54, 55, 56,
    57, 58, 60, 62, 63, 65, 67, 68, 70, 72, 75, 77, 78, 80, 82, 85, 87, 88, 90, 92, 95, 97, 98, 100,
    102, 105, 107, 108, 110, 112, 115, 117, 118, 120, 122, 125, 127, 128, 130, 132, 135, 137, 138,
    140, 142, 145, 147, 148, 150, 155, 160, 165, 170, 175, 180, 185, 190, 195, 200, 210, 215, 220,
    230, 240, 250, 255, 260, 270, 280, 290, 300});

struct Run {
  double diameter;  // the largest that has this groove
  RingGroove groove;
};

// {width m, depth t}. The groove's diameter d2 is the shaft's less 2t.
constexpr auto runs = std::to_array<Run>({
    {4, {0.5, 0.1}}, {5, {0.7, 0.1}}, {6, {0.8, 0.15}}, {7, {0.9, 0.15}}, {8, {0.9, 0.2}},
    {10, {1.1, 0.2}}, {12, {1.1, 0.25}}, {14, {1.1, 0.3}}, {15, {1.1, 0.35}}, {17, {1.1, 0.4}},
    {23, {1.3, 0.5}}, {26, {1.3, 0.55}}, {27, {1.3, 0.7}}, {30, {1.6, 0.7}}, {34, {1.6, 0.85}},
    {35, {1.6, 1}}, {39, {1.85, 1}}, {48, {1.85, 1.25}}, {63, {2.15, 1.5}}, {78, {2.65, 1.5}},
    {82, {2.65, 1.75}}, {100, {3.15, 1.75}}, {148, {4.15, 2}}, {200, {4.15, 2.5}}, {250, {5.15, 3}},
    {300, {5.15, 4}}});
// clang-format on

static_assert(diameters.size() == 121);

}  // namespace

std::optional<RingGroove> standard_ring_groove(double shaft_diameter) {
  const auto* const listed = std::ranges::find_if(
      diameters, [&](double diameter) { return std::abs(shaft_diameter - diameter) < 1e-6; });
  if (listed == diameters.end()) return std::nullopt;
  return std::ranges::lower_bound(runs, *listed, {}, &Run::diameter)->groove;
}

}  // namespace trunnion::notch
