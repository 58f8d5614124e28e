// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include "analytic/core/result.hpp"

// The one answer that a run gives about a part.
namespace trunnion {

enum class Status {
  passes,
  fails,
  unchecked,  ///< nothing fails, but the part's strength was not checked, or not in full
};

/// "passes", "fails" or "unchecked".
std::string name_of(Status status);

struct Verdict {
  Status status = Status::unchecked;
  std::optional<Check> governing;  ///< the check with the least margin
};

Verdict verdict_of(const Result& result);

bool has_strength_check(const Result& result);

}  // namespace trunnion
