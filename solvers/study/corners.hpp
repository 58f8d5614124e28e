// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include "solvers/study/model.hpp"

namespace trunnion {

/// Throws Failure if a face that is to be searched for a peak ends at a sharp inside
/// corner. The stress there is infinite, and any number from a mesh would only measure the mesh.
void require_blunt(const Mesh& mesh, const Model& model);

/// Throws Failure if a probe's face lies between glued bodies. It would be read as a free face, and
/// on one side only.
void require_exposed(const Mesh& mesh, const Model& model);

}  // namespace trunnion
