// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include "analytic/core/result.hpp"
#include "analytic/parts/fit/tolerance.hpp"
#include "analytic/strength/stock.hpp"

// A hole and a shaft of one basic size (Bhandari 3.8 to 3.14).
namespace trunnion::fit {

struct Member {
  std::string tolerance;  ///< its class; none for limits of the user's own
  Zone zone;
};

/// Parts that are sorted by size, and put together only with each other.
struct Group {
  Zone hole, shaft;

  /// Negative for an interference.
  Zone clearance() const { return {hole.lower - shaft.upper, hole.upper - shaft.lower}; }
};

constexpr int most_groups = 20;

struct Fit {
  double size = 0;
  std::optional<Member> hole, shaft;
  std::optional<double> least_clearance, most_clearance;  ///< that the user wants
  std::optional<int> groups;  ///< by default the fewest that give that clearance
};

/// From the smallest parts up. The groups are as nearly equal as the clearance wanted allows; where
/// no sorting gives it, they are equal. The fit must have both members.
std::vector<Group> groups_of(const Fit& fit);

Result assess(const Fit& fit, const Findings& findings);

inline std::optional<Stock> stock_of(const Fit& /*fit*/, Bodies /*bodies*/) { return std::nullopt; }

}  // namespace trunnion::fit
