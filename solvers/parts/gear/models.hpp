// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include "analytic/core/fe_options.hpp"
#include "analytic/parts/gear/gear.hpp"
#include "solvers/study/model.hpp"

namespace trunnion::gear {

/// The pinion's tooth.
Model model_of(const GearPair& pair, const FeOptions& options);
/// The gear's tooth.
std::vector<Submodel> submodels_of(const GearPair& pair, const FeOptions& options);

}  // namespace trunnion::gear
