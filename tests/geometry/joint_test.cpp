// SPDX-License-Identifier: GPL-2.0-or-later
#include <gtest/gtest.h>

#include "geometry/kernel/exchange.hpp"
#include "geometry/parts/joint/solids.hpp"
#include "plugin/output/files.hpp"
#include "tests/joints.hpp"

namespace trunnion {
namespace {

using namespace joint;

template <class Joint>
void expect_assembly(const std::string& line, const std::vector<std::string>& names) {
  SCOPED_TRACE(line);
  const std::vector<Body> bodies = bodies_of(part_as<Joint>(design_of(line).part));
  const Staging folder(std::filesystem::temp_directory_path());
  write_step({"a joint", bodies}, folder.scratch("joint.step"));
  const Assembly read = read_step(folder.scratch("joint.step"));
  EXPECT_EQ(read.name, "a joint");
  ASSERT_EQ(read.bodies.size(), names.size());
  for (size_t i = 0; i < names.size(); ++i) {
    const double volume = volume_of(bodies[i].shape);
    EXPECT_EQ(read.bodies[i].name, names[i]);
    EXPECT_NO_THROW(require_solid(read.bodies[i].shape, volume, 1e-5)) << names[i];
    for (size_t k = 0; k < i; ++k)
      EXPECT_LT(std::abs(volume_of(common(bodies[i].shape, bodies[k].shape))), 1e-7 * volume)
          << names[i] << " and " << names[k];
  }
}

// The suite takes every fiftieth of the sized joints; TRUNNION_ALL takes all 200.
unsigned stride() { return std::getenv("TRUNNION_ALL") ? 1 : 50; }

TEST(JointAssembly, Cotter) {
  const std::vector<std::string> names = {"socket", "spigot", "cotter"};
  for (const char* more : {"", " slot_ends=square", " taper=0 side_clearance=0"})
    expect_assembly<CotterJoint>(example_42 + more, names);
  for (unsigned seed = 0; seed < 200; seed += stride())
    expect_assembly<CotterJoint>(random_joint("cotter", seed), names);
}

TEST(JointAssembly, Knuckle) {
  const std::vector<std::string> names = {"fork", "eye", "pin", "collar"};
  for (const char* more : {"", " pin_clearance=0"})
    expect_assembly<KnuckleJoint>(example_45 + more, names);
  expect_assembly<KnuckleJoint>("knuckle-joint D=30 b=20", names);
  for (unsigned seed = 0; seed < 200; seed += stride())
    expect_assembly<KnuckleJoint>(random_joint("knuckle", seed), names);
}

TEST(JointAssembly, TheCotterIsAPrismOfItsMeanSection) {
  const auto bodies = bodies_of(part_as<CotterJoint>(design_of(example_42).part));
  EXPECT_NEAR(volume_of(bodies[2].shape) / (90 * (10 * 40 + pi * 25)), 1, 1e-3);
}

}  // namespace
}  // namespace trunnion
