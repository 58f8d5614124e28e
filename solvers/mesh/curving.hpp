// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include "solvers/mesh/gmsh.hpp"

namespace trunnion {

/// Raises the order, puts the boundary nodes on the shape, and bends the cells behind them
/// smoothly.
Mesh curved_mesh(const StraightMesh& straight, int order);

/// A tetrahedron with two sides on one smooth face would be bent flat. This splits each such cell,
/// and its neighbours, at the middle of its inner edge.
void split_slivers(StraightMesh& straight);

}  // namespace trunnion
