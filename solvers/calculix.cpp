// SPDX-License-Identifier: GPL-2.0-or-later
#include "solvers/calculix.hpp"

#include <iterator>
#include <map>
#include <set>

#include <fmt/format.h>

namespace trunnion {
namespace {

using Out = std::back_insert_iterator<std::string>;

// CalculiX reads only 20 characters of a number; 13 digits with any exponent fit.
std::string number(double value) {
  return fmt::format("{:.12e}", std::abs(value) < 1e-99 ? 0 : value);
}

void write_mesh(Out out, const Mesh& mesh) {
  fmt::format_to(out, "*NODE, NSET=ALL_NODES\n");
  for (size_t node = 0; node < mesh.nodes.size(); ++node) {
    const Vec3 p = mesh.nodes[node];
    fmt::format_to(out, "{}, {}, {}, {}\n", node + 1, number(p.x()), number(p.y()), number(p.z()));
  }
  std::vector<int> order = {0, 1, 2, 3};
  for (size_t a = 4; a < mesh.numbering.per_cell; ++a)
    order.push_back(mesh.element().find(quadratic_nodes(3)[a]));
  for (const int body : std::set(mesh.bodies.begin(), mesh.bodies.end())) {
    fmt::format_to(out, "*ELEMENT, TYPE=C3D{}, ELSET=BODY_{}\n", order.size(), body + 1);
    for (int cell = 0; cell < mesh.cells(); ++cell) {
      if (mesh.bodies[cell] != body) continue;
      fmt::format_to(out, "{}", cell + 1);
      for (const int a : order) fmt::format_to(out, ", {}", mesh.numbering.of(cell)[a] + 1);
      *out++ = '\n';
    }
  }
  std::map<std::string, std::set<int>> faces;
  for (const Facet& facet : mesh.facets) {
    for (const int node : nodes_of(mesh, facet))
      faces[mesh.face_names[facet.face]].insert(node + 1);
  }
  for (const auto& [name, nodes] : faces)
    fmt::format_to(out, "*NSET, NSET={}\n{}\n", name, fmt::join(nodes, ",\n"));
}

void write_step(Out out, const Model& model, const Mesh& mesh, int index) {
  const Conditions conditions = conditions_of(mesh, model.loads[index]);
  fmt::format_to(out, "**\n** Load case: {}\n", model.loads[index].name);
  for (const Probe& probe : model.probes) {
    if (probe.load != index) continue;
    fmt::format_to(out, "** {} is the peak stress on {} over {:.7g}\n", probe.name,
                   probe.faces.front(), probe.nominal);
  }
  fmt::format_to(out,
                 "*STEP\n*STATIC\n** The mirror planes, and single nodes that stop rigid "
                 "motion\n*BOUNDARY, OP=NEW\n");
  for (size_t i = 0; i < conditions.fixed.size(); ++i) {
    if (conditions.fixed[i]) fmt::format_to(out, "{0}, {1}, {1}\n", i / 3 + 1, i % 3 + 1);
  }
  fmt::format_to(out, "** Tractions, as consistent nodal forces\n*CLOAD, OP=NEW\n");
  for (size_t i = 0; i < conditions.force.size(); ++i) {
    if (conditions.force[i] != 0)
      fmt::format_to(out, "{}, {}, {}\n", i / 3 + 1, i % 3 + 1, number(conditions.force[i]));
  }
  fmt::format_to(out, "*NODE FILE\nU\n*EL FILE\nS\n*NODE PRINT, NSET=ALL_NODES\nU\n*END STEP\n");
}

}  // namespace

std::string calculix_deck(const Model& model, const Mesh& mesh, const std::string& title) {
  std::string deck;
  const Out out(deck);
  // In a comment, a title cannot be taken for a keyword.
  fmt::format_to(out, "** Part: {}\n*HEADING\nTrunnion model, in mm, N and MPa\n",
                 title.substr(0, 100));
  write_mesh(out, mesh);
  for (size_t body = 0; body < model.materials.size(); ++body) {
    const Elastic& elastic = model.materials[body];
    fmt::format_to(out,
                   "*MATERIAL, NAME=MATERIAL_{0}\n*ELASTIC\n{1}, {2}\n*SOLID SECTION, "
                   "ELSET=BODY_{0}, MATERIAL=MATERIAL_{0}\n",
                   body + 1, number(elastic.youngs_modulus), number(elastic.poisson_ratio));
  }
  for (int load = 0; load < model.loads.size(); ++load) write_step(out, model, mesh, load);
  return deck;
}

}  // namespace trunnion
