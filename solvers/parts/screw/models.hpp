// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include "analytic/core/fe_options.hpp"
#include "analytic/parts/screw/bolted_joint.hpp"
#include "analytic/parts/screw/power_screw.hpp"
#include "analytic/parts/screw/rod.hpp"
#include "solvers/study/model.hpp"

// Power screws, bolts and threads as finite-element models.
namespace trunnion::screw {

/// As rings, or in 3D on the true helix.
Model model_of(const ThreadedRod& rod, const FeOptions& options);

/// The screw in its nut, as rings in contact.
Model model_of(const PowerScrew& screw, const FeOptions& options);
Model model_of(const Bolt& bolt, const FeOptions& options);

/// The clamped parts, pressed by the head and the nut.
Model model_of(const BoltedJoint& joint, const FeOptions& options);

/// Throws InputError for a model in 3D.
void require_revolved(const FeOptions& options);

/// An even pressure or pull that adds up to `force` along z, on a face of a meridian section.
Traction axial_traction(const std::string& face, double force);

}  // namespace trunnion::screw
