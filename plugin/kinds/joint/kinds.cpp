// SPDX-License-Identifier: GPL-2.0-or-later
#include "plugin/kinds/kit/kind.hpp"

namespace trunnion::joint {

Kind cotter_joint_kind();
Kind knuckle_joint_kind();

std::vector<KindMaker> kinds() {
  return {{"cotter-joint", cotter_joint_kind}, {"knuckle-joint", knuckle_joint_kind}};
}

}  // namespace trunnion::joint
