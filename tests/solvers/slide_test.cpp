// SPDX-License-Identifier: GPL-2.0-or-later
// Faces that slide. The exact solutions are Lamé's (Timoshenko and Goodier, Theory of Elasticity,
// "Stress distribution symmetrical about an axis" and "Spherical container").

#include "solvers/contact/contact.hpp"
#include "tests/solvers/closed_forms.hpp"

namespace trunnion {
namespace {

// Radii 1 and 2, under a pressure of 3 inside: σθ = 1 + 4/r².
TEST(Slide, WedgeOfAThickCylinder) {
  Model wedge = small_model(ring_sector(1, 2, 20, 55),
                            {.name = "pressure",
                             .formulation = Formulation::plane_stress,
                             .tractions = {pressure_on("inner", 3)},
                             .slides = {"first", "last"}},
                            {"inner"});
  wedge.probes = {{"bore", 0, {"inner"}}, {"flank", 0, {"first"}}};
  expect_exact(wedge, {{"bore", 5}, {"flank", 5}});

  wedge.shape = moved(extruded(wedge.shape, 0, 0.4), 0, radians(25));
  wedge.loads[0].formulation = Formulation::solid;
  wedge.probes.pop_back();
  expect_exact(wedge, {{"bore", 5}});
}

// In plane stress u = C(4/r - r) is zero at r = 2, so σr, σθ = -k[(1 + ν) ± 4(1 - ν)/r²]. This is
// σθ under a pressure of 1 at r = 1.
double confined_hoop_stress(double radius) { return -(1.3 - 2.8 / square(radius)) / (1.3 + 2.8); }

Model ring_in_a_bore() {
  const Outline ring = {{arc_curve("outer", {{}, 2, 2, 0, 2 * pi})},
                        {{arc_curve("inner", {{}, 1, 1, 2 * pi, 0})}}};
  return small_model(section_of(ring),
                     {.name = "pressure",
                      .formulation = Formulation::plane_stress,
                      .tractions = {pressure_on("inner", 1)},
                      .slides = {"outer"}},
                     {"inner", "outer"});
}

TEST(Slide, RingInARigidBore) {
  Model ring = ring_in_a_bore();
  // At the rim σr = -2k is the least principal stress, and the largest is zero.
  ring.probes = {{"bore", 0, {"inner"}}, {"rim", 0, {"outer"}, Reading::shear}};
  expect_exact(ring, {{"bore", confined_hoop_stress(1)}, {"rim", 1 / 4.1}});
}

TEST(Slide, ABoreHoldsNoTorque) {
  Model ring = ring_in_a_bore();
  ring.probes = {{"bore", 0, {"inner"}}};
  ring.loads[0].tractions = {{"inner", [](Vec3 p, Vec3) { return cross({0, 1, 0}, p); }}};
  expect_refusal("move freely", [&] { run_study(ring, {}); });
}

// It cannot widen, so σr = σθ = -pν/(1 - ν). It is free to turn and to move along its tilted axis.
Model plug_in_a_bore() {
  const Shape plug = extruded(section_of({{arc_curve("wall", {{}, 1, 1, 0, 2 * pi})}}), 0, 0.5);
  return small_model(moved(plug, 2, radians(30), {1, 2, 3}),
                     {.name = "squeeze",
                      .tractions = {pressure_on("back", 7), pressure_on("front", 7)},
                      .slides = {"wall"}},
                     {"wall"});
}

TEST(Slide, PlugInARigidBore) {
  Model plug = plug_in_a_bore();
  plug.probes = {{"radial", 0, {"wall"}}};
  expect_exact(plug, {{"radial", -3}});
}

// The elements can represent a uniform stress exactly, so any error is the slide's. Order 5 has
// coarse levels whose nodes are not among the fine ones.
TEST(Slide, PatchTestByBothMethods) {
  const Model plug = plug_in_a_bore();
  const Mesh mesh = mesh_of(plug.shape, {{}, 0.5, 0.6}, 5);
  for (const Method method : {Method::direct, Method::iterative}) {
    double worst = 0;
    for (const Stress& stress : stresses_under(mesh, plug.loads[0], {{}}, method))
      worst = std::max(worst, std::abs(von_mises(stress) / 4 - 1));
    EXPECT_LT(worst, 1e-3);
  }
}

// u = C(8/r² - r) is zero at r = 2, so σr = -k[(1 + ν) + 16(1 - 2ν)/r³] and
// σθ = -k[(1 + ν) - 8(1 - 2ν)/r³].
TEST(Slide, HollowBallInARigidSocket) {
  const double hoop = -(1.3 - 3.2) / (1.3 + 6.4);
  Model ball = small_model(ring_sector(1, 2, -90, 90),
                           {.name = "pressure",
                            .formulation = Formulation::axisymmetric,
                            .tractions = {pressure_on("inner", 1)},
                            .slides = {"outer"}},
                           {"inner"});
  ball.probes = {{"hoop", 0, {"inner"}}};
  expect_exact(ball, {{"hoop", hoop}});

  // A slice of it that reaches the pole, where three sliding faces meet.
  ball.shape = revolved(ring_sector(1, 2, 50, 90), radians(50));
  ball.loads[0].formulation = Formulation::solid;
  ball.loads[0].slides = {"outer", "first", "start", "end"};
  ball.probes[0].reading = Reading::von_mises;
  expect_exact(ball, {{"hoop", 1 + hoop}});
}

// Two rings that press on each other act as one.
TEST(Slide, WithContact) {
  Model rings = small_model(
      assembled({prefixed(ring_sector(1, 1.5, 20, 55), "bush_"), ring_sector(1.5, 2, 20, 55)}),
      {.name = "pressure",
       .formulation = Formulation::plane_stress,
       .tractions = {pressure_on("bush_inner", 1)},
       .contacts = {{"fit", {"bush_outer"}, {"inner"}, 0, [](Vec3) { return 0.0; }}},
       .slides = {"bush_first", "bush_last", "first", "last", "outer"}},
      {"bush_inner", "bush_outer", "inner"});
  rings.materials = {{}, {}};
  rings.probes = {{"bore", 0, {"bush_inner"}}};
  rings.points = {{.name = "fit", .at = polar(1.5, 40), .reading = Reading::shear, .body = 1}};
  expect_exact(rings, {{"bore", confined_hoop_stress(1)}, {"fit", (1.3 + 2.8 / 2.25) / 4.1 / 2}});

  rings.loads[0].formulation = Formulation::solid;
  const Mesh mesh =
      mesh_of(assembled({prefixed(extruded(ring_sector(1, 1.5, 20, 55), 0, 0.3), "bush_"),
                         extruded(ring_sector(1.5, 2, 20, 55), 0, 0.3)}),
              {{}, 0.5, 0.2}, 3);
  const Unknowns unknowns =
      solve_contact(mesh, rings.materials, rings.loads[0], Method::iterative).unknowns;
  // Their flat faces are free, so the solid rings are in plane stress too.
  const Stress bore = nodal_stresses(
      {mesh, rings.materials, Formulation::solid, unknowns})[node_at(mesh, polar(1, 40))];
  EXPECT_NEAR(principal_stresses(bore)[0] / confined_hoop_stress(1), 1, 0.01);
}

}  // namespace
}  // namespace trunnion
