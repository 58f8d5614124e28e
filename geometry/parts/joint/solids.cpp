// SPDX-License-Identifier: GPL-2.0-or-later
#include "geometry/parts/joint/solids.hpp"

#include "analytic/parts/joint/slices.hpp"
#include "geometry/kernel/volumes.hpp"

namespace trunnion::joint {
namespace {

constexpr double tolerance = 1e-4;
constexpr double unbounded = 1e30;

// A loop's x becomes y, and it runs along x.
Shape along_x(const Loop& loop, double half_length) {
  return moved(extruded(section_of({loop}), -half_length, half_length), 2, pi / 2);
}

// Its seam goes on the plane x = 0, where no slot cuts it.
Shape turned(const Loop& meridian) { return moved(revolved(section_of({meridian})), 2, -pi / 2); }

// The low end sinks by `taper` along x.
Shape wedge(const SlotProfile& profile, const std::string& low_end, const std::string& high_end,
            double half_length, double taper) {
  if (taper == 0) return along_x(loop_of(profile, low_end, high_end), half_length);
  // Each end is cut by a bar of its own, whose other end is out of the way.
  const double spare = profile.high - profile.low + half_length;
  SlotProfile square = profile;
  SlotProfile leaning{profile.half_width, profile.radius, 0, 2 * spare};
  square.low -= spare;
  return common(along_x(loop_of(square, "", high_end), half_length),
                moved(along_x(loop_of(leaning, low_end, ""), 2 * spare), 1, std::atan(taper),
                      {0, 0, profile.low}));
}

// What a taper takes from one side it leaves on the other.
Body slotted(const std::string& name, const Loop& meridian, const SlotProfile& slot,
             const Shape& tool) {
  const Shape solid = cut(turned(meridian), tool);
  const Outline turned_outline{meridian};
  const Outline slot_outline{loop_of(slot, "", "")};
  require_solid(solid,
                revolved_volume(turned_outline) -
                    volume_by_slices({slot.low, slot.high},
                                     [&](double z) {
                                       return slice_area(stretches_at(turned_outline, z),
                                                         {0, unbounded},
                                                         stretches_at(slot_outline, z));
                                     }),
                tolerance);
  return {name, solid};
}

std::vector<Body> cotter_bodies(const CotterJoint& j, double taper) {
  const Shape cotter = renamed(wedge(cotter_profile(j), "front_edge", "back_edge", j.l / 2, taper),
                               {{"back", "head"}, {"front", "tip"}});
  require_solid(cotter, j.l * area_of({loop_of(cotter_profile(j), "", "")}), 10 * tolerance);
  return {slotted("socket", socket_outline(j), socket_slot(j),
                  wedge(socket_slot(j), "heel", "seat", j.d4, 0)),
          slotted("spigot", spigot_outline(j), spigot_slot(j),
                  wedge(spigot_slot(j), "seat", "heel", 0.6 * j.d2, taper)),
          {"cotter", cotter}};
}

Shape solid_of(const RodEnd& end, double reach) {
  Shape solid =
      common(common(extruded(section_of(end.plan), -reach, reach), along_x(end.side, reach)),
             turned(end.turned));
  const Outline meridian{end.turned};
  const Outline side{end.side};
  require_solid(solid,
                volume_by_slices(span_of(end.turned),
                                 [&](double z) {
                                   return slice_area(stretches_at(meridian, z),
                                                     stretches_at(end.plan, z),
                                                     stretches_at(side, z));
                                 }),
                tolerance);
  return solid;
}

// Turned, drilled for the split pin, and laid along y.
Shape on_pin(const KnuckleJoint& j, const Loop& meridian, double outer, double inner) {
  const double radius = j.cross_hole() / 2;
  const double middle = span_of(collar_outline(j)).first + j.head_thickness() / 2;
  const Shape solid = cut(
      turned(meridian),
      along_x({arc_curve("cross_hole", {{0, 0, middle}, radius, radius, pi / 2, 2.5 * pi})}, j.d1));
  require_solid(solid,
                revolved_volume({meridian}) - steinmetz_volume(outer, radius) +
                    steinmetz_volume(inner, radius),
                tolerance);
  return moved(solid, 0, -pi / 2);
}

}  // namespace

std::vector<Body> bodies_of(const CotterJoint& joint) { return cotter_bodies(joint, joint.taper); }

std::vector<Body> untapered_bodies(const CotterJoint& joint) { return cotter_bodies(joint, 0); }

std::vector<Body> rod_ends_of(const KnuckleJoint& j, bool pulled) {
  const double reach = j.d0 + j.fork_width() + j.neck;
  const Vec3 play{0, 0, (pulled ? 0.5 : -0.5) * j.pin_clearance};
  return {{"fork", moved(solid_of(fork_of(j), reach), 1, pi, -1 * play)},
          {"eye", moved(solid_of(eye_of(j), reach), 1, 0, play)}};
}

std::vector<Body> bodies_of(const KnuckleJoint& j) {
  std::vector<Body> bodies = rod_ends_of(j, j.duty.mainly_pulled());
  bodies.push_back({"pin", on_pin(j, pin_outline(j), j.d / 2, 0)});
  bodies.push_back({"collar", on_pin(j, collar_outline(j), j.d1 / 2, (j.d + j.pin_clearance) / 2)});
  return bodies;
}

}  // namespace trunnion::joint
