// SPDX-License-Identifier: GPL-2.0-or-later
// The worked examples of static and fatigue design. Chart readings are given as the texts quote
// them, and a value that the texts misprint is the corrected one. They round to about 0.2 %.

#include <gtest/gtest.h>

#include "analytic/core/errors.hpp"
#include "analytic/strength/grades.hpp"
#include "tests/shafts.hpp"

namespace trunnion {
namespace {

struct Example {
  std::string name;
  std::string line;
  std::vector<std::pair<std::string, double>> expected;
  double tolerance = 0.002;
};

void expect_all(const std::vector<Example>& examples) {
  for (const auto& [name, line, expected, tolerance] : examples) {
    SCOPED_TRACE(name);
    const Result result = assess(design_of(line));
    for (const auto& [quantity, value] : expected)
      EXPECT_NEAR(value_of(result, quantity), value, tolerance * std::abs(value)) << quantity;
  }
}

// A life goes as the fifth to ninth power of stress, so the texts' rounding grows as much.
constexpr double of_a_life = 0.005;

// clang-format off
TEST(StressState, Bhandari411To414) {
  expect_all({
      {"4.11", "stress-state material=FG200 safety_factor=2.5 depth_ratio=2 moment=10kNm", {{"least_width", 57.24}}},
      {"4.12", "stress-state material=FG200 safety_factor=3.5 depth_ratio=2 moment=1399.52Nm force=4330.13", {{"least_width", 33.65}}},
      {"4.13", "stress-state material=45C8 safety_factor=2 theory=max-shear moment=250Nm torque=500Nm", {{"least_diameter", 31.06}}},
      {"4.14", "stress-state material=30C8 safety_factor=2 theory=max-shear moment=175Nm torque=500Nm", {{"least_diameter", 29.99}}}});
}

TEST(StressState, TheThreeTheories) {
  // Mohr's circle has its centre at 20 and a radius of 50.
  expect_all({
      {"plane", "stress-state sigma_x=50 sigma_y=-10 tau_xy=40 yield_strength=350",
       {{"sigma_1", 70}, {"sigma_3", -30}, {"safety_factor_max_normal", 5}, {"safety_factor_max_shear", 3.5},
        {"safety_factor_distortion", 350 / std::sqrt(7900)}}, 1e-9},
      {"both in tension, so the third principal stress is the least", "stress-state sigma_x=100 sigma_y=60 yield_strength=300",
       {{"safety_factor_max_shear", 3}}, 1e-9},
      {"equal shears", "stress-state tau_xy=10 tau_yz=10 tau_zx=10", {{"sigma_1", 20}, {"sigma_2", -10}}, 1e-7},
      {"grey iron in compression", "stress-state sigma_z=-100 material=FG200", {{"safety_factor_max_normal", 6}}, 1e-9},
      {"a brittle material of no known kind", "stress-state sigma_z=-100 tensile_strength=200", {{"safety_factor_max_normal", 2}}, 1e-9}});
}

TEST(Fatigue, StressConcentrationProblems) {
  expect_all({
      {"5.1: the hole", "plate-hole w=30 d=15 force=5kN kt_tension=2.16 material=FG200 safety_factor=2.5", {{"least_thickness", 9}}},
      {"5.1: the fillet", "plate-shoulder D=45 d=30 r=5 force=5kN kt_tension=1.8 material=FG200 safety_factor=2.5", {{"least_thickness", 300 / 80.0}}},
      {"a hole of a fifth of the width, Kt given", "plate-hole w=60 d=12 t=10 force=12kN kt_tension=2.5", {{"peak_tension_stress", 62.5}}},
      {"the same in a wider plate", "plate-hole w=80 d=16 t=12 force=20kN kt_tension=2.5", {{"peak_tension_stress", 65.1}}},
      {"a pulled shoulder, Kt given", "shoulder D=60 d=30 r=6 force=20kN kt_tension=1.5", {{"peak_tension_stress", 42.44}}},
      {"the same with a large fillet", "shoulder D=50 d=25 r=10 force=20kN kt_tension=1.5", {{"peak_tension_stress", 61.12}}},
      {"a hole in a plate under 1 kN", "plate-hole w=50 d=10 t=8 force=1kN kt_tension=2.5", {{"peak_tension_stress", 7.8125}}},
      {"a shoulder under 10 kN", "shoulder D=45 d=30 r=6 force=10kN kt_tension=1.45", {{"peak_tension_stress", 20.513}}},
      {"a twisted shoulder", "shoulder D=50 d=25 r=5 torque=1500Nm kt_torsion=1.35", {{"peak_torsion_stress", 660}}}});
}

TEST(Fatigue, Bhandari53To511) {
  expect_all({
      {"5.3", "plate-hole w=50 d=10 force_min=-30kN force_max=30kN tensile_strength=440 surface_factor=0.67 size_factor=0.85 "
              "notch_sensitivity=0.8 kt_tension=2.51 safety_factor=2",
       {{"kf_tension", 2.208}, {"endurance_limit_tension", 40.72}, {"least_thickness", 36.84}}},
      {"5.4", "fatigue force_min=-100kN force_max=100kN tensile_strength=550 surface_factor=0.78 reliability=95% safety_factor=2",
       {{"least_diameter", 44.85}}},
      {"5.5", "plate-shoulder D=100 d=50 r=5 force_min=-50kN force_max=50kN tensile_strength=630 surface_factor=0.76 "
              "size_factor=0.85 notch_sensitivity=0.8 kt_tension=2.27 safety_factor=2", {{"least_thickness", 27.61}}},
      {"5.6", "fatigue stress_amplitude=100 tensile_strength=630 corrected_endurance_limit=315 cycles=90000", {{"fatigue_strength", 386.63}}},
      {"5.7", "fatigue diameter=50 stress_amplitude=250 tensile_strength=600 surface_factor=0.44", {{"life", 23736}}, of_a_life},
      {"5.9", "fatigue diameter=300 moment=500kNm rotating=true tensile_strength=500 yield_strength=350 endurance_limit=210 "
              "surface_factor=0.79 kt=2.5633 notch_sensitivity=0.8", {{"endurance_limit_bending", 49.59}, {"life", 15230}}, of_a_life},
      {"5.10", "fatigue moment_min=-150Nm moment_max=150Nm tensile_strength=540 surface_factor=0.78 kt=1.35 notch_sensitivity=0.85 cycles=10000",
       {{"fatigue_strength", 308.03}, {"least_diameter", 17.05}}},
      {"5.11", "fatigue material=50C4 corrected_endurance_limit=280 block.1.stress_amplitude=350 block.1.share=85% "
               "block.2.stress_amplitude=400 block.2.share=12% block.3.stress_amplitude=500 block.3.share=3%",
       {{"block_1_life", 128798}, {"block_2_life", 37770}, {"block_3_life", 4865}, {"life", 62723}}, of_a_life}});
}

TEST(Fatigue, Bhandari512To520) {
  const std::string cantilever = "fatigue moment_min=-5Nm moment_max=15Nm tensile_strength=600 yield_strength=380 surface_factor=0.77 "
                                 "kt=1.44 notch_sensitivity=0.9 safety_factor=2";
  const std::string groove = "fatigue diameter=26 force_min=0 force_max=100kN tensile_strength=1250 endurance_limit=600 surface=polished "
                             "kt=1.8 notch_sensitivity=0.95 cycles=1e5";
  expect_all({
      {"5.12", cantilever, {{"endurance_limit_bending", 126.11}, {"least_diameter", 12.13}}},
      {"5.13", "fatigue torque_min=-100Nm torque_max=400Nm tensile_strength=500 yield_strength=300 surface_factor=0.79 mean_shear=false "
               "safety_factor=2", {{"endurance_limit_torsion", 86.88}, {"least_diameter", 30.83}}},
      {"5.14, as a strip of the wall 1 mm wide", "fatigue depth=1 force_min=0 force_max=750 tensile_strength=440 yield_strength=242 "
               "surface_factor=0.82 size_factor=0.85 reliability=50% axial_factor=1 safety_factor=3.5", {{"least_width", 11.54}}},
      {"5.15, which also yields", "fatigue diameter=10 moment_min=37.5Nm moment_max=75Nm tensile_strength=860 yield_strength=690 "
               "surface_factor=0.72 reliability=50%", {{"life", 6910}, {"safety_factor_first_cycle", 690 / 763.95}}, of_a_life},
      {"5.16 as printed", groove + " axial_factor=1", {{"fatigue_strength", 423.55}, {"allowable_force", 335930}}},
      {"5.16 with the axial factor", groove, {{"allowable_force", 300e3}}},
      {"5.17", "fatigue stress_min=40 stress_max=100 corrected_endurance_limit=270 tensile_strength=600 yield_strength=450",
       {{"safety_factor_gerber", 5.41}, {"safety_factor_soderberg", 3.75}, {"safety_factor_goodman", 4.39}, {"safety_factor_first_cycle", 4.5}}},
      {"5.18", cantilever + " criterion=gerber", {{"least_diameter", 11.78}}},
      {"5.19", "fatigue stress_min=40 stress_max=100 transverse_stress_min=10 transverse_stress_max=80 corrected_endurance_limit=270 "
               "tensile_strength=660", {{"mean_stress", 61.44}, {"stress_amplitude", 32.79}, {"safety_factor_goodman", 4.66}}},
      {"5.20", "fatigue moment_min=200Nm moment_max=600Nm torque_min=70Nm torque_max=200Nm material=FeE400 corrected_endurance_limit=200 "
               "safety_factor=2", {{"least_diameter", 33.29}}}});
}

TEST(Fatigue, TheThreeLinesWithFactorsGiven) {
  const std::string flexure = "fatigue stress_min=-150 stress_max=300 surface_factor=1 size_factor=1 reliability=50% ";
  const std::string bar = "fatigue force_min=200kN force_max=500kN tensile_strength=900 corrected_endurance_limit=700 kf=1.65 "
                          "criterion=goodman safety_factor=3.5 endurance_safety_factor=4 kf_applies_to=";
  const std::string given = " size_factor=0.85 reliability=50% criterion=";
  const std::string beam = "fatigue moment_min=2500Nm moment_max=6250Nm tensile_strength=650 yield_strength=500 endurance_limit=350 "
                           "surface_factor=0.9 safety_factor=1.5" + given;
  const std::string cantilever = "fatigue diameter=13 moment_min=-125Nmm moment_max=375Nmm tensile_strength=550 yield_strength=470 kt=1.42 "
                          "notch_sensitivity=0.9 surface_factor=0.89 safety_factor=2" + given;
  const std::string span = "fatigue diameter=60 moment_min=125Nmm moment_max=500Nmm tensile_strength=700 yield_strength=500 "
                            "endurance_limit=330 surface_factor=0.9 safety_factor=1.3" + given;
  expect_all({
      {"the strength for -150 to 300 MPa, Gerber", flexure + "tensile_strength=924.35", {{"safety_factor_gerber", 2}}},
      {"the same, Goodman", flexure + "tensile_strength=1050", {{"safety_factor_goodman", 2}}},
      {"the same, Soderberg", flexure + "tensile_strength=1172.72 yield_strength=645", {{"safety_factor_soderberg", 2}}},
      {"a bar under 200 to 500 kN, Kf on the mean", bar + "mean", {{"least_diameter", 62.86}}},
      {"the same, Kf on the amplitude", bar + "amplitude", {{"least_diameter", 59.44}}},
      {"the same, Kf on both", bar + "both", {{"least_diameter", 68.27}}},
      {"a plate under 100 to 250 kN", "fatigue width=120 force_min=100kN force_max=250kN yield_strength=300 corrected_endurance_limit=225 criterion=soderberg "
            "safety_factor=1.5", {{"least_depth", 11.46}}},
      {"a rod under a reversed 180 kN", "fatigue force_min=-180kN force_max=180kN tensile_strength=1070 yield_strength=910 axial_factor=0.7 surface_factor=0.8 "
            "safety_factor=2" + given + "soderberg", {{"least_diameter", 42.4}}},
      {"a beam of 500 mm under 20 to 50 kN", beam + "goodman", {{"least_diameter", 59.42}}},
      {"the beam, Soderberg", beam + "soderberg", {{"least_diameter", 62.20}}},
      {"a cantilever under -F to 3F", cantilever + "goodman", {{"load_factor", 57.27}}},
      {"the cantilever, Soderberg", cantilever + "soderberg", {{"load_factor", 56.1}}},
      {"a span under P to 4P", span + "goodman", {{"load_factor", 13720}}},
      {"the span, Soderberg", span + "soderberg", {{"load_factor", 11930}}}});
}

TEST(Fatigue, CombinedLoadsAsEquivalentSteadyStresses) {
  // In closed form: each stress is made steady by Soderberg's line, and the two are combined by maximum shear.
  const auto diameter = [](double n, double yield, double limit, double torsion_factor, Cycle moment, Cycle torque) {
    const double normal = 32e3 / pi * (moment.mean + moment.amplitude * yield / limit);
    const double shear = 16e3 / pi * (torque.mean + torque.amplitude * yield / 2 / (torsion_factor * limit));
    return std::cbrt(n * std::hypot(normal, 2 * shear) / yield);
  };
  const std::string rules = " tensile_strength=550 size_factor=0.85 reliability=50% criterion=soderberg combination=max-shear";
  expect_all({
      {"a pull and a torque, in quadrature", "fatigue force_min=-1000 force_max=2500 torque_min=0Nm torque_max=500Nm tensile_strength=650 yield_strength=360 "
                    "axial_endurance_ratio=0.36 torsion_endurance_ratio=0.22 surface_factor=1 size_factor=1 reliability=50% kt=1.5 "
                    "kf_applies_to=amplitude criterion=soderberg combination=quadrature safety_factor=1.5", {{"least_diameter", 31.30}}},
      {"a plain shaft in bending and torsion", "fatigue moment_min=-220Nm moment_max=440Nm torque_min=-110Nm torque_max=330Nm yield_strength=410 surface_factor=0.62 "
                       "safety_factor=2" + rules, {{"least_diameter", diameter(2, 410, 275 * 0.62 * 0.85, 0.577, {110, 330}, {110, 220})}}, 1e-6},
      {"a notched shaft in bending and torsion", "fatigue moment_min=-150Nm moment_max=400Nm torque_min=-50Nm torque_max=150Nm yield_strength=400 surface_factor=0.88 "
                       "kt_bending=1.6 kt_torsion=1.3 torsion_factor=0.6 safety_factor=1.5" + rules,
       {{"least_diameter", diameter(1.5, 400, 275 * 0.88 * 0.85, 0.6, {125, 1.6 * 275}, {50, 1.3 * 100})}}, 1e-6}});
}

TEST(Fatigue, FactorsFromTheirRules) {
  const std::string start = "fatigue stress_amplitude=50 kt=2 notch_radius=1 ";
  expect_all({
      {"eq. 5.18, machined", start + "tensile_strength=600", {{"surface_factor", 0.828}, {"size_factor", 0.75}}},
      {"hot-rolled", start + "tensile_strength=440 surface=hot-rolled", {{"surface_factor", 0.730}}},
      {"forged", start + "tensile_strength=600 surface=forged reliability=99.9%", {{"surface_factor", 0.468}, {"reliability_factor", 0.753}}},
      {"Neuber's constant is 0.308 √mm", start + "tensile_strength=700", {{"notch_sensitivity_bending", 1 / 1.308}}},
      {"eq. 5.19", start + "tensile_strength=600 diameter=30 size_rule=formula rotating=true", {{"size_factor", 0.862}}},
      {"eq. 5.24", start + "tensile_strength=600 diameter=30 size_rule=formula", {{"size_factor", 0.958}}},
      {"the strongest steels gain nothing", start + "material=30Ni16Cr5", {{"specimen_endurance_limit", 700}}},
      {"stainless steel", start + "material=304", {{"specimen_endurance_limit", 0.4 * 515}}},
      {"and its notches are steel's", start + "material_family=stainless-steel tensile_strength=700", {{"notch_sensitivity_bending", 1 / 1.308}}},
      {"titanium", start + "material=Ti-6Al-4V", {{"specimen_endurance_limit", 0.4 * 890}, {"kf_bending", 2}}},
      {"tin bronze", start + "material=CuSn12", {{"specimen_endurance_limit", 0.3 * 260}, {"kf_bending", 2}}},
      {"the strongest bronzes gain nothing", start + "material=C86300", {{"specimen_endurance_limit", 100}}},
      {"grey iron", start + "material=FG300", {{"specimen_endurance_limit", 120}, {"surface_factor", 1}, {"kf_bending", 2}}}});
}

TEST(Fatigue, OtherLoadLinesAndCombinations) {
  const std::string steel = " tensile_strength=600 yield_strength=400 corrected_endurance_limit=200 criterion=goodman";
  expect_all({
      {"Bhandari 7.18: Sa = (Sut − σi)/(1 + Sut/Se)", "fatigue stress_min=200 stress_max=240 load_line=constant-minimum" + steel,
       {{"safety_factor_goodman", 400 / 4.0 / 20}, {"safety_factor_first_cycle", 5}}, 1e-6},
      {"a compressive mean is harmless, but yields", "fatigue stress_min=-300 stress_max=-100" + steel,
       {{"safety_factor_goodman", 2}, {"safety_factor_first_cycle", 4 / 3.0}}, 1e-9},
      {"a negative moment stretches the other side", "fatigue width=6 depth=10 moment_min=-30Nm moment_max=-10Nm" + steel,
       {{"safety_factor_goodman", 1.2}}, 1e-9},
      {"the largest principal of 60 and 40 is 80", "fatigue stress=60 shear_stress=40 combination=max-normal" + steel,
       {{"safety_factor_soderberg", 5}}, 1e-9}});
}
// clang-format on

TEST(Fatigue, MinersSafetyFactorMakesTheDamageOne) {
  const auto blocks = [](double stress) {
    return assess(
        design_of(fmt::format("fatigue tensile_strength=660 corrected_endurance_limit=280 "
                              "stress_amplitude={} block.1.cycles=9e4 "
                              "block.2.cycles=1e3 block.2.load_factor=1.4",
                              stress)));
  };
  const double factor = check_of(blocks(200), "fatigue").safety_factor;
  EXPECT_NEAR(value_of(blocks(200 * factor), "damage"), 1, 1e-6);
  EXPECT_THROW(value_of(blocks(200), "life"), std::runtime_error);
}

TEST(Fatigue, ASizedSectionPassesAcrossTheStepsOfTheSizeFactor) {
  Dice dice(5);
  for (int i = 0; i < 100; ++i) {
    const double moment = dice.log_between(1e2, 1e7);
    const Design design = design_of(
        fmt::format("fatigue material=40C8 safety_factor=1.7 moment_min={}Nmm moment_max={}Nmm",
                    moment * dice.between(-1, 1), moment));
    const Result result = assess(design);
    EXPECT_TRUE(passes(result)) << moment;
    EXPECT_LE(value_of(result, "least_diameter"), design.inputs.number("diameter"));
    EXPECT_GT(value_of(result, "least_diameter"), 0.88 * design.inputs.number("diameter"));
  }
}

TEST(Fatigue, EveryPartHasTheSameModel) {
  const std::string rules = " material=40C8 size_factor=0.8 cycles=2e5";
  const auto factor = [&](const std::string& line) {
    return check_of(assess(design_of(line + rules)), "fatigue").safety_factor;
  };
  const double plain = factor(
      "fatigue diameter=30 moment=100Nm torque=200Nm rotating=true kt_bending=2 kt_torsion=1.5 "
      "notch_radius=2");
  EXPECT_NEAR(factor("shoulder D=40 d=30 r=2 moment=100Nm torque=200Nm rotating=true kt_bending=2 "
                     "kt_torsion=1.5"),
              plain, 1e-9);
  EXPECT_NEAR(factor("shaft segment.1.diameter=30 segment.1.length=50 segment.1.fillet=2 "
                     "segment.1.kt_bending=2 segment.1.kt_torsion=1.5 "
                     "segment.2.diameter=40 segment.2.length=50 bearing.1.at=0 bearing.2.at=100 "
                     "load.1.at=50 load.1.force_y=4kN torque=200Nm"),
              plain, 1e-9);
  const std::string beam = "curved-beam section=circle d=30 Ri=40 force_min=-1kN force_max=3kN";
  const double inner = assess(design_of(beam + rules)).comparisons[0].handbook[0].value;
  EXPECT_NEAR(factor(beam),
              factor(fmt::format("fatigue stress_min={} stress_max={}", -inner / 3, inner)), 1e-9);
}

TEST(Fatigue, NothingPassesThatFailsInItsFirstCycle) {
  const auto factor = [](const std::string& line, const char* check) {
    return check_of(assess(design_of(line)), check).safety_factor;
  };
  EXPECT_NEAR(factor("fatigue material=FG200 d=20 force_min=-300kN force_max=-290kN", "fracture"),
              600 * pi / 3000, 1e-6);
  EXPECT_NEAR(
      factor(
          "fatigue material=FG200 shear_stress_min=490 shear_stress_max=500 mean_shear=false kt=2",
          "fracture"),
      0.2, 1e-6);
  const std::string blocks =
      " material=40C8 cycles=1e5 block.1.share=99.9% block.2.share=0.1% block.2.load_factor=4";
  for (const std::string part : {"fatigue d=30", "groove D=36 d=30 r=3 kt_tension=1"})
    EXPECT_NEAR(factor(fmt::format("{} force_min=0 force_max=10kN{}", part, blocks), "yield"),
                380 * pi * 225 / 40000, 1e-9)
        << part;
  const std::string beam = "curved-beam section=circle d=30 Ri=40 force_min=0 ";
  EXPECT_NEAR(factor(beam + "force_max=1kN" + blocks, "yield"),
              factor(beam + "force_max=4kN material=40C8", "yield"), 1e-9);
  const std::string pull = " force_min=0 force_max=15kN material=40C8";
  EXPECT_NEAR(factor("crane-hook section=circle Ri=30 d=40 ds=8" + pull, "shank_fatigue"),
              factor("fatigue d=8" + pull, "fatigue"), 1e-9);
  EXPECT_THROW(design_of("fatigue material=40C8 moment=100Nm rotating=true width=10"), InputError);
}

TEST(Fatigue, ASafetyFactorIsNoPartOfALife) {
  const std::string line = "fatigue material=40C8 stress_amplitude=200";
  EXPECT_EQ(
      value_of(assess(design_of(line + " safety_factor=1.5 endurance_safety_factor=1")), "life"),
      value_of(assess(design_of(line)), "life"));
}

TEST(Fatigue, ASharperNotchNeverGetsALowerHandbookKt) {
  for (const std::string shape : {"keyseat D=60", "shoulder D=45 d=30", "groove D=36 d=30",
                                  "plate-shoulder D=45 d=30", "plate-notch D=50 d=30"}) {
    std::array<double, 3> highest{};
    for (int halvings = 0; halvings < 10; ++halvings) {
      const Result result =
          assess(design_of(fmt::format("{} r={}", shape, std::ldexp(2.0, -halvings))));
      for (size_t i = 0; i < result.comparisons.size(); ++i) {
        if (result.comparisons[i].handbook.empty()) continue;
        const double kt = result.comparisons[i].handbook.front().value;
        EXPECT_GT(kt, 0.999 * highest[i]) << shape << ", load " << i << ", halved " << halvings;
        highest[i] = std::max(highest[i], kt);
      }
    }
  }
}

TEST(Materials, NamesAndEquivalents) {
  EXPECT_EQ(design_of("stress-state sigma_x=1 material=60C4 tensile_strength=500")
                .inputs.number("yield_strength"),
            275);
  for (const char* name : {"SAE 1045", "aisi1045", "AISI C 1045", "C1045"})
    EXPECT_EQ(find_material(name)->name, "SAE 1045") << name;
  EXPECT_EQ(find_material("45c8")->name, "45C8");
  EXPECT_EQ(find_material("FG 200")->tensile_strength, 200);
  EXPECT_EQ(find_material("4341"), nullptr);
  EXPECT_EQ(find_material("10C4")->yield_strength, 187);
  for (const Material& material : materials()) {
    EXPECT_EQ(find_material(material.name), &material) << material.name;
    for (const std::string& other : material.equivalents)
      EXPECT_EQ(find_material(other), &material) << other;
    EXPECT_FALSE(material.source.empty());
  }
}

TEST(Materials, ThickerStockIsNeverStrongerAndANameAloneIsTheWeakest) {
  for (const Material& material : materials()) {
    SCOPED_TRACE(material.name);
    SizeBand thinner = material.bands.front();
    for (int step = 0; step < 80; ++step) {
      const double size = std::pow(1.1, step);
      const SizeBand band = band_at(material, size);
      EXPECT_LE(size, band.up_to);
      EXPECT_LE(band.yield, thinner.yield);
      EXPECT_LE(band.tensile, thinner.tensile);
      EXPECT_TRUE(band.yield <= band.tensile || band.tensile == 0);
      thinner = band;
      for (const std::string& name : material.conditions) {
        const Material& other = *find_material(name);
        if (size > other.bands.back().up_to) continue;
        EXPECT_LE(band.yield, band_at(other, size).yield) << name << " at " << size;
      }
    }
  }
}

TEST(Materials, OneOfTheUsersOwn) {
  const Design design =
      design_of(parse_part_file("kind = 'fatigue'\nstress_amplitude = 50\n[material]\nname = "
                                "'GJS-500'\nfamily = 'ductile-iron'\n"
                                "yield_strength = 320\ntensile_strength = 500\n",
                                "test.toml"));
  EXPECT_EQ(design.inputs.text("material_name"), "GJS-500");
  EXPECT_EQ(value_of(assess(design), "specimen_endurance_limit"), 200);
}

}  // namespace
}  // namespace trunnion
