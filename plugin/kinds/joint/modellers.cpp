// SPDX-License-Identifier: GPL-2.0-or-later
#include "geometry/parts/joint/solids.hpp"
#include "plugin/kinds/kit/modeller.hpp"
#include "solvers/parts/joint/models.hpp"

namespace trunnion::joint {

std::vector<Modeller> modellers() {
  return {modeller_with_submodels<CotterJoint>(), modeller_with_submodels<KnuckleJoint>()};
}

}  // namespace trunnion::joint
