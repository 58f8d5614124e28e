// SPDX-License-Identifier: GPL-2.0-or-later
#include "analytic/parts/screw/threaded_body.hpp"

#include <algorithm>

namespace trunnion::screw {
namespace {

// A nut's flanks stand off the screw's by this much of the pitch, about what ISO 965's 6g leaves.
constexpr double play = 0.006;

const Curve& thread_line(const ThreadedBody& body) {
  return *std::ranges::find(body.blank, "thread", &Curve::name);
}

// Simpson's rule along z.
template <class Function>
double integral_along(const Curve& curve, Function of_radius) {
  constexpr int steps = 256;
  double sum = 0;
  for (int i = 0; i <= steps; ++i) {
    const double t = 1.0 * i / steps;
    const Vec3 point = point_on(curve, t);
    const double dz = curve.arc
                          ? (point.x() - curve.arc->centre.x()) * (curve.arc->to - curve.arc->from)
                          : curve.end.z() - curve.start.z();
    sum += (i % steps == 0 ? 1 : i % 2 == 1 ? 4 : 2) * dz * of_radius(point.x());
  }
  return sum / (3 * steps);
}

// What six flats take off a cone or a cylinder that is wider than they are.
double trimmed_off(const Curve& curve, double half_across) {
  if (std::max(curve.start.x(), curve.end.x()) <= half_across) return 0;
  const double h = half_across;
  const auto segments = [h](double r) {
    return r <= h ? 0 : 6 * (r * r * std::acos(h / r) - h * std::sqrt(r * r - h * h));
  };
  // Beyond the corners, all that is left is the hexagon.
  return integral_along(curve, [&](double r) {
    return r < h / std::cos(pi / 6) ? segments(r) : pi * r * r - 2 * std::sqrt(3) * h * h;
  });
}

double countersink_radius(const Thread& thread) {
  return bottom_radius(nut_profile(thread, play * thread.pitch)) + 0.1 * thread.pitch;
}

}  // namespace

bool is_nut(const ThreadedBody& body) {
  return thread_line(body).end.z() < thread_line(body).start.z();
}

std::array<ThreadEnd, 2> ends_of(const ThreadedBody& body) {
  const Curve& line = thread_line(body);
  return {{{is_nut(body) ? line.end : line.start, body.slopes[0]},
           {is_nut(body) ? line.start : line.end, body.slopes[1]}}};
}

Loop blank_with(const ThreadedBody& body, const Loop& stretch) {
  Loop loop = body.blank;
  const Loop curves = is_nut(body) ? backwards(stretch) : stretch;
  loop.insert(loop.erase(std::ranges::find(loop, "thread", &Curve::name)), curves.begin(),
              curves.end());
  std::erase_if(loop, [](const Curve& c) { return norm(c.end - c.start) < 1e-9; });
  return loop;
}

Loop turned_to(const ThreadedBody& body, double radius) {
  if (body.profile.empty()) return body.blank;
  const auto [low, high] = ends_of(body);
  return blank_with(body, lines_through(low.rim, {{"thread_end", {radius, 0, low.z_at(radius)}},
                                                  {"thread", {radius, 0, high.z_at(radius)}},
                                                  {"thread_end", high.rim}}));
}

Loop rings_of(const Loop& profile, double from, int count) {
  const Loop ring = root_to_root(profile);
  const double pitch = ring.back().end.z() - ring.front().start.z();
  const double first = std::round((from - ring.front().start.z()) / pitch);
  Loop rings;
  for (int i = 0; i < count; ++i) {
    const Loop next = shifted(ring, (first + i) * pitch);
    rings.insert(rings.end(), next.begin(), next.end());
  }
  return rings;
}

Loop ringed(const ThreadedBody& body, double from, double to) {
  const auto [low, high] = ends_of(body);
  const double root = bottom_radius(body.profile);
  const double pitch = body.thread.pitch;
  // The margin leaves no sliver between a cone and the first ring.
  const double start =
      rings_of(body.profile, std::max(from, low.z_at(root) + 0.6 * pitch), 1).front().start.z();
  const double end = std::min(to, high.z_at(root) - 0.6 * pitch);
  Loop stretch = lines_through(
      low.rim, {{"thread_end", {root, 0, low.z_at(root)}}, {"core", {root, 0, start}}});
  const Loop rings =
      rings_of(body.profile, start, static_cast<int>(std::lround((end - start) / pitch)));
  stretch.insert(stretch.end(), rings.begin(), rings.end());
  line_to(stretch, "core", {root, 0, high.z_at(root)});
  line_to(stretch, "thread_end", high.rim);
  return blank_with(body, stretch);
}

double volume_of(const ThreadedBody& body) {
  const auto turned = [&](double radius) { return revolved_volume({turned_to(body, radius)}); };
  double volume = body.helical() ? 0 : turned(body.thread.diameter / 2);
  // Round the axis, each point of the profile passes every height equally often.
  for (size_t i = 0; i < body.profile.size() && body.helical(); ++i)
    volume += integral_along(body.profile[i], turned) / body.thread.pitch;
  for (size_t i = 0; i < body.blank.size() && body.across_flats > 0; ++i)
    volume -= trimmed_off(body.blank[i], body.across_flats / 2);
  return volume - std::sqrt(3) / 2 * square(body.socket) * body.socket_depth;
}

ThreadedBody threaded_rod(const Thread& thread, double from, double to, bool chamfered) {
  const double root = root_diameter(thread) / 2;
  const double rim = chamfered ? root - 0.1 * thread.pitch : root / 2;
  const double slope = chamfered ? 1 : 0;
  return {"screw",
          lines_through({0, 0, from}, {{"end_minus", {rim, 0, from}},
                                       {"thread", {rim, 0, to}},
                                       {"end_plus", {0, 0, to}},
                                       {"axis", {0, 0, from}}}),
          thread,
          screw_profile(thread),
          {slope, -slope}};
}

ThreadedBody nut_body(const Thread& thread, double from, double to, double diameter,
                      double chamfer) {
  const double rim = countersink_radius(thread);
  const double outer = diameter / 2;
  const double rise = chamfer * std::tan(radians(30));
  Loop blank = lines_through({rim, 0, from}, {{"face", {outer - chamfer, 0, from}},
                                              {"chamfer", {outer, 0, from + rise}},
                                              {"side", {outer, 0, to - rise}},
                                              {"chamfer", {outer - chamfer, 0, to}},
                                              {"face", {rim, 0, to}},
                                              {"thread", {rim, 0, from}}});
  return {"nut", blank, thread, nut_profile(thread, play * thread.pitch), {-1, 1}};
}

double shortest_nut(const Thread& thread) {
  return 2 * countersink_radius(thread) - minor_diameter(thread) + 0.25 * thread.pitch;
}

ThreadedBody ring_body(std::string name, double hole, double diameter, double from, double to) {
  return {std::move(name), lines_through({hole / 2, 0, from}, {{"bottom", {diameter / 2, 0, from}},
                                                               {"side", {diameter / 2, 0, to}},
                                                               {"top", {hole / 2, 0, to}},
                                                               {"hole", {hole / 2, 0, from}}})};
}

Loop lines_through(Vec3 start, const std::vector<std::pair<std::string, Vec3>>& points) {
  Loop loop;
  for (const auto& [name, point] : points) {
    if (norm(point - start) > 1e-9) loop.push_back({name, start, point});
    start = point;
  }
  return loop;
}

Loop backwards(const Loop& loop) {
  Loop other(loop.rbegin(), loop.rend());
  for (Curve& curve : other) curve = piece_of(curve, 1, 0);
  return other;
}

}  // namespace trunnion::screw
