// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include "solvers/fe/load_case.hpp"
#include "solvers/fe/tie.hpp"

// The mortar method, for meshes that do not match (Puso and Laursen, Comput. Methods Appl. Mech.
// Eng. 193, 2004). The pressure is linear between the nodes of one side. Each of them closes the
// mean gap round it, weighted by its own share of that pressure, so that no side locks the other.
namespace trunnion {

struct MortarNode {
  int node = 0;
  double area = 0;     ///< that faces the other body
  double gap = 0;      ///< before any load
  double spacing = 0;  ///< of the nodes here
  double modulus = 0;  ///< the lesser of the two bodies'
  /// The outward normal; then, with friction, the directions of sliding.
  std::vector<Vec3> directions;
  /// How far the other body moves from this one, in each of those directions.
  std::vector<Tie> ties;
};

/// The nodes of the contact's `faces` that have the other body across from them. Throws Failure if
/// there is none.
std::vector<MortarNode> mortar_of(const Mesh& mesh, const std::vector<Elastic>& materials,
                                  const Contact& contact, Formulation formulation);

}  // namespace trunnion
