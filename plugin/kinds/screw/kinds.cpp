// SPDX-License-Identifier: GPL-2.0-or-later
#include "plugin/kinds/kit/kind.hpp"

namespace trunnion::screw {

Kind thread_kind();
Kind power_screw_kind();
Kind screw_jack_kind();
Kind bolt_kind();
Kind bolted_joint_kind();
Kind bolt_group_kind();

std::vector<KindMaker> kinds() {
  return {{"thread", thread_kind},
          {"power-screw", power_screw_kind},
          {"screw-jack", screw_jack_kind},
          {"bolt", bolt_kind},
          {"bolted-joint", bolted_joint_kind},
          {"bolt-group", bolt_group_kind}};
}

}  // namespace trunnion::screw
