// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include "analytic/core/fe_options.hpp"
#include "analytic/parts/notch/specimen.hpp"
#include "solvers/study/model.hpp"

namespace trunnion::notch {

/// A load that is not given is set to a nominal stress of 1 MPa, so that its field reads as Kt.
Model model_of(const Specimen& specimen, const FeOptions& options);

Grading grading_of(const Specimen& specimen, int dimension);

/// The stress of elementary theory, which is exact in a long prism. `width` is the end's diameter
/// or width.
Traction end_traction(const Specimen& s, Load load, double amount, const std::string& face,
                      double width);

}  // namespace trunnion::notch
