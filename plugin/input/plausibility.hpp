// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include "analytic/core/result.hpp"
#include "plugin/input/inputs.hpp"

namespace trunnion {

/// Warnings of values that are legal, but far more likely to be in the wrong unit than meant.
std::vector<std::string> doubts_about_units(const Inputs& inputs, const Result& result);

}  // namespace trunnion
