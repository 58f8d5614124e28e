// SPDX-License-Identifier: GPL-2.0-or-later
#include "solvers/study/calculix.hpp"

#include <algorithm>
#include <iterator>
#include <map>
#include <numeric>
#include <set>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "analytic/core/errors.hpp"
#include "analytic/core/text.hpp"
#include "solvers/contact/mortar.hpp"
#include "solvers/mesh/labels.hpp"

namespace trunnion {
namespace {

using Out = std::back_insert_iterator<std::string>;

// CalculiX reads only 20 characters of a number; 13 digits with any exponent fit.
std::string number(double value) {
  return fmt::format("{:.12e}", std::abs(value) < 1e-99 ? 0 : value);
}

// CalculiX drops blanks, ignores case, reads 80 characters of a name, and takes one that starts as
// a number does for that number. `suffix` is the room to leave at the end.
LabelRules set_name_rules(size_t suffix) {
  const auto allows = [](char byte, bool first) {
    const bool letter = (byte >= 'a' && byte <= 'z') || (byte >= 'A' && byte <= 'Z') || byte == '_';
    return letter || (!first && ((byte >= '0' && byte <= '9') || byte == '-' || byte == '.'));
  };
  return {
      .longest = 79 - suffix, .allows = allows, .reserved = {"ALL_NODES"}, .ignores_case = true};
}

// A comment ends with its line, and one that is too long is read as two.
void write_renaming(Out out, const std::string& name, const std::string& label) {
  if (label != name) fmt::format_to(out, "** {} stands for: {}\n", label, printable(name));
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
  const auto labels = labels_of(mesh.face_names, set_name_rules(0));
  for (const auto& [name, nodes] : faces) {
    write_renaming(out, name, labels.at(name));
    fmt::format_to(out, "*NSET, NSET={}\n{}\n", labels.at(name), fmt::join(nodes, ",\n"));
  }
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
  std::vector<std::string> names(load.contacts.size());
  std::ranges::transform(load.contacts, names.begin(), &Contact::name);
  const auto labels = labels_of(names, set_name_rules(std::string_view("_pressed").size()));
  for (const Contact& contact : load.contacts) {
    const std::string& label = labels.at(contact.name);
    write_renaming(out, contact.name, label);
    double area = 0;
    double stiffness = 0;
    for (MortarNode& node : mortar_of(mesh, model.materials, contact, load.formulation)) {
      area += node.area;
      stiffness += node.area * node.modulus / node.spacing;
      std::ranges::move(node.ties, std::back_inserter(ties));
    }
    // The penalty gives way as much as a tenth of the layer between two nodes.
    const double penalty = 10 * stiffness / area;
    write_surface(out, mesh, label + "_pressed", contact.faces);
    write_surface(out, mesh, label + "_against", contact.against);
    fmt::format_to(out,
                   "*SURFACE INTERACTION, NAME={}_law\n*SURFACE BEHAVIOR, "
                   "PRESSURE-OVERCLOSURE=LINEAR\n{}\n",
                   label, number(penalty));
    if (contact.friction > 0)
      fmt::format_to(out, "*FRICTION\n{}, {}\n", number(contact.friction), number(penalty / 10));
    fmt::format_to(out,
                   "*CONTACT PAIR, INTERACTION={0}_law, TYPE=SURFACE TO SURFACE\n{0}_pressed, "
                   "{0}_against\n",
                   label);
  }
  return ties;
}

// CalculiX eliminates the first unknown of each equation, which therefore must be in no other
// equation and on no support. Gauss-Jordan elimination among each node's slides gives that form.
void write_slides(Out out, std::vector<Slide> slides) {
  std::vector<int> firsts(slides.size());
  for (size_t i = 0; i < slides.size(); ++i) {
    const Vec3 row = slides[i].normal;
    const int first = firsts[i] = static_cast<int>(
        std::ranges::max_element(row, {}, [](double f) { return std::abs(f); }) - row.begin());
    // A node has at most three, and they follow each other.
    for (size_t k = i < 2 ? 0 : i - 2; k < std::min(i + 3, slides.size()); ++k) {
      if (k == i || slides[k].node != slides[i].node) continue;
      slides[k].normal += -slides[k].normal[first] / row[first] * row;
      slides[k].normal[first] = 0;
    }
  }
  if (!slides.empty()) fmt::format_to(out, "** Faces that slide\n*EQUATION\n");
  for (size_t i = 0; i < slides.size(); ++i) {
    std::vector<std::string> terms;
    for (int k = 0; k < 3; ++k) {
      const int c = (firsts[i] + k) % 3;
      if (std::abs(slides[i].normal[c]) > 1e-12)
        terms.push_back(
            fmt::format("{}, {}, {}", slides[i].node + 1, c + 1, number(slides[i].normal[c])));
    }
    fmt::format_to(out, "{}\n{}\n", terms.size(), fmt::join(terms, ", "));
  }
}

void write_step(Out out, const Model& model, const Mesh& mesh, int index,
                const Conditions& conditions) {
  const int per_node = mesh.dimension;
  // Our rings' forces are per radian.
  const double whole = mesh.dimension == 2 ? 2 * pi : 1;
  fmt::format_to(out, "**\n** Load case: {}\n", printable(model.loads[index].name));
  for (const Probe& probe : model.probes) {
    if (probe.load != index) continue;
    fmt::format_to(out, "** {} is the peak stress on {} over {:.7g}\n", printable(probe.name),
                   printable(probe.faces.front()), probe.nominal);
  }
  fmt::format_to(out,
                 "*STEP\n*STATIC\n** The mirror planes, and single nodes that stop rigid "
                 "motion\n*BOUNDARY, OP=NEW\n");
  for (size_t i = 0; i < conditions.fixed.size(); ++i) {
    if (conditions.fixed[i])
      fmt::format_to(out, "{0}, {1}, {1}\n", i / per_node + 1, i % per_node + 1);
  }
  fmt::format_to(out, "** Tractions{}, as consistent nodal forces\n*CLOAD, OP=NEW\n",
                 model.loads[index].body_force ? " and body forces" : "");
  for (size_t i = 0; i < conditions.force.size(); ++i) {
    if (conditions.force[i] != 0)
      fmt::format_to(out, "{}, {}, {}\n", i / per_node + 1, i % per_node + 1,
                     number(whole * conditions.force[i]));
  }
  fmt::format_to(out, "*NODE FILE\nU\n*EL FILE\nS\n*NODE PRINT, NSET=ALL_NODES\nU\n*END STEP\n");
}

void write_steps(Out out, const Model& model, const Mesh& mesh, const std::vector<int>& indices) {
  std::vector<Slide> written;
  for (const int index : indices) {
    const LoadCase& load = model.loads[index];
    if (load.formulation != Formulation::solid && load.formulation != Formulation::axisymmetric) {
      throw Failure(
          "a CalculiX deck is of a solid or of rings under loads that are alike all round, "
          "and '" +
          printable(load.name) + "' is neither");
    }
    const Conditions conditions = conditions_of(mesh, load, write_contacts(out, model, mesh, load));
    const std::vector<Slide> slides =
        independent_slides(conditions.slides, conditions.fixed, mesh.dimension);
    if (index == indices.front()) write_slides(out, written = slides);
    if (slides != written) {
      throw Failure("a CalculiX deck has one set of sliding faces for all its steps, but '" +
                    printable(load.name) + "' holds them in another way; write it on its own");
    }
    write_step(out, model, mesh, index, conditions);
  }
}

}  // namespace

std::string calculix_deck(const Model& model, const Mesh& mesh, const std::string& title) {
  std::string deck;
  const Out out(deck);
  // In a comment, a title cannot be taken for a keyword.
  fmt::format_to(out, "** Part: {}\n*HEADING\nTrunnion model, in mm, N and MPa\n",
                 printable(title.substr(0, 100)));
  write_mesh(out, mesh);
  for (size_t body = 0; body < model.materials.size(); ++body) {
    const Elastic& elastic = model.materials[body];
    fmt::format_to(out,
                   "*MATERIAL, NAME=MATERIAL_{0}\n*ELASTIC\n{1}, {2}\n*SOLID SECTION, "
                   "ELSET=BODY_{0}, MATERIAL=MATERIAL_{0}\n",
                   body + 1, number(elastic.youngs_modulus), number(elastic.poisson_ratio));
  }
  std::vector<int> steps(model.loads.size());
  std::iota(steps.begin(), steps.end(), 0);
  const auto pressed =
      std::ranges::find_if(steps, [&](int load) { return !model.loads[load].contacts.empty(); });
  write_steps(out, model, mesh, pressed == steps.end() ? steps : std::vector{*pressed});
  return deck;
}

}  // namespace trunnion
