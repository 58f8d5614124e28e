// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include "analytic/field.hpp"

// From a section or a symmetric piece to the whole part that people know: revolved, extruded,
// mirrored.
namespace trunnion {

/// A point of the whole part, as an image of one of the field's.
struct Place {
  int source = 0;
  unsigned flips = 0;  ///< one bit for each axis that is mirrored
  double sweep = 0;    ///< the angle round the axis, or y through a plate
};

/// Flat triangles, tetrahedra or wedges.
struct Cells {
  std::vector<Place> places;
  int corners = 3;
  std::vector<int> cells;
  std::vector<int> elements;  ///< alike for the cells of one image of one finite element
};

/// The surface of the bodies that are shown, facing outwards. `hidden` is a body's number, or -1.
Cells skin_of(const Field& field, int hidden = -1);

/// A 2D model's section, as it is.
Cells section_cells(const Field& field);

/// The cells that reach across the plane where coordinate `axis` is `position`.
Cells cells_across(const Field& field, int axis, double position, int hidden = -1);

Vec3 position_of(const Field& field, const Place& place);

struct PointState {
  Stress stress{};  ///< in cylindrical components, round an axis
  Vec3 displacement;
};

/// Under these load cases together.
PointState state_at(const Field& field, const std::vector<int>& loads, const Place& place);
/// Where the von Mises stress under them is largest.
Place worst_place(const Field& field, const std::vector<int>& loads, const Cells& skin);

}  // namespace trunnion
