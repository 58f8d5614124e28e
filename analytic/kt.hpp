// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include <vector>

#include "analytic/specimen.hpp"

namespace trunnion {

/// Every handbook's Kt for this specimen and load. Sources in range come first, and among them the
/// one that is measured to be closest to converged finite elements (docs/validation.md).
/// A value that the user gave comes before them all. An extrapolation that gives nonsense (below 1,
/// or not finite) is left out.
std::vector<HandbookValue> handbook_kt(const Specimen& specimen, Load load);

}  // namespace trunnion
