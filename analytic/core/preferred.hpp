// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include <vector>

#include "analytic/core/search.hpp"

// Renard's preferred numbers (Bhandari 1.8, ISO 3).
namespace trunnion {

/// The numbers of R5, R10, R20, R40 or R80 from `from` to `to`.
std::vector<double> preferred_numbers(int series, double from, double to);

/// The first number of the series, from `least` up, that holds.
double preferred_size(int series, double least, const Test& holds);

/// Fractions of an inch up to `to`, in mm: sixteenths to 2.5 in, eighths to 4 in, then quarters.
std::vector<double> inch_sizes(double to);

/// The first of those, from `least` up, that holds.
double inch_size(double least, const Test& holds);

}  // namespace trunnion
