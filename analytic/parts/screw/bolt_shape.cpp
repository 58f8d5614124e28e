// SPDX-License-Identifier: GPL-2.0-or-later
#include <algorithm>

#include "analytic/parts/screw/bolt.hpp"

// A bolt's outline, and the nut and the washer on it.
namespace trunnion::screw {
namespace {

constexpr double run_out = 2;         // pitches; ISO 3508 allows 2.5
constexpr double ramp = radians(25);  // from a waist up to the thread

// A hexagon's chamfer starts at this share of the width across its flats (ISO 4014's dw), and its
// blank reaches a little beyond the corners.
constexpr double hex_face = 0.94;
constexpr double hex_blank = 1.18;

bool is_necked(const Bolt& bolt) {
  return bolt.shank == BoltShank::waisted || bolt.shank == BoltShank::undercut;
}

// A waist's fillet ends where the standard one does, so that it clears the same hole.
double fillet_radius(const Bolt& bolt) {
  const bool waisted = bolt.shank == BoltShank::waisted;
  return bolt.sizes.fillet + (waisted ? (bolt.thread.diameter - bolt.shank_diameter) / 2 : 0);
}

// From the waist to the rim of the thread's cone, which it meets below the root.
Curve blend_to_thread(const Bolt& bolt, double thread_from) {
  const double waist = bolt.shank_diameter / 2;
  const double room = root_diameter(bolt.thread) / 2 - waist;
  const double radius = std::min(bolt.thread.diameter / 2, 0.6 * room / (1 - std::cos(ramp)));
  const double rim = waist + radius * (1 - std::cos(ramp));
  const double z =
      thread_from - (bolt.thread.diameter / 2 - rim) / std::tan(ramp) - radius * std::sin(ramp);
  return arc_curve("waist", {{waist + radius, 0, z}, radius, radius, pi, pi - ramp});
}

// From the end of the under-head fillet's straight run to the rim of the thread.
Loop neck_of(const Bolt& bolt, double thread_from) {
  const double outer = bolt.thread.diameter / 2;
  if (!is_necked(bolt)) {
    const Vec3 rim{outer, 0, thread_from - run_out * bolt.thread.pitch};
    return {{"thread", rim, rim}};
  }
  const Curve blend = blend_to_thread(bolt, thread_from);
  Loop neck;
  if (bolt.shank == BoltShank::undercut) {
    const double radius = 1.5 * (outer - blend.start.x());
    const Vec3 centre = blend.start + Vec3{radius, 0, -bolt.thread.pitch};
    neck = {arc_curve("waist", {centre, radius, radius, pi + std::acos(1 / 3.0), pi})};
    line_to(neck, "waist", blend.start);
  }
  neck.push_back(blend);
  line_to(neck, "thread", blend.end);
  return neck;
}

// From the axis or the hole, over the top and round to the bearing face.
Loop head_of(const Bolt& bolt, bool turned) {
  const FastenerSizes& sizes = bolt.sizes;
  const bool hex = bolt.head == BoltHead::hex;
  const double top = hex ? -sizes.hex_height : -bolt.thread.diameter;
  const double face = bearing_diameter(bolt) / 2;
  const double outer =
      (!hex ? sizes.cap_diameter : sizes.across_flats * (turned ? 1 : hex_blank)) / 2;
  const double rise = (outer - face) * std::tan(radians(30));
  Loop head;
  if (!hex && turned) {
    const double socket = 0.525 * sizes.socket;  // of the hexagon's area
    const double floor = top + sizes.socket_depth;
    head = lines_through({0, 0, floor}, {{"socket", {socket, 0, floor}},
                                         {"socket", {socket, 0, top}},
                                         {"head_top", {face, 0, top}}});
  } else {
    const double hole = bolt.shank == BoltShank::drilled ? bolt.shank_diameter / 2 : 0;
    head = {{"head_top", {hole, 0, top}, {face, 0, top}}};
  }
  line_to(head, "head_chamfer", {outer, 0, top + rise});
  line_to(head, "head_side", {outer, 0, -rise});
  line_to(head, "head_chamfer", {face, 0, 0});
  return head;
}

}  // namespace

double shortest_shank(const Bolt& bolt) {
  const double hole = bolt.shank == BoltShank::drilled ? bolt.shank_diameter : 0;
  return fillet_radius(bolt) + bolt.thread.pitch / 4 + hole - neck_of(bolt, 0).front().start.z();
}

double bearing_diameter(const Bolt& bolt) {
  return bolt.head == BoltHead::hex ? hex_face * bolt.sizes.across_flats
                                    : 0.96 * bolt.sizes.cap_diameter;
}

double nut_seat(const Bolt& bolt) {
  return bolt.grip + (bolt.with_washer ? bolt.sizes.washer_thickness : 0);
}

bool nut_fits(const Bolt& bolt) {
  return nut_seat(bolt) >= bolt.length - bolt.thread_length - 1e-9 &&
         nut_seat(bolt) + bolt.sizes.nut_height <= bolt.length - bolt.thread.pitch + 1e-9;
}

ThreadedBody bolt_body(const Bolt& bolt, bool turned) {
  const double thread_from = bolt.length - bolt.thread_length;
  ThreadedBody body = threaded_rod(bolt.thread, 0, bolt.length, true);
  const Vec3 tip = ends_of(body)[1].rim;
  const double outer = bolt.thread.diameter / 2;
  const double r = fillet_radius(bolt);
  const Vec3 centre{outer + bolt.sizes.fillet, 0, r};

  Loop& loop = body.blank = head_of(bolt, turned);
  if (turned && bolt.sizes.hole / 2 > centre.x() + r / 20) {
    line_to(loop, "bearing", {bolt.sizes.hole / 2, 0, 0});
    line_to(loop, "underside", {centre.x(), 0, 0});
  } else {
    line_to(loop, "bearing", {centre.x(), 0, 0});
  }
  loop.push_back(arc_curve("head_fillet", {centre, r, r, 1.5 * pi, pi}));
  const Loop neck = neck_of(bolt, thread_from);
  line_to(loop, "shank", neck.front().start);
  loop.insert(loop.end(), neck.begin(), neck.end());
  loop.back().end = tip;
  line_to(loop, "end_plus", {0, 0, bolt.length});
  if (bolt.shank == BoltShank::drilled) {
    // The hole stops its own radius short of the run-out.
    const double hole = bolt.shank_diameter / 2;
    const Curve end =
        arc_curve("hole_end", {{0, 0, neck.front().start.z() - 2 * hole}, hole, hole, pi / 2, 0});
    line_to(loop, "axis", end.start);
    loop.push_back(end);
    line_to(loop, "hole", loop.front().start);
  } else {
    line_to(loop, "axis", loop.front().start);
  }

  body.name = "bolt";
  body.plain = bolt.plain;
  body.slopes[0] = is_necked(bolt)
                       ? 1 / std::tan(ramp)
                       : -run_out * bolt.thread.pitch / (outer - root_diameter(bolt.thread) / 2);
  if (!turned && bolt.head == BoltHead::hex) body.across_flats = bolt.sizes.across_flats;
  if (!turned && bolt.head == BoltHead::socket) {
    body.socket = bolt.sizes.socket;
    body.socket_depth = bolt.sizes.socket_depth;
  }
  return body;
}

std::vector<ThreadedBody> pieces_of(const Bolt& bolt) {
  const FastenerSizes& sizes = bolt.sizes;
  std::vector<ThreadedBody> pieces = {bolt_body(bolt, false)};
  if (bolt.with_nut) {
    const double s = sizes.across_flats;
    ThreadedBody nut = nut_body(bolt.thread, nut_seat(bolt), nut_seat(bolt) + sizes.nut_height,
                                hex_blank * s, (hex_blank - hex_face) * s / 2);
    nut.across_flats = s;
    nut.plain = bolt.plain;
    pieces.push_back(nut);
  }
  if (bolt.with_washer) {
    pieces.push_back(
        ring_body("washer", sizes.washer_hole, sizes.washer_diameter, bolt.grip, nut_seat(bolt)));
  }
  return pieces;
}

}  // namespace trunnion::screw
