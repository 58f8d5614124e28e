// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include "analytic/parts/notch/specimen.hpp"
#include "analytic/parts/notch/standards.hpp"

// The curves that a lathe cuts. Each profile runs towards +z, and its arcs are called `name`.
namespace trunnion::shaft {

/// A step down from `like.large` to `like.small` at z = 0, with a fillet of `like.radius`, or none.
Loop step_profile(const notch::Specimen& like, const std::string& name);

/// The same with an undercut of form E, or of form F where `size` has a face depth. The shaft
/// beyond it has this diameter. It is empty where the step is too low for it.
Loop undercut_profile(double large, double diameter, const notch::UndercutSize& size,
                      const std::string& name);

/// A step that was made lower by `chamfer`, with that chamfer on top. It is empty if they do not
/// fit.
Loop chamfered(Loop step, double chamfer);

/// The width of a U groove, at the surface.
double u_groove_width(const notch::Specimen& like);
/// A groove round z = 0. It has a flat floor where it is wider than the U.
Loop groove_profile(const notch::Specimen& like, double width, const std::string& name);

}  // namespace trunnion::shaft
