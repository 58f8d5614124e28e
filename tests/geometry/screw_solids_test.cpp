// SPDX-License-Identifier: GPL-2.0-or-later
#include "tests/screw_solids.hpp"

#include <gtest/gtest.h>

namespace trunnion {
namespace {

using namespace screw;

void expect_good(const std::string& line) {
  SCOPED_TRACE(line);
  const SolidErrors errors = errors_of(line);
  EXPECT_TRUE(errors.good()) << errors.helix << ' ' << errors.gap;
}

// The benchmark has them all.
TEST(ThreadedSolid, SeededSample) {
  for (unsigned seed = 0; seed < 8; seed += 2) expect_good(random_screw(seed));
}

TEST(ThreadedSolid, StandardSample) {
  for (const char* name : {"M3", "1/2-10 Acme", "1-5 Stub Acme", "Tr 160x16", "S 10x2"})
    expect_good(short_screw(parse_thread(name)));
}

TEST(ThreadedSolid, SmallestHeads) {
  expect_good("bolt thread=M1.6x6 washer=true");
  expect_good("bolt thread=M2x6 head=socket nut=true");
}

// π·L times the mean of r² over a pitch.
TEST(ThreadedSolid, RodHasItsKnownVolume) {
  EXPECT_NEAR(volume_of(read_back(design_of("thread thread=M12 length=40")).bodies[0].shape),
              3743.969, 0.01);
}

TEST(ThreadedSolid, PlainShankIsACylinder) {
  const Shape rod =
      read_back(design_of("thread thread=M12 length=4m plain_shank=true")).bodies[0].shape;
  EXPECT_NEAR(volume_of(rod), pi * 36 * 4000, 0.01);
  EXPECT_LE(entities_of(rod, 2).size(), 5);
  expect_good("bolt thread=M12 length=40 washer=true plain_shank=true");
}

// Seen from +x with z upwards, a right-hand crest rises towards +y, which is to the right.
TEST(ThreadedSolid, LeftHandTurnsLeft) {
  for (const char* hand : {"right", "left"}) {
    const Shape rod =
        read_back(design_of(std::string("thread thread=Sq30x6 length=18 hand=") + hand))
            .bodies[0]
            .shape;
    const auto flank_near = [&](Vec3 point) {
      Vec3 best{1e9};
      for (const Entity& face : entities_of(rod, 2)) {
        if (face.name != "load_flank") continue;
        const Vec3 near = face.nearest(point);
        if (norm(near - point) < norm(best - point)) best = near;
      }
      return best;
    };
    const double sense = std::string(hand) == "right" ? 1 : -1;
    // The load flank crosses +x at a quarter of the pitch, and climbs 0.5 mm in 30°.
    for (const double side : {-1.0, 1.0}) {
      const Vec3 on{13.5 * std::cos(pi / 6), side * 13.5 / 2, 1.5 + side * sense * 0.5};
      EXPECT_LT(norm(flank_near(on) - on), 1e-4) << hand;
    }
  }
}

TEST(ThreadedSolid, EveryStandardNutClearsItsScrew) {
  for (Thread thread : standard_threads()) {
    for (const double radius : {root_radius(thread), largest_root_radius(thread)}) {
      thread.root_radius = radius;
      const std::vector<Vec3> screw = chords_of(screw_profile(thread), thread.pitch);
      double gap = 1;
      for (const Curve& curve : nut_body(thread, 0, 1, 1, 0).profile) {
        for (int i = 0; i < 8; ++i)
          gap = std::min(gap, clearance(screw, thread, point_on(curve, i / 8.0)));
      }
      EXPECT_GT(gap, 1e-3) << designation_of(thread) << ", root radius " << radius;
    }
  }
}

TEST(ThreadedSolid, AssemblyKeepsItsNames) {
  const Assembly read =
      read_back(design_of("bolted-joint thread=M12 grip=20 preload=1kN plain_shank=true"));
  std::vector<std::string> names;
  for (const Body& body : read.bodies) names.push_back(body.name);
  EXPECT_EQ(names, (std::vector<std::string>{"bolt", "nut", "layer_1", "layer_2"}));
}

}  // namespace
}  // namespace trunnion
