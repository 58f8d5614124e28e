// SPDX-License-Identifier: GPL-2.0-or-later
#include "analytic/parts/screw/thread.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "analytic/core/search.hpp"
#include "analytic/core/units.hpp"

namespace trunnion::screw {
namespace {

// Angles are in radians, and depths are radial, from the major diameter.
struct Proportions {
  double load_angle, back_angle;
  double pitch_depth;
  double bearing_depth;
  double root_depth;
  double root_radius;
};

// ISO 2904.
double crest_clearance(double pitch) {
  return pitch < 2 ? 0.1 * pitch : pitch <= 5 ? 0.25 : pitch <= 12 ? 0.5 : 1;
}

Proportions proportions_of(const Thread& thread) {
  const double p = thread.pitch;
  const auto flat_rooted = [](double angle, double depth, double clearance) {
    return Proportions{radians(angle), radians(angle),    depth / 2,
                       depth,          depth + clearance, clearance / 2};
  };
  // ASME B1.5 and B1.8: 0.020 in on the diameter to 10 threads an inch, then half.
  const double acme_clearance = std::min(p > 2.539 ? 0.254 : 0.127, p / 8);
  switch (thread.form) {
    case ThreadForm::square:  // Bhandari eq. 6.1 and 6.2
      return {0, 0, p / 4, p / 2, p / 2, p / 25};
    case ThreadForm::trapezoidal:
      return flat_rooted(15, p / 2, crest_clearance(p));
    case ThreadForm::acme:
      return flat_rooted(14.5, p / 2, acme_clearance);
    case ThreadForm::stub_acme:
      return flat_rooted(14.5, 0.3 * p, acme_clearance);
    case ThreadForm::buttress:  // DIN 513
      return {radians(3), radians(30), 0.375 * p, 0.75 * p, 0.86777 * p, 0.12427 * p};
    case ThreadForm::inch_buttress:  // ASME B1.9
      return {radians(7), radians(45), 0.3 * p, 0.6 * p, 0.66271 * p, 0.07141 * p};
    default:  // ISO 68-1
      const double h = std::sqrt(3) / 2 * p;
      return {radians(30), radians(30), 3 * h / 8, 5 * h / 8, 17 * h / 24, h / 6};
  }
}

// Heights run from the pitch line towards the crest. The flanks' angles are in order along z.
struct Groove {
  double half_width;  // at the pitch line
  double first_angle, second_angle;
  double bottom;
  double radius;

  double taper() const { return std::tan(first_angle) + std::tan(second_angle); }
  // The width of the groove where one arc of this radius would have its centre.
  double room() const { return radius * (1 / std::cos(first_angle) + 1 / std::cos(second_angle)); }
  bool has_flat() const {
    return 2 * half_width + (bottom + radius) * taper() - room() > 1e-3 * half_width;
  }
  // The height of the arcs' centres. One arc that fills the groove sets its own depth.
  double centre() const {
    return has_flat() ? bottom + radius : (room() - 2 * half_width) / taper();
  }
  double flanks_start() const {
    return centre() - radius * std::sin(std::min(first_angle, second_angle));
  }
};

Groove screw_groove(const Thread& thread) {
  const Proportions p = proportions_of(thread);
  return {thread.pitch / 4, p.back_angle, p.load_angle, p.pitch_depth - p.root_depth,
          root_radius(thread)};
}

// `sense` is 1 where the crests point outwards, and -1 in a nut.
Loop profile_of(const Thread& thread, const Groove& g, double crest, double sense) {
  const auto at = [&](double height, double z) {
    return Vec3{pitch_diameter(thread) / 2 + sense * height, 0, z};
  };
  const auto first = [&](double height) {
    return -g.half_width - height * std::tan(g.first_angle);
  };
  const auto second = [&](double height) {
    return g.half_width + height * std::tan(g.second_angle);
  };
  const auto arc = [&](double z, double from, double to) {
    const auto angle = [&](double a) { return sense > 0 ? a : pi - a; };
    return arc_curve("root", {at(g.centre(), z), g.radius, g.radius, angle(from), angle(to)});
  };
  const double end = pi / 2 + g.second_angle;
  const Curve root = arc(first(g.centre()) + g.radius / std::cos(g.first_angle),
                         1.5 * pi - g.first_angle, g.has_flat() ? pi : end);
  Loop profile = {{sense > 0 ? "flank" : "load_flank", at(crest, first(crest)), root.start}, root};
  if (g.has_flat()) {
    const Curve other = arc(second(g.centre()) - g.radius / std::cos(g.second_angle), pi, end);
    line_to(profile, "root", other.start);
    profile.push_back(other);
  }
  line_to(profile, sense > 0 ? "load_flank" : "flank", at(crest, second(crest)));
  line_to(profile, "crest", at(crest, first(crest) + thread.pitch));
  return profile;
}

}  // namespace

double pitch_diameter(const Thread& thread) {
  return thread.diameter - 2 * proportions_of(thread).pitch_depth;
}

double minor_diameter(const Thread& thread) {
  return thread.diameter - 2 * proportions_of(thread).bearing_depth;
}

double root_diameter(const Thread& thread) {
  const Groove groove = screw_groove(thread);
  return pitch_diameter(thread) + 2 * (groove.centre() - groove.radius);
}

double root_area(const Thread& thread) { return pi / 4 * square(root_diameter(thread)); }

double stress_area(const Thread& thread) {
  // ASME B1.1 takes a slightly shallower root than ISO 898-1.
  if (thread.form == ThreadForm::unified)
    return pi / 4 * square(thread.diameter - 0.9743 * thread.pitch);
  return pi / 16 * square(pitch_diameter(thread) + root_diameter(thread));
}

double root_radius(const Thread& thread) {
  return thread.root_radius.value_or(proportions_of(thread).root_radius);
}

double largest_root_radius(const Thread& thread) {
  const Proportions p = proportions_of(thread);
  Groove groove = screw_groove(thread);
  return bisected(0.01 * thread.pitch, 0.24 * thread.pitch, [&](double radius) {
    groove.radius = radius;
    return groove.flanks_start() > p.pitch_depth - p.bearing_depth + 0.1 * thread.pitch;
  });
}

std::string root_radius_note(const Thread& thread) {
  constexpr std::array reasons = {
      "H/6, as in ISO 68-1",
      "assumed: ASME B1.1 allows a flat root, and H/6 is the most for a rolled UNR thread",
      "assumed: the form has sharp corners, and this is 1/25 of the pitch",
      "assumed: ISO 2904 gives only the crest clearance as its upper limit, and this is half that",
      "assumed: the standard gives none, and this is half the crest clearance",
      "as in DIN 513",
      "the most in ASME B1.9",
      "assumed: the standard gives none, and this is half the crest clearance"};
  return fmt::format(
      "The root radius is {}, {}.", with_unit(root_radius(thread), Dimension::length, 3),
      thread.root_radius ? "as given" : reasons.at(static_cast<size_t>(thread.form)));
}

double flank_angle(const Thread& thread) { return proportions_of(thread).load_angle; }

double tooth_thickness(const Thread& thread, double diameter) {
  return thread.pitch / 2 + (pitch_diameter(thread) - diameter) / 2 * screw_groove(thread).taper();
}

Loop screw_profile(const Thread& thread) {
  return profile_of(thread, screw_groove(thread), proportions_of(thread).pitch_depth, 1);
}

Loop nut_profile(const Thread& thread, double play) {
  const Proportions p = proportions_of(thread);
  const double clear = std::min(0.05 * thread.pitch, p.root_radius / 2);
  Groove groove{thread.pitch / 4 + play, p.load_angle, p.back_angle,
                -p.pitch_depth - 2 * p.root_radius, p.root_radius};
  if (!groove.has_flat()) {
    // One arc, which leaves the flanks just beyond the screw's crest.
    const double width = 2 * groove.half_width - (p.pitch_depth + clear / 2) * groove.taper();
    groove.radius =
        width / (groove.room() / groove.radius - std::sin(p.load_angle) * groove.taper());
  }
  const double crest =
      std::min(p.bearing_depth - p.pitch_depth, -screw_groove(thread).flanks_start() - clear);
  return shifted(profile_of(thread, groove, crest, -1), thread.pitch / 2);
}

double bottom_radius(const Loop& profile) { return root_to_root(profile).front().start.x(); }

Loop root_to_root(const Loop& profile) {
  const auto middle = profile.begin() + static_cast<int>(profile.size()) / 2 - 1;
  double t = 0.5;
  if (const std::optional<Arc>& arc = middle->arc)
    t = (pi * std::round((arc->from + arc->to) / (2 * pi)) - arc->from) / (arc->to - arc->from);
  Loop before(profile.begin(), middle);
  before.push_back(piece_of(*middle, 0, t));
  before = shifted(before, profile.back().end.z() - profile.front().start.z());
  Loop ring = {piece_of(*middle, t, 1)};
  ring.insert(ring.end(), middle + 1, profile.end());
  ring.insert(ring.end(), before.begin(), before.end());
  return ring;
}

Curve piece_of(const Curve& curve, double from, double to) {
  Curve piece{curve.name, point_on(curve, from), point_on(curve, to), curve.arc};
  if (piece.arc) {
    const Arc whole = *piece.arc;
    piece.arc->from = std::lerp(whole.from, whole.to, from);
    piece.arc->to = std::lerp(whole.from, whole.to, to);
  }
  return piece;
}

}  // namespace trunnion::screw
