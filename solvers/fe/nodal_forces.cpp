// SPDX-License-Identifier: GPL-2.0-or-later
#include "solvers/fe/nodal_forces.hpp"

#include <algorithm>

#include "analytic/core/errors.hpp"

namespace trunnion {
namespace {

void share_out(Vec3 force, const Basis& basis, std::span<const int> nodes, const Kinematics& rules,
               std::vector<double>& forces) {
  for (size_t a = 0; a < nodes.size(); ++a) {
    for (int c = 0; c < rules.unknowns(); ++c)
      forces[nodes[a] * rules.unknowns() + c] += basis.values[a] * dot(force, rules.directions[c]);
  }
}

// Without the components along which no unknown moves.
Vec3 carried_part(Vec3 force, const Kinematics& rules) {
  for (int axis = 0; axis < 3; ++axis) {
    if (std::ranges::all_of(rules.directions, [&](Vec3 d) { return d[axis] == 0; }))
      force[axis] = 0;
  }
  return force;
}

SurfaceForces unscaled_forces(const Mesh& mesh, Formulation formulation, const Traction& traction) {
  SurfaceForces surface(mesh, formulation);
  for (const Facet& facet : facets_named(mesh, {traction.face})) {
    surface.add(facet, [&](const Basis&, Vec3 point, Vec3 normal) {
      return traction.value(point, normal);
    });
  }
  return surface;
}

double scale_of(const Traction& traction, const SurfaceForces& unscaled) {
  return traction.resultant_z ? *traction.resultant_z / unscaled.resultant().z() : 1;
}

void add_body_force(const Mesh& mesh, const LoadCase& load, std::vector<double>& forces) {
  const Kinematics& rules = kinematics(load.formulation);
  const Quadrature& rule = quadrature(mesh.dimension, mesh.order + 2);
  const std::vector<Basis> bases = mesh.element().bases(rule.points);
  double whole = 0;
  double lost = 0;
  for (int cell = 0; cell < mesh.cells(); ++cell) {
    const std::vector<Vec3> points = mesh.points_of(cell);
    Jacobian map = straight_jacobian(mesh.dimension, points);
    for (size_t q = 0; q < bases.size(); ++q) {
      if (mesh.curved[cell]) map = jacobian(mesh.dimension, bases[q], points);
      const Vec3 point = interpolate<Vec3>(bases[q], points);
      const double volume = rule.weights[q] * map.determinant * (rules.revolved ? point.x() : 1);
      const Vec3 force = volume * load.body_force(point, mesh.bodies[cell]);
      share_out(force, bases[q], mesh.numbering.of(cell), rules, forces);
      whole += norm(force);
      lost += norm(force - carried_part(force, rules));
    }
  }
  if (!std::isfinite(whole)) throw Failure("the body force of '" + load.name + "' is not finite");
  if (lost > 1e-9 * whole) {
    throw Failure("the body force of '" + load.name +
                  "' acts in a direction in which this section cannot move; it needs a load case "
                  "of another formulation, or the solid");
  }
}

}  // namespace

SurfaceForces::SurfaceForces(const Mesh& mesh, Formulation formulation)
    : _mesh(mesh),
      _rules(kinematics(formulation)),
      _rule(quadrature(mesh.dimension - 1, 2 * mesh.order)),
      _bases(simplex(mesh.dimension - 1, mesh.order).bases(_rule.points)),
      _forces(mesh.nodes.size() * _rules.unknowns()) {}

void SurfaceForces::add(const Facet& facet, const FacetTraction& traction) {
  const std::vector<int> nodes = nodes_of(_mesh, facet);
  const std::vector<Vec3> points = gathered(_mesh.nodes, nodes);
  for (size_t q = 0; q < _bases.size(); ++q) {
    const Vec3 point = interpolate<Vec3>(_bases[q], points);
    const Vec3 normal = area_normal(_mesh, facet, tangents(_bases[q], points));
    const double weight = _rule.weights[q] * norm(normal) * (_rules.revolved ? point.x() : 1);
    const Vec3 force = weight * traction(_bases[q], point, unit(normal));
    _resultant += force;
    share_out(force, _bases[q], nodes, _rules, _forces);
  }
}

std::vector<double> nodal_forces(const Mesh& mesh, const LoadCase& load) {
  std::vector<double> forces(mesh.nodes.size() * kinematics(load.formulation).unknowns());
  for (const Traction& traction : load.tractions) {
    const SurfaceForces surface = unscaled_forces(mesh, load.formulation, traction);
    const double scale = scale_of(traction, surface);
    for (size_t i = 0; i < forces.size(); ++i) forces[i] += scale * surface.forces()[i];
  }
  if (load.body_force) add_body_force(mesh, load, forces);
  return forces;
}

std::vector<Traction> acting_tractions(const Mesh& mesh, const LoadCase& load,
                                       const std::string& face) {
  std::vector<Traction> acting;
  for (const Traction& traction : load.tractions) {
    if (traction.face != face) continue;
    const double scale = scale_of(traction, unscaled_forces(mesh, load.formulation, traction));
    acting.push_back({face, [scale, value = traction.value, &rules = kinematics(load.formulation)](
                                Vec3 point, Vec3 normal) {
                        return carried_part(scale * value(point, normal), rules);
                      }});
  }
  return acting;
}

}  // namespace trunnion
