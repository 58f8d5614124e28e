// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include "analytic/parts/gear/tooth.hpp"
#include "geometry/kernel/shape.hpp"

// Sections and solids from outlines that have free-form curves.
namespace trunnion::gear {

/// The outline is closed, and runs from +x towards +z.
Shape section_of(const std::vector<Strand>& outline, double bore = 0);

/// The outline carried along y from one level to the next, turned at each by its angle, from +x
/// towards +z. The flat faces are "back" and "front".
struct Twist {
  double y = 0;
  double angle = 0;
};
Shape twisted(const std::vector<Strand>& outline, double bore, const std::vector<Twist>& levels);

}  // namespace trunnion::gear
