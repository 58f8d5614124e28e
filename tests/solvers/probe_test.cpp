// SPDX-License-Identifier: GPL-2.0-or-later
// Peaks on loaded faces, each reading, and the stress at a point. The exact solutions are in
// Timoshenko and Goodier, Theory of Elasticity, under the titles that are quoted.

#include "geometry/kernel/queries.hpp"
#include "tests/solvers/closed_forms.hpp"

namespace trunnion {
namespace {

// "Stress distribution symmetrical about an axis", for radii of 1 and 2 and a pressure of 3 inside:
// σr = 1 - 4/r², σθ = 1 + 4/r², and with open ends no axial stress.
Model lame_cylinder(Formulation formulation) {
  if (formulation == Formulation::axisymmetric) {
    return small_model(renamed(section_of(rectangle(1, 2, 0, 1)), {{"left", "inner"}}),
                       {"pressure", formulation, {pressure_on("inner", 3)}}, {"inner"});
  }
  const Shape ring = section_of(quarter_ring(1, 1, 2, 2));
  return small_model(formulation == Formulation::solid ? extruded(ring, 0, 0.4) : ring,
                     {"pressure", formulation, {pressure_on("inner", 3)}, {}, quarter}, {"inner"});
}

TEST(LoadedFace, LamesCylinder) {
  for (const Formulation formulation :
       {Formulation::plane_stress, Formulation::axisymmetric, Formulation::solid}) {
    Model cylinder = lame_cylinder(formulation);
    cylinder.probes = {{"hoop", 0, {"inner"}},
                       {"shear", 0, {"inner"}, Reading::shear},
                       {"mises", 0, {"inner"}, Reading::von_mises, -2}};
    const Findings found = expect_exact(cylinder, {{"hoop", 5}, {"shear", 4}, {"mises", 3.5}});
    EXPECT_DOUBLE_EQ(found.at("hoop").von_mises, 2 * found.at("mises").value);
  }
}

// "Spherical container": σθ = p(2a³ + b³)/2(b³ - a³) at the bore.
TEST(LoadedFace, LamesSphere) {
  Model sphere =
      small_model(ring_sector(1, 2, -90, 90),
                  {"pressure", Formulation::axisymmetric, {pressure_on("inner", 7)}}, {"inner"});
  sphere.probes = {{"hoop", 0, {"inner"}}, {"mises", 0, {"inner"}, Reading::von_mises}};
  expect_exact(sphere, {{"hoop", 5}, {"mises", 12}});
}

// A torque on a ring's bore adds τ = 3/r² to Lamé's stresses. Mohr's circle at the bore then has
// its centre at 1 and a radius of 5.
TEST(LoadedFace, PressureAndShear) {
  const auto hub = [](Vec3 p) {
    const Vec3 r = unit({p.x(), 0, p.z()});
    const double fall = 1 / (square(p.x()) + square(p.z()));
    const double cosine = square(r.x()) - square(r.z());
    const double sine = 2 * r.x() * r.z();
    const double spread = fall * (4 * cosine + 3 * sine);
    return Stress{1 - spread, 0, 1 + spread, 0, 0, fall * (3 * cosine - 4 * sine)};
  };
  Model sector =
      small_model(ring_sector(1, 2, 10, 50), {"hub", Formulation::plane_stress}, {"inner"});
  for (const char* face : {"inner", "outer", "first", "last"})
    sector.loads[0].tractions.push_back(traction_of(face, hub));
  sector.probes = {{"principal", 0, {"inner"}}, {"shear", 0, {"inner"}, Reading::shear}};
  expect_exact(sector, {{"principal", 6}, {"shear", 5}});

  sector.shape = extruded(sector.shape, 0, 0.4);
  sector.loads[0].formulation = Formulation::solid;
  expect_exact(sector, {{"principal", 6}, {"shear", 5}});
}

TEST(LoadedFace, ATractionCountsAsItIsScaled) {
  Model bar =
      small_model(section_of(rectangle(0, 2, 0, 1)),
                  {"pull", Formulation::plane_stress, {pressure_on("top", -1)}, {{"bottom", 2}}});
  bar.loads[0].tractions[0].resultant_z = 10;
  bar.probes = {{"pulled", 0, {"top"}}, {"held", 0, {"bottom"}}};
  expect_exact(bar, {{"pulled", 5}, {"held", 5}});
}

TEST(LoadedFace, BetweenGluedBodiesIsRefused) {
  const Shape section = section_of(rectangle(0, 1, 0, 1));
  Model pair = small_model(glued({renamed(extruded(section, -1, 0), {{"front", "seam"}}),
                                  renamed(extruded(section, 0, 1), {{"back", "seam"}})}),
                           {"pull", Formulation::solid, {pressure_on("front", -1)}, {{"back", 1}}});
  pair.materials = {{}, {}};
  pair.probes = {{"seam", 0, {"seam"}}};
  expect_refusal("between glued bodies", [&] { run_study(pair, {}); });

  pair.probes.clear();
  pair.points = {{"seam", 0, {0.5, 0, 0.5}}};
  expect_refusal<InputError>("where bodies meet", [&] { run_study(pair, {}); });
}

// "Elliptic cross section": with semi-axes a = 2 and b = 1, τ is 2T/πab² at the ends of the minor
// axis, and in proportion to (-z/b², x/a²) elsewhere.
TEST(Readings, TorsionOfAnEllipticalBar) {
  const auto twist = [](Vec3 p) { return Stress{0, 0, 0, -p.z(), p.x() / 4, 0}; };
  Loop loop = {arc_curve("side", {{}, 2, 1, 0, pi / 2})};
  line_to(loop, "mirror_x", {});
  line_to(loop, "mirror_z", loop.front().start);
  Model bar = small_model(extruded(section_of({loop}), 0, 0.5),
                          {.name = "torsion",
                           .tractions = {traction_of("back", twist), traction_of("front", twist)},
                           .mirrors = {Mirror::antisymmetric, Mirror::none, Mirror::antisymmetric}},
                          {"side"});
  bar.probes = {{"shear", 0, {"side"}, Reading::shear}, {"mises", 0, {"side"}, Reading::von_mises}};
  const Findings found = expect_exact(bar, {{"shear", 1}, {"mises", std::sqrt(3)}});
  EXPECT_NEAR(found.at("shear").at.z(), 1, 0.01);
}

// "Bending of bars: circular cross section", for a radius of 1 and P/I = 1. So close to where the
// moment is zero, the peak is the shear at the neutral axis, a quarter turn from the plane of
// bending.
TEST(Readings, ShearInABentBarPeaksAtItsSide) {
  const auto flexure = [](Vec3 p) {
    const double r2 = square(p.x());
    return Stress{0, 0, p.x() * p.z(), 0, -(3.6 - 0.4 * r2) / 10.4, 3.6 * (1 - r2) / 10.4};
  };
  Model bar = small_model(section_of(rectangle(0, 1, -0.2, 0.2)),
                          {"shear",
                           Formulation::bending,
                           {traction_of("top", flexure), traction_of("bottom", flexure)}});
  bar.probes = {{"shear", 0, {"right"}, Reading::shear},
                {"mises", 0, {"right"}, Reading::von_mises}};
  const double side = (1 + 2 * 0.3) / (4 * (1 + 0.3));
  const Findings found = expect_exact(bar, {{"shear", side}, {"mises", std::sqrt(3) * side}});
  EXPECT_NEAR(found.at("shear").at.y(), 1, 1e-6);
}

TEST(Readings, ASharpInsideCornerHasNoPeakOfAnyKind) {
  Model angle =
      small_model(section_of(polygon({{{0, 0, 0}, "foot"},
                                      {{2, 0, 0}, "toe"},
                                      {{2, 0, 1}, "shelf"},
                                      {{1, 0, 1}, "wall"},
                                      {{1, 0, 2}, "head"},
                                      {{0, 0, 2}, "back"}})),
                  {"pull", Formulation::plane_stress, {pressure_on("head", -1)}, {{"foot", 2}}});
  for (const Reading reading : {Reading::shear, Reading::von_mises}) {
    angle.probes = {{"peak", 0, {"wall"}, reading}};
    expect_refusal("sharp inside corner", [&] { run_study(angle, {}); });
  }
  angle.probes.clear();
  angle.points = {{"corner", 0, {1, 0, 1}}};
  EXPECT_FALSE(run_study(angle, {}).findings.at("corner").converged);
}

// The point lies beyond both mirrors, or out of the meridian section.
TEST(PointProbe, InsideLamesCylinder) {
  for (const auto& [formulation, at] : {std::pair{Formulation::plane_stress, polar(1.25, 200)},
                                        {Formulation::axisymmetric, {-0.75, 1, 0.3}},
                                        {Formulation::solid, polar(1.25, 200) + Vec3{0, 0.1, 0}}}) {
    Model cylinder = lame_cylinder(formulation);
    cylinder.points = {
        {"hoop", 0, at}, {"shear", 0, at, Reading::shear}, {"mises", 0, at, Reading::von_mises, 2}};
    const Findings found = expect_exact(
        cylinder,
        {{"hoop", 3.56}, {"shear", 2.56}, {"mises", std::sqrt(1 + 3 * square(2.56)) / 2}});
    EXPECT_LT(norm(found.at("hoop").at - at), 1e-12);
  }
}

// "The effect of circular holes on stress distributions in plates", for a pull of 1 along x. The
// points start on the hole's edge.
TEST(PointProbe, RoundKirschsHole) {
  Model plate = small_model(
      section_of(quarter_ring(1, 1, 4, 4)),
      {"pull", Formulation::plane_stress, {traction_of("outer", kirsch_stress)}, {}, quarter},
      {"inner"});
  std::map<std::string, double> exact;
  for (int i = 0; i < 8; ++i) {
    const Vec3 at = polar(1 + 0.04 * i * i, 80 + 47 * i);
    const std::string name = "point " + std::to_string(i);
    plate.points.push_back({name, 0, at, i % 2 == 0 ? Reading::principal : Reading::compression_z});
    exact[name] = i % 2 == 0 ? principal_stresses(kirsch_stress(at))[0] : kirsch_stress(at)[2];
  }
  expect_exact(plate, exact);
}

// In plane strain. The hole is not a notch, so it keeps its coarse elements, and their error
// reaches the point however finely the mesh is refined there.
TEST(PointProbe, BesideACoarseHoleInASolid) {
  Model plate = small_model(extruded(section_of(quarter_ring(1, 1, 4, 4)), 0, 0.6),
                            {"pull",
                             Formulation::solid,
                             {traction_of("outer", kirsch_stress)},
                             {{"back", 1}, {"front", 1}},
                             quarter});
  const Vec3 at = polar(1.07, 70) + Vec3{0, 0.2, 0};
  Stress exact = kirsch_stress(at);
  exact[1] = 0.3 * (exact[0] + exact[2]);
  plate.points = {{"mises", 0, at, Reading::von_mises}};
  expect_exact(plate, {{"mises", von_mises(exact)}});
}

// Pure bending: σzz = x.
TEST(PointProbe, BeyondAnAntisymmetricMirror) {
  const auto bending = [](Vec3 p) { return Stress{0, 0, p.x()}; };
  Model beam =
      small_model(renamed(section_of(rectangle(0, 1, 0, 2)), {{"left", "mirror_x"}}),
                  {.name = "bending",
                   .formulation = Formulation::plane_stress,
                   .tractions = {traction_of("top", bending), traction_of("bottom", bending)},
                   .mirrors = {Mirror::antisymmetric}});
  beam.points = {{"axial", 0, {-0.6, 0, 1}, Reading::tension_z}};
  expect_exact(beam, {{"axial", -0.6}});
}

TEST(PointProbe, JustUnderAFaceIsInside) {
  const Model cylinder = lame_cylinder(Formulation::solid);
  for (const double depth : {0.0, 1e-7, 1e-5, 6e-4, 1e-2}) {
    EXPECT_EQ(bodies_at(cylinder.shape, {1.3, depth, 0.2}), std::vector{0}) << depth;
    EXPECT_EQ(bodies_at(cylinder.shape, polar(1 + depth, 30) + Vec3{0, 0.2, 0}), std::vector{0})
        << depth;
  }
}

TEST(PointProbe, OutsideTheBodyIsRefused) {
  for (const Formulation formulation : {Formulation::plane_stress, Formulation::solid}) {
    Model cylinder = lame_cylinder(formulation);
    for (const Vec3 at : {polar(0.999, 30), polar(2.001, 30), Vec3{1.5, 0.5, 0}}) {
      cylinder.points = {{"lost", 0, at}};
      expect_refusal<InputError>("is outside the body", [&] { run_study(cylinder, {}); });
    }
  }
}

}  // namespace
}  // namespace trunnion
