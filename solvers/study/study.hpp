// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include <functional>

#include "analytic/core/fe_options.hpp"
#include "analytic/core/result.hpp"
#include "solvers/study/model.hpp"
#include "solvers/study/peak.hpp"

namespace trunnion {

/// The findings, and the solution on the last mesh.
struct Study : Solution {
  Findings findings;
  std::vector<std::string> warnings;
  std::vector<std::vector<Patch>> surfaces;  ///< by probe
  std::vector<Peak> peaks;                   ///< by probe
};

using Progress = std::function<void(const std::string& news)>;

/// Refines until every probe's error bound is within the tolerance, or the meshes or the memory run
/// out. Throws Failure where a peak is asked for at a sharp inside corner, and
/// InputError for a tolerance that is under the floor of the bound or a point outside the body.
Study run_study(const Model& model, const FeOptions& options, const Progress& progress = {});

/// Two changes that come to less than this share of the value are taken as scatter about it.
constexpr double smooth_scatter = 2e-4;

/// The error bound of the last value in a sequence, if the sequence supports one. `changes` are the
/// bounds on the change from each value to the next.
std::optional<double> error_bound(std::span<const double> changes, double value,
                                  double scatter = smooth_scatter);

}  // namespace trunnion
