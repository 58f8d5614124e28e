// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include <functional>

#include <Geom_BSplineCurve.hxx>

#include "analytic/core/vec3.hpp"

namespace trunnion {

/// Through the path at the Greville points of even spans. Its parameter runs from 0 to `end` as the
/// path's runs to 1.
Handle(Geom_BSplineCurve)
    interpolated(const std::function<Vec3(double)>& path, double end, int degree, int spans);

}  // namespace trunnion
