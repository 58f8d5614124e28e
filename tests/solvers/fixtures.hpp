// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include <algorithm>

#include "solvers/fe/elasticity.hpp"
#include "solvers/fe/recovery.hpp"
#include "solvers/mesh/mesher.hpp"

namespace trunnion {

/// Corners with the name of the edge that leaves each.
inline Outline polygon(const std::vector<std::pair<Vec3, std::string>>& corners) {
  Loop loop;
  for (size_t i = 0; i < corners.size(); ++i)
    loop.push_back({corners[i].second, corners[i].first, corners[(i + 1) % corners.size()].first});
  return {loop};
}

inline Outline rectangle(double x0, double x1, double z0, double z1) {
  return polygon({{{x0, 0, z0}, "bottom"},
                  {{x1, 0, z0}, "right"},
                  {{x1, 0, z1}, "top"},
                  {{x0, 0, z1}, "left"}});
}

/// The quarter x, z > 0 between two ellipses, given by their semi-axes.
inline Outline quarter_ring(double inner_x, double inner_z, double outer_x, double outer_z) {
  const Curve inner = arc_curve("inner", {{}, inner_x, inner_z, pi / 2, 0});
  Loop loop = {arc_curve("outer", {{}, outer_x, outer_z, 0, pi / 2})};
  line_to(loop, "mirror_x", inner.start);
  loop.push_back(inner);
  line_to(loop, "mirror_z", loop.front().start);
  return {loop};
}

/// Kirsch's stresses round a hole of radius 1, under a pull of 1 along x.
inline Stress kirsch_stress(Vec3 p) {
  const double q = 1 / (square(p.x()) + square(p.z()));
  const double angle = std::atan2(p.z(), p.x());
  const double c2 = std::cos(2 * angle), c4 = std::cos(4 * angle), s2 = std::sin(2 * angle),
               s4 = std::sin(4 * angle);
  return Stress{
      1 - q * (1.5 * c2 + c4) + 1.5 * q * q * c4, 0, -q * (0.5 * c2 - c4) - 1.5 * q * q * c4, 0, 0,
      -q * (0.5 * s2 + s4) + 1.5 * q * q * s4};
}

/// The traction that a stress field puts on a face.
inline Traction traction_of(const std::string& face, const std::function<Stress(Vec3)>& field) {
  return {face, [field](Vec3 point, Vec3 normal) { return traction_on(field(point), normal); }};
}

inline Traction pressure_on(const std::string& face, double pressure) {
  return {face, [pressure](Vec3, Vec3 normal) { return -pressure * normal; }};
}

inline std::vector<Stress> stresses_under(const Mesh& mesh, const LoadCase& load,
                                          const std::vector<Elastic>& materials = {{}},
                                          Method method = Method::automatic) {
  return nodal_stresses(
      {mesh, materials, load.formulation, solve(mesh, materials, {load}, method).front()});
}

/// Over every node and component.
inline double largest_error(const Mesh& mesh, const std::vector<Stress>& stresses,
                            const std::function<Stress(Vec3)>& exact) {
  double largest = 0;
  for (size_t node = 0; node < stresses.size(); ++node) {
    for (int k = 0; k < 6; ++k) {
      const double error = std::abs(stresses[node][k] - exact(mesh.nodes[node])[k]);
      if (!(error <= largest)) largest = error;  // keeps a NaN
    }
  }
  return largest;
}

inline size_t node_at(const Mesh& mesh, Vec3 point) {
  return std::ranges::min_element(mesh.nodes, {}, [&](Vec3 node) { return norm(node - point); }) -
         mesh.nodes.begin();
}

constexpr std::array<Mirror, 3> quarter = {Mirror::symmetric, Mirror::none, Mirror::symmetric};

}  // namespace trunnion
