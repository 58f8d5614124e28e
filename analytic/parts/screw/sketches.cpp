// SPDX-License-Identifier: GPL-2.0-or-later
#include <algorithm>

#include "analytic/core/text.hpp"
#include "analytic/parts/screw/bolted_joint.hpp"
#include "analytic/parts/screw/designation.hpp"
#include "analytic/parts/screw/power_screw.hpp"
#include "analytic/parts/screw/rod.hpp"

// Sections of screws along their axes, which lie along the paper's x.
namespace trunnion::screw {
namespace {

using Polygon = std::vector<Vec3>;

// More turns than this run together on the page.
constexpr double most_turns_drawn = 80;

// Where the half plane `turn` of a revolution from +x cuts the thread, between its two cones.
Loop thread_section(const ThreadedBody& body, double turn) {
  const auto [low, high] = ends_of(body);
  const Thread& thread = body.thread;
  const double reach = 4 * thread.pitch;
  const Loop profile = shifted(body.profile, (thread.left_hand ? -turn : turn) * thread.lead());
  const int count = static_cast<int>((high.rim.z() - low.rim.z() + 2 * reach) / thread.pitch);
  std::vector<std::pair<std::string, Vec3>> points;
  for (const Curve& curve : rings_of(profile, low.rim.z() - reach, count)) {
    for (int i = 0; i < 8; ++i) {
      const Vec3 p = point_on(curve, i / 8.0);
      const double z = std::clamp(p.z(), low.z_at(p.x()), high.z_at(p.x()));
      const ThreadEnd& end = z > p.z() ? low : high;
      if (z == p.z()) {
        points.emplace_back("", p);
      } else if (end.slope != 0 && p.z() > low.rim.z() && p.z() < high.rim.z()) {
        points.emplace_back("", Vec3{end.rim.x() + (p.z() - end.rim.z()) / end.slope, 0, p.z()});
      }
    }
  }
  if (low.slope == 0)
    points.insert(points.begin(), {"", {points.front().second.x(), 0, low.rim.z()}});
  if (high.slope == 0) points.emplace_back("", Vec3{points.back().second.x(), 0, high.rim.z()});
  points.emplace_back("", high.rim);
  return lines_through(low.rim, points);
}

std::vector<Polygon> halves_of(const ThreadedBody& body, bool threaded) {
  std::vector<Polygon> halves;
  for (const double turn : {0.0, 0.5}) {
    Polygon half =
        lying_polygon(threaded && body.helical() ? blank_with(body, thread_section(body, turn))
                                                 : turned_to(body, body.thread.diameter / 2));
    for (Vec3& point : half) {
      if (body.across_flats > 0) point[1] = std::min(point.y(), body.across_flats / 2);
      if (turn > 0) point[1] *= -1;
    }
    halves.push_back(half);
  }
  if (body.socket > 0) {
    // The blank starts on the axis, at the top of the head.
    for (Polygon& half : halves) {
      const Vec3 top = half.front();
      const Vec3 rim = top + Vec3{0, std::copysign(body.socket / 2, half[1].y())};
      const Vec3 depth{body.socket_depth};
      half.front() = rim;
      half.insert(half.begin(), {top + depth, rim + depth});
    }
  }
  if (std::ranges::count(body.blank, "axis", &Curve::name) == 0) return halves;
  // Two halves that meet on the axis are one piece.
  const auto on_axis = [](Vec3 point) { return std::abs(point.y()) < 1e-9; };
  for (Polygon& half : halves) {
    const auto last = std::find_if(half.rbegin(), half.rend(), on_axis);
    if (!on_axis(half.front())) std::rotate(half.begin(), last.base() - 1, half.end());
  }
  halves[0].insert(halves[0].end(), halves[1].rbegin(), halves[1].rend());
  return {halves[0]};
}

// The first piece is the screw, which is `length` long from z = `from`.
SketchView section_view(const std::vector<ThreadedBody>& pieces, double from, double length) {
  const Thread& thread = pieces.front().thread;
  const bool threaded = length / thread.pitch <= most_turns_drawn;
  SketchView view{"Section along the axis: " + designation_of(thread),
                  halves_of(pieces.front(), threaded)};
  view.wide = true;
  double wide = 0;
  for (const ThreadedBody& piece : pieces) {
    if (&piece != pieces.data()) view.bodies.push_back(halves_of(piece, threaded));
    for (const Curve& curve : piece.blank)
      wide = std::max({wide, curve.end.x(), thread.diameter / 2});
  }
  const double gap = std::max(0.3 * wide, 0.04 * length);
  const double r = thread.diameter / 2;
  const double end = from + length;
  view.centre_lines = {{{pieces.front().blank.front().start.z() - gap, 0}, {end + gap / 2, 0}}};
  view.dimensions = {{{from, -r}, {end, -r}, -wide - gap, size_label("L", length)},
                     {{end, -r}, {end, r}, end + gap, size_label("d", thread.diameter)}};
  return view;
}

// Above the section, clear of everything in it.
void add_span(SketchView& view, const char* symbol, double from, double to, double radius,
              int row) {
  const DimensionLine& overall = view.dimensions.front();
  const double gap = view.dimensions[1].level - overall.to.x();
  view.dimensions.push_back(
      {{from, radius}, {to, radius}, -overall.level + row * gap, size_label(symbol, to - from)});
}

SketchView profile_view(const Thread& thread) {
  const double p = thread.pitch;
  Loop loop = rings_of(screw_profile(thread), 0, 2);
  const Vec3 root = loop.front().start;
  line_to(loop, "", loop.back().end - Vec3{0.4 * p});
  line_to(loop, "", root - Vec3{0.4 * p});
  line_to(loop, "", root);
  const double crest = thread.diameter / 2;
  const Vec3 middle{root.z() + p, root.x()};
  const double pitch_line = pitch_diameter(thread) / 2;
  return {"The screw's profile; " + size_label("d2", 2 * pitch_line) + ", " +
              size_label("d3", root_diameter(thread)),
          {lying_polygon(loop)},
          {{{root.z() - 0.1 * p, pitch_line}, {root.z() + 2.1 * p, pitch_line}}},
          {{{root.z(), root.x()}, middle, root.x() - 0.65 * p, size_label("p", p)},
           {{root.z() + 2 * p, root.x()},
            {root.z() + 2 * p, crest},
            root.z() + 2.3 * p,
            size_label("h3", crest - root.x())}},
          {{{middle.x(), middle.y()},
            {0, 0.2 * p + crest - root.x()},
            size_label("r", root_radius(thread)),
            true}}};
}

std::vector<SketchView> bolt_views(const Bolt& bolt, const std::vector<ThreadedBody>& pieces) {
  SketchView view = section_view(pieces, 0, bolt.length);
  const bool hex = bolt.head == BoltHead::hex;
  const double head = (hex ? bolt.sizes.across_flats : bolt.sizes.cap_diameter) / 2;
  const double top = hex ? -bolt.sizes.hex_height : -bolt.thread.diameter;
  add_span(view, "k", top, 0, head, 0);
  add_span(view, "b", bolt.length - bolt.thread_length, bolt.length, bolt.thread.diameter / 2, 1);
  if (bolt.with_nut) add_span(view, "grip", 0, bolt.grip, head, 0);
  view.dimensions.push_back({{top, -head},
                             {top, head},
                             view.centre_lines[0][0].x(),
                             size_label(hex ? "s" : "dk", 2 * head)});
  view.title += "; fillet " + size_label("r", bolt.sizes.fillet);
  if (bolt.shank != BoltShank::full) view.title += "; shank Ø" + drawn_size(bolt.shank_diameter);
  return {view, profile_view(bolt.thread)};
}

}  // namespace

std::vector<SketchView> sketch_of(const ThreadedRod& rod) {
  return {section_view(pieces_of(rod), -rod.length / 2, rod.length), profile_view(rod.thread)};
}

std::vector<SketchView> sketch_of(const PowerScrew& screw) {
  SketchView view = section_view(pieces_of(screw), 0, screw.length);
  const double from = screw_in_nut(screw).nut_from;
  if (screw.with_nut) {
    add_span(view, "H", from, from + screw.nut_length, screw.nut_diameter / 2, 0);
    view.title += "; nut Ø" + drawn_size(screw.nut_diameter);
  }
  return {view, profile_view(screw.thread)};
}

std::vector<SketchView> sketch_of(const Bolt& bolt) { return bolt_views(bolt, pieces_of(bolt)); }

std::vector<SketchView> sketch_of(const BoltedJoint& joint) {
  return bolt_views(joint.bolt, pieces_of(joint));
}

}  // namespace trunnion::screw
