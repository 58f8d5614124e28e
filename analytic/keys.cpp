// SPDX-License-Identifier: GPL-2.0-or-later
#include "analytic/keys.hpp"

#include <array>

namespace trunnion {

std::optional<Keyseat> standard_keyseat(double shaft_diameter) {
  struct Row {
    double up_to;
    Keyseat seat;
  };
  constexpr auto table = std::to_array<Row>({
      {8, {2, 1.2, 0.08}},   {10, {3, 1.8, 0.08}}, {12, {4, 2.5, 0.08}}, {17, {5, 3, 0.16}},
      {22, {6, 3.5, 0.16}},  {30, {8, 4, 0.16}},   {38, {10, 5, 0.25}},  {44, {12, 5, 0.25}},
      {50, {14, 5.5, 0.25}}, {58, {16, 6, 0.25}},  {65, {18, 7, 0.25}},  {75, {20, 7.5, 0.4}},
      {85, {22, 9, 0.4}},    {95, {25, 9, 0.4}},   {110, {28, 10, 0.4}}, {130, {32, 11, 0.4}},
      {150, {36, 12, 0.7}},  {170, {40, 13, 0.7}}, {200, {45, 15, 0.7}},
  });
  for (const Row& row : table) {
    if (shaft_diameter >= 6 && shaft_diameter <= row.up_to) return row.seat;
  }
  return std::nullopt;
}

}  // namespace trunnion
