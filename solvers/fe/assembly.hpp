// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include "solvers/fe/formulation.hpp"
#include "solvers/linear/sparse.hpp"

namespace trunnion {

/// Shape functions of some order on a mesh's cells. Below the mesh's own order they make a coarse
/// level of the multigrid, on the same curved geometry.
struct Space {
  int order = 0;
  Numbering numbering;
};

/// The rule for a curved cell's stiffness, or a straight one's.
const Quadrature& stiffness_rule(int dimension, int order, bool curved);

/// Per unit thickness in plane stress, and per radian round an axis. One material for each body.
SparseMatrix stiffness_matrix(const Mesh& mesh, const Space& space, const Graph& graph,
                              const std::vector<Elastic>& materials, Formulation formulation);

}  // namespace trunnion
