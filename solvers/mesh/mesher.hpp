// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include <functional>

#include "solvers/mesh/mesh.hpp"
#include "solvers/mesh/sizing.hpp"

namespace trunnion {

/// A curved mesh in which no cell is inverted. Where repair is not enough, it meshes again more
/// finely there; in the end it throws Failure with the place. It never straightens a face.
/// `approve` sees the number of cells before any memory goes to high-order nodes, and may throw.
Mesh mesh_of(const Shape& shape, Sizing sizing, int order,
             const std::function<void(int cells)>& approve = {});

}  // namespace trunnion
