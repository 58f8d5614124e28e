// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include "solvers/study/model.hpp"

namespace trunnion {

/// Throws Failure if a face on which a principal stress is to be read ends at a sharp inside
/// corner. The stress there is infinite, and any number from a mesh would only measure the mesh.
void require_blunt(const Mesh& mesh, const Model& model);

}  // namespace trunnion
