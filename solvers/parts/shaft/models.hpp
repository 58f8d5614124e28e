// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include "analytic/core/fe_options.hpp"
#include "analytic/parts/shaft/shaft.hpp"
#include "solvers/study/model.hpp"

namespace trunnion::shaft {

Model model_of(const Shaft& shaft, const FeOptions& options);
std::vector<Submodel> submodels_of(const Shaft& shaft, const FeOptions& options);

}  // namespace trunnion::shaft
