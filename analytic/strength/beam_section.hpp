// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include <algorithm>
#include <functional>

#include "analytic/core/outline.hpp"
#include "analytic/core/sketch.hpp"
#include "analytic/strength/stock.hpp"

namespace trunnion {

enum class SectionShape { rectangle, circle, trapezoid, tee, i };

/// The cross-section of a beam, straight or curved, in the symbols of Bhandari's fig. 4.65.
struct BeamSection {
  SectionShape shape = SectionShape::rectangle;
  double depth = 0;  ///< h, along the radius; a circle's diameter
  double inner_width = 0;
  double outer_width = 0;
  double web = 0;
  double inner_flange = 0;  ///< thickness
  double outer_flange = 0;
  double corner_radius = 0;
};

BeamSection scaled(BeamSection section, double factor);

double largest_width(const BeamSection& section);
/// The least of that, the web and the flanges.
double thinnest_wall(const BeamSection& section);
bool is_plain_rectangle(const BeamSection& section);

/// With x the radius and z across the width. The faces are "inner", "outer" and "side".
Outline outline_of(const BeamSection& section, double inner_radius);

/// The largest corner radius for which the sides have room.
double largest_corner_radius(BeamSection section);

struct SectionProperties {
  double area = 0;
  double centroid = 0;       ///< its distance from the inner fibre
  double second_moment = 0;  ///< about the centroid
  double eccentricity = 0;   ///< e = R - Rn
};

/// By integration over the outline, so corner radii count. The eccentricity comes from an integrand
/// that is always positive: the handbook's R - Rn loses every digit in a nearly straight beam.
SectionProperties properties_of(const BeamSection& section, double inner_radius);

/// About the section's axis of symmetry, which lies in the plane of bending.
double sideways_second_moment(const Outline& outline);

/// The normal stresses in the two outermost fibres of a section.
struct FibreStresses {
  double inner = 0;
  double outer = 0;
};

SketchView beam_section_view(const BeamSection& section);

inline Stock stock_of(const BeamSection& s) {
  if (s.shape == SectionShape::circle) return {s.depth};
  Stock stock{s.depth, std::max(s.inner_width, s.outer_width)};
  if (s.shape == SectionShape::tee || s.shape == SectionShape::i)
    stock.cast_wall = std::max({s.web, s.inner_flange, s.outer_flange});
  return stock;
}

}  // namespace trunnion
