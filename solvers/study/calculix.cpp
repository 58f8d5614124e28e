// SPDX-License-Identifier: GPL-2.0-or-later
#include "solvers/study/calculix.hpp"

#include <algorithm>
#include <iterator>
#include <map>
#include <set>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "solvers/contact/mortar.hpp"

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
    Vec3 p = mesh.nodes[node];
    if (mesh.dimension == 2) p = {p.x(), p.z(), 0};  // CalculiX's axis is y
    fmt::format_to(out, "{}, {}, {}, {}\n", node + 1, number(p.x()), number(p.y()), number(p.z()));
  }
  std::vector<int> order(mesh.numbering.per_cell);
  for (int a = 0; a < order.size(); ++a)
    order[a] = a <= mesh.dimension ? a : mesh.element().find(quadratic_nodes(mesh.dimension)[a]);
  for (const int body : std::set(mesh.bodies.begin(), mesh.bodies.end())) {
    fmt::format_to(out, "*ELEMENT, TYPE={}{}, ELSET=BODY_{}\n", mesh.dimension == 3 ? "C3D" : "CAX",
                   order.size(), body + 1);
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

void write_surface(Out out, const Mesh& mesh, const std::string& name,
                   const std::vector<std::string>& faces) {
  // CalculiX's number for the side that is opposite each vertex.
  const std::array sides = mesh.dimension == 3 ? std::array{3, 4, 2, 1} : std::array{2, 3, 1, 0};
  fmt::format_to(out, "*SURFACE, NAME={}, TYPE=ELEMENT\n", name);
  for (const Facet& facet : facets_named(mesh, faces))
    fmt::format_to(out, "{}, S{}\n", facet.cell + 1, sides[facet.opposite]);
}

// Returns our own ties of these contacts, which decide the rigid motions that are left to stop.
std::vector<Tie> write_contacts(Out out, const Model& model, const Mesh& mesh,
                                const LoadCase& load) {
  std::vector<Tie> ties;
  for (const Contact& contact : load.contacts) {
    double area = 0;
    double stiffness = 0;
    for (MortarNode& node : mortar_of(mesh, model.materials, contact, load.formulation)) {
      area += node.area;
      stiffness += node.area * node.modulus / node.spacing;
      std::ranges::move(node.ties, std::back_inserter(ties));
    }
    // The penalty gives way as much as a tenth of the layer between two nodes.
    const double penalty = 10 * stiffness / area;
    write_surface(out, mesh, contact.name + "_pressed", contact.faces);
    write_surface(out, mesh, contact.name + "_against", contact.against);
    fmt::format_to(out,
                   "*SURFACE INTERACTION, NAME={}_law\n*SURFACE BEHAVIOR, "
                   "PRESSURE-OVERCLOSURE=LINEAR\n{}\n",
                   contact.name, number(penalty));
    if (contact.friction > 0)
      fmt::format_to(out, "*FRICTION\n{}, {}\n", number(contact.friction), number(penalty / 10));
    fmt::format_to(out,
                   "*CONTACT PAIR, INTERACTION={0}_law, TYPE=SURFACE TO SURFACE\n{0}_pressed, "
                   "{0}_against\n",
                   contact.name);
  }
  return ties;
}

void write_step(Out out, const Model& model, const Mesh& mesh, int index,
                std::span<const Tie> ties = {}) {
  const Conditions conditions = conditions_of(mesh, model.loads[index], ties);
  const int per_node = mesh.dimension;
  // Our rings' forces are per radian.
  const double whole = mesh.dimension == 2 ? 2 * pi : 1;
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
    if (conditions.fixed[i])
      fmt::format_to(out, "{0}, {1}, {1}\n", i / per_node + 1, i % per_node + 1);
  }
  fmt::format_to(out, "** Tractions, as consistent nodal forces\n*CLOAD, OP=NEW\n");
  for (size_t i = 0; i < conditions.force.size(); ++i) {
    if (conditions.force[i] != 0)
      fmt::format_to(out, "{}, {}, {}\n", i / per_node + 1, i % per_node + 1,
                     number(whole * conditions.force[i]));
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
  for (int load = 0; load < model.loads.size(); ++load) {
    if (model.loads[load].contacts.empty()) continue;
    write_step(out, model, mesh, load, write_contacts(out, model, mesh, model.loads[load]));
    return deck;
  }
  for (int load = 0; load < model.loads.size(); ++load) write_step(out, model, mesh, load);
  return deck;
}

}  // namespace trunnion
