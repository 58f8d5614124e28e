// SPDX-License-Identifier: GPL-2.0-or-later
#include "analytic/parts/beam/curved_beam.hpp"

namespace trunnion::beam {

std::vector<SketchView> sketch_of(const CurvedBeam& beam) {
  const double inner = beam.inner_radius;
  const double outer = inner + beam.section.depth;
  const bool hook = beam.form == BeamForm::hook;
  const double from = radians(hook ? -150 : -90);
  const double to = radians(hook ? 30 : 90);
  const Vec3 arm{beam.form == BeamForm::c_frame ? -beam.offset : 0};
  const Curve bore = arc_curve("", {{}, inner, inner, to, from});
  Loop loop = {arc_curve("", {{}, outer, outer, from, to})};
  for (const Vec3& corner : {loop.front().end + arm, bore.start + arm, bore.start})
    line_to(loop, "", corner);
  loop.push_back(bore);
  for (const Vec3& corner : {bore.end + arm, loop.front().start + arm, loop.front().start})
    line_to(loop, "", corner);

  const double line = -beam.offset;
  SketchView view{hook ? "The bowl, without its neck and tip" : "View",
                  {upright_polygon(loop)},
                  {{{0, 0}, {1.15 * outer, 0}}, {{line, -1.15 * outer}, {line, 1.15 * outer}}},
                  {},
                  {{inner * unit({1, -1}), {1, -0.5}, size_label("Ri", inner)}}};
  if (beam.offset != 0)
    view.dimensions.push_back({{line, 0}, {0, 0}, 0, size_label("offset", beam.offset)});
  if (beam.force != 0)
    view.leaders.push_back(
        {{line, 1.1 * outer}, {1, 0.3}, "line of " + size_label("F", beam.force) + " N"});
  return {view, beam_section_view(beam.section)};
}

}  // namespace trunnion::beam
