// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include "solvers/fe/load_case.hpp"

namespace trunnion {

/// For each piece of the mesh, or set of pieces that ties join: finds the rigid motions that the
/// supports leave free, takes out of the forces the small imbalance that comes from approximating
/// curved faces, and pins the fewest unknowns that stop those motions. Throws Failure if the
/// imbalance is not small.
void restrain(const Mesh& mesh, const LoadCase& load, std::span<const Tie> ties,
              Conditions& conditions);

/// The largest resultant of `forces` on any one piece, along a motion that no real support stops.
/// It is over the largest load on a piece, or over `otherwise` where each piece's own cancel.
double imbalance_of(const Mesh& mesh, Formulation formulation, const Conditions& conditions,
                    std::vector<double> forces, double otherwise);

}  // namespace trunnion
