// SPDX-License-Identifier: GPL-2.0-or-later
// Whole studies against values that were converged with another code.

#include <gtest/gtest.h>

#include "analytic/core/errors.hpp"
#include "tests/solvers/fixtures.hpp"
#include "tests/specimens.hpp"

namespace trunnion {
namespace {

constexpr std::array kt_names = {"kt_tension", "kt_bending", "kt_torsion"};

void expect_within(const FeValue& fe, double expected, double tolerance, const std::string& label) {
  EXPECT_TRUE(fe.converged) << label;
  EXPECT_NEAR(fe.value / expected, 1, tolerance) << label;
}

void expect_bound_holds(const Findings& found, const Findings& better, const std::string& label) {
  for (const auto& [name, fe] : found) {
    EXPECT_TRUE(fe.converged && better.at(name).converged) << label << ' ' << name;
    EXPECT_LE(std::abs(fe.value - better.at(name).value), fe.error.value_or(0))
        << label << ' ' << name;
  }
}

// Lagrange elements of order 4 and 5 on two meshes, good to 0.03 %.
TEST(Kt, ConvergedValues) {
  const std::vector<std::pair<const char*, std::vector<double>>> rows = {
      {"shoulder D=45 d=30 r=3 nu=0.3", {2.1143, 1.8002, 1.3799}},
      {"shoulder D=60 d=30 r=6 nu=0.3", {1.7542, 1.4820, 1.2290}},
      {"shoulder D=45 d=30 r=6 nu=0.3", {1.7031, 1.4769, 1.2238}},
      {"shoulder D=33 d=30 r=3 nu=0.3", {1.6917, 1.5919, 1.2809}},
      {"shoulder D=60 d=50 r=0.25 nu=0.3", {5.3575, 4.8667, 2.9313}},
      {"shoulder D=45 d=30 r=3 nu=0.2", {2.1238, 1.8045, 1.3799}},
      {"groove D=36 d=30 r=3 nu=0.3", {2.3187, 1.9855, 1.4945}},
      {"groove D=45 d=30 r=1.5 nu=0.3", {3.3894, 2.7058, 1.9220}},
      {"groove D=33 d=30 r=6 nu=0.3", {1.6999, 1.5392, 1.2607}},
      {"plate-shoulder D=45 d=30 r=5 nu=0.3", {1.9616, 1.6341}},
      {"plate-notch D=50 d=30 r=4 nu=0.3", {2.6549, 2.0057}},
  };
  for (const auto& [line, values] : rows) {
    const Findings found = findings_of(line);
    for (size_t i = 0; i < values.size(); ++i)
      expect_within(found.at(kt_names.at(i)), values[i], 1e-3, line);
  }
}

// Howland's strip, recomputed by complex potentials; on the net section.
TEST(Kt, Howland) {
  for (const auto& [hole, kt] :
       {std::pair{1, 2.7325}, {2, 2.5221}, {3, 2.3621}, {4, 2.2483}, {5, 2.1738}}) {
    expect_within(findings_of(fmt::format("plate-hole w=10 d={}", hole)).at("kt_tension"), kt, 1e-3,
                  std::to_string(hole));
  }
}

// The plate is 300 holes wide, which changes the gross factor by under 1e-4.
TEST(Kt, KirschAndInglis) {
  for (const double length : {1.0, 0.25, 0.05, 3.0}) {
    const FeValue fe =
        findings_of(fmt::format("plate-hole w=300 d=1 hole_length={}", length), {.load = "tension"})
            .at("kt_tension");
    expect_within(fe, (1 + 2 / length) * 299 / 300, 3e-4, std::to_string(length));
  }
}

// Ling's semicircular notch in a half-plane, on the gross section.
TEST(Kt, EdgeNotch) {
  expect_within(findings_of("plate-notch D=2000 d=1998 r=1").at("kt_tension"), 3.065 * 0.999, 5e-4,
                "Ling");
}

TEST(Kt, IsTheSameAtAnySizeModulusAndLoad) {
  const Findings usual = findings_of("groove D=36 d=30 r=3 bore=15");
  for (const char* line :
       {"groove D=0.48 d=0.4 r=0.04 bore=0.2 E=70GPa",
        "groove D=3.6m d=3m r=300 bore=1500 force=-2MN moment=-5kNm torque=-1Nmm"}) {
    expect_bound_holds(findings_of(line), usual, line);
  }
}

TEST(Kt, TheCornersOfTheRange) {
  for (const char* kind : {"shoulder", "groove", "plate-shoulder", "plate-notch"}) {
    for (const char* shape : {"D=101 r=0.2", "D=101 r=50", "D=600 r=0.2", "D=600 r=50"}) {
      for (const auto& [name, fe] : findings_of(fmt::format("{} d=100 {} nu=0.45", kind, shape))) {
        EXPECT_TRUE(fe.converged && fe.value > 1) << kind << ' ' << shape << ' ' << name;
      }
    }
  }
}

// The benchmark runs 200 seeds.
TEST(ErrorBound, HoldsOnSeededGeometries) {
  for (unsigned seed = 0; seed < 10; ++seed) {
    const std::string line = random_specimen(seed);
    expect_bound_holds(findings_of(line), findings_of(line, {.tolerance = 1e-4}), line);
  }
}

TEST(ErrorBound, NeedsThreeMeshesThatCloseIn) {
  // A published sequence for a hole whose Kt is 3: 3.028, 2.660, 2.994.
  EXPECT_FALSE(error_bound(std::array{0.368, 0.334}, 2.994));
  EXPECT_FALSE(error_bound(std::array{1e-9}, 2));
  EXPECT_FALSE(error_bound(std::array{0.01, 0.02}, 2));
  // One lucky agreement after a large change is not believed.
  EXPECT_GT(error_bound(std::array{0.1, 1e-9}, 2).value_or(0), 0.002);
  // Changes of 0.07 and 0.049 leave a geometric tail of 0.114.
  EXPECT_GT(error_bound(std::array{0.07, 0.049}, 2).value_or(0), 0.114);
}

// Its changes are rounding noise from the first mesh on, and so never shrink.
TEST(ErrorBound, AnExactlyRepresentedSolutionConverges) {
  expect_within(
      findings_of("curved-beam section=rectangle Ri=100000 h=10 b=5 moment=1Nm").at("inner_stress"),
      12.0004, 1e-5, "straight");
}

// The benchmark runs 20 seeds.
TEST(Solid, AgreesWithTheSection) {
  for (const unsigned seed : {0, 1, 3}) {
    const std::string line = random_shaft_notch(seed);
    expect_bound_holds(findings_of(line, {.dimension = 3}), findings_of(line, {.tolerance = 1e-4}),
                       line);
  }
}

// Good to 0.2 %.
TEST(Solid, CrossHole) {
  const Findings found = findings_of("cross-hole D=40 d=8");
  const std::array values = {3.521, 3.147, 3.942};
  for (size_t i = 0; i < 3; ++i)
    expect_within(found.at(kt_names.at(i)), values.at(i), 5e-3, kt_names.at(i));
}

// With no Poisson effect a plate of any thickness is in plane stress; with it, the middle plane is
// worse off.
TEST(Solid, ThickPlate) {
  const FeOptions options{.dimension = 3, .load = "tension"};
  expect_within(findings_of("plate-hole w=50 d=10 t=10 nu=0", options).at("kt_tension"), 2.5221,
                2e-3, "no Poisson effect");
  const FeValue thick = findings_of("plate-hole w=50 d=10 t=10", options).at("kt_tension");
  EXPECT_GT(thick.value, 1.02 * 2.5221);
  EXPECT_LT(std::abs(thick.at.y()), 1);
}

TEST(Solid, KeyseatConvergesWithItsPeakAtAnEnd) {
  const FeValue fe =
      findings_of("keyseat D=40 b=10 t1=5 r=1.6", {.load = "bending"}).at("kt_bending");
  EXPECT_TRUE(fe.converged);
  EXPECT_GT(fe.at.z(), 10);    // on the round end
  EXPECT_LT(fe.at.x(), 16.6);  // in the fillet
}

TEST(Solid, TrapezoidalRing) {
  expect_within(findings_of("curved-beam section=trapezoid Ri=50 h=120 bi=90 bo=30 force=7200")
                    .at("inner_stress"),
                9.60, 3e-3, "Bhandari 4.19");
}

struct CurvedBar {
  double ratio;
  std::array<double, 2> couple, force;
};
// Golovin's inner and outer stresses, σ t a²/M and σ t a/F.
constexpr std::array<CurvedBar, 6> curved_bars = {{{1.3, {73.052, -61.352}, {87.564, -67.357}},
                                                   {1.5, {27.731, -21.190}, {36.894, -24.596}},
                                                   {2, {7.7552, -4.9170}, {12.883, -6.4414}},
                                                   {3, {2.2920, -1.1295}, {5.3581, -1.7860}},
                                                   {4, {1.1514, -0.4795}, {3.5018, -0.8755}},
                                                   {5, {0.7126, -0.2622}, {2.6898, -0.5380}}}};

void expect_bar(const Findings& found, std::array<double, 2> expected, const std::string& label) {
  expect_within(found.at("inner_stress"), expected[0], 3e-3, label);
  expect_within(found.at("outer_stress"), expected[1], 3e-3, label);
}

std::string bar_line(const CurvedBar& bar) {
  return fmt::format("curved-beam section=rectangle Ri=1 h={} b=0.1 ", bar.ratio - 1);
}

TEST(CurvedBar, GolovinsTableInPlaneStress) {
  for (const CurvedBar& bar : curved_bars) {
    const std::string line = bar_line(bar);
    expect_bar(findings_of(line + "moment=0.1Nmm"), bar.couple, line);

    // The kind spreads its force evenly. Golovin's shear is not even, and the thickest ring feels
    // the difference.
    Model model = model_of(line + "force=0.1");
    if (bar.ratio < 5) expect_bar(run_study(model, {}).findings, bar.force, line);
    const double b2 = square(bar.ratio);
    model.loads[0].tractions[0].value = [&](Vec3 p, Vec3) {
      const double r = norm(p);
      return Vec3{0, 0,
                  -(r + b2 / cube(r) - (1 + b2) / r) / (1 - b2 + (1 + b2) * std::log(bar.ratio))};
    };
    expect_bar(run_study(model, {}).findings, bar.force, line);
  }
}

TEST(CurvedBar, GolovinsTableAsAThinSolid) {
  for (const CurvedBar& bar : {curved_bars[0], curved_bars[2], curved_bars[3]}) {
    expect_bar(findings_of(bar_line(bar) + "moment=0.1Nmm", {.dimension = 3}), bar.couple,
               bar_line(bar));
    expect_bar(findings_of(bar_line(bar) + "force=0.1", {.dimension = 3}), bar.force,
               bar_line(bar));
  }
}

// By Saint-Venant's principle, the middle of a slender ring cannot tell how the force reaches it.
TEST(CurvedBar, HooksAndFramesAgreeWithTheRing) {
  const std::string section = " section=rectangle Ri=60 h=20 b=15 force=-1kN";
  const double ring = findings_of("curved-beam" + section).at("inner_stress").value;
  EXPECT_LT(ring, 0);
  expect_within(findings_of("crane-hook" + section).at("inner_stress"), ring, 3e-3, "hook");
  expect_within(findings_of("c-frame offset=80" + section).at("inner_stress"),
                findings_of("curved-beam offset=80" + section).at("inner_stress").value, 3e-3,
                "frame");
}

TEST(Study, ASharpCornerGetsNoNumber) {
  const Shape step = section_of(polygon({{{0, 0, -9}, "end"},
                                         {{3, 0, -9}, "side"},
                                         {{3, 0, 0}, "shoulder"},
                                         {{2, 0, 0}, "neck"},
                                         {{2, 0, 9}, "tip"},
                                         {{0, 0, 9}, "axis"}}));
  for (const bool solid : {false, true}) {
    const LoadCase load{"tension",
                        solid ? Formulation::solid : Formulation::axisymmetric,
                        {pressure_on("tip", -9), pressure_on("end", -4)}};
    try {
      run_study(
          {solid ? revolved(step) : step, {{}}, {load}, {{"kt", 0, {"neck"}}}, {{"neck"}, 2, 2}},
          {});
      ADD_FAILURE();
    } catch (const Failure& failure) {
      EXPECT_NE(std::string(failure.what()).find("sharp inside corner"), std::string::npos)
          << failure.what();
    }
  }
}

TEST(CurvedBeam, TheSharpCornersOfAnISectionNeitherHoldThePeakNorSpoilItsBound) {
  const std::string frame =
      "c-frame offset=100 section=i b=73.3 t=18.3 ti=10 to=8 h=50 Ri=14.6 force=1kN";
  const FeValue fe = findings_of(frame).at("inner_stress");
  // Where meshes of up to 2.5 million unknowns settle.
  EXPECT_NEAR(fe.value, 21.31, fe.error.value_or(0));
  const FeValue ring =
      findings_of("curved-beam section=i b=55.3 t=13.8 ti=10 to=8 h=50 Ri=108 force=1kN")
          .at("inner_stress");
  EXPECT_TRUE(ring.converged);
  EXPECT_NEAR(ring.at.x(), 108, 1e-3);
}

}  // namespace
}  // namespace trunnion
