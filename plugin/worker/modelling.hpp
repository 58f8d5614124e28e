// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include "plugin/kinds/catalogue.hpp"
#include "plugin/kinds/kit/modeller.hpp"

// The solids and the models of a part of any kind. Each throws InputError if the part has no solid.
namespace trunnion {

const Modeller& modeller_of(const Design& design);

std::vector<Body> bodies_of(const Design& design);
/// It also throws InputError if the options name a load case that the part does not have.
Model model_of(const Design& design, const FeOptions& options);
std::vector<Submodel> submodels_of(const Design& design, const FeOptions& options);

}  // namespace trunnion
