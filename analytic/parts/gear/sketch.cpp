// SPDX-License-Identifier: GPL-2.0-or-later
#include "analytic/core/text.hpp"
#include "analytic/parts/gear/gear.hpp"

namespace trunnion::gear {
namespace {

// With the gear's x along the paper's, shifted.
std::vector<Vec3> polygon_of(const std::vector<Strand>& outline, int steps, double shift = 0) {
  std::vector<Vec3> points;
  for (const Strand& strand : outline) {
    for (int i = 0; i <= steps; ++i) {
      const Vec3 point = strand.at(1.0 * i / steps);
      points.emplace_back(point.x() + shift, point.z());
    }
  }
  return points;
}

std::vector<Vec3> circle(double radius, double shift) {
  return polygon_of({arc_strand("", radius, 0, 2 * pi)}, 96, shift);
}

SketchView pair_view(const GearPair& p) {
  SketchView view{"Face width " + size_label("b", p.face_width) + (p.herringbone ? ", twice" : "")};
  if (p.helix_angle != 0)
    view.title += "; helix " + figures(std::abs(p.helix_angle)) + "°, pinion " +
                  (p.helix_angle > 0 ? "right" : "left") + "-handed";
  view.wide = true;
  const double largest = wheel_of(p, p.members.size() - 1).tip_radius();
  for (size_t i = 0; i < p.members.size(); ++i) {
    const Wheel wheel = wheel_of(p, i);
    const double centre = i == 0 ? 0 : centre_distance_of(p);
    const double r = wheel.pitch_radius();
    auto& material = i == 0 ? view.material : view.bodies.emplace_back();
    material = {
        polygon_of(teeth_of(wheel, first_tooth_angle(p, i)), wheel.teeth > 60 ? 1 : 4, centre)};
    if (wheel.bore > 0) material.push_back(circle(wheel.bore / 2, centre));
    view.centre_lines.push_back(circle(r, centre));
    view.dimensions.push_back({{centre, -r},
                               {centre, r},
                               centre + (i == 0 ? -1 : 1) * (r + 0.25 * largest),
                               size_label("d", 2 * r) + ", " + figures(wheel.teeth) + " teeth"});
    if (i > 0)
      view.dimensions.push_back({{0, 0}, {centre, 0}, -1.2 * largest, size_label("a", centre)});
  }
  return view;
}

SketchView tooth_view(const GearPair& p) {
  const Wheel wheel = virtual_wheel(wheel_of(p, 0));
  const double pitch = 2 * pi / wheel.teeth;
  std::vector<Strand> outline;
  for (const int i : {-1, 0, 1}) {
    for (const Strand& strand : tooth_of(wheel, pi / 2 + i * pitch)) outline.push_back(strand);
  }
  outline.back() = arc_strand("", wheel.root_radius() - wheel.rack.module, pi / 2 + 1.5 * pitch,
                              pi / 2 - 1.5 * pitch);
  const Vec3 fillet = outline[6].at(0.6);
  const double r = wheel.pitch_radius();
  return {p.helix_angle != 0 ? "The pinion's virtual teeth" : "The pinion's teeth",
          {polygon_of(outline, 16)},
          {polygon_of({arc_strand("", r, pi / 2 - 1.6 * pitch, pi / 2 + 1.6 * pitch)}, 32)},
          {{{0, wheel.root_radius()},
            {0, wheel.tip_radius()},
            -1.8 * pitch * r,
            size_label("h", wheel.rack.addendum + wheel.rack.dedendum)}},
          {{{fillet.x(), fillet.z()},
            {0.3, -1},
            "cutter's " + size_label("r", wheel.rack.tip_radius)}}};
}

}  // namespace

std::vector<SketchView> sketch_of(const GearPair& p) { return {pair_view(p), tooth_view(p)}; }

}  // namespace trunnion::gear
