// SPDX-License-Identifier: GPL-2.0-or-later
#include <algorithm>

#include "analytic/core/units.hpp"
#include "analytic/strength/beam_section.hpp"

namespace trunnion {

SketchView beam_section_view(const BeamSection& s) {
  const double wide = largest_width(s);
  const double gap = 0.2 * std::max(s.depth, wide);
  SketchView view{"Middle section, inner fibre on the left",
                  {upright_polygon(outline_of(s, 0).outer)},
                  {{{-gap / 2, 0}, {s.depth + gap / 2, 0}}},
                  {{{0, 0}, {s.depth, 0}, -wide / 2 - gap, size_label("h", s.depth)}}};
  const auto add_width = [&](const char* symbol, double width, double x, double level) {
    if (width > 0)
      view.dimensions.push_back(
          {{x, -width / 2}, {x, width / 2}, level, size_label(symbol, width)});
  };
  add_width(s.shape == SectionShape::rectangle ? "b" : "bi", s.inner_width, 0, -gap);
  if (s.shape != SectionShape::rectangle) add_width("bo", s.outer_width, s.depth, s.depth + gap);
  if (s.web > 0) {
    view.leaders.push_back({{(s.inner_flange + s.depth - s.outer_flange) / 2, s.web / 2},
                            {0.3, 1},
                            size_label("t", s.web)});
    view.dimensions.push_back({{0, s.inner_width / 2},
                               {s.inner_flange, s.inner_width / 2},
                               wide / 2 + gap,
                               size_label("ti", s.inner_flange)});
  }
  if (s.outer_flange > 0) {
    view.dimensions.push_back({{s.depth - s.outer_flange, s.outer_width / 2},
                               {s.depth, s.outer_width / 2},
                               wide / 2 + gap,
                               size_label("to", s.outer_flange)});
  }
  if (s.corner_radius > 0) view.title += "; corners r = " + drawn_size(s.corner_radius);
  return view;
}

}  // namespace trunnion
