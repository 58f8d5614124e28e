// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include "analytic/parts/shaft/layout.hpp"

namespace trunnion::shaft {

/// A notch's model leaves out the keyseats and holes that are not its neighbours. This gives each
/// of its findings the allowance for them.
Findings with_allowances(const Layout& layout, Findings findings);

}  // namespace trunnion::shaft
