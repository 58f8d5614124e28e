// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include "analytic/strength/failure.hpp"
#include "analytic/strength/section.hpp"

// A state of stress at a point, given or from steady loads on a section (Bhandari 4.13 to 4.18).
namespace trunnion {

struct StressState {
  Stress stress{};                 ///< where there is no section
  std::optional<Section> section;  ///< along z
  ByLoad<double> loads{};
  Theory theory = Theory::distortion;
  Strength strength;
  std::optional<LeastSize> least;
};

/// By the chosen theory. There must be a strength.
double safety_factor_of(const StressState& state);

Result assess(const StressState& state, const Findings& findings);

}  // namespace trunnion
