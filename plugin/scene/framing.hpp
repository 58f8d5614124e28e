// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include "plugin/scene/whole_part.hpp"

// Where to look from, for the viewer and for the report's pictures alike.
namespace trunnion {

struct Camera {
  Vec3 target;
  Vec3 towards_eye;
  Vec3 up;
  double half_height = 1;  ///< of the view, in mm; the projection is parallel
};

/// The whole part, with its peak towards the eye. `aspect` is the view's width over its height.
Camera overview(const Field& field, const Cells& skin, Vec3 peak, double aspect);

/// The neighbourhood of the peak, from a direction in which nothing hides it.
Camera close_up(const Field& field, const Cells& skin, Vec3 peak);

}  // namespace trunnion
