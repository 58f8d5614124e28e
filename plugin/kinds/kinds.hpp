// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include "plugin/catalogue.hpp"

namespace trunnion {

Kind shoulder_kind();
Kind groove_kind();
Kind plate_hole_kind();
Kind plate_shoulder_kind();
Kind plate_notch_kind();
Kind cross_hole_kind();
Kind keyseat_kind();
Kind curved_beam_kind();
Kind crane_hook_kind();
Kind c_frame_kind();

// What the kinds' tables share.

Parameter required_size(std::string name, std::string symbol, std::string help,
                        std::string example);

/// `derived` says in words what is taken when it is left out.
Parameter optional_size(std::string name, std::string symbol, std::string help,
                        std::string derived);

/// A size that may be zero, and is by default.
Parameter size_from_zero(std::string name, std::string symbol, std::string help);

Parameter load_parameter(std::string name, std::string help, std::string example);

/// The kind's own parameters, then the material, the strength, the safety factor and the name.
std::vector<Parameter> with_common(std::vector<Parameter> own);

Elastic read_elastic(Inputs& inputs);
Strength read_strength(Inputs& inputs);

}  // namespace trunnion
