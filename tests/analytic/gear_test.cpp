// SPDX-License-Identifier: GPL-2.0-or-later
// Bhandari chapters 17 and 18, and a pair in the transverse convention.

#include "analytic/parts/gear/gear.hpp"

#include "analytic/core/search.hpp"
#include "tests/examples.hpp"

namespace trunnion {
namespace {

using namespace gear;

Wheel pinion_of(const std::string& line) {
  return wheel_of(part_as<GearPair>(design_of(line).part), 0);
}

TEST(SpurGear, GeometryAndForces) {
  expect_answers("spur-gear m=4 teeth=20 gear_teeth=120",
                 {{"centre_distance", 280},
                  {"pinion_pitch_diameter", 80},
                  {"gear_pitch_diameter", 480},
                  {"addendum", 4},
                  {"dedendum", 5},
                  {"tooth_thickness", 6.2832},
                  {"clearance", 1},
                  {"ratio", 6}},
                 1e-5);  // 17.1
  expect_answers("spur-gear m=5 teeth=30 gear_teeth=60 power=3.5kW speed=700",
                 {{"torque", 47.74648}, {"tangential_force", 636.62}, {"radial_force", 231.71}},
                 1e-5);  // 17.2
  // (√(ra1² − rb1²) + √(ra2² − rb2²) − a·sin α)/(π·m·cos α).
  expect_answers("spur-gear m=1 teeth=20 gear_teeth=40", {{"contact_ratio", 1.635}}, 2e-4);
  expect_answers("spur-gear diametral_pitch=8 teeth=16", {{"pinion_pitch_diameter", 50.8}}, 1e-12);
}

// A train is taken one mesh at a time.
TEST(Gears, TheForcesInTrains) {
  expect_answers("spur-gear m=4 teeth=30 gear_teeth=60 power=5kW speed=1440",
                 {{"tangential_force", 552.62}, {"centre_distance", 180}}, 1e-5);  // 17.3
  // 17.4: the pinion runs at 250·(1 + 65/35)·80/20 rpm.
  expect_answers("spur-gear m=5 teeth=20 gear_teeth=80 power=5kW speed=2857.143",
                 {{"tangential_force", 334.22}, {"radial_force", 121.65}}, 2e-5);
  const std::string stage = "spur-gear m=5 teeth=20 gear_teeth=50 power=10kW speed=";  // 17.5
  expect_answers(
      stage + "1440",
      {{"tangential_force", 1326.29}, {"radial_force", 482.73}, {"centre_distance", 175}}, 1e-5);
  expect_answers(stage + "576", {{"tangential_force", 3315.73}, {"radial_force", 1206.83}}, 1e-5);
  // 18.3, whose diameters are rounded.
  expect_answers(
      "helical-gear m=3 teeth=20 gear_teeth=50 helix_angle=30 power=10kW speed=720",
      {{"tangential_force", 3828.78}, {"axial_force", 2210.55}, {"radial_force", 1609.15}}, 5e-5);
  expect_answers(
      "helical-gear m=5 teeth=20 gear_teeth=60 helix_angle=25 power=10kW speed=288",
      {{"tangential_force", 6010.36}, {"axial_force", 2802.68}, {"radial_force", 2413.74}}, 5e-5);
}

TEST(SpurGear, Example177) {
  expect_answers(
      "spur-gear power=10kW speed=1440 ratio=4 tensile_strength=600 service_factor=1.5 "
      "safety_factor=1.5 trial_velocity=5",
      {{"estimated_module", 4.16},
       {"module", 5},
       {"face_width", 50},
       {"gear_teeth", 72},
       {"velocity_factor", 0.3066},
       {"effective_load", 7209.69},
       {"beam_strength", 15400},
       {"bending", 2.14},
       {"least_hardness", 306.39}});
}

TEST(SpurGear, Example178) {
  const std::string line =
      "spur-gear power=22.5kW speed=1450 teeth=20 gear_teeth=50 tensile_strength=410 "
      "gear_material=FG200 "
      "service_factor=1.5 safety_factor=1.5 trial_velocity=5 module_series=second";
  expect_answers(line, {{"estimated_module", 6.89},
                        {"module", 7},
                        {"velocity_factor", 0.3608},
                        {"effective_load", 8800.61},
                        {"gear_beam_strength", 13328},
                        {"bending", 1.514}});
  EXPECT_EQ(check_of(assess(design_of(line)), "bending").place, "the gear");
}

TEST(SpurGear, Example179) {
  const std::string line =
      "spur-gear power=7.5kW speed=1500 teeth=19 gear_teeth=40 m=4 b=40 tensile_strength=600 "
      "Cs=1.5";
  expect_answers(line + " wear_safety_factor=2",
                 {{"effective_load", 5634.48}, {"bending", 1.783}, {"least_hardness", 413.35}});
  expect_answers(
      line + " grade=8",
      {{"tooth_error", 0.04867}, {"dynamic_load", 10555.17}, {"effective_load", 12439.91}});
  EXPECT_FALSE(passes(assess(design_of(line + " grade=8"))));
  expect_answers(line + " grade=6", {{"dynamic_load", 6560.53}, {"bending", 1.19}});
}

TEST(SpurGear, Example1710) {
  expect_answers(
      "spur-gear speed=1450 teeth=20 gear_teeth=41 m=3 b=40 tensile_strength=600 hardness=400 "
      "Cs=1.75 safety_factor=1.5",
      {{"beam_strength", 7680},
       {"wear_strength", 8257.54},
       {"tangential_force", 1161},
       {"power_capacity", 5.29}});
}

TEST(SpurGear, Example1711) {
  const std::string line =
      "spur-gear power=7.5kW speed=1000 gear_speed=250 centre_distance=250 tensile_strength=700 "
      "Cs=1.5";
  expect_answers(line + " safety_factor=2 form_factor=0.34", {{"least_module", 3.86}});
  expect_answers(
      line + " safety_factor=2",
      {{"module", 4}, {"pinion_teeth", 25}, {"gear_teeth", 100}, {"beam_strength", 12693.33}});
  expect_answers(line + " m=4 grade=6 wear_safety_factor=1.48", {{"dynamic_load", 6448.3},
                                                                 {"effective_load", 8596.89},
                                                                 {"bending", 1.4765},
                                                                 {"least_hardness", 352.49}});
  EXPECT_TRUE(says(line + " m=3", "it comes to 250.5 mm"));
}

TEST(SpurGear, Example1712) {
  expect_answers(
      "spur-gear power=10kW speed=508.235 ratio=2.8284 tensile_strength=700 hardness=340 grade=6 "
      "Cs=1.5 safety_factor=1.5 trial_velocity=5",
      {{"estimated_module", 5.59},
       {"module", 6},
       {"gear_teeth", 51},
       {"dynamic_load", 6473.8},
       {"bending", 2.21},
       {"wear_strength", 17718.03},
       {"wear", 1.515},
       {"pinion_root_diameter", 93},
       {"gear_tip_diameter", 318}});
}

TEST(HelicalGear, GeometryAndForces) {
  expect_answers("helical-gear teeth=20 gear_teeth=40 m=3 helix_angle=25",
                 {{"transverse_module", 3.31},
                  {"transverse_pressure_angle", 21.88},
                  {"axial_pitch", 22.3},
                  {"pinion_pitch_diameter", 66.2},
                  {"centre_distance", 99.3},
                  {"pinion_tip_diameter", 72.2},
                  {"pinion_root_diameter", 58.7}},
                 2e-4);  // 18.1
  expect_answers("helical-gear teeth=20 gear_teeth=30 m=5 helix_angle=30 power=5kW speed=720",
                 {{"tangential_force", 1148.6}, {"axial_force", 663.14}, {"radial_force", 482.73}},
                 2e-5);  // 18.2
}

TEST(HelicalGear, Examples184To186) {
  expect_answers(
      "helical-gear teeth=20 gear_teeth=100 speed=720 helix_angle=25 b=40 m=4 tensile_strength=600 "
      "hardness=300 Cs=1.5 safety_factor=2",
      {{"beam_strength", 11120},
       {"wear_strength", 10318.58},
       {"velocity_factor", 0.7543},
       {"power_capacity", 8.63}});
  const std::string fast =
      "helical-gear teeth=24 ratio=4 speed=5000 power=2.5kW helix_angle=23 tensile_strength=750 "
      "Cs=1.5 safety_factor=2";
  expect_answers(fast + " trial_velocity=10", {{"estimated_module", 1.24}});
  expect_answers(fast + " m=1.5 b=15 grade=4", {{"beam_strength", 2025},
                                                {"dynamic_load", 1133.94},
                                                {"effective_load", 1500.18},
                                                {"bending", 1.35},
                                                {"least_hardness", 411.44}});
  expect_answers(
      "helical-gear herringbone=true teeth=26 gear_teeth=104 m=2 helix_angle=25 power=100kW "
      "speed=3600 b=35 tensile_strength=1500 hardness=450 Cs=1.25",
      {{"tangential_force", 4622.83},
       {"effective_load", 9172.28},
       {"bending", 1.4225},
       {"wear", 1.382}});
}

// Stub teeth at 45° on gears of 80 and 320 mm, for 15 kW at 10,000 rpm and 100 MPa.
TEST(HelicalGear, TransverseConvention) {
  const std::string line =
      "helical-gear convention=transverse power=15kW speed=10000 pitch_diameter=80 "
      "gear_pitch_diameter=320 "
      "helix_angle=45 tooth_system=stub allowable_stress=100";
  expect_answers(line,
                 {{"least_module", 2.30}, {"tangential_force", 358}, {"velocity_factor", 0.104}});
  expect_answers(
      line, {{"module", 2.5}, {"face_width", 32}, {"pinion_teeth", 32}, {"gear_teeth", 128}}, 0);
  expect_answers(line + " convention=bhandari", {{"velocity_factor", 0.464}});
}

TEST(Gears, WhatIsSizedIsSafe) {
  Dice dice(17);
  for (int i = 0; i < 40; ++i) {
    const std::string line = fmt::format(
        "{} power={}kW speed={} ratio={} material=40Cr4 hardness=450 safety_factor=1.5{}",
        i % 2 == 0 ? "spur-gear" : "helical-gear helix_angle=18", dice.log_between(0.1, 500),
        dice.log_between(100, 3000), dice.between(1, 6), dice.chance(0.5) ? " grade=5" : "");
    const Result result = assess(design_of(line));
    EXPECT_TRUE(passes(result)) << line;
    EXPECT_GE(value_of(result, "module"), value_of(result, "least_module")) << line;
  }
  // Example 17.9's pair needs 2/1.783 times its face for a safety factor of 2.
  expect_answers(
      "spur-gear power=7.5kW speed=1500 teeth=19 m=4 tensile_strength=600 Cs=1.5 safety_factor=2",
      {{"least_face_width", 44.86}, {"face_width", 45}});
}

TEST(Gears, SayWhatIsWrong) {
  EXPECT_TRUE(says("spur-gear m=2 teeth=14", "undercut"));
  EXPECT_FALSE(says("spur-gear m=2 teeth=17 ratio=20", "undercut"));
  EXPECT_FALSE(says("spur-gear m=2 teeth=18 ratio=20", "fillet"));
  EXPECT_TRUE(
      says("spur-gear m=2 ratio=2 power=1kW speed=100 material=40C8", "Wear is not checked"));
  expect_refusal("spur-gear m=2 teeth=20.5", "whole number");
  expect_refusal("spur-gear m=2 teeth=20 bore=35", "at most 33 mm");
  expect_refusal("spur-gear m=2 teeth=20 pitch_diameter=40", "either");
  expect_refusal("spur-gear m=2 teeth=40 gear_teeth=20", "swap");
  expect_refusal("spur-gear m=2 hardness=300", "mating gear");
  expect_refusal("spur-gear m=2 power=1kW", "speed");
  expect_refusal("spur-gear m=2 fillet_radius=1", "cutter");
  expect_refusal("spur-gear power=1kW speed=100", "material");
  expect_refusal("spur-gear power=900kW speed=100 pitch_diameter=40 material=40C8",
                 "no standard module");
}

// DIN's closed form is for the section where the fillet slopes at 30°. Here it is measured.
TEST(Tooth, RootFactorsAreThoseOfTheOutline) {
  for (const int teeth : {12, 20, 50, 300}) {
    const Wheel wheel = pinion_of(fmt::format("spur-gear m=3 teeth={}", teeth));
    const auto fillet = tooth_of(wheel, 0).front().at;
    constexpr double step = 1e-4;
    const double t = bisected(0.01, 1, [&](double trial) {
      return unit(fillet(trial + step) - fillet(trial - step)).x() > std::cos(pi / 6);
    });
    const Vec3 before = fillet(t) - fillet(t - step);
    const Vec3 after = fillet(t + step) - fillet(t);
    const double radius =
        norm(before) * norm(after) * norm(before + after) / (2 * norm(cross(before, after)));
    const TipLoad load = tip_load_of(wheel);
    const double chord = -2 * fillet(t).z();
    const double moment = cross(fillet(t).x() * Vec3{1} - load.at, load.direction).y();
    const RootFactors found = root_factors_of(wheel);
    EXPECT_NEAR(found.form, 6 * moment * 3 / (square(chord) * std::cos(radians(20))), 1e-5)
        << teeth;
    EXPECT_NEAR(found.notch, chord / (2 * radius), 1e-4) << teeth;
  }
}

// Rolls a straight-sided rack over the outline: it must touch every point of it and cut into none.
TEST(Tooth, IsWhatTheRackLeaves) {
  for (const std::string line : {"spur-gear m=1 teeth=20", "spur-gear m=1 teeth=9",
                                 "spur-gear m=1 teeth=40 pressure_angle=14.5",
                                 "helical-gear m=1 teeth=15 helix_angle=35 tooth_system=stub"}) {
    const Wheel wheel = pinion_of(line);
    const Rack& rack = wheel.rack;
    const double angle = rack.pressure_angle;
    const double r = wheel.pitch_radius();
    // The rack's tooth is a sharp wedge, grown by the tip radius.
    const Vec3 corner{pi / 4 + (rack.dedendum - rack.tip_radius) * std::tan(angle) +
                          rack.tip_radius / std::cos(angle),
                      rack.tip_radius - rack.dedendum};
    const Vec3 flank{-std::sin(angle), std::cos(angle)};
    const std::vector<Strand> tooth = tooth_of(wheel, 0);
    for (const Strand& strand : {tooth[3], tooth[4]}) {
      for (const double t : {0.0, 0.2, 0.5, 0.8, 1.0}) {
        const Vec3 point = strand.at(t);
        double nearest = 1e9;
        for (int step = -20000; step <= 20000; ++step) {
          const double turn = step * 5e-5;
          const double at = std::atan2(point.z(), point.x()) - turn;
          const Vec3 from = Vec3{(norm(point) * std::sin(at) + r * turn) * std::cos(wheel.helix),
                                 norm(point) * std::cos(at) - r} -
                            corner;
          const double distance =
              from.x() > 0 ? -from.y() : norm(from - std::max(0.0, dot(from, flank)) * flank);
          nearest = std::min(nearest, distance - rack.tip_radius);
        }
        EXPECT_NEAR(nearest, 0, 1e-6) << line << ", " << strand.name << " at " << t;
      }
    }
  }
}

}  // namespace
}  // namespace trunnion
