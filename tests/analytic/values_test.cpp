// SPDX-License-Identifier: GPL-2.0-or-later
#include <gtest/gtest.h>

#include "analytic/errors.hpp"
#include "analytic/stress.hpp"
#include "analytic/text.hpp"
#include "analytic/units.hpp"

namespace trunnion {
namespace {

using enum Dimension;

// The factors are NIST SP 811's.
TEST(Units, ReadsEngineersSpellings) {
  const std::vector<std::tuple<const char*, Dimension, double>> cases = {
      {"45", length, 45},
      {"45mm", length, 45},
      {" +1.75 in ", length, 44.45},
      {"3 m", length, 3000},
      {"2e-1 cm", length, 2},
      {"20 kN", force, 2e4},
      {"20KN", force, 2e4},
      {"−5 kgf", force, -49.03325},
      {"1 lbf", force, 4.448222},
      {"2 MN", force, 2e6},
      {"500 N*m", moment, 5e5},
      {"500 Nm", moment, 5e5},
      {"500 N·m", moment, 5e5},
      {"500 N-mm", moment, 500},
      {"2 kN m", moment, 2e6},
      {"1 lbf*ft", moment, 1355.818},
      {"1 in-lb", moment, 112.9848},
      {"63 kgf/mm2", stress, 617.819},
      {"207 GPa", stress, 207000},
      {"1 ksi", stress, 6.894757},
      {"5 N/mm²", stress, 5},
      {"5 N / mm^2", stress, 5},
      {"5 MN/m2", stress, 5},
      {"5 Mpa", stress, 5},
      {"12.5 kW", power, 12.5},
      {"1 hp", power, 0.7456999},
      {"90 %", ratio, 0.9},
      {"1 rad", angle, 57.29578},
      {"10 rad/s", speed, 95.49297}};
  for (const auto& [text, dimension, expected] : cases)
    EXPECT_NEAR(parse_value(text, dimension) / expected, 1, 1e-6) << text;
}

TEST(Units, RefusesWhatItCouldMisread) {
  const std::vector<std::pair<const char*, Dimension>> cases = {
      {"500", moment},    {"12", power},      {"20 mm", force},    {"nan", length},
      {"inf", length},    {"1e999", length},  {"1e308 m", length}, {"", length},
      {"2,5", length},    {"1,500 N", force}, {"12 500 N", force}, {"1-1/2 in", length},
      {"10^3", length},   {"10²", length},    {"5 mN", force},     {"5 mPa", stress},
      {"5 mN*m", moment}, {"5 mW", power},    {"3 Mm", length},    {"+-3", length},
      {"0x10", length}};
  for (const auto& [text, dimension] : cases)
    EXPECT_THROW(parse_value(text, dimension), InputError) << text;
}

TEST(Text, PrintableKeepsUtf8AndDropsTheRest) {
  EXPECT_EQ(printable("Welle Ø30 軸"), "Welle Ø30 軸");
  EXPECT_EQ(printable("a\nb\x1b\xff\xc0\xaf"), "a?b????");
}

TEST(Text, SuggestsOnlyNearNames) {
  EXPECT_EQ(suggestion("raduis", {"length", "radius"}), " Did you mean 'radius'?");
  EXPECT_EQ(suggestion("colour", {"length", "radius"}), "");
}

TEST(Stress, PrincipalValuesOfAKnownTensor) {
  // [[2, 1, 1], [1, 2, 1], [1, 1, 2]] has eigenvalues 4, 1, 1.
  const auto [largest, middle, least] = principal_stresses({2, 2, 2, 1, 1, 1});
  EXPECT_NEAR(largest, 4, 1e-12);
  EXPECT_NEAR(middle, 1, 1e-7);
  EXPECT_NEAR(least, 1, 1e-7);
  EXPECT_NEAR(principal_stresses({0, 0, 0, 0, 5, 0})[2], -5, 1e-12);
  EXPECT_NEAR(von_mises({2, 2, 2, 1, 1, 1}), 3, 1e-12);
}

}  // namespace
}  // namespace trunnion
