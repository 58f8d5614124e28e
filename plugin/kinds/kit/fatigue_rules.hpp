// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include "analytic/strength/fatigue/rules.hpp"
#include "plugin/input/inputs.hpp"

// The keys of fatigue, which every kind whose load may fluctuate takes.
namespace trunnion {

/// What with_common() gives, then the rules of fatigue and its load blocks. A block may have
/// `block_extras` too.
Schema with_fatigue(std::vector<Parameter> own, const std::vector<Parameter>& block_extras = {});

/// Throws InputError if the strengths are not enough for the rules.
FatigueRules read_fatigue(Inputs& inputs, const Strength& strength, bool rotating);
/// The first key of fatigue that the user wrote, if any, leaving out `except`.
std::optional<std::string> fatigue_key(Inputs& inputs, std::string_view except = "");
/// The largest load_factor of the blocks, and at least 1. A part's loads must be multiplied by it,
/// so that its other checks see the worst that it meets.
double heaviest_block(Inputs& inputs);
/// The rules for such loads, where one fluctuates. Where none does, any key of fatigue is refused.
std::optional<FatigueRules> read_fatigue_if(bool fluctuates, Inputs& inputs,
                                            const Strength& strength, bool rotating);

}  // namespace trunnion
