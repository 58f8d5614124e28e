// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include "analytic/strength/failure.hpp"
#include "analytic/strength/section.hpp"
#include "analytic/strength/stock.hpp"

// A state of stress at a point, given or from steady loads on a section (Bhandari 4.13 to 4.18).
namespace trunnion::stress {

struct StressState {
  Stress stress{};                 ///< where there is no section
  std::optional<Section> section;  ///< along z
  ByLoad<double> loads{};
  Theory theory = Theory::distortion;
  Strength strength;
  std::optional<LeastSize> least;
};

/// By the chosen theory. There must be a strength.
double safety_factor_of(const StressState& state);

Result assess(const StressState& state, const Findings& findings);

inline std::optional<Stock> stock_of(const StressState& state, Bodies /*bodies*/) {
  return state.section ? std::optional(stock_of(*state.section)) : std::nullopt;
}

}  // namespace trunnion::stress
