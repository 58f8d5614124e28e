// SPDX-License-Identifier: GPL-2.0-or-later
#include <algorithm>
#include <cmath>
#include <stdexcept>

#include <gtest/gtest.h>

#include "analytic/strength/failure_modes.hpp"

namespace trunnion {

namespace {

const Findings no_findings;

TEST(Calculation, AStepsSymbolServesTheStepsAfterIt) {
  Calculation calc(no_findings, {{"D", 40}, {"d", -5}});
  EXPECT_EQ(calc.step({.name = "index", .symbol = "C", .formula = "{D}/{d}"}, -8), -8);
  calc.let("D", 50);
  calc.step({.name = "next", .formula = "{C}·{D}"}, -400);
  calc.step({.name = "plain", .formula = "∫dA"}, 1);
  const std::vector<Quantity>& steps = calc.result().results;
  EXPECT_EQ(steps[0].working.formula, "D/d");
  EXPECT_EQ(steps[0].working.numbers, "40/(-5)");
  EXPECT_EQ(steps[1].working.numbers, "(-8)·50");
  EXPECT_EQ(steps[2].working.numbers, "");
}

TEST(Calculation, RefusesAnUnknownSymbolAndANameUsedTwice) {
  Calculation calc(no_findings, {{"P", 5}});
  EXPECT_THROW(calc.step({.name = "stress", .formula = "{P}/{A}"}, 1), std::logic_error);
  calc.step({.name = "force"}, 5);
  EXPECT_THROW(calc.step({.name = "force"}, 5), std::logic_error);
  calc.check({.name = "yield"}, 2);
  EXPECT_THROW(calc.check({.name = "yield"}, 2), std::logic_error);
}

// The handbook has stresses of 100 and 50 MPa, against a strength of 300.
Result checked_with(const Findings& findings) {
  Calculation calc(findings, {{"S", 300}, {"σ", 100}});
  const Compared first = calc.compare({.name = "first"}, 100);
  const Compared second = calc.compare({.name = "second"}, 50);
  const auto factor = [](double one, double other) { return 300 / std::max(one, other); };
  calc.check({.name = "yield", .required = 2, .formula = "{S}/{σ}"}, factor, first, second);
  return calc.result();
}

TEST(Calculation, ACheckRestsOnFeWhereThereIsAny) {
  const Result by_book = checked_with({});
  EXPECT_EQ(by_book.checks.at(0).safety_factor, 3);
  EXPECT_EQ(by_book.checks.at(0).basis, CheckBasis::handbook);
  EXPECT_EQ(by_book.results.at(0).name, "yield_safety_factor");

  const Check by_fe =
      checked_with({{"first", {.value = 160, .allowance = 0.25}}, {"second", {.value = 40}}})
          .checks.at(0);
  EXPECT_EQ(by_fe.safety_factor, 1.5);
  EXPECT_EQ(by_fe.handbook_safety_factor, 3);
  EXPECT_EQ(by_fe.basis, CheckBasis::fe);
  EXPECT_FALSE(by_fe.passes());

  // A singular value has no limit, so the handbook's stands in for it.
  const Check mixed =
      checked_with({{"first", {.value = 900, .singular = true}}, {"second", {.value = 150}}})
          .checks.at(0);
  EXPECT_EQ(mixed.safety_factor, 2);
  EXPECT_EQ(mixed.basis, CheckBasis::fe_and_handbook);
}

TEST(Calculation, NoLoadMakesNoCheckAndNonsenseFailsOne) {
  Calculation calc(no_findings, {});
  calc.check({.name = "unloaded"}, INFINITY);
  EXPECT_TRUE(calc.result().checks.empty());
  calc.check({.name = "nonsense"}, NAN);
  EXPECT_FALSE(passes(calc.result()));
}

TEST(FailureModes, EachHasItsStressItsCheckAndItsRow) {
  Calculation calc(no_findings, {{"A", 200}});
  const AllowableStress allowable{.stress = 100, .safety_factor = 4};
  const std::vector<FailureMode> modes = {
      {.name = "tearing",
       .formula = "{P}/{A}",
       .load = -10000,
       .section = 200,
       .allowable = allowable},
      {.name = "shear", .load = 25000, .section = 200, .allowable = allowable},
      {.name = "idle", .section = 200, .allowable = allowable},
      {.name = "unchecked", .load = 200, .section = 200}};
  add_failure_modes(calc, modes);
  const Result& result = calc.result();
  EXPECT_EQ(result.results.at(0).working.numbers, "10000/200");
  ASSERT_EQ(result.checks.size(), 2);
  EXPECT_EQ(result.checks[0].safety_factor, 8);  // a strength of 400 MPa over 50
  EXPECT_EQ(result.checks[1].safety_factor, 3.2);
  EXPECT_FALSE(result.checks[1].passes());
  EXPECT_EQ(result.tables.at(0), (Table{{"average stress", "MPa", "allowable", "used"},
                                        {"tearing", "50", "100", "50 %"},
                                        {"shear", "125", "100", "125 %"},
                                        {"unchecked", "1", "", ""}}));
}

TEST(FailureModes, ALoadOnNoMaterialFails) {
  for (const double section : {0.0, -0.0, -50.0}) {
    Calculation calc(no_findings, {});
    add_failure_modes(
        calc,
        {{{.name = "tearing", .load = 1, .section = section, .allowable = AllowableStress{100}}}});
    EXPECT_FALSE(passes(calc.result())) << section;
  }
}

}  // namespace

}  // namespace trunnion
