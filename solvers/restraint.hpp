// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include "solvers/load_case.hpp"

namespace trunnion {

/// For each separate piece of the mesh: finds the rigid motions that the supports leave free, takes
/// out of the forces the small imbalance that comes from approximating curved faces, and pins the
/// fewest unknowns that stop those motions. Throws Failure if the imbalance is not small.
void restrain(const Mesh& mesh, const LoadCase& load, Conditions& conditions);

}  // namespace trunnion
