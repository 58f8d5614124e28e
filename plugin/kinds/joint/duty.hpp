// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include "analytic/parts/joint/duty.hpp"
#include "plugin/kinds/kit/parameters.hpp"

// The keys that cotter and knuckle joints share: the force, the materials and the margins.
namespace trunnion::joint {

/// The book's choices for one kind of joint.
struct JointCustom {
  std::string key;  ///< "cotter" or "pin"
  double safety_factor;
  double key_safety_factor;
  double compressive_ratio;  ///< the most that the default comes to
};

Schema joint_table(const std::vector<Parameter>& sizes, const JointCustom& custom);
JointDuty read_duty(Inputs& inputs, const JointCustom& custom);

}  // namespace trunnion::joint
