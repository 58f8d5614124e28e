// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include "solvers/fe/load_case.hpp"

// From distributed loads to consistent forces on the unknowns. They are per unit thickness in plane
// stress and per radian round an axis, as the stiffness is.
namespace trunnion {

/// Of the tractions and the body force. Throws Failure for a body force that is not finite, or that
/// acts in a direction in which the formulation has no unknown.
std::vector<double> nodal_forces(const Mesh& mesh, const LoadCase& load);

/// The tractions on the faces of that name, as they act: each is scaled to its resultant, and has
/// no part for which the formulation has no unknown.
std::vector<Traction> acting_tractions(const Mesh& mesh, const LoadCase& load,
                                       const std::string& face);

/// A traction from the shape functions at a point of a facet, that point, and the outward normal.
using FacetTraction = std::function<Vec3(const Basis& basis, Vec3 point, Vec3 normal)>;

/// Integrates tractions over one facet after another.
class SurfaceForces {
 public:
  SurfaceForces(const Mesh& mesh, Formulation formulation);

  void add(const Facet& facet, const FacetTraction& traction);
  const std::vector<double>& forces() const { return _forces; }
  Vec3 resultant() const { return _resultant; }

 private:
  const Mesh& _mesh;
  const Kinematics& _rules;
  const Quadrature& _rule;
  std::vector<Basis> _bases;
  std::vector<double> _forces;
  Vec3 _resultant;
};

}  // namespace trunnion
