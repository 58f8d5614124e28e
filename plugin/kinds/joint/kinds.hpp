// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include "analytic/parts/joint/cotter.hpp"
#include "analytic/parts/joint/knuckle.hpp"
#include "plugin/kinds/family.hpp"

// Cotter and knuckle joints in the catalogue.
namespace trunnion {

using JointParts = std::variant<CotterJoint, KnuckleJoint>;

Kind cotter_joint_kind();
Kind knuckle_joint_kind();

inline std::vector<KindMaker> joint_kinds() {
  return {{"cotter-joint", cotter_joint_kind}, {"knuckle-joint", knuckle_joint_kind}};
}

}  // namespace trunnion
