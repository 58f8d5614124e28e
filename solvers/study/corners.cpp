// SPDX-License-Identifier: GPL-2.0-or-later
#include "solvers/study/corners.hpp"

#include <algorithm>
#include <map>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "analytic/core/errors.hpp"
#include "solvers/study/reading.hpp"

namespace trunnion {
namespace {

// A facet, seen from the middle of one of its ends (in 2D) or edges (in 3D).
struct Wing {
  int face;
  Vec3 at;
  Vec3 normal;
  Vec3 inwards;  // along the facet, away from the joint
};

Wing wing_of(const Mesh& mesh, const Facet& facet, const std::vector<Vec3>& points, int apex) {
  const int corners = mesh.dimension;
  Barycentric middle{};
  for (int i = 0; i < corners; ++i) middle[i] = i == apex ? 0 : 1.0 / (corners - 1);
  const Basis basis = simplex(corners - 1, mesh.order).basis(middle);
  const auto along = tangents(basis, points);
  Vec3 inwards;
  for (int i = 1; i < corners; ++i) inwards += ((i == apex ? 1 : 0) - middle[i]) * along[i - 1];
  return {facet.face, interpolate<Vec3>(basis, points), unit(area_normal(mesh, facet, along)),
          inwards};
}

}  // namespace

void require_blunt(const Mesh& mesh, const Model& model) {
  std::map<std::pair<int, int>, std::vector<Wing>> joints;
  for (const Facet& facet : mesh.facets) {
    const std::vector<int> nodes = nodes_of(mesh, facet);
    const std::vector<Vec3> points = gathered(mesh.nodes, nodes);
    for (int apex = 0; apex < mesh.dimension; ++apex) {
      const int next = nodes[(apex + 1) % mesh.dimension];
      const int last = nodes[(apex + mesh.dimension - 1) % mesh.dimension];
      joints[std::minmax(next, last)].push_back(wing_of(mesh, facet, points, apex));
    }
  }
  const auto probed = [&](const Wing& wing) {
    return std::ranges::any_of(model.probes, [&](const Probe& probe) {
      return !is_axial(probe.reading) &&
             std::ranges::count(probe.faces, mesh.face_names[wing.face]) > 0;
    });
  };
  // Elements meet at a small angle even where the faces are tangent; flat ones at a large one.
  const double blunt = std::cos(radians(mesh.order == 1 ? 50 : 8));
  for (const auto& [joint, wings] : joints) {
    if (wings.size() != 2 || wings[0].face == wings[1].face ||
        !(probed(wings[0]) || probed(wings[1])))
      continue;
    if (dot(wings[0].normal, wings[1].normal) < blunt &&
        dot(wings[0].normal, wings[1].inwards) > 0) {
      throw Failure(fmt::format(
          "'{}' meets '{}' in a sharp inside corner at ({:.5g}) mm. The stress there has no finite "
          "peak, so there is no Kt; give the corner a radius",
          mesh.face_names[wings[0].face], mesh.face_names[wings[1].face],
          fmt::join(wings[0].at, ", ")));
    }
  }
}

void require_exposed(const Mesh& mesh, const Model& model) {
  const auto around = cells_around(mesh.numbering, mesh.vertex_count);
  for (const Probe& probe : model.probes) {
    for (const Facet& facet : facets_named(mesh, probe.faces)) {
      const std::vector<int> nodes = nodes_of(mesh, facet);
      const auto has_facet = [&](int cell) {
        return std::ranges::all_of(std::span(nodes).first(mesh.dimension), [&](int vertex) {
          return std::ranges::count(mesh.numbering.of(cell), vertex) > 0;
        });
      };
      if (std::ranges::count_if(around[nodes.front()], has_facet) > 1) {
        throw Failure("'" + mesh.face_names[facet.face] +
                      "' lies between glued bodies, so it has no surface stress; ask for points");
      }
    }
  }
}

}  // namespace trunnion
