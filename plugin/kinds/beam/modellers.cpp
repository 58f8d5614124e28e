// SPDX-License-Identifier: GPL-2.0-or-later
#include "geometry/parts/beam/solids.hpp"
#include "plugin/kinds/kit/modeller.hpp"
#include "solvers/parts/beam/models.hpp"

namespace trunnion::beam {

std::vector<Modeller> modellers() { return {modeller<CurvedBeam>()}; }

}  // namespace trunnion::beam
