// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include <algorithm>

#include "analytic/core/errors.hpp"
#include "geometry/kernel/exchange.hpp"
#include "geometry/parts/screw/solids.hpp"
#include "plugin/output/files.hpp"
#include "tests/screws.hpp"
#include "tests/specimens.hpp"

// Threaded solids, and how they are measured after a trip through STEP.
namespace trunnion::screw {

/// A screw in its nut, or a bolt with any head and shank: any form, starts, hand and length.
inline std::string random_screw(unsigned seed) {
  Dice dice(seed);
  const auto any = [&](const auto& items) {
    return items[static_cast<size_t>(dice.between(0, static_cast<double>(items.size())))];
  };
  Thread thread = any(threads_of(static_cast<ThreadSeries>(seed % 8)));
  if (thread.form == ThreadForm::buttress && dice.chance(0.3)) thread = parse_thread("2-4 BUTT");
  thread.starts = any(std::array{1, 1, 2, 3, 4, 6});
  thread.left_hand = dice.chance(0.5);
  if (thread.vee() && dice.chance(0.6)) {
    const std::string shank = any(std::array{"full", "full", "waisted", "undercut", "drilled"});
    return fmt::format("bolt thread={} length={:.5g} nut=true washer={} shank={} head={}",
                       word_for(thread), thread.diameter * dice.between(4, 8), dice.chance(0.3),
                       shank, shank != "drilled" && dice.chance(0.5) ? "socket" : "hex");
  }
  const double nut = thread.pitch * dice.between(3, 6);
  return fmt::format("power-screw thread={} length={:.5g} nut_length={:.5g} chamfered={}",
                     word_for(thread), nut + thread.pitch * dice.log_between(0.1, 20), nut,
                     dice.chance(0.6));
}

/// A thread in its nut, in the least length that shows all of both.
inline std::string short_screw(const Thread& thread) {
  if (thread.vee() && thread.diameter > 2.9)
    return fmt::format("bolt thread={} length={:.4g} nut=true", word_for(thread),
                       thread.diameter + 5 * thread.pitch);
  return fmt::format("power-screw thread={} length={:.5g} nut_length={:.5g}", word_for(thread),
                     6 * thread.pitch, 3 * thread.pitch);
}

inline std::vector<ThreadedBody> pieces_in(const Design& design) {
  const Part& part = design.part;
  if (part.type == typeid(ThreadedRod)) return pieces_of(part_as<ThreadedRod>(part));
  if (part.type == typeid(PowerScrew)) return pieces_of(part_as<PowerScrew>(part));
  if (part.type == typeid(Bolt)) return pieces_of(part_as<Bolt>(part));
  return pieces_of(part_as<BoltedJoint>(part));
}

inline Assembly read_back(const Design& design) {
  const Staging folder(std::filesystem::temp_directory_path());
  write_step({"part", bodies_of(design)}, folder.scratch("part.step"));
  return read_step(folder.scratch("part.step"));
}

/// Four pitches of a profile, in chords that stray by less than 2e-5 of one.
inline std::vector<Vec3> chords_of(const Loop& profile, double pitch) {
  std::vector<Vec3> points;
  for (const Curve& curve : rings_of(profile, -2 * pitch, 4)) {
    const int steps = curve.arc ? 80 : 1;
    for (int i = 0; i < steps; ++i) points.push_back(point_on(curve, 1.0 * i / steps));
  }
  return points;
}

/// From a helical surface to a point, in pitches; negative on the side of the axis. A right-hand
/// helix rises along z as it turns from +x towards +y.
inline double clearance(const std::vector<Vec3>& chords, const Thread& thread, Vec3 point) {
  const double turns = std::atan2(point.y(), point.x()) / (2 * pi);
  const Vec3 p{std::hypot(point.x(), point.y()), 0,
               std::remainder(point.z() - (thread.left_hand ? -turns : turns) * thread.lead(),
                              thread.pitch)};
  double least = thread.diameter;
  bool inside = false;
  for (size_t i = 1; i < chords.size(); ++i) {
    const Vec3 from = chords[i - 1];
    const Vec3 along = chords[i] - from;
    const double t = std::clamp(dot(p - from, along) / dot(along, along), 0.0, 1.0);
    least = std::min(least, norm(from + t * along - p));
    if ((from.z() > p.z()) != (chords[i].z() > p.z()) &&
        from.x() + along.x() * (p.z() - from.z()) / along.z() > p.x())
      inside = !inside;
  }
  return (inside ? -least : least) / thread.pitch;
}

/// At least one on each helical face.
inline std::vector<Vec3> points_on_thread(const Shape& solid, const Thread& thread) {
  const double size = thread.diameter / 3;
  const auto rule = [size](const std::string& face, double /*radius*/) {
    return face == "root" || face == "crest" || face.ends_with("flank") ? size : 2 * size;
  };
  std::vector<Vec3> points;
  for (const Seed& seed : seeds_on(solid, rule, 2 * size, 1'000'000)) points.push_back(seed.at);
  return points;
}

struct SolidErrors {
  double helix = 0;  ///< the furthest that a face strays from its helix, in pitches
  double gap = 1;    ///< the least between the two helices of screw and nut, in pitches

  bool good() const { return helix < 1e-4 && gap > 2 * helix; }
};

/// Throws Failure where a solid is not valid, or its volume is 1e-5 off the closed form. A Boolean
/// would not do for the overlap: on helices it can come out empty whatever the truth.
inline SolidErrors errors_of(const std::string& line) {
  const Design design = design_of(line);
  const std::vector<ThreadedBody> pieces = pieces_in(design);
  const std::vector<Body> bodies = read_back(design).bodies;
  SolidErrors errors;
  for (size_t i = 0; i < pieces.size(); ++i) {
    const ThreadedBody& piece = pieces[i];
    const Shape& solid = bodies.at(i).shape;
    require_solid(solid, volume_of(piece), 1e-5);

    if (!piece.helical()) continue;
    const Thread& thread = piece.thread;
    const std::vector<Vec3> own = chords_of(piece.profile, thread.pitch);
    const std::vector<Vec3> points = points_on_thread(solid, thread);
    if (points.empty()) throw Failure("the thread's faces have lost their names");
    for (const Vec3& point : points)
      errors.helix = std::max(errors.helix, std::abs(clearance(own, thread, point)));
    if (!is_nut(piece)) continue;
    const std::vector<Vec3> screw = chords_of(pieces[0].profile, thread.pitch);
    for (const Vec3& point : own)
      errors.gap = std::min(errors.gap, clearance(screw, thread, point));
    for (const Vec3& point : screw)
      errors.gap = std::min(errors.gap, -clearance(own, thread, point));
  }
  return errors;
}

}  // namespace trunnion::screw
