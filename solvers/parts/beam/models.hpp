// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include "analytic/core/fe_options.hpp"
#include "analytic/parts/beam/curved_beam.hpp"
#include "solvers/study/model.hpp"

namespace trunnion::beam {

Model model_of(const CurvedBeam& beam, const FeOptions& options);

}  // namespace trunnion::beam
