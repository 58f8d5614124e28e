// SPDX-License-Identifier: GPL-2.0-or-later
// Fits and preferred numbers.

#include "analytic/parts/fit/fit.hpp"

#include "analytic/core/preferred.hpp"
#include "analytic/parts/shaft/shaft.hpp"
#include "tests/examples.hpp"

namespace trunnion {
namespace {

using namespace fit;

TEST(Fit, BhandarisExamples) {
  expect_answers("fit fit=20 H6-e7",
                 {{"hole_max", 20.013},
                  {"hole_min", 20},
                  {"shaft_max", 19.96},
                  {"shaft_min", 19.939},
                  {"min_clearance", 0.04},
                  {"max_clearance", 0.074}},
                 to_rounding);  // 3.1
  expect_answers("fit fit=20H7/s6",
                 {{"shaft_max", 20.048},
                  {"min_interference", 0.014},
                  {"max_interference", 0.048},
                  {"min_clearance", -0.048}},
                 to_rounding);  // 3.2
  // 3.4: the tolerance on the bolts' spacing is the least clearance.
  expect_answers("fit fit=Ø12H11d11",
                 {{"hole_max", 12.11}, {"shaft_min", 11.84}, {"min_clearance", 0.05}}, to_rounding);
  EXPECT_TRUE(says("fit fit=40 H7/g6",
                   "a clearance fit on the hole basis: a clearance of 0.009 to 0.050 mm"));
  EXPECT_TRUE(says("fit fit=40 K7/h6", "a transition fit on the shaft basis"));
  EXPECT_TRUE(says("fit fit=H7/p6 size=40", "an interference fit"));
  EXPECT_TRUE(says("fit fit=40 H7/h6", "a clearance fit"));
  expect_answers("fit size=25 hole_min=25 hole_max=25.02 shaft_min=24.95 shaft_max=24.97",
                 {{"min_clearance", 0.03}, {"max_clearance", 0.07}}, to_rounding);
}

// From ISO 286-2's finished limits, in µm, which are not how the program finds them.
TEST(Fit, LimitsMatchTheStandardsTables) {
  const std::vector<std::tuple<const char*, double, double>> cases = {
      {"3 H7", 10, 0},         {"3.01 H7", 12, 0},     {"30 H7", 21, 0},
      {"500 H7", 63, 0},       {"3150 H7", 210, 0},    {"5 E12", 140, 20},
      {"200 E13", 820, 100},   {"150 F8", 106, 43},    {"300 G7", 69, 17},
      {"8 J6", 5, -4},         {"100 J7", 22, -13},    {"300 J8", 55, -26},
      {"25 JS7", 10.5, -10.5}, {"2 K7", 0, -10},       {"8 K6", 2, -7},
      {"25 K7", 6, -15},       {"150 K8", 20, -43},    {"300 M6", -9, -41},
      {"330 M6", -10, -46},    {"60 M7", 0, -30},      {"5 M8", 2, -16},
      {"45 N7", -8, -33},      {"200 N8", -5, -77},    {"10 N9", 0, -36},
      {"2 N9", -4, -29},       {"15 P7", -11, -29},    {"15 P8", -18, -45},
      {"10 P9", -15, -51},     {"70 R7", -32, -62},    {"380 R6", -103, -139},
      {"40 S7", -34, -59},     {"40 U7", -51, -76},    {"40 C11", 280, 120},
      {"45 c11", -130, -290},  {"100 d9", -120, -207}, {"150 f6", -43, -68},
      {"40 g6", -9, -25},      {"40 h14", 0, -620},    {"500 h18", 0, -9700},
      {"40 j6", 11, -5},       {"90 j7", 20, -15},     {"40 k6", 18, 2},
      {"40 k8", 39, 0},        {"8 m6", 15, 6},        {"8 p6", 24, 15},
      {"90 r6", 73, 51},       {"15 s6", 39, 28},      {"60 s6", 72, 53},
      {"70 s6", 78, 59},       {"450 u6", 530, 490},   {"600 m6", 70, 26},
      {"600 N7", -44, -114}};
  for (const auto& [text, upper, lower] : cases) {
    const FitDesignation fit = parse_fit(text);
    const Zone zone =
        zone_of(fit.hole.value_or(fit.shaft.value_or(ToleranceClass{})), fit.size.value_or(0));
    EXPECT_NEAR(1000 * zone.upper, upper, to_rounding) << text;
    EXPECT_NEAR(1000 * zone.lower, lower, to_rounding) << text;
  }
}

// The standard's own formulas, which its tables round: they would show a mistyped figure.
TEST(Fit, TablesFollowTheStandardsFormulas) {
  const std::vector<double> steps = {6,   10,  18,  30,  50,   80,   120,  180,  250,  315,
                                     400, 500, 630, 800, 1000, 1250, 1600, 2000, 2500, 3150};
  for (size_t row = 1; row < steps.size(); ++row) {
    const double d = std::sqrt(steps[row - 1] * steps[row]);
    const double unit = d < 500 ? 0.45 * std::cbrt(d) + 0.001 * d : 0.004 * d + 2.1;
    const auto zone = [&](const char* letters, int grade) { return zone_of({letters, grade}, d); };
    for (const auto& [grade, units] :
         {std::pair{6, 10}, {7, 16}, {8, 25}, {9, 40}, {10, 64}, {11, 100}, {13, 250}, {16, 1000}})
      EXPECT_NEAR(1000 * zone("h", grade).width() / (units * unit), 1, 0.05) << d << " IT" << grade;
    for (const auto& [letters, gap] : {std::pair{"d", 16 * std::pow(d, 0.44)},
                                       {"e", 11 * std::pow(d, 0.41)},
                                       {"f", 5.5 * std::pow(d, 0.41)},
                                       {"g", 2.5 * std::pow(d, 0.34)}})
      EXPECT_NEAR(-1000 * zone(letters, 7).upper / gap, 1, 0.06) << d << letters;
  }
}

TEST(Fit, SelectiveAssembly) {
  // Section 3.13 and its limits.
  expect_answers("fit fit=50 H8-d8 least_clearance=0.1 most_clearance=0.14",
                 {{"groups", 2},
                  {"group_1_hole_max", 50.02},
                  {"group_1_shaft_max", 49.9},
                  {"group_1_min_clearance", 0.1},
                  {"group_2_max_clearance", 0.139}},
                 to_rounding);
  // Example 3.3 takes three groups; equal ones would take four.
  const Design design =
      design_of("fit fit=50 H7-s6 least_interference=0.03 most_interference=0.05");
  const std::vector<Group> groups = groups_of(part_as<Fit>(design.part));
  ASSERT_EQ(groups.size(), 3);
  Group next{{0, 0}, {0.043, 0.043}};
  for (const Group& group : groups) {
    EXPECT_NEAR(group.hole.lower, next.hole.upper, to_rounding);
    EXPECT_NEAR(group.shaft.lower, next.shaft.upper, to_rounding);
    EXPECT_GE(group.shaft.lower - group.hole.upper, 0.03 - to_rounding);
    EXPECT_LE(group.shaft.upper - group.hole.lower, 0.05 + to_rounding);
    next = group;
  }
  EXPECT_NEAR(next.hole.upper, 0.025, to_rounding);
  EXPECT_NEAR(next.shaft.upper, 0.059, to_rounding);
  EXPECT_TRUE(passes(assess(design)));
  EXPECT_FALSE(passes(assess(
      design_of("fit fit=50 H7-s6 least_interference=0.03 most_interference=0.05 groups=2"))));
  EXPECT_FALSE(passes(assess(design_of("fit fit=50 H7/g6 least_interference=0.01"))));
}

TEST(Fit, RefusesWhatTheStandardLacks) {
  expect_refusal("fit fit=40 h7/g6", "capitals");
  expect_refusal("fit fit=40 H7/i6", "no class i6");
  expect_refusal("fit fit=20 H7/t6", "no class t6 at 20 mm");
  expect_refusal("fit fit=40 H19", "1 to 18");
  expect_refusal("fit fit=4000 H7/g6", "3150");
  expect_refusal("fit fit=H7/g6", "give the size");
  expect_refusal("fit fit=40", "40 H7/g6");
  expect_refusal("fit size=25 hole_min=0.01 hole_max=0.03", "not a deviation");
}

TEST(Fit, OnAShaftsSegment) {
  const std::string toml =
      "segment = [{diameter = 30, length = 100, tolerance = 'k6'}]\nbearing = [{at = 0}, {at = "
      "100}]\nload = [{at = 50, force_y = 100}]";
  const Result result = assess(shaft_of(toml));
  EXPECT_NEAR(value_of(result, "segment_1_max_diameter"), 30.015, to_rounding);
  EXPECT_NEAR(value_of(result, "segment_1_min_diameter"), 30.002, to_rounding);
  EXPECT_EQ(
      result.tables.back().back(),
      (std::vector<std::string>{"segment_1", "30", "k6", "+0.015", "+0.002", "30.015", "30.002"}));
  EXPECT_THROW(shaft_of(toml, "segment.1.tolerance=H7"), InputError);
  EXPECT_THROW(shaft_of(toml, "segment.1.tolerance=cd6"), InputError);
}

TEST(PreferredNumbers, BhandarisExamples) {
  using Numbers = std::vector<double>;
  EXPECT_EQ(preferred_numbers(5, 1, 10), (Numbers{1, 1.6, 2.5, 4, 6.3, 10}));  // 1.1
  EXPECT_EQ(preferred_numbers(5, 100, 1000),
            (Numbers{100, 160, 250, 400, 630, 1000}));  // 1.2: R20/4
  EXPECT_EQ(preferred_numbers(10, 100, 1000),
            (Numbers{100, 125, 160, 200, 250, 315, 400, 500, 630, 800, 1000}));  // 1.4
  EXPECT_EQ(preferred_numbers(40, 2, 3.2), (Numbers{2, 2.12, 2.24, 2.36, 2.5, 2.65, 2.8, 3, 3.15}));
  const Numbers r80 = preferred_numbers(80, 1, 10);
  ASSERT_EQ(r80.size(), 81);
  for (size_t i = 0; i < r80.size(); ++i) EXPECT_NEAR(r80[i] / std::pow(10, i / 80.0), 1, 0.013);
}

TEST(PreferredNumbers, RoundAutomaticSizes) {
  // 32·M/(π·d³) = 100 MPa needs d = 28.4 mm.
  const std::string bar = "stress-state moment=225N*m yield_strength=100 standard_sizes=";
  const std::string shaft =
      "yield_strength = 100\nsegment = [{length = 100}]\nbearing = [{at = 0}, {at = 100}]\nload = "
      "[{at = 50, force_y = 9000}]";
  for (const auto& [series, size] :
       {std::pair{"mm", 29.0}, {"r5", 40}, {"R10", 31.5}, {"R40", 30}, {"R80", 29}}) {
    EXPECT_EQ(design_of(bar + series).inputs.number("diameter"), size);
    EXPECT_EQ(part_as<shaft::Shaft>(shaft_of(shaft, std::string("standard_sizes=") + series).part)
                  .segments[0]
                  .diameter,
              size);
  }
}

}  // namespace
}  // namespace trunnion
