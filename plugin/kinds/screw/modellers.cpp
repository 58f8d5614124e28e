// SPDX-License-Identifier: GPL-2.0-or-later
#include "geometry/parts/screw/solids.hpp"
#include "plugin/kinds/kit/modeller.hpp"
#include "solvers/parts/screw/models.hpp"

namespace trunnion::screw {

namespace {

Modeller as_rings(Modeller made) {
  made.rings_only = true;
  return made;
}

}  // namespace

std::vector<Modeller> modellers() {
  return {modeller<ThreadedRod>(), as_rings(modeller<PowerScrew>()), as_rings(modeller<Bolt>()),
          as_rings(modeller<BoltedJoint>())};
}

}  // namespace trunnion::screw
