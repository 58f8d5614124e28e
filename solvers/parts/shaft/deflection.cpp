// SPDX-License-Identifier: GPL-2.0-or-later
#include "solvers/parts/shaft/deflection.hpp"

#include <algorithm>

namespace trunnion::shaft {
namespace {

// The facets that run along the inside or the outside, in order along z.
struct Trace {
  const Mesh& mesh;
  std::vector<std::vector<int>> facets;

  double z_of(int node) const { return mesh.nodes[node].z(); }
  double end_of(const std::vector<int>& nodes) const {
    return std::max(z_of(nodes[0]), z_of(nodes[1]));
  }

  Trace(const Mesh& whole, bool inside) : mesh(whole) {
    for (const Facet& facet : mesh.facets) {
      const std::string& name = mesh.face_names[facet.face];
      const std::vector<int> nodes = nodes_of(mesh, facet);
      const Vec3 chord = mesh.nodes[nodes[1]] - mesh.nodes[nodes[0]];
      if ((name == "axis" || name == "bore") == inside && std::abs(chord.z()) > 0.1 * norm(chord))
        facets.push_back(nodes);
    }
    std::ranges::sort(facets, {}, [&](const auto& nodes) { return end_of(nodes); });
  }

  // The radius, and the unknowns of each solution.
  std::tuple<double, Vec3, Vec3> at(double z, const Unknowns& in_x, const Unknowns& in_y) const {
    const std::vector<int>& nodes = *std::ranges::lower_bound(
        facets.begin(), facets.end() - 1, z, {}, [&](const auto& n) { return end_of(n); });
    const double t = std::clamp((z - z_of(nodes[0])) / (z_of(nodes[1]) - z_of(nodes[0])), 0.0, 1.0);
    const Basis basis = simplex(1, mesh.order).basis({1 - t, t});
    const auto value = [&](const Unknowns& solution) {
      return interpolate<Vec3>(basis, unknowns_at(solution, Formulation::bending, nodes));
    };
    return {interpolate<Vec3>(basis, gathered(mesh.nodes, nodes)).x(), value(in_x), value(in_y)};
  }
};

}  // namespace

Response bent_axis(const Mesh& mesh, const Unknowns& in_x, const Unknowns& in_y, const Beam& beam) {
  const Trace inside(mesh, true);
  const Trace outside(mesh, false);
  Response r;
  for (const double z : beam.stations) {
    // The unknowns are U, U + V and W. A ring moves by (U − V)/2, and its section turns by −W/r.
    const auto [bore, a, b] = inside.at(z, in_x, in_y);
    r.deflection.emplace_back(a[0] - a[1] / 2, b[0] - b[1] / 2);
    const auto [radius, c, d] = outside.at(z, in_x, in_y);
    r.slope.emplace_back(-c[2] / radius, -d[2] / radius);
  }
  const auto clamp = std::ranges::find_if(beam.bearings, &Bearing::clamped);
  const size_t first =
      beam.station_at((clamp != beam.bearings.end() ? *clamp : beam.bearings.front()).at);
  const size_t last = beam.station_at(beam.bearings.back().at);
  const Across shift = r.deflection[first];
  const Across turn =
      clamp != beam.bearings.end()
          ? r.slope[first]
          : (r.deflection[last] - shift) / (beam.stations[last] - beam.stations[first]);
  for (size_t i = 0; i < beam.stations.size(); ++i) {
    r.deflection[i] -= shift + turn * (beam.stations[i] - beam.stations[first]);
    r.slope[i] -= turn;
  }
  return r;
}

}  // namespace trunnion::shaft
