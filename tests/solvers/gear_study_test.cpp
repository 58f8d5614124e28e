// SPDX-License-Identifier: GPL-2.0-or-later
// The solids and the finite-element models of gears.

#include "geometry/parts/gear/solids.hpp"
#include "tests/examples.hpp"

namespace trunnion {
namespace {

using namespace gear;

std::vector<Body> gears_of(const std::string& line) {
  return bodies_of(part_as<GearPair>(design_of(line).part));
}

// Whether a small block at the point is in the solid.
bool holds(const Shape& solid, Vec3 point) {
  const Shape speck =
      extruded(section_of({{arc_curve("", {{point.x(), 0, point.z()}, 0.02, 0.02, 0, 2 * pi})}}),
               point.y(), point.y() + 0.02);
  return volume_of(common(solid, speck)) > 0;
}

// Each is checked for validity and against its area by Green's theorem as it is made.
TEST(GearSolid, IsValidAtTheEdgesOfItsRange) {
  for (const std::string line :
       {"spur-gear m=0.05 teeth=8", "spur-gear m=50 teeth=17 bore=200",
        "spur-gear m=2 teeth=8 pressure_angle=25",
        "spur-gear m=2 teeth=12 pressure_angle=14 fillet_radius=0.05",
        "helical-gear m=1 teeth=8 helix_angle=45 b=60 convention=transverse",
        "helical-gear m=3 teeth=14 helix_angle=30 herringbone=true bore=20"}) {
    const auto pair = part_as<GearPair>(design_of(line).part);
    const Wheel wheel = wheel_of(pair, 0);
    const double width = pair.face_width * (pair.herringbone ? 2 : 1);
    // Teeth and gaps are nearly equal, so it weighs about as much as its pitch cylinder.
    const double cylinder = pi * (square(wheel.pitch_radius()) - square(wheel.bore / 2)) * width;
    EXPECT_NEAR(volume_of(bodies_of(pair).front().shape) / cylinder, 0.93, 0.07) << line;
  }
}

TEST(GearSolid, ARightHandTurnsRight) {
  // Going along +y, a right-hand screw turns from +z towards +x. Half a pitch on, a gap has come
  // round.
  const std::string line = "helical-gear m=2 teeth=10 helix_angle=30 b=20 hand=";
  const double r = 10 / std::cos(radians(30));
  const double y = pi / 2 * r / 10 / std::tan(radians(30));
  const Vec3 point = polar_point(r + 1, -pi / 20) + Vec3{0, y, 0};
  EXPECT_TRUE(holds(gears_of(line + "right").front().shape, point));
  EXPECT_FALSE(holds(gears_of(line + "left").front().shape, point));
}

TEST(GearSolid, ThePairIsInMesh) {
  for (const std::string line : {"spur-gear m=2 teeth=12 gear_teeth=13",
                                 "helical-gear m=2 teeth=12 gear_teeth=14 helix_angle=20"}) {
    const std::vector<Body> bodies = gears_of(line);
    const Wheel pinion = wheel_of(part_as<GearPair>(design_of(line).part), 0);
    const double r = pinion.pitch_radius();
    // Along the pitch circle, each side of the flank belongs to one gear alone.
    for (const double past : {-0.15, 0.15}) {
      const Vec3 point =
          polar_point(r, pi / 24 - 2 * std::tan(pinion.helix) / r + past / r) + Vec3{0, 2, 0};
      EXPECT_EQ(holds(bodies[0].shape, point), past < 0) << line;
      EXPECT_EQ(holds(bodies[1].shape, point), past > 0) << line;
    }
  }
}

TEST(GearStudy, TheTipCarriesTheToothsLoad) {
  const std::string line = "spur-gear m=4 teeth=20 b=40 torque=100N*m speed=1 velocity_factor=1";
  const Traction traction = model_of(line).loads[0].tractions[0];
  const Strand tip = tooth_of(wheel_of(part_as<GearPair>(design_of(line).part), 0), 0)[2];
  Vec3 force;
  double torque = 0;
  for (int i = 0; i < 1000; ++i) {
    const Vec3 at = tip.at((i + 0.5) / 1000);
    const Vec3 piece = 40 * norm(tip.at(0.001) - tip.at(0)) * traction.value(at, unit(at));
    force += piece;
    torque -= cross(at, piece).y();
  }
  EXPECT_NEAR(torque, 1e5, 1);
  EXPECT_NEAR(norm(force), 2500 / std::cos(radians(20)), 0.01);
}

// DIN's factors were fitted to strain gauges and to other people's finite elements.
TEST(GearStudy, TheRootStressIsNearDins) {
  for (const std::string line :
       {"spur-gear m=4 teeth=20", "spur-gear m=1 teeth=17", "spur-gear m=10 teeth=150",
        "spur-gear m=2 teeth=10", "helical-gear m=3 teeth=20 helix_angle=25"}) {
    const Comparison root = assess(design_of(line), findings_of(line)).comparisons.front();
    const FeValue fe = root.fe.value_or(FeValue{});
    EXPECT_TRUE(fe.converged) << line;
    EXPECT_NEAR(fe.value / root.handbook[1].value, 1, 0.08) << line;
    EXPECT_LT(fe.at.z(), 0) << line;
  }
}

}  // namespace
}  // namespace trunnion
