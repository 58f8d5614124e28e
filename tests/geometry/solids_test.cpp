// SPDX-License-Identifier: GPL-2.0-or-later

#include "geometry/parts/beam/solids.hpp"

#include <set>

#include <gtest/gtest.h>

#include "analytic/core/errors.hpp"
#include "geometry/kernel/boundary.hpp"
#include "geometry/kernel/exchange.hpp"
#include "geometry/parts/notch/solids.hpp"
#include "plugin/output/files.hpp"
#include "tests/specimens.hpp"

namespace trunnion {
namespace {

using namespace beam;
using namespace notch;

Body through_step(const std::string& line, const std::string& name = "part") {
  const Staging folder(std::filesystem::temp_directory_path());
  write_step({name, bodies_of(design_of(line))}, folder.scratch("part.step"));
  return read_step(folder.scratch("part.step")).bodies.front();
}

std::set<std::string> face_names(const Shape& shape) {
  std::set<std::string> names;
  for (const Entity& face : entities_of(shape, 2)) names.insert(face.name);
  return names;
}

// By Pappus's theorem and plane geometry, not by the outline that the solid is made from.
TEST(Step, VolumesMatchClosedForms) {
  const double spandrel = 9 * (1 - pi / 4);
  const double inset = 3 * (10 - 3 * pi) / (12 - 3 * pi);
  const double shoulder = pi / 4 * 67.5 * (45 * 45 + 30 * 30) + 2 * pi * (15 + inset) * spandrel;
  const double half_angle = std::acos(4.5 / 6);
  const double segment = 36 * (half_angle - std::sin(2 * half_angle) / 2);
  const double segment_centroid = 21 - 2 * cube(6 * std::sin(half_angle)) / (3 * segment);
  const double v_notch = 100 * std::tan(pi / 6) + 2 * 10 * 2 * std::tan(pi / 6) -
                         4 * (std::tan(pi / 3) - pi / 3) + 4 * std::tan(pi / 6);
  const std::vector<std::pair<const char*, double>> cases = {
      {"shoulder D=45 d=30 r=3", shoulder},
      {"shoulder D=45 d=30 r=3 bore=12", shoulder - pi * 36 * 135},
      {"groove D=36 d=30 r=3 L=100", pi * 18 * 18 * 100 - 2 * pi * (18 - 4 / pi) * 4.5 * pi},
      {"groove D=33 d=30 r=6 L=100", pi * 16.5 * 16.5 * 100 - 2 * pi * segment_centroid * segment},
      {"plate-hole w=50 d=10 t=4 L=120", 4 * (6000 - 25 * pi)},
      {"plate-hole w=50 d=10 hole_length=30 t=4 L=120", 4 * (6000 - 75 * pi)},
      {"plate-shoulder D=45 d=30 r=3 t=2 L=100", 2 * (50 * 75 + 2 * spandrel)},
      {"plate-notch D=50 d=30 r=4 t=5 L=100", 5 * (5000 - 2 * (48 + 8 * pi))},
      // A triangle of depth 12, less the kite at its tip, plus the sector that stays cut.
      {"plate-notch D=50 d=30 r=2 angle=60 t=5 L=100", 5 * (5000 - 2 * v_notch)},
      {"curved-beam section=trapezoid Ri=50 h=120 bi=90 bo=30 force=1", pi * 100 * 7200},
      {"curved-beam section=circle Ri=30 d=20 force=1", pi * 40 * pi * 100},
      {"c-frame section=rectangle Ri=60 h=60 b=30 offset=120 force=1",
       1800 * (pi * 90 + 2 * 135) + 2 * pi * cube(7.5)}};
  for (const auto& [line, volume] : cases)
    EXPECT_NO_THROW(require_solid(through_step(line).shape, volume, 1e-6)) << line;
}

// The cut is summed here in thin slices across the shaft.
TEST(Step, CrossHolesAndKeyseatsMatchTheirSlices) {
  const auto sum = [](double half_width, const std::function<double(double)>& slice) {
    constexpr int count = 200'000;
    double volume = 0;
    for (int i = 0; i < count; ++i)
      volume += slice(half_width * (i + 0.5) / count) * 2 * half_width / count;
    return volume;
  };
  const auto chord = [](double radius, double y) {
    return 2 * std::sqrt(std::max(0.0, radius * radius - y * y));
  };
  for (const double bore : {0, 6, 24}) {
    const double hole =
        sum(4, [&](double y) { return (chord(20, y) - chord(bore / 2, y)) * chord(4, y); });
    EXPECT_NO_THROW(
        require_solid(through_step(fmt::format("cross-hole D=40 d=8 L=120 bore={}", bore)).shape,
                      pi * (400 - bore * bore / 4) * 120 - hole, 1e-6))
        << bore;
  }
  const double square_seat =
      sum(6, [&](double y) { return (chord(20, y) / 2 - 15) * (24 + chord(6, y)); });
  const double fillet =
      sum(1, [&](double s) { return (1 - chord(1, s) / 2) * (48 + 2 * pi * (5 + s)) / 2; });
  EXPECT_NO_THROW(require_solid(through_step("keyseat D=40 r=1 L=160").shape,
                                pi * 400 * 160 - square_seat + fillet, 1e-6));
}

TEST(Step, SeededSpecimensSurvive) {
  for (unsigned seed = 0; seed < 100; ++seed) {
    const std::string line = random_specimen(seed);
    const auto s = part_as<Specimen>(design_of(line).part);
    const Shape shape = through_step(line).shape;
    EXPECT_NO_THROW(require_solid(
        shape, s.round ? revolved_volume(outline_of(s)) : area_of(outline_of(s)) * s.thickness,
        1e-6))
        << line;
    EXPECT_FALSE(face_names(shape).contains("")) << line;
  }
}

TEST(Step, RadiiOnEitherSideOfTheStep) {
  for (const char* radius : {"7.4999", "7.499999", "7.5", "7.500001", "7.51", "1000"}) {
    for (const char* kind : {"shoulder", "groove", "plate-notch"}) {
      EXPECT_GT(volume_of(through_step(fmt::format("{} D=45 d=30 r={}", kind, radius)).shape), 0)
          << kind << radius;
    }
  }
}

TEST(Step, HooksAndFramesAreOneValidSolid) {
  for (const char* line :
       {"crane-hook section=trapezoid Ri=50 h=120 bi=90 bo=30",
        "crane-hook section=circle Ri=20 d=15",
        "crane-hook section=rectangle Ri=40 h=50 b=25 corner_radius=6",
        "c-frame section=i Ri=50 h=60 b=40 t=8 ti=10 to=8 corner_radius=2 offset=100",
        "c-frame section=circle Ri=30 d=20"}) {
    const std::string loaded = std::string(line) + " force=1kN";
    const Shape read = through_step(loaded).shape;
    EXPECT_NO_THROW(
        require_solid(read, volume_of(solid_of(part_as<CurvedBeam>(design_of(loaded).part))), 1e-6))
        << line;
    EXPECT_FALSE(face_names(read).contains("")) << line;
  }
}

TEST(Step, KeepsPartAndFaceNames) {
  for (const char* name : {"<script>", "=1+1", "it's \"Ø30\"; #1=X(); /* \\X2\\ */"})
    EXPECT_EQ(through_step("groove D=36 d=30 r=3", name).name, name);
  EXPECT_EQ(face_names(through_step("shoulder D=45 d=30 r=3 bore=8").shape),
            (std::set<std::string>{"bore", "end_minus", "end_plus", "fillet", "large_side",
                                   "shoulder", "small_side"}));
  EXPECT_EQ(face_names(through_step("keyseat D=40").shape),
            (std::set<std::string>{"end_minus", "end_plus", "fillet", "floor", "side", "wall"}));
}

TEST(Solids, AWrongVolumeIsRefused) {
  EXPECT_THROW(require_solid(through_step("groove D=36 d=30 r=3").shape, 1e5), Failure);
}

}  // namespace
}  // namespace trunnion
