// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include <vector>

#include "analytic/core/stress.hpp"
#include "analytic/strength/materials.hpp"
#include "solvers/mesh/mesh.hpp"

namespace trunnion {

/// On a meridian section x is the radius and y the hoop direction.
enum class Formulation {
  plane_stress,
  axisymmetric,  ///< Fourier harmonic 0, in the section's plane
  torsion,       ///< harmonic 0, round the axis
  bending,       ///< harmonic 1: x and z parts vary as cos θ, y parts as sin θ
  solid,
};

/// Engineering strain `strain` gains `factor` × derivative `derivative` of unknown `unknown`.
/// Derivatives 0 and 2 are along x and z. Derivative 1 is along y in a solid; on a meridian section
/// it is the value over the radius.
struct StrainTerm {
  int strain, unknown, derivative;
  double factor;
};

/// All that tells one formulation from another.
struct Kinematics {
  std::vector<Vec3> directions;  ///< the displacement that each unknown of a node stands for
  std::vector<StrainTerm> terms;
  std::vector<int> zero_on_axis;  ///< unknowns
  bool revolved = false;

  int unknowns() const { return static_cast<int>(directions.size()); }
};
const Kinematics& kinematics(Formulation formulation);

/// Each rigid motion, as the values of a node's unknowns at this point.
std::vector<Vec3> rigid_motions(Formulation formulation, Vec3 point);

struct Lame {
  double lambda, mu;
};
/// In plane stress, the reduced constants.
Lame lame_of(const Elastic& elastic, Formulation formulation);

/// A solution: the unknowns of node 0, then of node 1, and so on.
using Unknowns = std::vector<double>;

/// The unknowns of these nodes, one Vec3 for each.
std::vector<Vec3> unknowns_at(const Unknowns& solution, Formulation formulation,
                              std::span<const int> nodes);

/// The strain tensor at a point, from the nodes' unknowns and the shape functions' gradients there.
Stress strain_at(Formulation formulation, std::span<const Vec3> unknowns, const Basis& basis,
                 const Jacobian& map, double radius);

Stress hooke(const Stress& strain, const Elastic& elastic, Formulation formulation);

}  // namespace trunnion
