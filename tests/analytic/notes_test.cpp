// SPDX-License-Identifier: GPL-2.0-or-later
// Fits, preferred numbers, eccentric loads and impact.

#include "analytic/core/preferred.hpp"
#include "tests/examples.hpp"

namespace trunnion {
namespace {

constexpr double exact = 1e-9;

TEST(Fit, BhandarisExamples) {
  expect_answers("fit fit=20 H6-e7",
                 {{"hole_max", 20.013},
                  {"hole_min", 20},
                  {"shaft_max", 19.96},
                  {"shaft_min", 19.939},
                  {"min_clearance", 0.04},
                  {"max_clearance", 0.074}},
                 exact);  // 3.1
  expect_answers("fit fit=20H7/s6",
                 {{"shaft_max", 20.048},
                  {"min_interference", 0.014},
                  {"max_interference", 0.048},
                  {"min_clearance", -0.048}},
                 exact);  // 3.2
  // 3.4: the tolerance on the bolts' spacing is the least clearance.
  expect_answers("fit fit=Ø12H11d11",
                 {{"hole_max", 12.11}, {"shaft_min", 11.84}, {"min_clearance", 0.05}}, exact);
  EXPECT_TRUE(says("fit fit=40 H7/g6",
                   "a clearance fit on the hole basis: a clearance of 0.009 to 0.050 mm"));
  EXPECT_TRUE(says("fit fit=40 K7/h6", "a transition fit on the shaft basis"));
  EXPECT_TRUE(says("fit fit=H7/p6 size=40", "an interference fit"));
  EXPECT_TRUE(says("fit fit=40 H7/h6", "a clearance fit"));
  expect_answers("fit size=25 hole_min=25 hole_max=25.02 shaft_min=24.95 shaft_max=24.97",
                 {{"min_clearance", 0.03}, {"max_clearance", 0.07}}, exact);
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
    EXPECT_NEAR(1000 * zone.upper, upper, exact) << text;
    EXPECT_NEAR(1000 * zone.lower, lower, exact) << text;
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
                 exact);
  // Example 3.3 takes three groups; equal ones would take four.
  const Design design =
      design_of("fit fit=50 H7-s6 least_interference=0.03 most_interference=0.05");
  const std::vector<Group> groups = groups_of(std::get<Fit>(design.part));
  ASSERT_EQ(groups.size(), 3);
  Group next{{0, 0}, {0.043, 0.043}};
  for (const Group& group : groups) {
    EXPECT_NEAR(group.hole.lower, next.hole.upper, exact);
    EXPECT_NEAR(group.shaft.lower, next.shaft.upper, exact);
    EXPECT_GE(group.shaft.lower - group.hole.upper, 0.03 - exact);
    EXPECT_LE(group.shaft.upper - group.hole.lower, 0.05 + exact);
    next = group;
  }
  EXPECT_NEAR(next.hole.upper, 0.025, exact);
  EXPECT_NEAR(next.shaft.upper, 0.059, exact);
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
  EXPECT_NEAR(value_of(result, "segment_1_max_diameter"), 30.015, exact);
  EXPECT_NEAR(value_of(result, "segment_1_min_diameter"), 30.002, exact);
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
    EXPECT_EQ(std::get<Shaft>(shaft_of(shaft, std::string("standard_sizes=") + series).part)
                  .segments[0]
                  .diameter,
              size);
  }
}

TEST(EccentricBar, BhandarisExamples) {
  // 4.7 and 4.10 size the fibre in tension alone. The one in compression is worse.
  const std::string hacksaw =
      "eccentric-bar force=-300 e=200 depth_ratio=3 yield_strength=400 safety_factor=2.5";
  expect_answers(hacksaw + " compression_check=false", {{"least_width", 6.27}});
  expect_answers(hacksaw, {{"least_width", 6.33}});
  const std::string column =
      "eccentric-bar force=-25kN e=500 bore_ratio=0.8 material=FeE200 safety_factor=4";
  EXPECT_EQ(design_of(column + " compression_check=false").inputs.number("diameter"), 160);
  expect_answers(column, {{"least_diameter", 166.4}});
  // 4.8: the root of t³ − 500·t − 3750.
  expect_answers("eccentric-bar force=25kN offset=10 depth_ratio=2 material=FG300 safety_factor=3",
                 {{"least_width", 25.45}});
  expect_answers("eccentric-bar force=10kN offset=200 depth=150 material=45C8 safety_factor=2.5",
                 {{"least_width", 5.26}});  // 4.9
  expect_answers(
      "eccentric-bar force=5kN angle=30 arm=300 e=150 depth_ratio=2 material=FG200 "
      "safety_factor=3.5",
      {{"least_width", 33.65}, {"bending_moment", 1399.52}, {"axial_force", 4330.13}});  // 4.12
}

TEST(EccentricBar, ATeeByTheParallelAxisTheorem) {
  // A flange of 60 × 20 and a web of 20 × 60: A = 2400, the centroid is at 30, and I = 1.36e6.
  const std::string tee =
      "eccentric-bar section=tee depth=80 width=60 web_thickness=20 inner_flange_thickness=20 "
      "force=20kN offset=0 "
      "tensile_strength=25 compressive_strength=80";
  const double inner = 20e3 / 2400 + 20e3 * 30 * 30 / 1.36e6;
  expect_answers(tee,
                 {{"inner_stress", inner},
                  {"outer_stress", 20e3 / 2400 - 20e3 * 30 * 50 / 1.36e6},
                  {"fracture", 25 / inner}},
                 exact);
  expect_answers(tee + " scale=auto", {{"least_scale", std::sqrt(inner / 25)}}, 1e-8);
}

TEST(EccentricBar, AColumnBowsAndBuckles) {
  const std::string strut =
      "eccentric-bar diameter=40 force=-10kN length=2000 yield_strength=300 e=";
  const double euler = cube(pi) * 207000 * std::pow(40, 4) / 64 / square(2000);
  expect_answers(strut + "0", {{"buckling_load", euler}, {"column", euler / 10e3}}, 2e-4);
  // At the load that fails it, the secant formula gives the yield strength.
  const double load = 10e3 * check_of(assess(design_of(strut + "10")), "column").safety_factor;
  EXPECT_NEAR(
      load / (pi * 400) * (1 + 10 * 20 / square(10) / std::cos(pi / 2 * std::sqrt(load / euler))),
      300, 1e-4);
  // A flat bar buckles sideways.
  expect_answers("eccentric-bar width=5 depth=50 force=-100 e=1 length=1000 yield_strength=300",
                 {{"buckling_load", pi * pi * 207000 * 50 * 125 / 12 / 1e6}}, exact);
}

TEST(Impact, Example521) {
  const std::string beam =
      "impact member=simply-supported length=250 mass=50 height=25 depth_ratio=1 material=30C8 "
      "safety_factor=2";
  expect_answers(beam, {{"least_width", 67.8}}, 0.001);
  expect_answers(
      beam + " width=70",
      {{"static_stress", 0.5363}, {"static_deflection", 3.855e-4}, {"impact_stress", 193.68}},
      2e-4);
}

TEST(Impact, TheEnergyBalances) {
  expect_answers("impact diameter=20 length=1000 weight=1kN height=0",
                 {{"shock_factor", 2}, {"impact_stress", 20 / pi}}, exact);
  for (const std::string member : {"bar", "cantilever", "fixed-ends"}) {
    const std::string line =
        "impact diameter=20 length=1000 mass=10 spring_stiffness=500 member=" + member;
    const Result fall = assess(design_of(line + " height=40"));
    EXPECT_NEAR(value_of(fall, "strain_energy"),
                98.1 * (40 + value_of(fall, "impact_deflection")) / 1000, 1e-9);
    expect_answers(line + " velocity=2 direction=level", {{"strain_energy", 20}}, exact);
  }
  // σ = √(2·E·U/V) for a bar, and 3 times that for a rectangular beam.
  const double bar = std::sqrt(2 * 207000 * 20e3 / (20 * 30 * 1000));
  for (const std::string member : {"bar", "cantilever", "simply-supported", "fixed-ends"})
    expect_answers(
        "impact width=20 depth=30 length=1000 mass=10 velocity=2 direction=level member=" + member,
        {{"impact_stress", member == "bar" ? bar : 3 * bar}}, exact);
  EXPECT_TRUE(says("impact diameter=100 length=1000 mass=1 height=500", "stress wave"));
}

}  // namespace
}  // namespace trunnion
