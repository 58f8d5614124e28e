// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include "analytic/core/text.hpp"
#include "analytic/parts/screw/designation.hpp"
#include "analytic/parts/screw/series.hpp"

// Screws and bolts for the tests and the benchmarks.
namespace trunnion::screw {

/// A designation with no space in it, for design_of().
inline std::string word_for(const Thread& thread) {
  return replaced(designation_of(thread), " ", "\u00a0");
}

}  // namespace trunnion::screw
