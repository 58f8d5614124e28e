// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include <string>

#include "analytic/core/sources.hpp"
#include "analytic/core/stress.hpp"
#include "analytic/strength/materials.hpp"

// The theories of static failure (Bhandari 4.14 to 4.18).
namespace trunnion {

enum class Theory { max_normal, max_shear, distortion };

Source source_of(Theory theory);
/// The plain tension that is as near to failure. The strength must be known.
double equivalent_stress(Theory theory, const Stress& stress, const Strength& strength);
/// Infinite with no stress.
double safety_factor_by(Theory theory, const Stress& stress, const Strength& strength);

/// On the surface of a bar along z.
inline Stress bar_stress(double normal, double shear) { return {0, 0, normal, 0, shear, 0}; }

}  // namespace trunnion
