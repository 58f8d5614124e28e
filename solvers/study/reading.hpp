// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include "solvers/study/model.hpp"
#include "solvers/study/peak.hpp"

// From a stress tensor to the one number that a probe asks for.
namespace trunnion {

/// Whether it is σzz, which a probe reads on the plane z = 0 and not all over its faces.
bool is_axial(Reading reading);

/// A measure is largest at the peak, so that of the least σzz is its negative. This times the
/// measure is the value that is reported.
double sign_of(Reading reading);

/// The largest tension and compression. A negative nominal stress swaps them, so Kt is the same
/// either way.
std::pair<double, double> extremes_over(const Stress& stress, double nominal);

/// With `reversible`, a principal compression counts as a tension.
Measure measure_of(Reading reading, double nominal, bool reversible = false);

/// From the amplitudes of harmonic 1, the stress at an angle round the axis.
Stress stress_at_angle(const Stress& amplitudes, double angle);

/// The angle from 0 to π at which the measure of harmonic 1 is largest. The other half of the turn
/// is its mirror image.
double worst_angle(const Stress& amplitudes, const Measure& measure);

/// The measure at that angle.
Measure all_round(Measure measure);

}  // namespace trunnion
