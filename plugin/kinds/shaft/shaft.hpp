// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include "analytic/parts/shaft/shaft.hpp"
#include "plugin/kinds/kit/parameters.hpp"

// The parts of the kind `shaft`.
namespace trunnion::shaft {

Schema shaft_schema();

/// An entry's `key`, which must lie on a shaft of this length.
double read_position(const Inputs& entry, const std::string& key, double length);

/// Loads, pulleys and gears, with their torques in balance unless a clamp takes what is left.
std::vector<ShaftLoad> read_shaft_loads(Inputs& inputs, double length, bool clamped);

}  // namespace trunnion::shaft
