// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include <fmt/format.h>

#include "analytic/core/text.hpp"
#include "analytic/strength/column.hpp"

// What the bars and rods that are checked as columns share.
namespace trunnion {

enum class ColumnEnds { pinned, fixed_free };

inline double end_fixity(ColumnEnds ends) { return ends == ColumnEnds::pinned ? 1 : 0.25; }

/// An allowable stress holds a safety factor against yield, but Euler's load does not depend on the
/// strength, and so gets none from it.
inline void caution_on_euler_margin(Result& result, double euler, double push,
                                    const Strength& strength) {
  constexpr double usual_margin = 3;
  if (!strength.allowable || euler >= usual_margin * push) return;
  caution(result, fmt::format("An allowable stress puts no margin on buckling, and Euler's load is "
                              "only {} times the push. Give a material and a safety_factor.",
                              figures(euler / push, 3)));
}

}  // namespace trunnion
