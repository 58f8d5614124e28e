// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include "analytic/parts/screw/threaded_body.hpp"
#include "geometry/kernel/shape.hpp"

namespace trunnion::screw {

/// The faces from one rim to the other: the helical ones, and the two ends, named "thread_end".
/// They are built from their edges, since Booleans on a helix are slow and fail without a sign.
Shape helical_skin(const ThreadedBody& body);

/// A few turns of a rod, for meshing. Where a chamfer or a flat end cuts a helix it leaves faces
/// with corners of 3°, so here each ridge stops square, on a core that is a little under the root.
struct HelicalPiece {
  Thread thread;
  int pitches = 0;  ///< on each side of z = 0
  int sectors = 0;  ///< the least number of faces to a turn
  double core = 0;  ///< its diameter
};

/// A short length of the root, on the +x axis, is named "root", and the rest "far_root". The core's
/// ends are "end_minus" and "end_plus".
Shape solid_for_mesh(const HelicalPiece& piece);

}  // namespace trunnion::screw
