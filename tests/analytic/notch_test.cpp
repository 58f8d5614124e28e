// SPDX-License-Identifier: GPL-2.0-or-later
#include <algorithm>

#include <gtest/gtest.h>

#include "analytic/core/errors.hpp"
#include "tests/specimens.hpp"

namespace trunnion {
namespace {

Result check(const std::string& line) { return assess(design_of(line)); }

// Evaluated independently from the published coefficients, at (D/d, r/d) = (1.2, 0.1), (1.5, 0.1),
// (1.5, 0.05), (2, 0.3).
TEST(KtFits, GiveTheirCheckValues) {
  struct Row {
    const char *kind, *source, *load;
    std::array<double, 4> kt;
  };
  const std::vector<Row> rows = {
      {"shoulder", "Pilkey", "tension", {1.690, 1.860, 2.261, 1.473}},
      {"shoulder", "Pilkey", "bending", {1.666, 1.743, 2.169, 1.333}},
      {"shoulder", "Pilkey", "torsion", {1.357, 1.413, 1.699, 1.170}},
      {"shoulder", "Roark", "tension", {1.695, 1.867, 2.276, 1.481}},
      {"shoulder", "Roark", "bending", {1.639, 1.733, 2.154, 1.326}},
      {"shoulder", "Roark", "torsion", {1.333, 1.375, 1.652, 1.146}},
      {"shoulder", "Tipton", "tension", {1.883, 2.107, 2.674, 1.553}},
      {"shoulder", "Tipton", "bending", {1.716, 1.815, 2.279, 1.339}},
      {"shoulder", "Tipton", "torsion", {1.337, 1.392, 1.620, 1.160}},
      {"shoulder", "DIN", "tension", {1.784, 1.892, 2.351, 1.417}},
      {"shoulder", "DIN", "bending", {1.638, 1.720, 2.100, 1.328}},
      {"shoulder", "DIN", "torsion", {1.321, 1.380, 1.577, 1.178}},
      {"groove", "Pilkey", "tension", {2.186, 2.314, 3.075, 1.581}},
      {"groove", "Pilkey", "bending", {2.059, 1.914, 2.504, 1.405}},
      {"groove", "Pilkey", "torsion", {1.533, 1.520, 1.824, 1.224}},
      {"groove", "Roark", "tension", {2.297, 2.538, 3.234, 1.774}},
      {"groove", "Roark", "bending", {2.075, 2.047, 2.581, 1.439}},
      {"groove", "Roark", "torsion", {1.543, 1.516, 1.803, 1.216}},
      {"groove", "DIN", "tension", {2.276, 2.440, 3.183, 1.669}},
      {"groove", "DIN", "bending", {2.004, 2.071, 2.638, 1.480}},
      {"groove", "DIN", "torsion", {1.522, 1.555, 1.849, 1.248}},
      {"plate-shoulder", "Pilkey", "tension", {1.880, 2.227, 2.769, 1.765}},
      {"plate-shoulder", "Pilkey", "bending", {1.689, 1.862, 2.339, 1.392}},
      {"plate-shoulder", "Roark", "tension", {1.885, 2.235, 2.789, 1.774}},
      {"plate-shoulder", "Roark", "bending", {1.681, 1.830, 2.300, 1.373}},
      {"plate-notch", "Pilkey", "tension", {2.378, 2.657, 3.538, 1.810}},
      {"plate-notch", "Pilkey", "bending", {2.194, 2.214, 2.864, 1.604}},
      {"plate-notch", "Roark", "tension", {2.524, 2.869, 3.675, 1.951}},
      {"plate-notch", "Roark", "bending", {2.201, 2.203, 2.811, 1.533}}};
  const std::array shapes = {" D=120 d=100 r=10", " D=150 d=100 r=10", " D=150 d=100 r=5",
                             " D=200 d=100 r=30"};
  for (const Row& row : rows) {
    for (size_t i = 0; i < 4; ++i) {
      EXPECT_NEAR(
          handbook(std::string(row.kind) + shapes[i], std::string("kt_") + row.load, row.source)
              .value,
          row.kt[i], 6e-4)
          << row.kind << shapes[i] << ' ' << row.source << ' ' << row.load;
    }
  }
}

TEST(KtFits, GiveTheirSingleCheckValues) {
  const std::vector<std::tuple<const char*, const char*, const char*, double>> rows = {
      {"shoulder D=120 d=100 r=10", "tension", "Norton", 1.733},
      {"shoulder D=150 d=100 r=10", "bending", "Norton", 1.698},
      {"shoulder D=120 d=100 r=10", "torsion", "Norton", 1.373},
      {"groove D=150 d=100 r=10", "tension", "Norton", 2.337},
      {"groove D=120 d=100 r=10", "bending", "Norton", 1.915},
      {"groove D=120 d=100 r=10", "torsion", "Norton", 1.508},
      {"plate-hole w=10 d=2", "tension", "Peterson", 2.519},
      {"plate-hole w=10 d=5", "tension", "Pilkey", 2.156},
      {"plate-hole w=10 d=5", "tension", "Roark", 2.159},
      {"plate-hole w=10 d=2", "tension", "Heywood", 2.512},
      {"plate-hole w=1000000 d=4 hole_length=1", "tension", "Peterson", 9.077},
      {"plate-notch D=10 d=8 r=1", "tension", "Peterson", 2.414},
      {"plate-notch D=10 d=5 r=2.5", "bending", "Peterson", 1.349},
      {"cross-hole D=100 d=10 bore=80", "tension", "Peterson", 3.162},
      {"cross-hole D=100 d=10 bore=80", "bending", "Pilkey", 2.851},
      {"cross-hole D=100 d=10 bore=80", "torsion", "Roark", 3.758},
      {"cross-hole D=100 d=20", "tension", "DIN", 3.757},
      {"cross-hole D=100 d=20", "bending", "DIN", 3.070},
      {"cross-hole D=100 d=10", "torsion", "DIN", 2 * 1.822},
      {"keyseat D=100 r=1", "bending", "Peterson", 2.879},
      {"keyseat D=100 r=0.5", "torsion", "Peterson", 1.953 + 2.868 - 0.84},
      {"keyseat D=100 r=4", "torsion", "Peterson", 3.4}};
  for (const auto& [line, load, source, kt] : rows) {
    EXPECT_NEAR(handbook(line, std::string("kt_") + load, source).value, kt, 1e-3)
        << line << ' ' << load << ' ' << source;
  }
}

// For a U notch's Kt of 2.5 and 120°, at 2h/D = 0.4 and 2/3.
TEST(KtFits, VNotches) {
  for (const auto& [small, source, kt] : {std::tuple{90, "Roark", 2.392},
                                          {50, "Roark", 2.241},
                                          {90, "Pilkey", 2.378},
                                          {50, "Pilkey", 2.195}}) {
    double low = 1;
    double high = 30;
    const auto line = [&, d = small] {
      return fmt::format("plate-notch D=150 d={} r={}", d, (low + high) / 2);
    };
    for (int i = 0; i < 30; ++i)
      (handbook(line(), "kt_tension", source).value > 2.5 ? low : high) = (low + high) / 2;
    EXPECT_NEAR(handbook(line() + " angle=120", "kt_tension", source).value, kt, 1e-3)
        << source << small;
  }
}

TEST(KtFits, AreFlaggedOutsideTheirRanges) {
  EXPECT_FALSE(handbook("shoulder D=150 d=100 r=5", "kt_torsion", "Pilkey").in_range);
  EXPECT_TRUE(handbook("shoulder D=150 d=100 r=5", "kt_tension", "Pilkey").in_range);
  EXPECT_TRUE(
      handbook("shoulder D=30.3 d=30 r=0.06", "kt_tension", "Tipton").in_range);  // on both limits
  EXPECT_FALSE(handbook("shoulder D=45 d=30 r=3 bore=10", "kt_tension", "Tipton").in_range);
  const Result blunt = check("shoulder D=45 d=30 r=12");
  EXPECT_TRUE(blunt.comparisons[0].handbook.front().in_range);
  EXPECT_FALSE(blunt.comparisons[0].handbook.back().in_range);
  EXPECT_EQ(check("shoulder D=45 d=30 r=3 bore=10").warnings.size(), 3);
}

TEST(Specimens, NominalAndPeakStresses) {
  const std::string shaft =
      "shoulder D=45 d=30 r=3 force=20kN moment=500Nm torque=300Nm material=40C8 safety_factor=2";
  EXPECT_NEAR(result_of(shaft, "nominal_tension_stress"), 28.294, 1e-3);
  EXPECT_NEAR(result_of(shaft, "nominal_bending_stress"), 188.628, 1e-3);
  EXPECT_NEAR(result_of(shaft, "nominal_torsion_stress"), 56.588, 1e-3);
  EXPECT_NEAR(result_of(shaft, "peak_bending_stress"), 1.815 * 188.628, 0.1);
  EXPECT_NEAR(check(shaft).checks.at(0).safety_factor,
              380 / std::hypot(2.107 * 28.294 + 1.815 * 188.628, std::sqrt(3) * 1.375 * 56.588),
              1e-3);
  EXPECT_FALSE(passes(check(shaft)));
  EXPECT_NEAR(result_of("groove D=45 d=30 r=3 bore=15 torque=300Nm", "nominal_torsion_stress"),
              56.588 * 16 / 15, 1e-3);
  EXPECT_NEAR(result_of("plate-hole w=50 d=10 t=5 force=8kN", "nominal_tension_stress"), 40, 1e-9);
  EXPECT_NEAR(result_of("plate-notch D=50 d=30 r=4 t=5 moment=15Nm", "nominal_bending_stress"), 20,
              1e-9);
  EXPECT_NEAR(result_of("cross-hole D=30 d=6 moment=500Nm", "nominal_bending_stress"), 188.628,
              1e-3);
}

TEST(Specimens, KeyseatTakesItsSizesFromIso773) {
  const Design design = design_of("keyseat D=30");
  EXPECT_EQ(design.inputs.number("width"), 8);
  EXPECT_EQ(design.inputs.number("depth"), 4);
  EXPECT_EQ(design_of("keyseat D=30.5").inputs.number("width"), 10);
  EXPECT_NEAR(result_of("keyseat D=40 b=10 t1=5", "moore_ratio"), 0.8125, 1e-12);
}

}  // namespace
}  // namespace trunnion
