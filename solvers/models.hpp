// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include "analytic/curved_beam.hpp"
#include "analytic/fe_options.hpp"
#include "analytic/specimen.hpp"
#include "solvers/model.hpp"

// Each part's finite-element model: the smallest that is exact, unless another is asked for.
namespace trunnion {

/// A load that is not given is set to a nominal stress of 1 MPa, so that its field reads as Kt.
Model model_of(const Specimen& specimen, const FeOptions& options);

Model model_of(const CurvedBeam& beam, const FeOptions& options);

}  // namespace trunnion
