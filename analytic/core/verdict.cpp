// SPDX-License-Identifier: GPL-2.0-or-later
#include "analytic/core/verdict.hpp"

#include <algorithm>
#include <array>

namespace trunnion {

std::string name_of(Status status) {
  return std::array{"passes", "fails", "unchecked"}.at(static_cast<size_t>(status));
}

bool has_strength_check(const Result& result) {
  return std::ranges::any_of(result.checks, &Check::of_strength);
}

Verdict verdict_of(const Result& result) {
  if (result.checks.empty()) return {};
  const bool whole = has_strength_check(result) && !result.incomplete;
  return {!passes(result) ? Status::fails
          : whole         ? Status::passes
                          : Status::unchecked,
          std::ranges::min(result.checks, {}, &Check::margin)};
}

}  // namespace trunnion
