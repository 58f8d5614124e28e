// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include <span>

#include "geometry/kernel/boundary.hpp"

// Questions about points that the true shape answers better than a mesh does.
namespace trunnion {

/// The unit normal of a face, or of a section's edge, nearest to each point. It may point in or
/// out. Points that lie close together are the quickest.
std::vector<Vec3> normals_at(const Entity& face, std::span<const Vec3> points);

/// The bodies that have the point inside them or on their boundary, to a millionth of the shape's
/// extent.
std::vector<int> bodies_at(const Shape& shape, Vec3 point);

}  // namespace trunnion
