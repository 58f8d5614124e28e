// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include "plugin/sweep/grid.hpp"
#include "plugin/sweep/table.hpp"

namespace trunnion {

/// Throws InputError unless the grid can be charted with this handbook, or with the default for "".
void require_chartable(const Grid& grid, const Row& header, const std::string& handbook);

/// The classic chart as an SVG file: a panel for each comparison, with FE in full lines and one
/// handbook dashed over them. The radius runs along the bottom if it is swept, else the key with
/// the most values.
std::string kt_chart(const Grid& grid, const Row& header, const std::map<int, Row>& rows,
                     const std::string& handbook);

}  // namespace trunnion
