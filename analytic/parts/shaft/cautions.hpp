// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include "analytic/parts/shaft/checks.hpp"

// What a shaft's numbers leave out, or are unsure of.
namespace trunnion::shaft {

/// The result must have its checks and comparisons already.
void add_warnings(Result& result, const LoadedShaft& s, const std::vector<ShaftPlace>& places);
void add_assumptions(Result& result, const LoadedShaft& s, bool with_fe);

}  // namespace trunnion::shaft
