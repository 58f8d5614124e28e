// SPDX-License-Identifier: GPL-2.0-or-later
#include "geometry/parts/notch/solids.hpp"
#include "plugin/kinds/kit/modeller.hpp"
#include "solvers/parts/notch/models.hpp"

namespace trunnion::notch {

std::vector<Modeller> modellers() { return {modeller<Specimen>()}; }

}  // namespace trunnion::notch
