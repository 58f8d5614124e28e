// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include <functional>

#include "analytic/core/outline.hpp"

// Bodies that are turned, and then cut straight across, taken slice by slice along z.
namespace trunnion::joint {

/// Stretches of a positive coordinate, as from, to, from, to... in rising order.
using Stretches = std::vector<double>;

/// Where the material of an outline lies at this z, for x > 0.
Stretches stretches_at(const Outline& outline, double z);

/// The area of the points whose radius, |x| and |y| all lie in these.
double slice_area(const Stretches& radii, const Stretches& x, const Stretches& y);

/// The least and the greatest z of a loop's corners.
std::pair<double, double> span_of(const Loop& loop);

/// Good to about 1e-5, for an area that jumps here and there.
double volume_by_slices(std::pair<double, double> span,
                        const std::function<double(double z)>& area);

}  // namespace trunnion::joint
