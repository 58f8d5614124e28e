// SPDX-License-Identifier: GPL-2.0-or-later
// The elasticity solver against exact solutions and NAFEMS's benchmarks.

#include <gtest/gtest.h>

#include "analytic/core/errors.hpp"
#include "tests/solvers/fixtures.hpp"

namespace trunnion {
namespace {

LoadCase loaded_all_round(const Mesh& mesh, Formulation formulation,
                          const std::function<Stress(Vec3)>& field) {
  LoadCase load{"exact", formulation};
  for (const std::string& face : mesh.face_names)
    load.tractions.push_back(traction_of(face, field));
  return load;
}

double error_under(const Mesh& mesh, Formulation formulation,
                   const std::function<Stress(Vec3)>& field, Method method = Method::automatic) {
  return largest_error(
      mesh, stresses_under(mesh, loaded_all_round(mesh, formulation, field), {{}}, method), field);
}

TEST(Patch, PlaneStressOnCurvedCells) {
  for (int order = 1; order <= 6; ++order) {
    const Mesh mesh = mesh_of(section_of(quarter_ring(2, 1, 3.25, 2.75)), {{}, 0.5, 0.6}, order);
    EXPECT_LT(error_under(mesh, Formulation::plane_stress,
                          [](Vec3) { return Stress{3, 0, -2, 0, 0, 1.5}; }),
              1e-8)
        << order;
  }
}

// Each is polynomial, on a section that includes the axis and has a slanted side.
TEST(Patch, EveryHarmonic) {
  const Outline cone = polygon(
      {{{0, 0, 0}, "bottom"}, {{3, 0, 0}, "side"}, {{2, 0, 4}, "top"}, {{0, 0, 4}, "axis"}});
  const Mesh mesh = mesh_of(section_of(cone), {{}, 0.5, 1}, 3);
  EXPECT_LT(error_under(mesh, Formulation::axisymmetric,
                        [](Vec3) {
                          return Stress{2, 2, -1};
                        }),
            1e-9);
  EXPECT_LT(error_under(mesh, Formulation::torsion,
                        [](Vec3 p) {
                          return Stress{0, 0, 0, 0, p.x()};
                        }),
            1e-9);
  EXPECT_LT(error_under(mesh, Formulation::bending,
                        [](Vec3 p) {
                          return Stress{0, 0, p.x()};
                        }),
            1e-9);
  // A uniform shear σxz, as amplitudes of cos θ and sin θ.
  EXPECT_LT(error_under(mesh, Formulation::bending, [](Vec3) { return Stress{0, 0, 0, 0, -1, 1}; }),
            1e-9);
}

TEST(Patch, SolidsByBothMethods) {
  const auto uniform = [](Vec3) { return Stress{3, -1, 2, 0.5, -0.7, 1.5}; };
  const auto bending = [](Vec3 p) { return Stress{0, 0, p.x() - 2 * p.y()}; };
  const Shape block = extruded(section_of(rectangle(0, 2, 0, 3)), 0, 1);
  EXPECT_LT(error_under(mesh_of(block, {{}, 0.5, 0.8}, 1), Formulation::solid, uniform), 1e-9);
  for (int order = 2; order <= 5; ++order) {
    const Mesh mesh = mesh_of(block, {{}, 0.5, 1}, order);
    EXPECT_LT(error_under(mesh, Formulation::solid, bending, Method::direct), 1e-8) << order;
    EXPECT_LT(error_under(mesh, Formulation::solid, bending, Method::iterative), 1e-3)
        << order;  // it stops at 1e-6 in energy
  }
  const Mesh curved =
      mesh_of(extruded(section_of(quarter_ring(1, 1, 2, 2)), 0, 1), {{}, 0.5, 0.5}, 2);
  EXPECT_LT(error_under(curved, Formulation::solid, uniform, Method::direct), 1e-8);
}

TEST(Kirsch, TheWholeFieldRoundAHole) {
  const Shape plate = section_of(quarter_ring(1, 1, 6, 6));
  const Mesh mesh =
      mesh_of(plate,
              {seeds_on(
                   plate, [](const std::string&, double radius) { return 0.15 * radius; }, 1, 1000),
               0.3, 1},
              6);
  const std::vector<Stress> stresses = stresses_under(
      mesh,
      {"pull", Formulation::plane_stress, {traction_of("outer", kirsch_stress)}, {}, quarter});
  EXPECT_LT(largest_error(mesh, stresses, kirsch_stress), 3e-4);
  EXPECT_NEAR(stresses[node_at(mesh, {0, 0, 1})][0], 3, 1e-4);
  EXPECT_NEAR(stresses[node_at(mesh, {1, 0, 0})][2], -1, 1e-4);
}

// Radii 1 and 2, under a pressure of 3 inside: σr = 1 - 4/r², σθ = 1 + 4/r².
TEST(Lame, ThickCylinder) {
  const Mesh meridian = mesh_of(section_of(rectangle(1, 2, 0, 1)), {{}, 0.5, 0.2}, 6);
  EXPECT_LT(largest_error(
                meridian,
                stresses_under(meridian,
                               {"pressure", Formulation::axisymmetric, {pressure_on("left", 3)}}),
                [](Vec3 p) {
                  return Stress{1 - 4 / square(p.x()), 1 + 4 / square(p.x())};
                }),
            1e-5);

  const auto cartesian = [](Vec3 p) {
    const double r4 = square(square(p.x()) + square(p.z()));
    const double spread = 4 * (square(p.x()) - square(p.z())) / r4;
    return Stress{1 - spread, 0, 1 + spread, 0, 0, -8 * p.x() * p.z() / r4};
  };
  const Shape ring = section_of(quarter_ring(1, 1, 2, 2));
  const Mesh plane = mesh_of(ring, {{}, 0.5, 0.2}, 6);
  EXPECT_LT(
      largest_error(
          plane,
          stresses_under(
              plane,
              {"pressure", Formulation::plane_stress, {pressure_on("inner", 3)}, {}, quarter}),
          cartesian),
      1e-4);
  const Mesh solid = mesh_of(extruded(ring, 0, 0.4), {{}, 0.5, 0.2}, 4);
  EXPECT_LT(
      largest_error(
          solid,
          stresses_under(solid,
                         {"pressure", Formulation::solid, {pressure_on("inner", 3)}, {}, quarter}),
          cartesian),
      0.02);
}

// NAFEMS's y is our z.
TEST(Nafems, Le1EllipticMembrane) {
  const Mesh mesh = mesh_of(section_of(quarter_ring(2000, 1000, 3250, 2750)),
                            {{{{2000, 0, 0}, 60}}, 0.3, 400}, 6);
  const LoadCase load{"LE1", Formulation::plane_stress, {pressure_on("outer", -10)}, {}, quarter};
  EXPECT_NEAR(stresses_under(mesh, load, {{210000, 0.3}})[node_at(mesh, {2000, 0, 0})][2], 92.7,
              0.05);
}

// Two bodies, so that the mid-plane curve that carries the support is an edge of the mesh.
TEST(Nafems, Le10ThickPlate) {
  const Shape section = section_of(quarter_ring(2000, 1000, 3250, 2750));
  const Shape plate = glued({renamed(extruded(section, -300, 0), {{"front", "middle"}}),
                             renamed(extruded(section, 0, 300), {{"back", "middle"}})});
  const Mesh mesh = mesh_of(plate, {{{{2000, 300, 0}, 60}}, 0.5, 400}, 4);
  const LoadCase load{
      "LE10",
      Formulation::solid,
      {pressure_on("front", 1)},
      {{"outer", 0}, {"outer", 2}, {"outer", 1, [](Vec3 p) { return std::abs(p.y()) < 1e-6; }}},
      quarter};
  const double stress =
      stresses_under(mesh, load, {{210000, 0.3}, {210000, 0.3}})[node_at(mesh, {2000, 300, 0})][2];
  std::printf("LE10: %.4f MPa\n", stress);
  EXPECT_NEAR(stress / -5.38, 1, 0.01);
}

// Side by side and stretched alike, each carries stress in proportion to its modulus.
TEST(Bodies, EachHasItsOwnMaterial) {
  const Shape section = section_of(rectangle(0, 1, 0, 3));
  const Mesh mesh = mesh_of(
      glued({extruded(section, -1, 0), renamed(extruded(section, 0, 1), {{"top", "stiff_top"}})}),
      {{}, 0.5, 0.7}, 2);
  const LoadCase load{"stretch",
                      Formulation::solid,
                      {pressure_on("top", -70), pressure_on("stiff_top", -210)},
                      {{"bottom", 2}}};
  for (const Method method : {Method::direct, Method::iterative}) {
    const std::vector<Stress> stresses =
        stresses_under(mesh, load, {{70000, 0.3}, {210000, 0.3}}, method);
    EXPECT_NEAR(stresses[node_at(mesh, {0.5, -1, 1})][2], 70, 0.01);
    EXPECT_NEAR(stresses[node_at(mesh, {0.5, 1, 1})][2], 210, 0.01);
  }
}

TEST(Restraint, AModelThatCanMoveFreelyGetsNoNumber) {
  const Mesh mesh = mesh_of(extruded(section_of(rectangle(0, 1, 0, 3)), 0, 1), {{}, 0.5, 1}, 2);
  const auto sideways = [](Vec3, Vec3 normal) { return Vec3{normal.z(), 0, 0}; };
  const std::vector<LoadCase> loose = {
      {"one force", Formulation::solid, {pressure_on("top", 1)}},
      {"a couple", Formulation::solid, {{"top", sideways}, {"bottom", sideways}}},
      {"sliding", Formulation::solid, {{"top", sideways}}, {{"bottom", 2}}}};
  for (const LoadCase& load : loose) {
    try {
      solve(mesh, {{}}, {load});
      ADD_FAILURE() << load.name;
    } catch (const Failure& failure) {
      EXPECT_NE(std::string(failure.what()).find("move freely"), std::string::npos);
    }
  }
}

}  // namespace
}  // namespace trunnion
