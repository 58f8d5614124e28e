// SPDX-License-Identifier: GPL-2.0-or-later
// Body forces. The exact solutions are in Timoshenko and Goodier, Theory of Elasticity.

#include "tests/solvers/closed_forms.hpp"

namespace trunnion {
namespace {

// The hoop stress at the bore of a rotating disc of radii 1 and 2, for ρω² = 1 ("Rotating disks").
double spun_bore_stress(double nu) { return (3 + nu) / 4 * (4 + (1 - nu) / (3 + nu)); }

Model spun_disc() {
  Model disc = small_model(section_of(quarter_ring(1, 1, 2, 2)),
                           {.name = "spin",
                            .formulation = Formulation::plane_stress,
                            .mirrors = quarter,
                            .body_force =
                                [](Vec3 p, int) {
                                  return Vec3{p.x(), 0, p.z()};
                                }},
                           {"inner"});
  disc.probes = {{"hoop", 0, {"inner"}}};
  return disc;
}

TEST(BodyForce, RotatingDisc) { expect_exact(spun_disc(), {{"hoop", spun_bore_stress(0.3)}}); }

// In plane strain, ν/(1 - ν) takes the place of ν.
TEST(BodyForce, RotatingCylinder) {
  const double hoop = spun_bore_stress(0.3 / 0.7);
  Model rings = small_model(section_of(rectangle(1, 2, 0, 1)),
                            {.name = "spin",
                             .formulation = Formulation::axisymmetric,
                             .supports = {{"top", 2}, {"bottom", 2}},
                             .body_force = [](Vec3 p, int) { return Vec3{p.x()}; }},
                            {"left"});
  rings.probes = {{"hoop", 0, {"left"}}};
  expect_exact(rings, {{"hoop", hoop}});

  Model solid = spun_disc();
  solid.shape = extruded(solid.shape, 0, 0.5);
  solid.loads[0].formulation = Formulation::solid;
  solid.loads[0].supports = {{"back", 1}, {"front", 1}};
  expect_exact(solid, {{"hoop", hoop}});
}

// "Stretching of a prismatical bar by its own weight": σzz = ρgz, and no other stress. Nothing
// supports the bar, so its weight must balance the pull on its top.
TEST(BodyForce, HangingBar) {
  const Shape section = section_of(rectangle(1, 2, 0, 3));
  for (const Formulation formulation :
       {Formulation::plane_stress, Formulation::axisymmetric, Formulation::solid}) {
    Model bar = small_model(formulation == Formulation::solid ? extruded(section, 0, 1) : section,
                            {.name = "weight",
                             .formulation = formulation,
                             .tractions = {pressure_on("top", -6)},
                             .body_force = [](Vec3, int) {
                               return Vec3{0, 0, -2};
                             }});
    bar.probes = {{"side", 0, {"right"}}};
    bar.points = {{"middle", 0, {1.4, 0, 1.3}}};
    expect_exact(bar, {{"side", 6}, {"middle", 2.6}});
  }
}

// A free shaft of radius 1 that a torque on its top speeds up: τ = rz balances a force of -r round
// the axis. And in harmonic 1, any linear stress is a solution: σ = x every way and σxz = z balance
// a force of -2 along x.
TEST(BodyForce, InTheHarmonics) {
  const Shape section = section_of(rectangle(0, 1, 0, 2));
  const auto twist = [](Vec3 p) { return Stress{0, 0, 0, 0, p.x() * p.z(), 0}; };
  Model shaft = small_model(section, {.name = "start",
                                      .formulation = Formulation::torsion,
                                      .tractions = {traction_of("top", twist)},
                                      .body_force = [](Vec3 p, int) {
                                        return Vec3{0, -p.x(), 0};
                                      }});
  shaft.probes = {{"twist", 0, {"right"}, Reading::shear}};
  expect_exact(shaft, {{"twist", 2}});

  const auto lean = [](Vec3 p) { return Stress{p.x(), p.x(), p.x(), 0, -p.z(), p.z()}; };
  shaft = small_model(section, {.name = "sideways",
                                .formulation = Formulation::bending,
                                .tractions = {traction_of("top", lean), traction_of("right", lean),
                                              traction_of("bottom", lean)},
                                .body_force = [](Vec3, int) {
                                  return Vec3{-2, 2, 0};
                                }});
  shaft.points = {{"lean", 0, {0.3, 0.4, 1.2}}};
  expect_exact(shaft, {{"lean", 0.3 + 1.2}});
}

// With ν = 0 the stress in a stack is the weight above, over the area.
TEST(BodyForce, EachBodyOfAStackHasItsOwnWeight) {
  Model stack = small_model(assembled({prefixed(section_of(rectangle(0, 1, 0, 1)), "lower_"),
                                       prefixed(section_of(rectangle(0, 1, 1, 2)), "upper_")}),
                            {.name = "weight",
                             .formulation = Formulation::plane_stress,
                             .supports = {{"lower_bottom", 2}},
                             .contacts = {{"seat", {"upper_bottom"}, {"lower_top"}}},
                             .body_force = [](Vec3, int body) {
                               return Vec3{0, 0, body == 0 ? -2.0 : -5.0};
                             }});
  stack.materials = {{207000, 0}, {207000, 0}};
  stack.probes = {{"pressing", 0, {"upper_bottom"}, Reading::von_mises},
                  {"pressed", 0, {"lower_top"}, Reading::von_mises},
                  {"supported", 0, {"lower_bottom"}, Reading::von_mises}};
  expect_exact(stack, {{"pressing", 5}, {"pressed", 5}, {"supported", 7}});
}

TEST(BodyForce, IsNeverDropped) {
  Model disc = spun_disc();
  const auto solve_disc = [&] { run_study(disc, {}); };
  disc.loads[0].body_force = [](Vec3 p, int) { return Vec3{p.x(), -0.01, p.z()}; };
  expect_refusal("cannot move", solve_disc);
  disc.loads[0].body_force = [](Vec3, int) { return Vec3{NAN}; };
  expect_refusal("not finite", solve_disc);

  // A weight that nothing holds, and that is only a hundredth of the centrifugal force.
  disc.shape = renamed(ring_sector(1, 2, -90, 90), {{"first", "mirror_x"}, {"last", "mirror_x"}});
  disc.loads[0].mirrors = {Mirror::symmetric};
  disc.loads[0].body_force = [](Vec3 p, int) { return Vec3{p.x(), 0, p.z() - 0.015}; };
  expect_refusal("move freely", solve_disc);
}

}  // namespace
}  // namespace trunnion
