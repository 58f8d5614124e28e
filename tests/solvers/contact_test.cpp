// SPDX-License-Identifier: GPL-2.0-or-later
// Contact against exact solutions.

#include "solvers/contact/contact.hpp"

#include <gtest/gtest.h>

#include "analytic/core/errors.hpp"
#include "tests/solvers/fixtures.hpp"

namespace trunnion {
namespace {

const std::vector<Elastic> steels = {{}, {}};
constexpr double modulus = 207000;

Shape two_bodies(const Shape& lower, const Shape& upper) {
  return assembled({prefixed(lower, "lower_"), prefixed(upper, "upper_")});
}

// Blocks that meet at z = 0. A seed deep in one of them keeps their meshes from matching.
Mesh stacked_blocks(int dimension, int order, double gap = 0) {
  const auto block = [&](double from, double to, bool turned) {
    Shape section = section_of(rectangle(0, 4, from, to));
    if (dimension == 2) return section;
    const Shape solid = extruded(section, 0, 4);
    return turned ? moved(solid, 2, pi / 2, {4, 0, 0}) : solid;
  };
  // The upper one is meshed apart, more coarsely.
  Mesh mesh =
      mesh_of(prefixed(block(-2, 0, false), "lower_"), {{{{1, 1, 0}, 0.7}}, 0.4, 1.3}, order);
  const Mesh upper = mesh_of(prefixed(block(gap, 2, true), "upper_"), {{}, 0.5, 1.7}, order);
  // The vertices of both must come first.
  const int vertices = mesh.vertex_count + upper.vertex_count;
  const int count = mesh.numbering.count;
  for (int& node : mesh.numbering.nodes) node += node < mesh.vertex_count ? 0 : upper.vertex_count;
  for (const Facet& facet : upper.facets)
    mesh.facets.push_back({facet.cell + mesh.cells(), facet.opposite,
                           facet.face + static_cast<int>(mesh.face_names.size())});
  for (const int node : upper.numbering.nodes)
    mesh.numbering.nodes.push_back(node + (node < upper.vertex_count ? mesh.vertex_count : count));
  const auto middle = upper.nodes.begin() + upper.vertex_count;
  mesh.nodes.insert(mesh.nodes.begin() + mesh.vertex_count, upper.nodes.begin(), middle);
  mesh.nodes.insert(mesh.nodes.end(), middle, upper.nodes.end());
  mesh.face_names.insert(mesh.face_names.end(), upper.face_names.begin(), upper.face_names.end());
  mesh.vertex_count = vertices;
  mesh.numbering.count = static_cast<int>(mesh.nodes.size());
  mesh.bodies.resize(mesh.cells(), 1);
  mesh.curved.resize(mesh.cells());
  return mesh;
}

LoadCase squeezed(Formulation formulation, double pressure, double friction = 0) {
  LoadCase load{"squeeze",
                formulation,
                {pressure_on("lower_bottom", pressure), pressure_on("upper_top", pressure)}};
  load.contacts = {{"joint", {"lower_top"}, {"upper_bottom"}, friction}};
  return load;
}

double patch_error(const Mesh& mesh, const LoadCase& load, const Stress& exact,
                   Method method = Method::direct) {
  const ContactSolution solved = solve_contact(mesh, steels, load, method);
  double error =
      largest_error(mesh, nodal_stresses({mesh, steels, load.formulation, solved.unknowns}),
                    [&](Vec3) { return exact; });
  for (const ContactNode& node : solved.contacts.at("joint"))
    error = std::max(error, std::abs(node.pressure + exact[2]));
  return error / -exact[2];
}

TEST(Contact, PatchTestAcrossMeshesThatDoNotMatch) {
  for (const int order : {1, 2, 3, 5}) {
    const Mesh mesh = stacked_blocks(2, order);
    ASSERT_NE(facets_named(mesh, {"lower_top"}).size(),
              facets_named(mesh, {"upper_bottom"}).size());
    for (const Formulation formulation : {Formulation::plane_stress, Formulation::axisymmetric}) {
      EXPECT_LT(patch_error(mesh, squeezed(formulation, 100), {0, 0, -100}), 1e-6) << order;
    }
  }
  for (const int order : {1, 2, 3})
    EXPECT_LT(
        patch_error(stacked_blocks(3, order), squeezed(Formulation::solid, 100), {0, 0, -100}),
        1e-6)
        << order;
}

// The multigrid stops at 3e-4 of the energy norm.
TEST(Contact, PatchTestByTheMultigrid) {
  EXPECT_LT(patch_error(stacked_blocks(3, 3), squeezed(Formulation::solid, 100), {0, 0, -100},
                        Method::iterative),
            0.02);
}

TEST(Contact, FrictionCarriesAShearUpToItsLimitAndNoFurther) {
  for (const int dimension : {2, 3}) {
    const Mesh mesh = stacked_blocks(dimension, 2);
    const auto sheared = [&](double shear) {
      LoadCase load =
          squeezed(dimension == 2 ? Formulation::plane_stress : Formulation::solid, 100, 0.3);
      load.tractions.clear();
      for (const std::string& face : mesh.face_names) {
        if (face != "lower_top" && face != "upper_bottom")
          load.tractions.push_back(
              traction_of(face, [=](Vec3) { return Stress{0, 0, -100, 0, 0, shear}; }));
      }
      return load;
    };
    EXPECT_LT(patch_error(mesh, sheared(28), {0, 0, -100, 0, 0, 28}), 1e-6);
    if (dimension == 2) {
      EXPECT_THROW(solve_contact(mesh, steels, sheared(32)), Failure);
    }
  }
}

TEST(Contact, AGapClosesBeforeItCarries) {
  const double gap = 0.002;
  const Mesh mesh = stacked_blocks(2, 2, gap);
  const ContactSolution solved =
      solve_contact(mesh, steels, squeezed(Formulation::plane_stress, 100));
  const auto height = [&](double z) { return solved.unknowns[2 * node_at(mesh, {0, 0, z}) + 1]; };
  EXPECT_NEAR(height(-2) - height(2), gap + 100 * (4 - gap) / modulus, 1e-9);

  // Held at both ends, the blocks stay apart and carry nothing.
  LoadCase held = squeezed(Formulation::plane_stress, 0);
  held.supports = {{"lower_bottom", 2}, {"upper_top", 2}};
  const ContactSolution apart = solve_contact(mesh, steels, held);
  for (const ContactNode& node : apart.contacts.at("joint")) EXPECT_EQ(node.pressure, 0);
}

TEST(Contact, BodiesThatArePulledApartAreReported) {
  try {
    solve_contact(stacked_blocks(2, 2), steels, squeezed(Formulation::plane_stress, -100));
    FAIL();
  } catch (const Failure& failure) {
    EXPECT_NE(std::string(failure.what()).find("the bodies part"), std::string::npos)
        << failure.what();
  }
}

// Half of a half disc of radius 10, on a block.
Mesh cylinder_on_block(double width) {
  Loop disc = {arc_curve("arc", {{0, 0, 10}, 10, 10, -pi / 2, 0})};
  line_to(disc, "top", {0, 0, 10});
  line_to(disc, "left", disc.front().start);
  Sizing sizing{{}, 0.4, 3};
  for (int i = 0; i <= 12; ++i) sizing.seeds.push_back({{0.1 * i * width}, 0.1 * width});
  return mesh_of(two_bodies(section_of(rectangle(0, 15, -15, 0)), section_of({disc})), sizing, 4);
}

// Johnson, Contact Mechanics, eq. 4.43 to 4.45, in plane stress.
TEST(Contact, HertzsCylinder) {
  const double line_load = 1000;
  const std::vector<Elastic> materials = {{70000, 0.33}, {}};
  const double width = std::sqrt(4 * line_load * 10 * (1 / 70000.0 + 1 / modulus) / pi);
  const double peak = 2 * line_load / (pi * width);
  const Mesh mesh = cylinder_on_block(width);
  LoadCase load{"press",
                Formulation::plane_stress,
                {pressure_on("upper_top", line_load / 20)},
                {{"lower_bottom", 2}, {"lower_left", 0}, {"upper_left", 0}}};
  load.contacts = {{"line", {"upper_arc"}, {"lower_top"}}};
  const ContactSolution solved = solve_contact(mesh, materials, load);

  double most = 0;
  double total = 0;
  double last_closed = 0;
  double first_open = 10;
  for (const ContactNode& node : solved.contacts.at("line")) {
    const double x = mesh.nodes[node.node].x();
    most = std::max(most, node.pressure);
    total += node.force.z();
    if (node.pressure > 0) last_closed = std::max(last_closed, x);
    if (node.pressure == 0) first_open = std::min(first_open, x);
    if (x < 0.9 * width) {
      EXPECT_NEAR(node.pressure, peak * std::sqrt(1 - square(x / width)), 0.02 * peak) << x;
    }
  }
  EXPECT_NEAR(most / peak, 1, 0.02);
  EXPECT_NEAR((last_closed + first_open) / 2 / width, 1, 0.02);
  EXPECT_NEAR(2 * total / line_load, 1, 1e-6);
  RecordProperty("peak", std::to_string(most / peak));
  RecordProperty("width", std::to_string((last_closed + first_open) / 2 / width));

  // Under the load the surface is squeezed equally both ways (Johnson 4.2).
  const std::vector<Patch> surface = surface_stresses(
      {mesh, materials, load.formulation, solved.unknowns, &solved.contacts}, {"upper_arc"});
  for (const Patch& patch : surface) {
    if (norm(patch.points[2]) > 0.1 * width) continue;
    EXPECT_NEAR(patch.stresses[2][2] / peak, -1, 0.02);
    EXPECT_NEAR(patch.stresses[2][0] / peak, -1, 0.1);
  }
}

// Cattaneo and Mindlin (Johnson 7.2): under a sideways force Q the middle sticks, over a half width
// a √(1 − Q/(μ P)), and the rest slides.
TEST(Contact, PartialSlipOfACylinder) {
  const double line_load = 1000;
  const double friction = 0.3;
  const double sideways = 0.64 * friction * line_load;
  const double width = std::sqrt(8 * line_load * 10 / (pi * modulus));
  Sizing sizing{{}, 0.4, 3};
  for (int i = -12; i <= 12; ++i) sizing.seeds.push_back({{0.1 * i * width}, 0.15 * width});
  const Mesh mesh = mesh_of(
      two_bodies(section_of(rectangle(-15, 15, -15, 0)), section_of(rectangle(-15, 15, 0, 15))),
      sizing, 3);
  LoadCase load{"rub", Formulation::plane_stress};
  // With the couple that puts the line of the sideways force through the contact.
  const auto far = [&](Vec3 p) {
    return Stress{0, 0, -line_load / 30 + 12 * sideways * p.z() * p.x() / cube(30),
                  0, 0, sideways / 30};
  };
  load.tractions = {traction_of("upper_top", far), traction_of("lower_bottom", far)};
  load.contacts = {{"line", {"upper_bottom"}, {"lower_top"}, friction, [](Vec3 p) {
                      return square(p.x()) / 20;
                    }}};
  const ContactSolution solved = solve_contact(mesh, steels, load);
  double total = 0;
  double outer = 0;
  for (const ContactNode& node : solved.contacts.at("line")) {
    total -= node.force.x();
    EXPECT_LE(std::abs(node.force.x()), friction * node.force.z() * (1 + 1e-4));
    const double x = mesh.nodes[node.node].x();
    if (std::abs(x) < 0.8 * width || node.pressure == 0) continue;
    outer += node.area;
    EXPECT_NEAR(-node.force.x() / node.force.z(), friction, 1e-4) << x;
  }
  EXPECT_GT(outer, 0.3 * width);
  EXPECT_NEAR(total / sideways, 1, 1e-4);
}

// Lamé, in plane stress (Timoshenko and Goodier, art. 28): a ring of radii 20 and 40 on one of 8
// and 20, with 0.01 mm of radial interference.
double lame_pressure() {
  return modulus * 0.01 / 20 / ((1600.0 + 400) / (1600 - 400) + (400.0 + 64) / (400 - 64));
}

void expect_lame(const Mesh& mesh, LoadCase load, const std::string& inner,
                 const std::string& outer, bool measured, Method method = Method::direct) {
  load.contacts = {{"fit", {outer}, {inner}}};
  if (!measured) load.contacts[0].gap = [](Vec3) { return -0.01; };
  const ContactSolution solved = solve_contact(mesh, steels, load, method);
  double area = 0;
  double force = 0;
  for (const ContactNode& node : solved.contacts.at("fit")) {
    if (method == Method::direct) {
      EXPECT_NEAR(node.pressure / lame_pressure(), 1, 0.005);
    }
    area += node.area;
    force += node.area * node.pressure;
  }
  EXPECT_NEAR(force / area / lame_pressure(), 1, 0.001);
  // The hoop stress in the bore, where the pressure acts.
  for (const Patch& patch : surface_stresses(
           {mesh, steels, load.formulation, solved.unknowns, &solved.contacts}, {outer})) {
    for (const Stress& stress : patch.stresses)
      EXPECT_NEAR(principal_stresses(stress)[0] / lame_pressure(), 2000.0 / 1200,
                  0.005 * 2000 / 1200);
  }
}

TEST(Contact, LamesPressFit) {
  const Shape rings =
      two_bodies(section_of(rectangle(8, 20.01, 0, 6)), section_of(rectangle(20, 40, 0, 6)));
  expect_lame(mesh_of(rings, {{}, 0.5, 3}, 4), {"fit", Formulation::axisymmetric}, "lower_right",
              "upper_left", true);

  const auto quarter_of = [](double inner, double outer) {
    return section_of(quarter_ring(inner, inner, outer, outer));
  };
  LoadCase load{
      "fit",
      Formulation::plane_stress,
      {},
      {{"lower_mirror_x", 0}, {"upper_mirror_x", 0}, {"lower_mirror_z", 2}, {"upper_mirror_z", 2}}};
  const Sizing uneven{{{{18, 0, 3}, 2}}, 0.3, 6};
  expect_lame(mesh_of(two_bodies(quarter_of(8, 20.01), quarter_of(20, 40)), uneven, 5), load,
              "lower_outer", "upper_inner", true);

  // A solid, with one seam turned so that the curved meshes differ.
  const Shape solids =
      two_bodies(extruded(quarter_of(8, 20), 0, 6), extruded(quarter_of(20, 40), 0, 6));
  load.formulation = Formulation::solid;
  expect_lame(mesh_of(solids, {{}, 0.5, 5}, 4), load, "lower_outer", "upper_inner", false,
              Method::iterative);
}

}  // namespace
}  // namespace trunnion
