// SPDX-License-Identifier: GPL-2.0-or-later
#include "geometry/parts/gear/solids.hpp"
#include "plugin/kinds/kit/modeller.hpp"
#include "solvers/parts/gear/models.hpp"

namespace trunnion::gear {

std::vector<Modeller> modellers() { return {modeller_with_submodels<GearPair>()}; }

}  // namespace trunnion::gear
