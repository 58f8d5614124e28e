// SPDX-License-Identifier: GPL-2.0-or-later
#include "geometry/parts/bar/solids.hpp"
#include "plugin/kinds/kit/modeller.hpp"
#include "solvers/parts/bar/models.hpp"

namespace trunnion::bar {

std::vector<Modeller> modellers() { return {modeller<EccentricBar>()}; }

}  // namespace trunnion::bar
