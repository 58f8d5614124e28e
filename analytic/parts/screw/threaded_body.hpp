// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include <string>
#include <vector>

#include "analytic/parts/screw/thread.hpp"

// A turned part with a thread on it or in it, as plain data. The solid, the model of rings and the
// sketch are all made from it.
namespace trunnion::screw {

/// More would make a CAD file of hundreds of megabytes.
constexpr double most_turns = 2000;

/// A thread is cut off at each end by a cone or a plane: a chamfer, a countersink or a run-out.
struct ThreadEnd {
  Vec3 rim;          ///< where the cone meets the rest of the part, clear of the thread's flanks
  double slope = 0;  ///< dz/dr

  double z_at(double radius) const { return rim.z() + slope * (radius - rim.x()); }
};

struct ThreadedBody {
  std::string name;
  /// The meridian section. Its line named "thread" stands for all between the two rims: it runs
  /// towards +z on a screw, and back in a nut. A part without a thread has no such line.
  Loop blank;
  Thread thread;
  Loop profile;                    ///< where it lies on the +x side
  std::array<double, 2> slopes{};  ///< of the ends, the lower first
  bool plain = false;              ///< the solid has a cylinder of the major diameter instead
  double across_flats = 0;         ///< of a hexagon that the blank is trimmed to
  double socket = 0;               ///< across the flats of a hexagon socket in the lower end
  double socket_depth = 0;

  bool helical() const { return !profile.empty() && !plain; }
};

bool is_nut(const ThreadedBody& body);
/// The lower first.
std::array<ThreadEnd, 2> ends_of(const ThreadedBody& body);

/// The blank with these curves, which run from the lower rim to the upper, in place of its line.
Loop blank_with(const ThreadedBody& body, const Loop& stretch);
/// With a cylinder between the two cones.
Loop turned_to(const ThreadedBody& body, double radius);
/// With the thread as rings, between the roots that are nearest to these heights.
Loop ringed(const ThreadedBody& body, double from, double to);
/// `count` rings, from the root that is nearest to z = `from`.
Loop rings_of(const Loop& profile, double from, int count);

/// In closed form, so that OCCT's solid has something independent to be checked against.
double volume_of(const ThreadedBody& body);

/// Threaded from end to end, with flat ends or 45° chamfers.
ThreadedBody threaded_rod(const Thread& thread, double from, double to, bool chamfered);

/// A nut with 45° countersinks, and `chamfer` on its outer edges at 30°.
ThreadedBody nut_body(const Thread& thread, double from, double to, double diameter,
                      double chamfer);
/// A shorter nut is all countersink.
double shortest_nut(const Thread& thread);

/// A washer or a plate.
ThreadedBody ring_body(std::string name, double hole, double diameter, double from, double to);

/// Straight lines through these points, each under its name. The first point has none.
Loop lines_through(Vec3 start, const std::vector<std::pair<std::string, Vec3>>& points);
/// The same curves, run the other way.
Loop backwards(const Loop& loop);

}  // namespace trunnion::screw
