// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include "analytic/parts/gear/gear.hpp"
#include "plugin/kinds/kit/parameters.hpp"

namespace trunnion::gear {

constexpr int fewest_teeth = 8;
constexpr int most_teeth = 1000;
constexpr Limits module_limits{0.05, 100};
constexpr Limits helix_limits{1, 45};

Schema gear_schema(bool helical);

}  // namespace trunnion::gear
