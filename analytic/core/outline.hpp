// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "analytic/core/vec3.hpp"

// A plane outline as plain data, in the xz plane. The solid, the meshed section and the sketch are
// all made from it.
namespace trunnion {

/// Part of an ellipse with its axes along x and z; a circle when the radii are equal.
/// Angles are in radians from +x towards +z, and may run either way.
struct Arc {
  Vec3 centre;
  double radius_x = 0;
  double radius_z = 0;
  double from = 0;
  double to = 0;
};

struct Curve {
  std::string name;  ///< of the face that it sweeps
  Vec3 start;
  Vec3 end;
  std::optional<Arc> arc;  ///< straight without one
};

/// Each curve starts where the last one ends.
using Loop = std::vector<Curve>;

struct Outline {
  Loop outer;               ///< from +x towards +z
  std::vector<Loop> holes;  ///< the other way round
};

Curve arc_curve(std::string name, const Arc& arc);

/// Extends a loop that is not empty by a straight line.
void line_to(Loop& loop, std::string name, Vec3 end);

/// The mirror image in x = 0 (`axis` 0) or z = 0 (`axis` 2), run backwards so that it keeps its
/// sense.
Loop mirrored(const Loop& loop, int axis);

Loop shifted(Loop loop, double along_z);

/// t runs from 0 to 1.
Vec3 point_on(const Curve& curve, double t);
double curvature_radius(const Arc& arc, double t);
double length_of(const Curve& curve);

/// Every curve of every loop.
std::vector<Curve> curves_of(const Outline& outline);

/// By Green's theorem, so that OCCT's solids have something independent to be checked against.
double area_of(const Outline& outline);
double revolved_volume(const Outline& outline);

}  // namespace trunnion
