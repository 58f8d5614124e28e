// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include <algorithm>

#include "analytic/core/result.hpp"
#include "analytic/core/sketch.hpp"
#include "analytic/strength/beam_section.hpp"
#include "analytic/strength/fatigue/rules.hpp"
#include "analytic/strength/stock.hpp"

// Curved beams (Bhandari 4.22). The centre of curvature is the origin and the beam bends in the xz
// plane. Its middle section is on the +x side of z = 0, and the force acts along z.
namespace trunnion::beam {

enum class BeamForm {
  half_ring,  ///< loaded on its end faces
  hook,       ///< loaded on its saddle and its shank
  c_frame,    ///< a half ring with straight arms, loaded on a pad on each
};

struct CurvedBeam {
  BeamForm form = BeamForm::half_ring;
  BeamSection section;
  double inner_radius = 0;
  double force = 0;   ///< positive when it opens the beam
  double offset = 0;  ///< of the force's line beyond the centre of curvature
  double moment = 0;  ///< positive when it opens the beam
  double shank_diameter = 0;
  std::optional<double> least_scale;  ///< where it was sized: before rounding up

  Elastic elastic;
  Strength strength;
  std::optional<FatigueRules> fatigue;
  double other_extreme = 1;  ///< of a force that fluctuates, over `force`
};

/// Winkler's bending stress at a distance from the inner fibre, under an opening moment (Bhandari
/// eq. 4.55).
double winkler_stress(const SectionProperties& section, double inner_radius, double moment,
                      double from_inner);

/// Hoop stresses at the middle section, direct stress included.
FibreStresses winkler_stresses(const CurvedBeam& beam);

/// By Winkler, at the middle section: static, or in fatigue where that is less. A hook's shank
/// counts once it has a diameter. The beam must have a strength.
double safety_factor_of(const CurvedBeam& beam);

/// The beam with its section scaled, and its inner radius too if `with_radius`.
CurvedBeam scaled(CurvedBeam beam, double factor, bool with_radius);

/// The least scale at which the beam meets its safety factor.
double least_scale(const CurvedBeam& beam, bool with_radius);

inline std::vector<std::string> comparison_names(const CurvedBeam& /*beam*/) {
  return {"inner_stress", "outer_stress"};
}

Result assess(const CurvedBeam& beam, const Findings& findings);

std::vector<SketchView> sketch_of(const CurvedBeam& beam);

inline std::optional<Stock> stock_of(const CurvedBeam& beam, Bodies /*bodies*/) {
  const Stock body = stock_of(beam.section);
  return beam.shank_diameter > std::min(body.side, body.other_side) ? Stock{beam.shank_diameter}
                                                                    : body;
}

}  // namespace trunnion::beam
