// SPDX-License-Identifier: GPL-2.0-or-later
#include "solvers/fe/face_tractions.hpp"

#include <algorithm>

#include "analytic/core/errors.hpp"
#include "solvers/fe/nodal_forces.hpp"

namespace trunnion {
namespace {

std::vector<Vec3> contact_tractions(const Solved& solved) {
  if (solved.contacts == nullptr || solved.contacts->empty()) return {};
  std::vector<Vec3> tractions(solved.mesh.nodes.size());
  for (const auto& [name, nodes] : *solved.contacts) {
    for (const ContactNode& node : nodes) tractions[node.node] += 1 / node.area * node.force;
  }
  return tractions;
}

// A contact's pressure is found only on its other side.
bool is_pressed_against(const LoadCase& load, const std::string& face) {
  return std::ranges::any_of(load.contacts, [&](const Contact& contact) {
    return std::ranges::count(contact.against, face) > 0;
  });
}

// What a load case does to the faces of one name.
class LoadedFace {
 public:
  LoadedFace(const Solved& solved, const std::string& name)
      : _solved(solved),
        _applied(acting_tractions(solved.mesh, *solved.load, name)),
        _supports(supports_of(*solved.load)),
        _slides(std::ranges::count(solved.load->slides, name) > 0) {
    std::erase_if(_supports, [&](const Support& support) { return support.face != name; });
    if (is_pressed_against(*solved.load, name)) _supports.push_back({name});
    const Simplex& element = simplex(solved.mesh.dimension - 1, solved.mesh.order);
    _bases = element.bases(element.positions());
  }

  void add_to(std::vector<Vec3>& tractions, const Facet& facet) const {
    const Mesh& mesh = _solved.mesh;
    const std::vector<Vec3> points = gathered(mesh.nodes, nodes_of(mesh, facet));
    const std::vector<Stress> stresses =
        _slides || !_supports.empty() ? facet_stresses(_solved, facet) : std::vector<Stress>();
    tractions.resize(points.size());
    for (size_t a = 0; a < points.size(); ++a) {
      const Vec3 normal = unit(area_normal(mesh, facet, tangents(_bases[a], points)));
      Vec3& sum = tractions[a];
      for (const Traction& traction : _applied) sum += traction.value(points[a], normal);
      if (_slides) sum += dot(traction_on(stresses[a], normal) - sum, normal) * normal;
      if (is_supported(points[a])) sum = traction_on(stresses[a], normal);
      if (!std::isfinite(norm(sum)))
        throw Failure("the traction on '" + mesh.face_names[facet.face] + "' is not finite");
    }
  }

 private:
  bool is_supported(Vec3 point) const {
    return std::ranges::any_of(
        _supports, [&](const Support& support) { return !support.where || support.where(point); });
  }

  const Solved& _solved;
  std::vector<Traction> _applied;
  std::vector<Support> _supports;
  bool _slides;
  std::vector<Basis> _bases;  // at a facet's nodes
};

}  // namespace

bool is_loaded(const LoadCase& load, const std::string& face) {
  return std::ranges::count(load.tractions, face, &Traction::face) > 0 ||
         std::ranges::count(supports_of(load), face, &Support::face) > 0 ||
         std::ranges::count(load.slides, face) > 0 || is_pressed_against(load, face);
}

std::vector<std::vector<Vec3>> tractions_on(const Solved& solved, std::span<const Facet> facets) {
  const std::vector<Vec3> pressed = contact_tractions(solved);
  std::vector<std::vector<Vec3>> tractions(facets.size());
  std::map<std::string, std::vector<size_t>> by_face;
  for (size_t i = 0; i < facets.size(); ++i) {
    if (!pressed.empty()) tractions[i] = gathered(pressed, nodes_of(solved.mesh, facets[i]));
    by_face[solved.mesh.face_names[facets[i].face]].push_back(i);
  }
  for (const auto& [name, own] : by_face) {
    if (solved.load == nullptr || !is_loaded(*solved.load, name)) continue;
    const LoadedFace face(solved, name);
    for (const size_t i : own) face.add_to(tractions[i], facets[i]);
  }
  return tractions;
}

}  // namespace trunnion
