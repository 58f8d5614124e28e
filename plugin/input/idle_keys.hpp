// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include "plugin/kinds/catalogue.hpp"

namespace trunnion {

/// Warns of the keys that the user gave and that change nothing in the handbook's result. They are
/// found by trying other values, so that no kind has to list them. Those that still describe the
/// solid or its material are named among the assumptions instead.
void warn_of_idle_keys(Result& result, const Design& design);

}  // namespace trunnion
