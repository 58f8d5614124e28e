// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include "analytic/strength/fatigue/fatigue.hpp"

// A fatigue check, written out for people.
namespace trunnion {

/// From the endurance limit to the safety factors and the life.
std::vector<Quantity> fatigue_steps(const Fatigue& fatigue);

/// The Goodman diagram, the S-N line, and what is to be said of the life and the assumptions.
/// `place` names the spot, where a part has several.
void add_fatigue_notes(Result& result, const Fatigue& fatigue, const std::string& place = "");

/// The steps and notes, and the check "fatigue". With `by_fe`, the verdict rests on that.
/// Either may be missing, but not both.
void add_fatigue_check(Result& result, const std::optional<Fatigue>& by_handbook,
                       const std::optional<Fatigue>& by_fe = {});

}  // namespace trunnion
