// SPDX-License-Identifier: GPL-2.0-or-later
// The worked examples of Bhandari's chapter 7. Where the book is wrong or unsafe, the expected
// value is the corrected one, and a comment says so.

#include "analytic/parts/screw/bolted_joint.hpp"
#include "tests/examples.hpp"
#include "tests/screws.hpp"

namespace trunnion {
namespace {

using namespace screw;

// A bolt at each crossing of these lines.
std::string grid_of(const std::vector<double>& xs, const std::vector<double>& ys) {
  std::string line = "bolt-group";
  int count = 0;
  for (const double x : xs) {
    for (const double y : ys) line += fmt::format(" bolt.{0}.x={1} bolt.{0}.y={2}", ++count, x, y);
  }
  return line + " ";
}

void expect_size(const std::string& line, const std::string& thread,
                 const std::vector<std::pair<std::string, double>>& answers) {
  EXPECT_EQ(design_of(line).inputs.text("thread"), thread) << line;
  expect_answers(line, answers);
}

double disc(double diameter) { return pi / 4 * square(diameter); }

// clang-format off
TEST(Bolt, Bhandari71And72) {
  expect_size("bolt force=10kN material=30C8 safety_factor=6 area=core", "M20", {{"least_area", disc(13.82)}});
  expect_size(grid_of({-20, 20}, {0}) + "force_x=5kN material=30C8 safety_factor=5 area=shank", "M10", {{"least_area", disc(8.92)}});
}

TEST(BoltGroup, InShearBhandari73And74) {
  expect_size(grid_of({-100, 100}, {-75, 75}) + "force_y=-10kN load_x=500 material=30C8 safety_factor=2.5 area=core", "M20",
              {{"shear_force", 12093.38}, {"bolt_1_shear", 8139.41}, {"least_area", disc(13.87)}});
  expect_size(grid_of({0, 75, 150}, {0}) + "force_y=-5kN load_x=380 material=45C8 safety_factor=3 area=core", "M20",
              {{"shear_force", 11833.34}, {"least_area", disc(15.42)}});
}

TEST(BoltGroup, TiltedBhandari75To710) {
  expect_size(grid_of({-50, 50}, {25, 150}) + "edge_distance=25 force_y=-25kN load_z=100 material=45C8 safety_factor=2.5", "M16",
              {{"shear_force", 6250}, {"tension_force", 8108.11}, {"least_area", 98.02}});
  expect_size(grid_of({-50, 50}, {50, 550}) + "edge_distance=50 force_y=-25kN load_z=500 yield_strength=35 theory=max-normal", "M30",
              {{"tension_force", 11270.49}, {"least_area", 401.45}});
  expect_size(grid_of({-50, 50}, {100, 200, 300}) + "edge_distance=100 force_y=-50kN load_z=250 yield_strength=100 dowelled=true", "M16",
              {{"tension_force", 13392.86}, {"least_area", 133.93}});
  expect_size(grid_of({0}, {50, 450}) + "edge_distance=50 force_z=20kN load_y=550 yield_strength=75", "M30",
              {{"tension_force", 34146.34}, {"least_area", 455.28}});
  expect_size(grid_of({-50, 50}, {50, 200}) + "edge_distance=50 force_z=25kN load_y=400 yield_strength=50", "M36",
              {{"tension_force", 29779.41}, {"least_area", 595.59}});
  expect_size(grid_of({-50, 50}, {50, 150}) + "edge_distance=50 force_y=-15kN load_z=200 yield_strength=60 dowelled=true", "M16",
              {{"tension_force", 9000}, {"least_area", 150}});
}

TEST(BoltGroup, OnACircleBhandari711And712) {
  expect_size("bolt-group bolts=4 pitch_circle_diameter=300 flange_diameter=400 straddled=true dowelled=true "
              "force_y=-25kN load_z=150 yield_strength=50 area=core", "M16", {{"tension_force", 5598.77}, {"least_area", disc(11.94)}});
  expect_size("bolt-group bolts=16 pitch_circle_diameter=2m flange_diameter=2.25m force_z=-50kN load_x=7.5m yield_strength=75", "M24",
              {{"tension_force", 23976.77}, {"least_area", 319.69}});
}

TEST(BoltGroup, UnderInclinedLoadsBhandari713To715) {
  const std::string steel = " material=30C8 safety_factor=5 pull_lever=centroid";
  expect_size(grid_of({-50, 50}, {25, 175}) + "edge_distance=25 force_y=-4330.13 force_z=2500 load_y=100 load_z=75" + steel, "M8",
              {{"tension_force", 1534.33}, {"shear_force", 1082.53}, {"least_area", 33.17}});
  expect_size(grid_of({-50, 50}, {60, 260}) + "edge_distance=60 force_y=-2500 force_z=4330.13 load_y=200 load_z=240" + steel, "M8",
              {{"tension_force", 2494.28}, {"shear_force", 625}, {"least_area", 34.87}});
  expect_size(grid_of({-100, 100}, {50, 250}) + "edge_distance=50 force_y=-10kN load_x=250 load_z=300 yield_strength=100", "M16",
              {{"tension_force", 5769.23}, {"shear_force", 6434.81}, {"least_area", 141.04}});
}

const char* const plates = "bolted-joint clamp_model=cylinder grip=50 plate_youngs_modulus=71000 plate_diameter_ratio=2 preload=5kN material=45C8 ";

// Both joints open, so the bolt has the whole load; the book goes on sharing it.
TEST(BoltedJoint, SteadyBhandari716And717) {
  const std::string first = std::string(plates) + "force=10kN safety_factor=2.5";
  expect_size(first, "M12", {{"bolt_stiffness", 3251.55 * 144}, {"clamped_stiffness", 3345.52 * 144}, {"load_share", 0.4929},
                             {"opening_load", 9859}, {"bolt_load", 10000}, {"least_area", 65.8}});
  const std::string second = "bolted-joint stiffness_ratio=2.5 preload=2.5kN force=5kN material=30C8 safety_factor=2.5";
  expect_size(second, "M8", {{"opening_load", 3500}, {"bolt_load", 5000}, {"least_area", 31.25}});
  for (const std::string& line : {first, second}) {
    EXPECT_TRUE(says(line, "The joint opens"));
    EXPECT_FALSE(check_of(assess(design_of(line)), "opening").passes());
  }
}

TEST(BoltedJoint, FluctuatingBhandari718To720) {
  const std::string pulse = "series=fine fatigue_margin=amplitude safety_factor=2 force_min=0 ";
  // It opens too: the book has 54.1.
  expect_size(plates + pulse + "force_max=10kN kf=2.2", "M10x1.25", {{"least_area_fatigue", 54.8}});
  // The book rounds down, to M8x1 with 39.2.
  const std::string overloaded = "bolted-joint " + pulse + "force_max=10kN stiffness_ratio=3 opening_force=15kN material=50C4 kf=2.2";
  expect_size(overloaded, "M10x1.25", {{"preload", 11250}, {"bolt_load", 13750}, {"least_area_fatigue", 39.4}});
  expect_answers(overloaded + " thread=M8x1", {{"fatigue", 1.98}, {"yield", 1.31}, {"opening", 1.5}});
  expect_size("bolted-joint " + pulse + "force_max=13707.6 bolts=2 stiffness_ratio=4 opening_force=30842.1 "
              "tensile_strength=600 yield_strength=450 kf=3", "M8x1",
              {{"preload", 12336.88}, {"least_area_fatigue", 38.12}, {"yield", 450 * 39.2 / 13707.64}});
}

TEST(BoltedJoint, FluctuatingBhandari721To723) {
  // The book leaves out its own 90 % reliability in all three.
  const std::string cover = "bolted-joint series=fine bolts=8 force_min=0 force_max=251327.41 preload_ratio=1.3 stiffness_ratio=4 "
                            "tensile_strength=900 yield_strength=700 endurance_limit=300 kf=2.2 safety_factor=1.5";
  expect_size(cover + " reliability_factor=1", "M12x1.5", {{"least_area_fatigue", 85.17}, {"yield", 1.31}});
  expect_size(cover, "M12x1.25", {{"least_area_fatigue", 89.1}});

  expect_answers(grid_of({0}, {35, 270}) + "thread=M16 edge_distance=35 moment_x=4060.1Nm", {{"tension_force", 14788.95}});
  // The book counts the preload twice in its load line, and has 197.7.
  const std::string machine = "bolted-joint series=fine force_min=218.91 force_max=14788.95 preload=55kN stiffness_ratio=3 "
                              "tensile_strength=960 yield_strength=850 endurance_limit=500 kf=3 safety_factor=2 reliability_factor=1";
  expect_size(machine + " yield_safety_factor=2", "M16x1.5", {{"bolt_load", 58697.24}, {"least_area_fatigue", 83.1}, {"least_area", 138.1}});
  expect_answers(machine + " thread=M16x1.5 load_line=proportional", {{"least_area_fatigue", 140.4}});

  const std::string gasket = "bolted-joint series=fine bolts=8 force_min=0 force_max=96211.28 preload=34361.17 stiffness_ratio=4 "
                             "tensile_strength=780 yield_strength=580 endurance_limit=260 kf=3 safety_factor=2";
  expect_size(gasket + " reliability_factor=1", "M12x1.5", {{"least_area_fatigue", 74.89}, {"yield", 1.39}});
  expect_answers(gasket, {{"least_area_fatigue", 78.1}});
}
// clang-format on

// VDI 2230 has F·(0.16·p + 0.58·d2·μ + μ·Dk/2), with Dk the mean of 18 and 13.5.
TEST(BoltedJoint, TighteningTorque) {
  const std::string joint = "bolted-joint thread=M12 grip=30 friction=0.12 ";
  const double torque = 40 * (0.16 * 1.75 + 0.58 * 10.863 * 0.12 + 0.12 * 15.75 / 2);
  expect_answers(joint + "preload=40kN",
                 {{"tightening_torque", torque}, {"tightening_torque_rule", 96}}, 0.003);
  expect_answers(joint + fmt::format("tightening_torque={}Nm", torque), {{"preload", 40e3}}, 0.003);
}

// Shigley's closed form for two equal frusta of 30°, with a bearing face of 0.94·18 mm.
TEST(BoltedJoint, ConesMatchTheirClosedForm) {
  const Result result = assess(design_of("bolted-joint thread=M12 grip=40 preload=10kN"));
  const double spread = 40 * std::tan(pi / 6);
  const double cones = pi * 207000 * 13.5 * std::tan(pi / 6) /
                       (2 * std::log((spread + 16.92 - 13.5) * (16.92 + 13.5) /
                                     ((spread + 16.92 + 13.5) * (16.92 - 13.5))));
  EXPECT_NEAR(named(result.comparisons, "clamped_stiffness").handbook[1].value / cones, 1, 1e-4);
}

// The proof loads of ISO 898-1.
TEST(Bolt, ProofLoads) {
  expect_answers("bolt thread=M12 property_class=8.8", {{"proof_load", 48900}}, 0.003);
  expect_answers("bolt thread=M20 property_class=8.8", {{"proof_load", 147000}}, 0.003);
  expect_answers("bolt thread=M10 property_class=10.9", {{"proof_load", 48100}}, 0.003);
  expect_answers("bolt thread=M6 property_class=12.9", {{"proof_load", 19500}}, 0.003);
}

TEST(Bolt, ADrilledShankIsAsStrongAsTheCore) {
  expect_answers("bolt thread=M12 length=80 shank=drilled", {{"shank_area", disc(9.853)}}, 1e-4);
}

// Whatever the pattern, the bolts' forces hold the load about some line in the joint face.
TEST(BoltGroup, TensionsHoldTheMomentAboutTheEdge) {
  Dice dice(7);
  for (int trial = 0; trial < 50; ++trial) {
    const std::vector<double> ys = {dice.between(10, 50), dice.between(60, 150),
                                    dice.between(160, 400)};
    const double pull = dice.between(-5e3, 2e4);
    const double at = dice.between(0, 600);
    const double moment = dice.between(0, 5e6);
    const Result result = assess(
        design_of(grid_of({0}, ys) +
                  fmt::format("thread=M20 edge_distance={} force_z={} load_y={} moment_x={}Nmm",
                              ys[0], pull, at, moment)));
    double held = 0;
    double sum = 0;
    for (int i = 0; i < 3; ++i) {
      const double tension = value_of(result, fmt::format("bolt_{}_tension", i + 1));
      EXPECT_GE(tension, -1e-6);
      held += tension * ys[i];
      sum += tension;
    }
    EXPECT_GE(held, (moment + pull * at) - 1e-3) << trial;
    EXPECT_GE(sum, pull - 1e-6) << trial;
  }
}

TEST(Bolt, WhatCannotBeMadeIsRefused) {
  expect_refusal("bolt thread=Tr40x7", "metric or a unified");
  expect_refusal("bolt thread=M12 length=5", "length");
  expect_refusal("bolt thread=M12 length=40 grip=38", "the nut would lie");
  expect_refusal("bolt thread=M12 shank=waisted shank_diameter=11", "under the thread's root");
  expect_refusal("bolt force=10kN", "property_class");
  expect_refusal("bolt force=1e9 property_class=4.6", "up to M100");
  expect_refusal("bolted-joint thread=M12 grip=30 preload=1kN preload_ratio=2", "only one of");
  expect_refusal("bolted-joint thread=M12 preload=1kN force=1kN", "grip");
}

}  // namespace
}  // namespace trunnion
