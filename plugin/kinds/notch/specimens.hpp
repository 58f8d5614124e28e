// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include "analytic/parts/notch/specimen.hpp"
#include "plugin/kinds/kit/parameters.hpp"

namespace trunnion::notch {

/// The keys of a specimen's loads and of its own Kt.
std::vector<Parameter> specimen_load_parameters(bool round);
/// Its strength must have been read.
void read_specimen_loads(Inputs& inputs, Specimen& s);

}  // namespace trunnion::notch
