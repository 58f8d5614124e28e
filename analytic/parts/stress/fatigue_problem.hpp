// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include "analytic/strength/section.hpp"
#include "analytic/strength/stock.hpp"

// The kind `fatigue`: stresses, or loads on a simple section, with no solid.
namespace trunnion::stress {

struct FatigueProblem {
  Spot spot;  ///< its stresses are used where there are no loads
  std::optional<Section> section;
  ByLoad<Cycle> loads;
  FatigueRules rules;
  Strength strength;
  std::optional<LeastSize> least;
};

/// Whether it meets every check.
bool is_safe(const FatigueProblem& problem);

Result assess(const FatigueProblem& problem, const Findings& findings);

inline std::optional<Stock> stock_of(const FatigueProblem& problem, Bodies /*bodies*/) {
  if (problem.section) return stock_of(*problem.section);
  return problem.spot.diameter ? std::optional(Stock{*problem.spot.diameter}) : std::nullopt;
}

}  // namespace trunnion::stress
