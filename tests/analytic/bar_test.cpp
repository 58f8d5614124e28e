// SPDX-License-Identifier: GPL-2.0-or-later

#include "tests/examples.hpp"

namespace trunnion {
namespace {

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
                 to_rounding);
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
                 {{"buckling_load", pi * pi * 207000 * 50 * 125 / 12 / 1e6}}, to_rounding);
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
                 {{"shock_factor", 2}, {"impact_stress", 20 / pi}}, to_rounding);
  for (const std::string member : {"bar", "cantilever", "fixed-ends"}) {
    const std::string line =
        "impact diameter=20 length=1000 mass=10 spring_stiffness=500 member=" + member;
    const Result fall = assess(design_of(line + " height=40"));
    EXPECT_NEAR(value_of(fall, "strain_energy"),
                98.1 * (40 + value_of(fall, "impact_deflection")) / 1000, 1e-9);
    expect_answers(line + " velocity=2 direction=level", {{"strain_energy", 20}}, to_rounding);
  }
  // σ = √(2·E·U/V) for a bar, and 3 times that for a rectangular beam.
  const double bar = std::sqrt(2 * 207000 * 20e3 / (20 * 30 * 1000));
  for (const std::string member : {"bar", "cantilever", "simply-supported", "fixed-ends"})
    expect_answers(
        "impact width=20 depth=30 length=1000 mass=10 velocity=2 direction=level member=" + member,
        {{"impact_stress", member == "bar" ? bar : 3 * bar}}, to_rounding);
  EXPECT_TRUE(says("impact diameter=100 length=1000 mass=1 height=500", "stress wave"));
}

}  // namespace
}  // namespace trunnion
