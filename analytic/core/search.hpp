// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include <cmath>
#include <functional>
#include <optional>

#include "analytic/core/errors.hpp"

// Solving for a size, a load or a life.
namespace trunnion {

using Test = std::function<bool(double)>;

/// The least value at which `holds`, which it does at `high` and not at `low` > 0.
inline double bisected(double low, double high, const Test& holds) {
  // Any range of doubles is closed in 50 steps; one that has overflowed never is.
  for (int step = 0; step < 100 && high > low * (1 + 1e-10); ++step) {
    const double middle = std::sqrt(low * high);
    (holds(middle) ? high : low) = middle;
  }
  return high;
}

/// The same where a larger size is not always a stronger one, as at a step of the size factor.
inline std::optional<double> least_size(double low, double high, const Test& holds) {
  while (low < high) {
    if (holds(1.02 * low)) return bisected(low, 1.02 * low, holds);
    low *= 1.02;
  }
  return std::nullopt;
}

/// The next size up that holds: whole millimetres from 10, and two figures below.
inline double rounded_size(double least, const Test& holds) {
  const double per_mm = std::pow(10, std::max(0.0, 1 - std::floor(std::log10(least))));
  const double first = std::ceil(least * per_mm * (1 - 1e-9));
  for (int more = 0; more < 10000; ++more) {
    if (holds((first + more) / per_mm)) return (first + more) / per_mm;
  }
  throw InputError("no round size near the least one is safe; give the size yourself");
}

}  // namespace trunnion
