// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include <optional>
#include <vector>

#include "analytic/core/result.hpp"
#include "analytic/strength/materials.hpp"

// How stiff the parts are that a bolt clamps.
namespace trunnion::screw {

struct ClampedLayer {
  double thickness = 0;
  Elastic elastic;
  std::optional<double> tensile_strength;  ///< where its material has one
};

struct ClampedParts {
  std::vector<ClampedLayer> layers;  ///< from the head to the nut
  std::optional<double> diameter;    ///< without it, the parts are wide
  double bolt = 0;                   ///< the thread's diameter
  double hole = 0;
  double bearing = 0;  ///< the diameter of the face that presses on them
};

/// Cones whose angle follows the layers' thickness. They are about as stiff as the finite-element
/// model, or softer, which is the safe side for the bolt.
HandbookValue cone_stiffness(const ClampedParts& parts);
/// Cones of 30°. They are up to a third too stiff for two plates, and more for a stack.
HandbookValue roetscher_stiffness(const ClampedParts& parts);
/// A cylinder of three diameters. It is several times too stiff for wide plates.
HandbookValue cylinder_stiffness(const ClampedParts& parts);

}  // namespace trunnion::screw
