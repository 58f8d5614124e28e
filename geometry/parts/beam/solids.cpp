// SPDX-License-Identifier: GPL-2.0-or-later
#include "geometry/parts/beam/solids.hpp"

#include <algorithm>

// Curved beams are built about the z axis, as revolved() works, and then stood up in the xz plane.
namespace trunnion::beam {
namespace {

Shape stood_up(const Shape& solid) { return moved(solid, 0, pi / 2); }

// Angles in degrees from the middle section.
Shape bend(const Outline& section, double from, double to) {
  return moved(revolved(section_of(section), radians(to - from)), 2, radians(from));
}

double bend_volume(const Outline& section, double degrees) {
  return revolved_volume(section) * degrees / 360;
}

// Where a rib of a hook stands: its centroid, and the angle of its plane as bend() measures it.
struct Station {
  Vec3 centre;
  double angle;
};

// The section, changed by `blend` from itself (0) into a circle (1).
Rib rib_of(const Outline& section, double centroid, double diameter, double blend,
           const Station& station) {
  Rib rib;
  for (const Curve& curve : section.outer) {
    for (const double t : {0.0, 0.5}) {
      const Vec3 own = point_on(curve, t) - Vec3{centroid};
      const Vec3 point = own + blend * (diameter / 2 * unit(own) - own);
      rib.push_back(station.centre + Vec3{point.x() * std::cos(station.angle),
                                          point.x() * std::sin(station.angle), point.z()});
    }
  }
  return rib;
}

Shape hook_of(const CurvedBeam& beam) {
  const Outline section = outline_of(beam.section, beam.inner_radius);
  const SectionProperties properties = properties_of(beam.section, beam.inner_radius);
  const double radius = beam.inner_radius + properties.centroid;
  constexpr double bowl_start = -150;
  constexpr double bowl_end = 30;
  constexpr int ribs = 9;

  // The neck follows a cubic from the bowl to the line of the load, and thins as its lever arm
  // shrinks.
  const Vec3 foot = radius * Vec3{std::cos(radians(bowl_end)), std::sin(radians(bowl_end))};
  const Vec3 head{0, 1.3 * radius + beam.section.depth};
  const double pull = 0.35 * norm(head - foot);
  const std::array<Vec3, 4> controls = {foot, foot + pull / radius * Vec3{-foot.y(), foot.x()},
                                        head - Vec3{0, pull}, head};
  std::vector<Rib> neck;
  std::vector<Rib> tip;
  for (int i = 0; i < ribs; ++i) {
    const double t = i / (ribs - 1.0);
    const double u = 1 - t;
    const auto& [a, b, c, d] = controls;
    const Vec3 centre = cube(u) * a + 3 * u * u * t * b + 3 * u * t * t * c + cube(t) * d;
    const Vec3 heading = u * u * (b - a) + 2 * u * t * (c - b) + t * t * (d - c);
    neck.push_back(rib_of(section, radius, beam.shank_diameter, t * t * (3 - 2 * t),
                          {centre, std::atan2(-heading.x(), heading.y())}));

    // The tip tapers towards its inner side and flares a little, to keep the throat open.
    const double point = 0.25 * std::sqrt(properties.area);
    const double angle = radians(bowl_start - 55 * t);
    const double arm = std::lerp(radius, 1.2 * beam.inner_radius + point / 2, t * t);
    tip.push_back(rib_of(section, radius, point, t * t,
                         {arm * Vec3{std::cos(angle), std::sin(angle)}, angle}));
  }
  const Rib collar = neck.back();
  Rib top = collar;
  for (Vec3& point : top) point[1] += 2 * beam.shank_diameter;

  const std::vector<Shape> pieces = {
      renamed(lofted(tip, "tip"), {{"end", "tip"}}),
      renamed(bend(section, bowl_start, -120), {{"inner", "side"}}),
      renamed(bend(section, -120, -60), {{"inner", "saddle"}}),
      bend(section, -60, 0),
      bend(section, 0, bowl_end),
      lofted(neck, "neck"),
      renamed(lofted({collar, top}, "shank"), {{"end", "shank_end"}})};
  double volume = 0;
  for (const Shape& piece : pieces) volume += volume_of(piece);
  Shape hook = stood_up(sewn(pieces));
  require_solid(hook, volume, 1e-5);
  return hook;
}

Shape c_frame_of(const CurvedBeam& beam) {
  const BeamSection& s = beam.section;
  const Outline section = outline_of(s, beam.inner_radius);
  // A round pad on the line of the load, rooted in the inner face of each arm.
  const double pad =
      0.25 * std::min(s.shape == SectionShape::circle ? s.depth : s.inner_width, 2 * s.depth);
  const double height = std::min(0.25 * beam.inner_radius, pad);
  const double root = s.inner_flange > 0 ? s.inner_flange / 2 : 0.1 * s.depth;
  const double arm = beam.offset + 2 * pad;

  const Shape straight = extruded(section_of(section), 0, arm);
  const Shape upper = renamed(moved(straight, 2, pi / 2),
                              {{"back", "start"}, {"front", "arm_end"}, {"inner", "arm_inner"}});
  Shape frame = sewn({upper, bend(section, -90, 90), moved(upper, 0, pi)});
  const Shape plan =
      section_of({{arc_curve("pad_side", {{-beam.offset, 0, 0}, pad, pad, 0, 2 * pi})}});
  const Shape upper_pad =
      renamed(extruded(plan, beam.inner_radius - height, beam.inner_radius + root),
              {{"back", "pad"}, {"front", "pad_side"}});
  frame = stood_up(fused(fused(frame, upper_pad), moved(upper_pad, 0, pi)));

  // Under a rounded face, some of each pad's root shows.
  const double volume =
      bend_volume(section, 180) + 2 * arm * area_of(section) + 2 * pi * square(pad) * height;
  const bool flat = s.shape != SectionShape::circle && s.corner_radius == 0;
  require_solid(frame, volume, 1e-6 + (flat ? 0 : 2 * pi * square(pad) * root / volume));
  return frame;
}

}  // namespace

Shape ring_of(const CurvedBeam& beam, double from, double to) {
  const Outline section = outline_of(beam.section, beam.inner_radius);
  Shape ring =
      stood_up(renamed(bend(section, from, to),
                       {{"start", from == 0 ? mirror_face(2) : "end_minus"}, {"end", "end_plus"}}));
  require_solid(ring, bend_volume(section, to - from));
  return ring;
}

Shape solid_of(const CurvedBeam& beam) {
  if (beam.form == BeamForm::hook) return hook_of(beam);
  return beam.form == BeamForm::c_frame ? c_frame_of(beam) : ring_of(beam, -90, 90);
}

}  // namespace trunnion::beam
