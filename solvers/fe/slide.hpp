// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include <span>
#include <vector>

#include "analytic/core/vec3.hpp"

// Supports that do not lie along an axis. The solvers meet them exactly, by working only with the
// movements that they allow.
namespace trunnion {

/// A node that may not move along a direction.
struct Slide {
  int node = 0;
  int face = 0;  ///< as in Facet; a node has one slide for each sliding face that it is on
  Vec3 normal;   ///< of unit length, as factors of the node's unknowns

  bool operator==(const Slide&) const = default;
};

/// The same restraint, by directions that are square to each other and to the fixed unknowns. One
/// that adds nothing, as where two faces are tangent, is left out. Both lists are by rising node.
std::vector<Slide> independent_slides(std::span<const Slide> slides, std::span<const char> fixed,
                                      int per_node);

/// Takes out of a movement or a force the part that lies along independent slides.
template <class Real>
void remove_along(std::span<const Slide> slides, int per_node, std::vector<Real>& values) {
  for (const Slide& slide : slides) {
    Real* own = &values[slide.node * per_node];
    double along = 0;
    for (int c = 0; c < per_node; ++c) along += slide.normal[c] * own[c];
    for (int c = 0; c < per_node; ++c) own[c] -= static_cast<Real>(along * slide.normal[c]);
  }
}

}  // namespace trunnion
