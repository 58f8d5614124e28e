// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include "analytic/core/fe_options.hpp"
#include "analytic/parts/bar/eccentric_bar.hpp"
#include "solvers/study/model.hpp"

namespace trunnion::bar {

Model model_of(const EccentricBar& bar, const FeOptions& options);

}  // namespace trunnion::bar
