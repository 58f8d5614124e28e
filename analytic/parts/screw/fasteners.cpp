// SPDX-License-Identifier: GPL-2.0-or-later
#include "analytic/parts/screw/fasteners.hpp"

#include <algorithm>

namespace trunnion::screw {
namespace {

struct FastenerRow {
  double diameter;
  FastenerSizes sizes;
};

// ISO 4014 (s, k, r), 4032 (m), 4762 (dk, socket, depth), 7089 (washer) and 273 (medium hole).
// The socket heads of M18, M22, M27 and M33 are those of DIN 912.
// clang-format off
constexpr auto fastener_table = std::to_array<FastenerRow>({
    {1.6, {3.2, 1.1, 0.1,  1.3,  3,   1.5, 0.7,  1.7,  4,   0.3, 1.8}},
    {2,  {4,   1.4,  0.1,  1.6,  3.8, 1.5, 1,    2.2,  5,   0.3, 2.4}},
    {2.5, {5,  1.7,  0.1,  2,    4.5, 2,   1.1,  2.7,  6,   0.5, 2.9}},
    {3,  {5.5, 2,    0.1,  2.4,  5.5, 2.5, 1.3,  3.2,  7,   0.5, 3.4}},
    {3.5, {6,  2.4,  0.1,  2.8,  6,   2.5, 1.5,  3.7,  8,   0.5, 3.9}},
    {4,  {7,   2.8,  0.2,  3.2,  7,   3,   2,    4.3,  9,   0.8, 4.5}},
    {5,  {8,   3.5,  0.2,  4.7,  8.5, 4,   2.5,  5.3,  10,  1,   5.5}},
    {6,  {10,  4,    0.25, 5.2,  10,  5,   3,    6.4,  12,  1.6, 6.6}},
    {8,  {13,  5.3,  0.4,  6.8,  13,  6,   4,    8.4,  16,  1.6, 9}},
    {10, {16,  6.4,  0.4,  8.4,  16,  8,   5,    10.5, 20,  2,   11}},
    {12, {18,  7.5,  0.6,  10.8, 18,  10,  6,    13,   24,  2.5, 13.5}},
    {14, {21,  8.8,  0.6,  12.8, 21,  12,  7,    15,   28,  2.5, 15.5}},
    {16, {24,  10,   0.6,  14.8, 24,  14,  8,    17,   30,  3,   17.5}},
    {18, {27,  11.5, 0.6,  15.8, 27,  14,  9,    19,   34,  3,   20}},
    {20, {30,  12.5, 0.8,  18,   30,  17,  10,   21,   37,  3,   22}},
    {22, {34,  14,   0.8,  19.4, 33,  17,  11,   23,   39,  3,   24}},
    {24, {36,  15,   0.8,  21.5, 36,  19,  12,   25,   44,  4,   26}},
    {27, {41,  17,   1,    23.8, 40,  19,  13.5, 28,   50,  4,   30}},
    {30, {46,  18.7, 1,    25.6, 45,  22,  15.5, 31,   56,  4,   33}},
    {33, {50,  21,   1,    28.7, 50,  24,  18,   34,   60,  5,   36}},
    {36, {55,  22.5, 1,    31,   54,  27,  19,   37,   66,  5,   39}},
    {39, {60,  25,   1,    33.4, 58,  27,  21,   42,   72,  6,   42}},
    {42, {65,  26,   1.2,  34,   63,  32,  24,   45,   78,  8,   45}},
    {45, {70,  28,   1.2,  36,   68,  32,  26,   48,   85,  8,   48}},
    {48, {75,  30,   1.6,  38,   72,  36,  28,   52,   92,  8,   52}},
    {52, {80,  33,   1.6,  42,   78,  36,  31,   56,   98,  8,   56}},
    {56, {85,  35,   2,    45,   84,  41,  34,   62,   105, 10,  62}},
    {60, {90,  38,   2,    48,   90,  41,  36,   66,   110, 10,  66}},
    {64, {95,  40,   2,    51,   96,  46,  38,   70,   115, 10,  70}}});
// clang-format on

}  // namespace

FastenerSizes fastener_sizes(const Thread& thread) {
  const double d = thread.diameter;
  for (const FastenerRow& row : fastener_table) {
    if (thread.inch || row.diameter != d) continue;
    FastenerSizes sizes = row.sizes;
    sizes.standard_socket = std::ranges::count(std::array{3.5, 39.0, 45.0, 52.0, 60.0}, d) == 0;
    return sizes;
  }
  // Small bolts have wider heads for their size: these are about the proportions of M2.
  if (d < 3) {
    return {2 * d,   0.7 * d, 0.05 * d, 0.85 * d, 1.85 * d, 0.75 * d, 0.5 * d,
            1.1 * d, 2.5 * d, 0.16 * d, 1.2 * d,  false,    false};
  }
  return {1.5 * d,  0.64 * d, 0.035 * d, 0.85 * d, 1.5 * d, 0.75 * d, 0.55 * d,
          1.08 * d, 2 * d,    0.16 * d,  1.1 * d,  false,   false};
}

// ISO 898-1. The strengths are the nominal ones that the name stands for; the least that the
// standard allows are the same or up to 6 % higher.
const std::vector<PropertyClass>& property_classes() {
  static const std::vector<PropertyClass> classes = {
      {"4.6", 400, 240, 225}, {"4.8", 400, 320, 310},   {"5.6", 500, 300, 280},
      {"5.8", 500, 400, 380}, {"6.8", 600, 480, 440},   {"8.8", 800, 640, 580},
      {"9.8", 900, 720, 650}, {"10.9", 1000, 900, 830}, {"12.9", 1200, 1080, 970}};
  return classes;
}

BoltClass class_at_size(const PropertyClass& grade, const Thread& thread) {
  BoltClass found{grade};
  const double d = thread.diameter;
  if (grade.name == "9.8" && d > 16) {
    found = {*std::ranges::find(property_classes(), "8.8", &PropertyClass::name),
             "Class 9.8 ends at M16 in ISO 898-1, so the strengths of class 8.8 are used."};
  }
  if (found.strengths.name == "8.8" && d > 16) found.strengths.proof = 600;
  if (thread.inch || d < 1.6 || d > 39) {
    found.beyond_standard +=
        std::string(found.beyond_standard.empty() ? "" : " ") +
        "ISO 898-1 covers only metric bolts from M1.6 to M39, so it does not assure these "
        "strengths; have the maker confirm them, or give yield_strength and tensile_strength.";
  }
  return found;
}

double section_area(const Thread& thread, BoltSection section) {
  return std::array{stress_area(thread), root_area(thread), pi / 4 * square(thread.diameter)}.at(
      static_cast<size_t>(section));
}

}  // namespace trunnion::screw
