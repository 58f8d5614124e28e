// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include <map>
#include <memory>
#include <string>
#include <vector>

#include "analytic/core/outline.hpp"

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

/// Several bodies, each in its place. One alone is a plain part, and goes by this name.
struct Assembly {
  std::string name;
  std::vector<Body> bodies;
};

Shape section_of(const Outline& outline);

/// About the z axis. Less than a full turn leaves flat faces "start" and "end".
Shape revolved(const Shape& section, double angle = 2 * pi);

/// From y = `from` to y = `to`. The flat faces are "back" and "front".
Shape extruded(const Shape& section, double from, double to);

/// Solids that touch, joined so that they share faces. Each stays a body of its own, in this order.
Shape glued(const std::vector<Shape>& solids);

/// Solids or sections that stay apart even where they touch. Each is a body, in this order.
Shape assembled(const std::vector<Shape>& shapes);

Shape cut(const Shape& solid, const Shape& tool);
/// What the two have in common.
Shape common(const Shape& solid, const Shape& other);
Shape fused(const Shape& solid, const Shape& other);

/// Turned about a coordinate axis, then shifted.
Shape moved(const Shape& shape, int axis, double angle, Vec3 shift = {});

Shape renamed(const Shape& shape, const std::map<std::string, std::string>& new_names);

/// With this before every name, so that the bodies of an assembly have names of their own.
Shape prefixed(const Shape& shape, const std::string& prefix);

/// With every edge of `face` rounded. The new faces are named `fillet`.
Shape filleted(const Shape& solid, const std::string& face, double radius,
               const std::string& fillet);

/// A closed plane curve of arcs and lines: the start and the middle of each.
using Rib = std::vector<Vec3>;

/// A smooth skin over ribs that have the same number of points, with flat faces "start" and "end".
Shape lofted(const std::vector<Rib>& ribs, const std::string& name);

/// One solid from pieces that meet at their "start" and "end" faces, which are dropped. Sewing is
/// safer than a Boolean where faces coincide.
Shape sewn(const std::vector<Shape>& pieces);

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
