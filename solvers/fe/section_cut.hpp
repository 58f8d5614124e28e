// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include "solvers/fe/recovery.hpp"

// Stresses on a surface that is cut through a solid, across its cells.
namespace trunnion {

/// A small piece of the surface.
struct CutPiece {
  Vec3 at;
  double area = 0;
  Vec3 traction;  ///< that the side where the level is positive puts on the other
};

/// The surface through one body on which `level` is zero.
std::vector<CutPiece> cut_through(const Solved& solved, int body,
                                  const std::function<double(Vec3)>& level);

}  // namespace trunnion
