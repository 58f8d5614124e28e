// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include "analytic/core/fe_options.hpp"
#include "plugin/sweep/grid.hpp"
#include "plugin/sweep/table.hpp"
#include "plugin/worker/job.hpp"

// What a sweep's rows hold. docs/sweeps.md describes the columns.
namespace trunnion {

/// The columns that any point of the grid may fill. Throws the first point's InputError if no point
/// is valid.
Row header_of(const Grid& grid, bool with_fe);

/// Tells this sweep's rows from any other's. `options` is empty without FE.
std::string fingerprint_of(const Grid& grid, const std::optional<FeOptions>& options);

/// What became of a point.
struct PointOutcome {
  std::string status;  ///< "ok", "fails check", "invalid" or "failed"
  std::string reason;
  std::string name;
  std::optional<Result> result;
  std::vector<Remark> remarks;  ///< on how its values were typed
};
/// `solved` is empty without FE.
PointOutcome outcome_of(const Design& design, const Outcome& solved, bool fixed_mesh);

Row row_of(const Grid& grid, int point, const PointOutcome& outcome, const Row& header,
           const std::string& fingerprint);

/// "radius [mm]".
std::string column_name(const std::string& name, Dimension dimension);

}  // namespace trunnion
