// SPDX-License-Identifier: GPL-2.0-or-later
#include "geometry/parts/screw/solids.hpp"

#include "geometry/parts/screw/helix.hpp"

namespace trunnion::screw {
namespace {

// With a flat on the +x side, where the turned faces have their seam.
Shape hexagon(double across_flats, double from, double to, const std::string& name) {
  const auto corner = [&](int i) {
    const double angle = radians(30 + 60 * i);
    return across_flats / std::sqrt(3) * Vec3{std::cos(angle), 0, std::sin(angle)};
  };
  Loop loop;
  for (int i = 0; i < 6; ++i) loop.push_back({name, corner(i), corner(i + 1)});
  return moved(renamed(extruded(section_of({loop}), from, to), {{"front", name}}), 0, pi / 2);
}

std::vector<Body> bodies_from(const std::vector<ThreadedBody>& pieces) {
  std::vector<Body> bodies;
  bodies.reserve(pieces.size());
  for (const ThreadedBody& piece : pieces) bodies.push_back({piece.name, threaded_solid(piece)});
  return bodies;
}

}  // namespace

Shape threaded_solid(const ThreadedBody& body) {
  const Loop loop = body.helical() ? body.blank : turned_to(body, body.thread.diameter / 2);
  Shape solid = revolved(section_of({loop}));
  const double bottom = loop.front().start.z();
  if (body.across_flats > 0)
    solid =
        common(solid, hexagon(body.across_flats, bottom - 1, bottom + extent_of(solid), "flat"));
  if (body.socket > 0)
    solid = cut(solid, hexagon(body.socket, bottom - 1, bottom + body.socket_depth, "socket"));
  // Sewing drops the face that stood for the thread.
  if (body.helical()) solid = sewn({renamed(solid, {{"thread", "start"}}), helical_skin(body)});
  require_solid(solid, volume_of(body), 1e-5);
  return solid;
}

std::vector<Body> bodies_of(const ThreadedRod& rod) { return bodies_from(pieces_of(rod)); }
std::vector<Body> bodies_of(const PowerScrew& screw) { return bodies_from(pieces_of(screw)); }
std::vector<Body> bodies_of(const Bolt& bolt) { return bodies_from(pieces_of(bolt)); }
std::vector<Body> bodies_of(const BoltedJoint& joint) { return bodies_from(pieces_of(joint)); }

}  // namespace trunnion::screw
