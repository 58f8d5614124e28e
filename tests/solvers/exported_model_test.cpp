// SPDX-License-Identifier: GPL-2.0-or-later
// The files that a model is written to, as other programs read them.

#include <cstdlib>
#include <fstream>
#include <set>

#include <fmt/format.h>

#include "analytic/core/text.hpp"
#include "geometry/kernel/exchange.hpp"
#include "plugin/output/files.hpp"
#include "solvers/mesh/gmsh.hpp"
#include "solvers/study/calculix.hpp"
#include "tests/awkward_names.hpp"
#include "tests/solvers/closed_forms.hpp"

namespace trunnion {
namespace {

// Debian 13 has no package of it.
bool has_calculix() { return std::system("command -v ccx > /dev/null") == 0; }

// CalculiX's displacements in the first step, node by node.
std::vector<Vec3> solved_by_calculix(const std::string& deck) {
  const Staging folder(std::filesystem::temp_directory_path());
  write_file(folder.scratch("job.inp"), deck);
  const std::string command =
      fmt::format("cd '{}' && ccx job > job.log", folder.scratch("job.inp").parent_path().string());
  EXPECT_EQ(std::system(command.c_str()), 0);
  const std::string log = read_file(folder.scratch("job.log"), 1 << 20);
  EXPECT_EQ(log.find("*ERROR"), std::string::npos) << log;
  std::ifstream table(folder.scratch("job.dat"));
  std::string heading;
  std::getline(table >> std::ws, heading);
  std::vector<Vec3> displacements;
  Vec3 u;
  for (int node = 0; table >> node >> u[0] >> u[1] >> u[2];) displacements.push_back(u);
  return displacements;
}

// The two programs' elements are alike, but for the rule that integrates them.
void expect_calculix_agrees(const Model& model, const Mesh& mesh) {
  const std::vector<Vec3> theirs = solved_by_calculix(calculix_deck(model, mesh, model.title));
  ASSERT_EQ(theirs.size(), mesh.nodes.size());
  const Unknowns ours = solve(mesh, model.materials, model.loads).front();
  double largest = 0;
  double worst = 0;
  for (size_t i = 0; i < ours.size(); ++i) {
    largest = std::max(largest, std::abs(ours[i]));
    worst = std::max(worst, std::abs(ours[i] - theirs[i / mesh.dimension][i % mesh.dimension]));
  }
  EXPECT_LT(worst, 2e-3 * largest);
}

TEST(Deck, HasSlidesAndBodyForces) {
  if (!has_calculix()) GTEST_SKIP() << "CalculiX is not installed";
  const Shape wedge = ring_sector(1, 2, 20, 55);
  const LoadCase load{.name = "spin",
                      .body_force =
                          [](Vec3 p, int) {
                            return Vec3{p.x(), 0, p.z()};
                          },
                      .slides = {"first", "last", "outer"}};
  Model model = small_model(moved(extruded(wedge, 0, 0.4), 0, radians(25)), load);
  model.loads[0].slides.emplace_back("back");
  const Mesh solid = mesh_of(model.shape, {{}, 0.5, 0.2}, 2);
  expect_calculix_agrees(model, solid);

  model.loads.push_back(model.loads[0]);
  model.loads[1].slides.emplace_back("front");
  expect_refusal("one set of sliding faces", [&] { calculix_deck(model, solid, ""); });

  model = small_model(wedge, load);
  model.loads[0].formulation = Formulation::axisymmetric;
  const Mesh section = mesh_of(wedge, {{}, 0.5, 0.2}, 2);
  expect_calculix_agrees(model, section);

  model.loads[0].formulation = Formulation::plane_stress;
  expect_refusal("is neither", [&] { calculix_deck(model, section, ""); });
}

// A prism with one side for each name.
Shape awkward_prism() {
  const std::vector<std::string> names = awkward_names();
  std::vector<std::pair<Vec3, std::string>> corners(names.size());
  for (size_t i = 0; i < names.size(); ++i)
    corners[i] = {polar(1, 360.0 * i / names.size()), names[i]};
  return extruded(section_of(polygon(corners)), 0, 0.5);
}

TEST(Names, StayApartInADeck) {
  if (!has_calculix()) GTEST_SKIP() << "CalculiX is not installed";
  Model model = small_model(awkward_prism(),
                            {.tractions = {pressure_on("front", 1)}, .supports = {{"back", 1}}});
  for (const std::string& name : awkward_names()) {
    model.title += name;
    model.loads[0].name += name;
    model.probes.push_back({name, 0, {name}});
  }
  const Mesh mesh = mesh_of(model.shape, {{}, 0.5, 1}, 2);
  expect_calculix_agrees(model, mesh);

  const std::string deck = calculix_deck(model, mesh, model.title);
  EXPECT_TRUE(is_utf8(deck));
  std::set<std::string> sets;
  int steps = 0;
  for (const std::string& line : split(deck, '\n')) {
    if (line.starts_with("*NSET")) sets.insert(lower_case(replaced(line, " ", "")));
    steps += line == "*STEP" || line.starts_with("*END STEP") ? 1 : 0;
  }
  EXPECT_EQ(steps, 2);
  EXPECT_EQ(sets.size(), awkward_names().size() + 2);
  EXPECT_TRUE(sets.contains("*nset,nset=front"));
  EXPECT_FALSE(sets.contains("*nset,nset=all_nodes"));
}

TEST(Names, OfContactsStayApartInADeck) {
  if (!has_calculix()) GTEST_SKIP() << "CalculiX is not installed";
  const auto block = [](int level) {
    return prefixed(extruded(section_of(rectangle(0, 1, level, level + 1)), 0, 1),
                    std::to_string(level));
  };
  const std::string name = "*a, b\n" + std::string(100, 'c');
  Model stack = small_model(
      assembled({block(0), block(1), block(2)}),
      {.tractions = {pressure_on("2top", 1)},
       .supports = {{"0bottom", 2}},
       .contacts = {{name + "1", {"1bottom"}, {"0top"}}, {name + "2", {"2bottom"}, {"1top"}}}});
  stack.materials = {{}, {}, {}};
  const Mesh mesh = mesh_of(stack.shape, {{}, 0.5, 1}, 1);
  const std::string deck = calculix_deck(stack, mesh, "");
  // Under a pressure of 1, the top sinks by L/E and by the give of each contact's penalty.
  double sunk = 3 / Elastic().youngs_modulus;
  const std::vector<std::string> lines = split(deck, '\n');
  for (size_t i = 0; i < lines.size(); ++i) {
    if (lines[i].starts_with("*SURFACE BEHAVIOR")) sunk += 1 / std::stod(lines[i + 1]);
  }
  const std::vector<Vec3> displacements = solved_by_calculix(deck);
  ASSERT_EQ(displacements.size(), mesh.nodes.size());
  EXPECT_NEAR(displacements[node_at(mesh, {0, 0, 3})].z() / sunk, -1, 1e-4);
}

TEST(Names, StayApartInAnMshFile) {
  const Staging folder(std::filesystem::temp_directory_path());
  write_msh(mesh_of(awkward_prism(), {{}, 0.5, 1}, 1), folder.scratch("part.msh"));
  const std::vector<std::string> lines =
      split(read_file(folder.scratch("part.msh"), 1 << 20), '\n');
  std::set<std::string> labels;
  for (const std::string& line : std::span(std::ranges::find(lines, "$PhysicalNames") + 2,
                                           std::ranges::find(lines, "$EndPhysicalNames"))) {
    const std::vector<std::string> pieces = split(line, '"');
    ASSERT_EQ(pieces.size(), 3) << line;
    EXPECT_TRUE(is_utf8(line) && pieces[1].size() <= 127) << line;
    labels.insert(pieces[1]);
  }
  EXPECT_EQ(labels.size(), awkward_names().size() + 3);  // the ends and the body too
  EXPECT_TRUE(labels.contains("Maß 軸 🔩") && labels.contains("a b"));
}

TEST(Names, ComeBackFromStep) {
  const std::vector<std::string> names = awkward_names();
  Assembly written{"TRUNNION-NAME2 'it'"};
  for (const std::string& name : names) {
    const Shape cube = extruded(section_of(rectangle(0, 1, 0, 1)), 0, 1);
    written.bodies.push_back({name, renamed(cube, {{"top", name}})});
  }
  const Staging folder(std::filesystem::temp_directory_path());
  write_step(written, folder.scratch("part.step"));
  EXPECT_TRUE(std::ranges::all_of(read_file(folder.scratch("part.step"), 1 << 22), [](char byte) {
    return byte == '\n' || (byte >= ' ' && byte <= '~');
  }));
  const Assembly read = read_step(folder.scratch("part.step"));
  EXPECT_EQ(read.name, written.name);
  ASSERT_EQ(read.bodies.size(), names.size());
  for (size_t i = 0; i < names.size(); ++i) {
    EXPECT_EQ(read.bodies[i].name, names[i]);
    EXPECT_EQ(std::ranges::count(entities_of(read.bodies[i].shape, 2), names[i], &Entity::name), 1)
        << names[i];
  }
}

}  // namespace
}  // namespace trunnion
