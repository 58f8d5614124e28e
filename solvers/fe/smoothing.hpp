// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include "solvers/fe/recovery.hpp"

namespace trunnion {

struct Sample {
  Vec3 point;
  double weight;  ///< the area that it stands for
  Stress stress;
};

/// Sets the stresses of a solid's surface patches from each one's raw samples. The raw stress jumps
/// between triangles, and its largest value is always too high. This fits a polynomial round each
/// vertex and blends each triangle's three fits. No fit reaches across an edge of the shape, where
/// the stress has a kink.
void smooth(std::vector<Patch>& patches, const std::vector<std::vector<Sample>>& samples);

}  // namespace trunnion
