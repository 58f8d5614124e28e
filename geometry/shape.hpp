// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include <memory>
#include <string>
#include <vector>

#include "analytic/outline.hpp"

// Sections and solids whose boundaries carry names. Each operation passes the names on.
namespace trunnion {

struct Brep;

/// A plane section with named edges, or one or more solids with named faces.
struct Shape {
  std::shared_ptr<const Brep> brep;
};

/// A solid under the name that CAD programs show.
struct Body {
  std::string name;
  Shape shape;
};

Shape section_of(const Outline& outline);

/// A full turn about the z axis.
Shape revolved(const Shape& section);

/// From y = `from` to y = `to`. The flat faces are "back" and "front".
Shape extruded(const Shape& section, double from, double to);

/// Solids that touch, joined so that they share faces. Each stays a body of its own, in this order.
Shape glued(const std::vector<Shape>& solids);

Shape cut(const Shape& solid, const Shape& tool);

/// The part of a solid where each coordinate with `mirrors` set is positive.
/// The new faces are named by mirror_face().
Shape mirror_part(const Shape& solid, std::array<bool, 3> mirrors);
std::string mirror_face(int axis);

/// 2 for a section, 3 for solids.
int dimension_of(const Shape& shape);
double volume_of(const Shape& shape);

/// The diagonal of the bounding box.
double extent_of(const Shape& shape);

/// Throws Failure unless the shape is one valid solid of this volume, to `tolerance` of it.
/// OCCT's own check passes empty and uncut results, hence the volume.
void require_solid(const Shape& shape, double volume, double tolerance = 1e-6);

}  // namespace trunnion
