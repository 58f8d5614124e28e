// SPDX-License-Identifier: GPL-2.0-or-later

#include "geometry/parts/bar/solids.hpp"
#include "tests/examples.hpp"

namespace trunnion {
namespace {

using namespace bar;

TEST(BarStudy, FeAgreesWithTheExactStress) {
  for (const std::string line : {"eccentric-bar width=10 depth=60 force=25kN e=40",
                                 "eccentric-bar width=10 depth=60 force=-25kN e=-70",
                                 "eccentric-bar width=10 depth=60 force=25kN e=10",
                                 "eccentric-bar width=10 depth=60 force=25kN e=0",
                                 "eccentric-bar diameter=30 force=5kN e=20 angle=20 arm=30"}) {
    const Result result = assess(design_of(line), findings_of(line));
    for (const Comparison& comparison : result.comparisons) {
      const FeValue fe = comparison.fe.value_or(FeValue{});
      EXPECT_TRUE(fe.converged) << line;
      EXPECT_NEAR(fe.value, comparison.handbook[0].value,
                  fe.error.value_or(0) + 1e-5 * std::abs(fe.value))
          << line;
    }
  }
}

TEST(BarSolid, EverySectionIsValid) {
  for (const auto& [sizes, area] : {std::pair{"width=10 depth=60", 600.0},
                                    {"diameter=60 bore=40", 500 * pi},
                                    {"section=i depth=60 width=40 t=5 ti=8 to=8", 860},
                                    {"section=trapezoid depth=60 bi=40 bo=20", 1800}}) {
    for (const std::string load : {" e=100", " e=0", " e=-100"}) {
      const auto bar = part_as<EccentricBar>(
          design_of("eccentric-bar force=1 length=500 " + (sizes + load)).part);
      const Arm arm = arm_of(bar);
      EXPECT_NEAR(volume_of(solid_of(bar)),
                  500 * area + 2 * 90 * arm.width * (arm.to_x - arm.from_x), 0.01)
          << sizes << load;
    }
  }
}

}  // namespace
}  // namespace trunnion
