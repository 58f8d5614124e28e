// SPDX-License-Identifier: GPL-2.0-or-later
#include "solvers/fe/sliding_faces.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "geometry/kernel/queries.hpp"
#include "solvers/fe/nodal_forces.hpp"

namespace trunnion {

std::vector<Slide> slides_of(const Mesh& mesh, const LoadCase& load) {
  const Kinematics& rules = kinematics(load.formulation);
  std::map<std::pair<int, int>, Vec3> by_node_and_face;
  for (const Facet& facet : facets_named(mesh, load.slides)) {
    const std::vector<int> nodes = nodes_of(mesh, facet);
    const std::vector<Vec3> points = gathered(mesh.nodes, nodes);
    const Vec3 outwards =
        area_normal(mesh, facet, {points[1] - points[0], points[mesh.dimension - 1] - points[0]});
    const std::vector<Vec3> normals = normals_at(mesh.faces.at(facet.face), points);
    for (size_t a = 0; a < nodes.size(); ++a) {
      const Vec3 normal = std::copysign(1.0, dot(normals[a], outwards)) * normals[a];
      Vec3& factors = by_node_and_face[{nodes[a], facet.face}];
      for (int c = 0; c < rules.unknowns(); ++c) factors[c] = dot(normal, rules.directions[c]);
    }
  }
  std::vector<Slide> slides;
  for (const auto& [key, factors] : by_node_and_face) {
    // In torsion no unknown moves along a normal.
    if (norm(factors) > 0) slides.push_back({key.first, key.second, factors});
  }
  return slides;
}

std::vector<double> curved_slide_forces(const Solved& solved, std::span<const char> fixed) {
  const Mesh& mesh = solved.mesh;
  const LoadCase& load = *solved.load;
  const auto is_flat = [&](const Facet& facet) { return mesh.faces[facet.face].flat; };
  if (std::ranges::all_of(facets_named(mesh, load.slides), is_flat)) return {};
  SurfaceForces surface(mesh, load.formulation);
  for (const std::string& face : std::set(load.slides.begin(), load.slides.end())) {
    const std::vector<Traction> applied = acting_tractions(mesh, load, face);
    for (const Facet& facet : facets_named(mesh, {face})) {
      if (is_flat(facet)) continue;
      const std::vector<Stress> stresses = facet_stresses(solved, facet);
      surface.add(facet, [&](const Basis& basis, Vec3 point, Vec3 normal) {
        Vec3 reaction = traction_on(interpolate<Stress>(basis, stresses), normal);
        for (const Traction& traction : applied) reaction += -1 * traction.value(point, normal);
        return dot(reaction, normal) * normal;
      });
    }
  }
  std::vector<double> forces = surface.forces();
  for (size_t i = 0; i < forces.size(); ++i) {
    if (fixed[i]) forces[i] = 0;
  }
  return forces;
}

}  // namespace trunnion
