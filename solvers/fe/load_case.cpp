// SPDX-License-Identifier: GPL-2.0-or-later
#include "solvers/fe/load_case.hpp"

#include "geometry/kernel/shape.hpp"
#include "solvers/fe/restraint.hpp"

namespace trunnion {
namespace {

// Per unit thickness in plane stress and per radian round an axis, as the stiffness is.
void add_traction(const Mesh& mesh, const Kinematics& rules, const Traction& traction,
                  std::vector<double>& total) {
  std::vector<double> force(total.size());
  Vec3 resultant;
  const Quadrature& rule = quadrature(mesh.dimension - 1, 2 * mesh.order);
  const std::vector<Basis> bases = simplex(mesh.dimension - 1, mesh.order).bases(rule.points);
  for (const Facet& facet : facets_named(mesh, {traction.face})) {
    const std::vector<int> nodes = nodes_of(mesh, facet);
    const std::vector<Vec3> points = gathered(mesh.nodes, nodes);
    for (size_t q = 0; q < bases.size(); ++q) {
      const Vec3 point = interpolate<Vec3>(bases[q], points);
      const Vec3 normal = area_normal(mesh, facet, tangents(bases[q], points));
      const double weight = rule.weights[q] * norm(normal) * (rules.revolved ? point.x() : 1);
      const Vec3 value = weight * traction.value(point, unit(normal));
      resultant += value;
      for (size_t a = 0; a < nodes.size(); ++a) {
        for (int c = 0; c < rules.unknowns(); ++c) {
          force[nodes[a] * rules.unknowns() + c] +=
              bases[q].values[a] * dot(value, rules.directions[c]);
        }
      }
    }
  }
  const double scale = traction.resultant_z ? *traction.resultant_z / resultant.z() : 1;
  for (size_t i = 0; i < total.size(); ++i) total[i] += scale * force[i];
}

void add_support(const Mesh& mesh, const Kinematics& rules, const Support& support,
                 std::vector<char>& fixed) {
  for (const Facet& facet : facets_named(mesh, {support.face})) {
    for (const int node : nodes_of(mesh, facet)) {
      if (support.where && !support.where(mesh.nodes[node])) continue;
      for (int c = 0; c < rules.unknowns(); ++c) {
        if (rules.directions[c][support.axis] != 0) fixed[node * rules.unknowns() + c] = 1;
      }
    }
  }
}

// A symmetric solution has no displacement across the plane, an antisymmetric one none within it.
std::vector<Support> supports_of(const LoadCase& load) {
  std::vector<Support> supports = load.supports;
  for (int plane = 0; plane < 3; ++plane) {
    if (load.mirrors[plane] == Mirror::none) continue;
    for (int axis = 0; axis < 3; ++axis) {
      if ((axis == plane) == (load.mirrors[plane] == Mirror::symmetric))
        supports.push_back({mirror_face(plane), axis});
    }
  }
  return supports;
}

}  // namespace

Conditions conditions_of(const Mesh& mesh, const LoadCase& load, std::span<const Tie> ties) {
  const Kinematics& rules = kinematics(load.formulation);
  const size_t count = mesh.nodes.size() * rules.unknowns();
  Conditions conditions{std::vector<double>(count), std::vector<char>(count)};
  for (const Traction& traction : load.tractions)
    add_traction(mesh, rules, traction, conditions.force);
  for (const Support& support : supports_of(load))
    add_support(mesh, rules, support, conditions.fixed);
  for (size_t node = 0; node < mesh.nodes.size(); ++node) {
    if (std::abs(mesh.nodes[node].x()) > 1e-9) continue;
    for (const int c : rules.zero_on_axis) conditions.fixed[node * rules.unknowns() + c] = 1;
  }
  restrain(mesh, load, ties, conditions);
  for (size_t i = 0; i < count; ++i) {
    if (conditions.fixed[i]) conditions.force[i] = 0;
  }
  return conditions;
}

}  // namespace trunnion
