// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include "analytic/core/fe_options.hpp"
#include "analytic/parts/joint/cotter.hpp"
#include "analytic/parts/joint/knuckle.hpp"
#include "solvers/study/model.hpp"

// A quarter of a joint, in contact, under the larger of its pull and its push.
namespace trunnion::joint {

Model model_of(const CotterJoint& joint, const FeOptions& options);
Model model_of(const KnuckleJoint& joint, const FeOptions& options);

/// The other of the two, where the force reverses.
std::vector<Submodel> submodels_of(const CotterJoint& joint, const FeOptions& options);
std::vector<Submodel> submodels_of(const KnuckleJoint& joint, const FeOptions& options);

}  // namespace trunnion::joint
