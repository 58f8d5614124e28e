// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include <vector>

#include "analytic/parts/notch/specimen.hpp"

namespace trunnion::notch {

/// Every handbook's Kt for this specimen and load. The first is the one for the checks: the user's
/// own, or the fit that is closest to converged finite elements (docs/validation.md), or outside
/// that fit's range a value on the safe side. There are none where no such value is known.
/// An extrapolation that gives nonsense (below 1, or not finite) is left out.
std::vector<HandbookValue> handbook_kt(const Specimen& specimen, Load load);

}  // namespace trunnion::notch
