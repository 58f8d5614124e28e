// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include "solvers/fe/recovery.hpp"

// Faces that are held along their normal.
namespace trunnion {

/// Each node of the load case's sliding faces is held along the true face's outward normal. The
/// mesh's own normals would act as teeth, and stop a plug from turning in its bore.
std::vector<Slide> slides_of(const Mesh& mesh, const LoadCase& load);

/// A node's reaction lies along its own normal, but on a curved face the pressure round the node
/// pushes a little sideways too. Without that, the stress on the face converges only as fast as
/// the elements shrink, whatever their order. These are the nodal forces of the pressure that a
/// first solution finds on curved sliding faces. Applied as a load, they supply the sideways part,
/// and the slides take the rest. Empty where no sliding face is curved.
std::vector<double> curved_slide_forces(const Solved& solved, std::span<const char> fixed);

}  // namespace trunnion
