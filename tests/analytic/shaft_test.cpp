// SPDX-License-Identifier: GPL-2.0-or-later
// Shafts by the handbook. Where the book gives lengths only in a figure, they are worked back from
// the moments that its text quotes.

#include "analytic/parts/shaft/shaft.hpp"

#include <gtest/gtest.h>

#include "analytic/core/errors.hpp"
#include "tests/shafts.hpp"

namespace trunnion {
namespace {

using namespace shaft;

void expect_results(const std::string& toml, const std::string& pairs,
                    const std::vector<std::pair<std::string, double>>& expected,
                    double tolerance = 0.002) {
  const Result result = assess(shaft_of(toml, pairs));
  for (const auto& [name, value] : expected)
    EXPECT_NEAR(value_of(result, name), value, tolerance * std::abs(value))
        << name << " of " << pairs << "\n"
        << toml;
}

std::string refusal(const std::string& toml, const std::string& pairs = "") {
  try {
    shaft_of(toml, pairs);
  } catch (const InputError& error) {
    return error.what();
  }
  return "accepted";
}

// Chapter 9 makes no fatigue check, and its ASME examples no other.
constexpr const char* by_strength = "fatigue_check=false safety_factor=3";
const std::string by_code = "fatigue_check=false static_check=false asme_keyways=true ";

// A plain bar whose clamped end has this moment and torque.
std::string stub(double moment, double torque) {
  return fmt::format(
      "segment = [{{length = 100}}]\nbearing = [{{at = 0, clamped = true}}]\n"
      "load = [{{at = 100, force_y = {}, torque = '{} N*mm'}}]",
      moment / 100, torque);
}

const std::string gearbox = R"(
  segment = [{length = 2700}]
  bearing = [{at = 0}, {at = 2700}]
  gear = [{at = 900, pitch_diameter = 900, torque = '1989.45 N*m'}, {at = 1800, pitch_diameter = 600, direction = 180}])";

const std::string gear_and_pulley = R"(
  speed = 500
  critical_speed_ratio = 0
  segment = [{length = 1200}]
  bearing = [{at = 0}, {at = 800}]
  gear = [{at = 400, pitch_diameter = 300}]
  pulley = [{at = 1200, diameter = 450, tension_ratio = 3, power = '20 kW'}])";

TEST(Shaft, Bhandari52And58) {
  expect_results(R"(
    tensile_strength = 300
    rotating = false
    segment = [{length = 350, fillet = 4, kt_bending = 1.61}, {length = 300, diameter_ratio = 1.1, fillet = 4, kt_bending = 1.61},
               {length = 350, diameter_ratio = 1}]
    bearing = [{at = 0}, {at = 1000}]
    load = [{at = 500, force_y = -2500}])",
                 "safety_factor=3", {{"least_diameter", 41.55}});
  const std::string turning = R"(
    material = '30C8'
    segment = [{diameter = 30, length = 300, fillet = 3, kt_bending = 1.72}, {diameter = 45, length = 400}]
    bearing = [{at = 0}, {at = 700}]
    load = [{at = 400, force_y = -5000}])";
  // The book's life rests on Kd and Kc rounded to 0.64 and 0.897.
  expect_results(turning, "surface_factor=0.79 kf=1.5625 reliability_factor=0.897",
                 {{"life", 15959}});
  expect_results(turning, "surface_factor=0.79 notch_sensitivity=0.78",
                 {{"bearing_1_reaction", 2143},
                  {"bearing_2_reaction", 2857},
                  {"shoulder_1_nominal_bending_stress", 242.54},
                  {"endurance_limit_bending", 96.37}});
}

TEST(Shaft, Bhandari91To93) {
  expect_results(R"(
    material = '30C8'
    segment = [{length = 1000}]
    bearing = [{at = 0}, {at = 1000}]
    pulley = [{at = 200, diameter = 500, friction = 0.24, tight_tension = 2500}, {at = 800, diameter = 250, friction = 0.24, direction = 0}])",
                 by_strength,
                 {{"max_torque", 330.88},
                  {"pulley_2_tight_tension", 5000},
                  {"max_moment", 1185.6},
                  {"least_diameter", 45.47}});
  const std::string overhung = R"(
    speed = 360
    critical_speed_ratio = 0
    segment = [{length = 1000}]
    bearing = [{at = 250}, {at = 750}]
    pulley = [{at = 0, diameter = 250, tension_ratio = 2.5, mass = 10, power = '7.5 kW'}, {at = 1000, diameter = 500, tension_ratio = 2.5, mass = 30}])";
  expect_results(overhung, std::string("material=40C8 ") + by_strength,
                 {{"max_moment", 952.93}, {"least_diameter", 42.78}});
  expect_results(overhung, "twist_limit=0.5 shear_modulus=79300", {{"least_diameter", 41.37}});
  expect_results(
      R"(
    segment = [{length = 900}]
    bearing = [{at = 0}, {at = 900}]
    pulley = [{at = 450, diameter = 250, tension_ratio = 3, tight_tension = 2700}, {at = 650, diameter = 450, tension_ratio = 3, direction = 0}])",
      by_code + "material=40C8 tensile_strength=650",
      {{"asme_allowable_stress", 85.5}, {"max_moment", 847.7}, {"least_diameter", 42.53}});
}

TEST(Shaft, Bhandari94To912) {
  expect_results(gearbox, by_code + "material=FeE580 asme_kt=2",
                 {{"gear_1_radial_force", 1609},
                  {"gear_2_tangential_force", 6631.5},
                  {"max_moment", 3498.3},
                  {"least_diameter", 68.59}});
  expect_results(gear_and_pulley, by_code + "material=50C4 tensile_strength=700 asme_kt=1.5",
                 {{"max_moment", 1358.1}, {"least_diameter", 48.5}});
  // The layouts of 9.6 and 9.7 are lost with their figures; these start from the quoted moments.
  expect_results(stub(263283.59, 144000),
                 by_code + "material=45C8 tensile_strength=600 asme_kb=2 asme_kt=1.5",
                 {{"least_diameter", 32.95}});
  expect_results(stub(1200000, 530516.47), by_code + "material=FeE580",
                 {{"least_diameter", 45.13}});
  expect_results(gear_and_pulley, "twist_limit=3 shear_modulus=79300", {{"least_diameter", 31.12}});
  expect_results(gear_and_pulley, "segment.1.diameter=31.12 shear_modulus=79300", {{"twist", 2.4}});
  expect_results(stub(0, 144000), "twist_limit=0.25 shear_modulus=79300",
                 {{"least_diameter", 45.38}});
  expect_results("segment = [{length = 500, bore_ratio = 0.6}]\nbearing = [{at = 0}, {at = 500}]",
                 "power=45kW speed=500 yield_strength=168", {{"least_diameter", 39.12}});
  expect_results(R"(
    material = '40C8'
    segment = [{length = 1000, bore_ratio = 0.6}]
    bearing = [{at = 250}, {at = 1000}]
    pulley = [{at = 0, diameter = 1000, tension_ratio = 3, tight_tension = 3000}]
    load = [{at = 0, force_y = -500}, {at = 1000, torque = 'auto'}])",
                 by_strength, {{"max_moment", 1125}, {"least_diameter", 51.81}});
  const Result solid = assess(shaft_of(stub(0, 1e6), "segment.1.diameter=100 material=40C8"));
  expect_results(stub(0, 1e6), "segment.1.diameter=120.71 segment.1.bore=97.83 material=40C8",
                 {{"mass", value_of(solid, "mass") / 2},
                  {"segment_1_static_safety_factor", check_of(solid, "yield").safety_factor}});
}

TEST(Shaft, KeysOfBhandari913And914) {
  const std::string keyed =
      "segment = [{length = 200}]\nbearing = [{at = 0}, {at = 200}]\nkeyseat = [{at = "
      "100}]\nsafety_factor = 3";
  const std::string square_key =
      "segment.1.diameter=25 power=15kW speed=720 material=50C4 keyseat.1.width=6 "
      "keyseat.1.depth=3";
  expect_results(keyed, square_key,
                 {{"keyseat_1_least_key_length", 34.60},
                  {"keyseat_1_key_crushing_stress", 4 * 198943.68 / (25 * 6 * 35)}});
  const std::string flat_key =
      "segment.1.diameter=50 torque=475Nm material=40C8 key_yield_strength=230 keyseat.1.width=16 "
      "keyseat.1.key_height=10";
  expect_results(keyed, flat_key, {{"keyseat_1_least_key_length", 49.56}});
  EXPECT_NEAR(check_of(assess(shaft_of(keyed, flat_key + " keyseat.1.length=46.98")), "key_shear")
                  .safety_factor,
              3, 0.002);
}

TEST(Shaft, Bhandari926To930) {
  expect_results(gearbox, "gear.1.deflection_limit=1 gear.2.deflection_limit=1",
                 {{"least_diameter", 114.67}});
  expect_results(R"(
    segment = [{length = 100, diameter_ratio = 0.8, diameter_from = 2}, {length = 600}, {length = 100, diameter_ratio = 0.8}]
    bearing = [{at = 0}, {at = 800}]
    load = [{from = 100, to = 700, force_per_length_y = -10}])",
                 "deflection_limit=2.4", {{"least_diameter", 37.99}});
  expect_results(R"(
    segment = [{length = 100, diameter_ratio = 1.2, diameter_from = 2}, {length = 100}]
    bearing = [{at = 0, clamped = true}]
    load = [{at = 200, force_y = -500}])",
                 "deflection_limit=0.05", {{"least_diameter", 34.61}});
  expect_results(
      R"(
    segment = [{diameter = 50, length = 2250}]
    bearing = [{at = 0}, {at = 2250}]
    load = [{at = 750, mass = 35}, {at = 1750, mass = 55}])",
      "density=0",
      {{"load_1_deflection", 2.017}, {"load_2_deflection", 1.601}, {"critical_speed", 707.7}});
}

const std::string bar = "segment = [{diameter = 20, length = 1000}]\n";
constexpr double stiffness = 207000 * pi * 20 * 20 * 20 * 20 / 64;

TEST(Shaft, BeamsWithMoreSupportsThanStaticsNeeds) {
  const std::string spread = "load = [{from = 0, to = 1000, force_x = 1600}]\n";
  expect_results(
      bar + spread + "bearing = [{at = 0}, {at = 500}, {at = 1000}]", "",
      {{"bearing_1_reaction_x", -300}, {"bearing_2_reaction_x", -1000}, {"max_moment", 50}}, 1e-9);
  expect_results(bar + spread + "bearing = [{at = 0, clamped = true}, {at = 1000}]", "",
                 {{"bearing_1_moment", 200},
                  {"bearing_2_reaction", 600},
                  {"max_deflection", 1.6e12 / 184.634 / stiffness}},
                 1e-5);
  expect_results(bar +
                     "bearing = [{at = 0, clamped = true}, {at = 1000, clamped = true}]\n"
                     "load = [{at = 250, force_y = 640, force_z = 100, torque = '100 N*m'}]",
                 "",
                 {{"bearing_1_reaction_y", -540},
                  {"bearing_1_moment", 90},
                  {"bearing_1_torque", -75},
                  {"bearing_2_reaction_z", -25}},
                 1e-9);
}

TEST(Shaft, CouplesAndGearThrustFollowTheRightHand) {
  const std::string ends = bar + "bearing = [{at = 0}, {at = 1000}]\n";
  // A force R along y at z = L has a moment of −R·L about x.
  expect_results(ends + "load = [{at = 300, moment_x = '10 N*m', moment_y = '20 N*m'}]", "",
                 {{"bearing_2_reaction_y", 10}, {"bearing_2_reaction_x", -20}}, 1e-9);
  // The mate is at +y, so a positive torque is a push along −x, and a right-hand tooth is thrust to
  // −z.
  expect_results(ends +
                     "gear = [{at = 500, pitch_diameter = 200, helix_angle = 45, pressure_angle = "
                     "0, torque = '100 N*m'}]\n"
                     "load = [{at = 0, torque = 'auto'}]",
                 "",
                 {{"bearing_1_reaction_x", 500},
                  {"bearing_1_reaction_z", 1000},
                  {"bearing_2_reaction_y", -100}},
                 1e-9);
}

TEST(Shaft, CriticalSpeedsOfAUniformBar) {
  const double unit = 30 / pi * std::sqrt(1000 * stiffness / (7850e-9 * pi * 100)) / 1e6;
  expect_results(bar + "bearing = [{at = 0}, {at = 1000}]", "",
                 {{"critical_speed", pi * pi * unit}}, 1e-4);
  expect_results(bar + "bearing = [{at = 0, clamped = true}]", "",
                 {{"critical_speed", 3.51602 * unit}}, 1e-4);
  // The first mode is antisymmetric, which the weights alone would not excite.
  expect_results(bar + "bearing = [{at = 0}, {at = 500}, {at = 1000}]", "",
                 {{"critical_speed", 4 * pi * pi * unit}}, 1e-4);
  expect_results(bar + "bearing = [{at = 0}, {at = 1000}]", "own_weight=true",
                 {{"max_deflection", 5 * 9.81 * 7850e-9 * pi * 100 * 1e12 / (384 * stiffness)}},
                 1e-6);
}

TEST(Shaft, AFluctuatingCantileverIsExample512) {
  expect_results(R"(
    segment = [{length = 50, diameter_ratio = 1.5, diameter_from = 2, fillet = 2.4, kt_bending = 1.44}, {length = 100}]
    bearing = [{at = 0, clamped = true}]
    load = [{at = 150, force_y_min = -50, force_y_max = 150}])",
                 "tensile_strength=600 yield_strength=380 surface_factor=0.77 "
                 "notch_sensitivity=0.9 safety_factor=2",
                 {{"least_diameter", 12.13}});
}

const std::string stepped = R"(material = '40C8'
  segment = [{diameter = 30, length = 60, fillet = 2},
             {diameter = 40, length = 180}]
  bearing = [{at = 10}, {at = 230}]
  load = [{at = 130, force_y = '-4 kN'}])";

TEST(Shaft, ASharpStepFailsOnlyTheChecksThatNeedItsKt) {
  const Result result = assess(shaft_of(stepped, "segment.1.fillet=0"));
  EXPECT_EQ(check_of(result, "fatigue").safety_factor, 0);
  EXPECT_TRUE(check_of(result, "yield").passes());
  EXPECT_NE(result.warnings.at(0).find("sharp"), std::string::npos);
  EXPECT_TRUE(passes(assess(shaft_of(stepped, "segment.1.fillet=0 bearing.1.at=70"))));
  EXPECT_NE(refusal(stepped, "segment.1.fillet=0 segment.1.diameter=auto").find("give it a fillet"),
            std::string::npos);
}

TEST(Shaft, EachAutomaticDiameterIsTheLeastStandardOneThatPasses) {
  Dice dice(9);
  for (int i = 0; i < 25; ++i) {
    const std::string toml = fmt::format(R"(
      material = '45C8'
      safety_factor = 2
      standard_sizes = 'mm'
      deflection_limit = {}
      segment = [{{length = 80, fillet = 1}}, {{length = 200, fillet = 2}}, {{length = 120}}]
      bearing = [{{at = 20}}, {{at = 380}}]
      load = [{{at = 180, force_x = {}, torque = '{} N*m'}}, {{at = 400, torque = 'auto'}}])",
                                         dice.log_between(0.02, 2), dice.log_between(500, 5e4),
                                         dice.log_between(10, 2000));
    const auto shaft = part_as<Shaft>(shaft_of(toml).part);
    ASSERT_TRUE(passes(assess(shaft, {}))) << toml;
    for (size_t k = 0; k < 3; ++k) {
      Shaft thinner = shaft;
      thinner.segments[k].diameter -= 1;
      EXPECT_FALSE(passes(assess(thinner, {}))) << k << toml;
    }
  }
}

const std::string keyed_bar = R"(material = '40C8'
  segment = [{diameter = 40, length = 300}]
  bearing = [{at = 20}, {at = 280}]
  load = [{at = 150, force_y = -1000, torque = '600 N*m'}, {at = 300, torque = 'auto'}]
  keyseat = [{at = 150, length = 36}])";

TEST(Shaft, AKeyCrushesTheWeakerOfItselfAndItsSeat) {
  const auto crushing = [](const std::string& pairs) {
    return check_of(assess(shaft_of(keyed_bar, pairs)), "key_crushing").safety_factor;
  };
  const double plain = 380 * 4 * 24 / 30000.0;
  EXPECT_NEAR(crushing("key_yield_strength=900"), plain, 1e-9);
  EXPECT_NEAR(crushing("keyseat.1.depth=2 keyseat.1.key_height=12"), plain / 2, 1e-9);
  EXPECT_NEAR(crushing("block.1.share=99% block.2.share=1% block.2.load_factor=4"), plain / 4,
              1e-9);
  EXPECT_NE(refusal(keyed_bar, "keyseat.1.key_height=4").find("reach well into the hub"),
            std::string::npos);
  EXPECT_NE(refusal(keyed_bar, "segment.1.diameter=auto keyseat.1.length=10").find("will do"),
            std::string::npos);
}

TEST(Shaft, TheWorstOfEachThingIsReported) {
  expect_results(stepped, "load.1.force_z_min=20kN load.1.force_z_max=0 min_factor=0.1",
                 {{"bearing_1_reaction_z", -20000}, {"bearing_2_reaction", 2181.8}});
  expect_results(stepped, "segment.2.bore=29 load.1.force_y=0 torque=100Nm",
                 {{"shoulder_1_nominal_torsion_stress", 16e5 * 30 / (pi * (810000 - 707281))}});
  const Result neck =
      assess(shaft_of("segment = [{diameter = 40, length = 98, fillet = 2}, {diameter = 30, length "
                      "= 4, fillet = 2}, "
                      "{diameter = 40, length = 98}]\nbearing = [{at = 0}, {at = 200}]"));
  EXPECT_EQ(neck.comparisons[1].handbook[0].value,
            assess(design_of("groove D=40 d=30 r=2")).comparisons[1].handbook[0].value);
}

TEST(Shaft, BadEntriesAreNamed) {
  const std::vector<std::pair<std::string, std::vector<std::string>>> cases = {
      {"keyseat.1.at=100 keyseat.1.length=40 groove.1.at=110 groove.1.depth=1 groove.1.radius=1",
       {"groove 1", "keyseat 1", "overlaps"}},
      {"ring_groove.1.at=58", {"ring_groove 1", "segment 1 (test.toml:3)", "overlaps"}},
      {"cross_hole.1.at=238 cross_hole.1.diameter=8", {"cross_hole 1", "end"}},
      {"load.1.at=250", {"load.1.at = 250", "off the shaft", "240 mm"}},
      {"load.1.torque=100Nm load.2.at=0 load.2.torque=-80Nm",
       {"do not balance", "load 1 (test.toml:6) has 100 N*m", "load 2", "20 N*m"}},
      {"load.1.torque=auto gear.1.at=50 gear.1.pitch_diameter=90",
       {"load 1", "gear 1", "One entry alone"}},
      {"load.1.power=3kW", {"load.1.power", "speed"}},
      {"bearing.2.at=10", {"bearing.2.at", "bearing 1"}},
      {"bearing.1.clamped=true", {"only an end"}},
      {"segment.2.fillet=1", {"segment.2.fillet", "the last"}},
      {"segment.2.bore=32", {"segment 1", "no wall"}},
      {"segment.2.chamfer=4.8", {"segment 1", "too low"}},
      {"segment.1.undercut=E", {"segment.1.fillet", "0.6, 0.8"}},
      {"segment.4.length=5", {"segment 3: length is missing"}},
      {"segment.1.diamter=5", {"Did you mean 'diameter'?"}},
      {"load.1.safety_factor=2", {"above the first"}},
      {"rotating=false surface=ground", {"no load fluctuates"}}};
  for (const auto& [pairs, phrases] : cases) {
    const std::string message = refusal(stepped, pairs);
    for (const std::string& phrase : phrases)
      EXPECT_NE(message.find(phrase), std::string::npos) << pairs << ": " << message;
  }
  EXPECT_NE(refusal(bar + "bearing = [{at = 5}]").find("too few bearings: there is only bearing 1"),
            std::string::npos);
}

}  // namespace
}  // namespace trunnion
