// SPDX-License-Identifier: GPL-2.0-or-later
#include <gtest/gtest.h>

#include "plugin/output/text_output.hpp"
#include "plugin/scene/whole_part.hpp"
#include "solvers/study/field.hpp"
#include "tests/specimens.hpp"

namespace trunnion {
namespace {

Field field_for(const std::string& line, int dimension) {
  const FeOptions options{.dimension = dimension, .order = 3, .mesh_size = 2};
  const Model model = model_of(line, options);
  return field_of(model, run_study(model, options));
}

// By the divergence theorem, which holds only for a closed surface that faces outwards.
double enclosed_volume(const Field& field, const Cells& skin) {
  double volume = 0;
  for (size_t i = 0; i < skin.cells.size(); i += 3) {
    const auto corner = [&](int k) {
      return position_of(field, skin.places[skin.cells[i + k]]) + Vec3{7, 11, 13};
    };
    volume += dot(corner(0), cross(corner(1), corner(2))) / 6;
  }
  return volume;
}

TEST(WholePart, EnclosesThePartsVolume) {
  const double groove = pi * (18 * 18 - 25) * 100 - 2 * pi * (18 - 4 / pi) * 4.5 * pi;
  for (const int dimension : {2, 3}) {
    const Field shaft = field_for("groove D=36 d=30 r=3 bore=10 L=100", dimension);
    EXPECT_NEAR(enclosed_volume(shaft, skin_of(shaft)) / groove, 1, 5e-3);
    const Field plate = field_for("plate-hole w=50 d=10 t=4 L=120", dimension);
    EXPECT_NEAR(enclosed_volume(plate, skin_of(plate)) / (4 * (6000 - 25 * pi)), 1, 5e-3);
  }
}

// Far from the notch, all round the shaft, the revolved and the mirrored fields are beam theory's.
TEST(WholePart, CarriesEachLoadRoundTheShaft) {
  const double inertia = pi * std::pow(36, 4) / 64;
  for (const int dimension : {2, 3}) {
    const Field field =
        field_for("groove D=36 d=30 r=3 force=10kN moment=100Nm torque=200Nm", dimension);
    int tried = 0;
    for (const Place& place : skin_of(field).places) {
      const Vec3 p = position_of(field, place);
      const double radius = std::hypot(p.x(), p.y());
      if (std::abs(p.z()) < 45 || radius < 10) continue;
      ++tried;
      const Stress stress = state_at(field, {0, 1, 2}, place).stress;
      ASSERT_NEAR(stress[2], 1e4 / (pi * 324) + 1e5 * p.x() / inertia, 0.2);
      const double hoop_shear =
          dimension == 2 ? stress[4] : (stress[4] * p.x() - stress[5] * p.y()) / radius;
      ASSERT_NEAR(hoop_shear, 2e5 * radius / (2 * inertia), 0.2);
    }
    EXPECT_GT(tried, 100);
  }
}

TEST(WholePart, LeavesOutAHiddenBody) {
  Field field = field_for("plate-hole w=50 d=10 t=4 L=120", 2);
  const double whole = enclosed_volume(field, skin_of(field));
  for (size_t cell = 0; cell < field.bodies.size(); ++cell)
    field.bodies[cell] = field.points[field.cells[6 * cell]].z() > 0 ? 1 : 0;
  const double first = enclosed_volume(field, skin_of(field, 1));
  EXPECT_NEAR(first / whole, 0.5, 0.1);
  EXPECT_NEAR(first + enclosed_volume(field, skin_of(field, 0)), whole, 1e-6);
}

TEST(TextOutput, TheShownBoundCoversTheRoundingToo) {
  Dice dice(1);
  for (int i = 0; i < 1000; ++i) {
    const double value = dice.log_between(0.1, 5000);
    const double error = value * dice.log_between(1e-6, 0.05);
    const auto [shown, bound] = value_and_bound({value, error}, Dimension::ratio);
    EXPECT_LE(std::abs(std::stod(shown) - value) + error, std::stod(bound.substr(3)) * (1 + 1e-9));
  }
}

}  // namespace
}  // namespace trunnion
