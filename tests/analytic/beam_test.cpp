// SPDX-License-Identifier: GPL-2.0-or-later
#include <algorithm>

#include <gtest/gtest.h>

#include "analytic/core/errors.hpp"
#include "tests/specimens.hpp"

namespace trunnion {
namespace {

TEST(CurvedBeams, Bhandari419) {
  const std::string hook =
      " section=trapezoid Ri=50 h=120 bi=90 bo=30 material=45C8 safety_factor=3.5";
  for (const std::string kind : {"curved-beam", "crane-hook"}) {
    EXPECT_NEAR(result_of(kind + hook, "neutral_radius"), 89.1816, 1e-4);
    EXPECT_NEAR(result_of(kind + hook, "eccentricity"), 10.8184, 1e-4);
    EXPECT_NEAR(result_of(kind + hook, "load_capacity") / 94827.95, 1,
                5e-5);  // the book rounds 380/3.5 to 108.57
    EXPECT_TRUE(passes(assess(design_of(kind + hook))));
  }
}

TEST(CurvedBeams, Bhandari420) {
  const std::string link =
      "curved-beam section=circle Ri=3.5 d=1 force=1kN material=30C8 safety_factor=3.5 scale=auto";
  EXPECT_NEAR(result_of(link, "least_scale"), 20.10, 0.015);  // the book rounds e to three figures
  EXPECT_EQ(design_of(link).inputs.number("scale"), 21);
}

TEST(CurvedBeams, Bhandari421) {
  const std::string frame =
      "c-frame section=tee Ri=2 h=3 bi=3 t=0.75 ti=1 offset=1000 force=100kN material=FG200 "
      "safety_factor=3 scale=auto";
  EXPECT_NEAR(result_of(frame, "least_scale"), 99.2, 0.05);
  EXPECT_NEAR(result_of(frame, "neutral_radius"), 281.34, 0.01);
  EXPECT_EQ(design_of(frame).inputs.number("scale"), 100);
}

TEST(CurvedBeams, ISectionMatchesBhandariEquation464) {
  const double area = 10 * 32 + 8 * 22 + 8 * 60;
  const double neutral =
      area / (40 * std::log(60 / 50.0) + 8 * std::log(102 / 60.0) + 30 * std::log(110 / 102.0));
  EXPECT_NEAR(result_of("curved-beam section=i Ri=50 h=60 bi=40 bo=30 t=8 ti=10 to=8 force=1",
                        "neutral_radius"),
              neutral, 1e-9);
  // Eight corners lose their spandrels, and four gain them.
  EXPECT_NEAR(
      result_of(
          "curved-beam section=i Ri=50 h=60 bi=40 bo=30 t=8 ti=10 to=8 force=1 corner_radius=3",
          "area"),
      area - 4 * 9 * (1 - pi / 4), 1e-9);
}

// Timoshenko and Goodier's coefficients, σ t a²/M and σ t a/F.
TEST(CurvedBeams, RectanglesHaveTheExactSolutionBesideWinkler) {
  const std::string bar = "curved-beam section=rectangle Ri=1 h=2 b=1 ";
  EXPECT_NEAR(handbook(bar + "moment=1Nmm", "inner_stress", "Winkler").value, 2.2852, 1e-4);
  EXPECT_NEAR(handbook(bar + "moment=1Nmm", "inner_stress", "Golovin").value, 2.2920, 1e-4);
  EXPECT_NEAR(handbook(bar + "moment=1Nmm", "outer_stress", "Golovin").value, -1.1295, 1e-4);
  EXPECT_NEAR(handbook(bar + "force=1", "inner_stress", "Golovin").value, 5.3581, 1e-4);
  EXPECT_NEAR(handbook(bar + "force=1 offset=2", "outer_stress", "Golovin").value,
              -1.7860 - 2 * 1.1295, 2e-4);
  EXPECT_NEAR(handbook(bar + "moment=1Nmm", "inner_stress", "Straight").value, 1.5, 1e-12);
}

// Winkler's factor tends to 1 + h/(3R) for a rectangle.
TEST(CurvedBeams, StayAccurateWhenNearlyStraight) {
  for (const double radius : {1e3, 1e6}) {
    const double stress =
        handbook(fmt::format("curved-beam section=rectangle Ri={} h=1 b=6 moment=1Nmm", radius),
                 "inner_stress", "Winkler")
            .value;
    EXPECT_NEAR((stress - 1) * 3 * radius, 1, 2e-3);
  }
}

}  // namespace
}  // namespace trunnion
