// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include "analytic/parts/screw/bolt_group.hpp"
#include "analytic/parts/screw/bolted_joint.hpp"
#include "analytic/parts/screw/power_screw.hpp"
#include "analytic/parts/screw/rod.hpp"
#include "plugin/kinds/family.hpp"

// Power screws, bolts and threads in the catalogue.
namespace trunnion {

using ScrewParts =
    std::variant<ThreadedRod, PowerScrew, Bolt, BoltedJoint, TightenedBolt, BoltGroup>;

Kind thread_kind();
Kind power_screw_kind();
Kind screw_jack_kind();
Kind bolt_kind();
Kind bolted_joint_kind();
Kind bolt_group_kind();

inline std::vector<KindMaker> screw_kinds() {
  return {{"thread", thread_kind},
          {"power-screw", power_screw_kind},
          {"screw-jack", screw_jack_kind},
          {"bolt", bolt_kind},
          {"bolted-joint", bolted_joint_kind},
          {"bolt-group", bolt_group_kind}};
}

}  // namespace trunnion
