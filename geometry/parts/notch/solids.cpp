// SPDX-License-Identifier: GPL-2.0-or-later
#include "geometry/parts/notch/solids.hpp"

#include <algorithm>

#include "geometry/kernel/volumes.hpp"

namespace trunnion::notch {
namespace {

// What a tool that stands along x takes out of a shaft, from x = `floor` up. `plan` is its outline,
// with x across the shaft.
Shape milled(const Specimen& s, const Loop& plan, double floor) {
  Shape tool = renamed(extruded(section_of({plan}), floor, s.large), {{"back", "floor"}});
  if (s.notch == Notch::keyseat) tool = filleted(tool, "floor", s.radius, notch_face(s));
  return moved(tool, 2, -pi / 2);
}

std::pair<Shape, double> cross_hole_cut(const Specimen& s) {
  const double a = s.small / 2;
  // The seam is at the top of the hole, on a plane of symmetry.
  return {milled(s, {arc_curve("hole", {{}, a, a, pi / 2, 2.5 * pi})}, -s.large),
          steinmetz_volume(s.large / 2, a) - steinmetz_volume(s.bore / 2, a)};
}

std::pair<Shape, double> keyseat_cut(const Specimen& s) {
  const double a = s.small / 2;
  const double straight = s.hole_length - s.small;
  const double shaft = s.large / 2;
  const double floor = shaft - s.depth;
  const Loop plan = keyseat_plan(s);

  const double above_axis =
      straight * (a * std::sqrt(square(shaft) - a * a) + square(shaft) * std::asin(a / shaft)) +
      steinmetz_volume(shaft, a) / 2;
  // By Pappus: the spandrel's area times the path of its centroid.
  const double inset = s.radius * (10 - 3 * pi) / (12 - 3 * pi);
  const double fillet = (1 - pi / 4) * square(s.radius) * (2 * straight + 2 * pi * (a - inset));
  return {milled(s, plan, floor), above_axis - floor * area_of({plan}) - fillet};
}

}  // namespace

std::pair<Shape, double> cutout_of(const Specimen& s) {
  return s.notch == Notch::keyseat ? keyseat_cut(s) : cross_hole_cut(s);
}

Shape solid_of(const Specimen& s) {
  const Outline outline = outline_of(s);
  const Shape section = section_of(outline);
  Shape solid = s.round ? revolved(section) : extruded(section, -s.thickness / 2, s.thickness / 2);
  double volume = s.round ? revolved_volume(outline) : area_of(outline) * s.thickness;
  if (!has_plane_model(s)) {
    const auto [tool, removed] = cutout_of(s);
    // The shaft's seam goes where it meets no keyseat, and on a plane of symmetry.
    solid = cut(moved(solid, 2, -pi / 2), tool);
    volume -= removed;
  }
  require_solid(solid, volume);
  return solid;
}

}  // namespace trunnion::notch
