// SPDX-License-Identifier: GPL-2.0-or-later
#include "solvers/fe/slide.hpp"

namespace trunnion {

std::vector<Slide> independent_slides(std::span<const Slide> slides, std::span<const char> fixed,
                                      int per_node) {
  // Faces that meet at less than this, in radians, are meant to be tangent.
  constexpr double least_angle = 1e-3;
  std::vector<Slide> kept;
  for (Slide slide : slides) {
    for (int c = 0; c < per_node; ++c) {
      if (fixed[slide.node * per_node + c]) slide.normal[c] = 0;
    }
    for (auto other = kept.rbegin(); other != kept.rend() && other->node == slide.node; ++other)
      slide.normal += -dot(slide.normal, other->normal) * other->normal;
    if (norm(slide.normal) > least_angle)
      kept.push_back({slide.node, slide.face, unit(slide.normal)});
  }
  return kept;
}

}  // namespace trunnion
