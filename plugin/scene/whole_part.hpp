// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include "analytic/core/field.hpp"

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
  std::vector<int> elements;  ///< 8 times the finite element, plus the flips of its image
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
  double pressure = 0;  ///< of contact
};

/// Under these load cases together.
PointState state_at(const Field& field, const std::vector<int>& loads, const Place& place);
/// Where the von Mises stress under them is largest.
Place worst_place(const Field& field, const std::vector<int>& loads, const Cells& skin);

/// The body that has a peak of this size here. Bodies that touch are told apart by their stress.
int body_with_peak(const Field& field, const std::vector<int>& loads, Vec3 at, double peak);

/// With each body moved by its explosion, times `share`.
Field exploded(Field field, double share = 1);

}  // namespace trunnion
