// SPDX-License-Identifier: GPL-2.0-or-later
#include "analytic/parts/gear/tooth.hpp"

#include <algorithm>

#include "analytic/core/search.hpp"

namespace trunnion::gear {
namespace {

// A point of the tooth's +z side.
struct Polar {
  double radius, angle;
};

double involute(double angle) { return std::tan(angle) - angle; }

Polar flank_point(const Wheel& w, double roll) {
  return {w.base_radius() * std::hypot(1, roll),
          pi / (2 * w.teeth) + involute(w.transverse_pressure_angle()) - involute(std::atan(roll))};
}

// How far round the cutter's corner goes, from its tip to its flank.
double corner_sweep(const Rack& rack) { return pi / 2 - rack.pressure_angle; }

// A point of the cutter touches the gear when its normal passes through the pitch point. Across a
// helical gear the cutter is stretched by 1/cos ψ.
Polar fillet_point(const Wheel& w, double turn) {
  const Rack& rack = w.rack;
  const double centre_height = rack.tip_radius - rack.dedendum;
  const double centre_along = pi * rack.module / 4 - centre_height * std::tan(rack.pressure_angle) +
                              rack.tip_radius / std::cos(rack.pressure_angle);
  const double height = centre_height - rack.tip_radius * std::cos(turn);
  const double along = (centre_along - rack.tip_radius * std::sin(turn)) / std::cos(w.helix);
  const double lead = height * std::tan(turn) * std::cos(w.helix);
  const double r = w.pitch_radius();
  return {std::hypot(r + height, lead), (along - lead) / r + std::atan2(lead, r + height)};
}

// Where the fillet meets the flank. An undercut fillet crosses the involute before its own end.
std::pair<double, ToothFoot> fillet_end(const Wheel& w) {
  const double sweep = corner_sweep(w.rack);
  const double angle = w.transverse_pressure_angle();
  const double depth = w.rack.dedendum - w.rack.tip_radius * (1 - std::cos(sweep));
  const double roll = std::tan(angle) - depth / (std::sin(angle) * w.base_radius());
  if (roll >= 0) return {sweep, {roll, false}};
  const double turn = bisected(1e-3, sweep, [&](double trial) {
    const Polar point = fillet_point(w, trial);
    return point.radius > w.base_radius() &&
           point.angle >= flank_point(w, w.roll_at(point.radius)).angle;
  });
  return {turn, {w.roll_at(fillet_point(w, turn).radius), true}};
}

}  // namespace

double full_tip_radius(const Rack& rack) {
  const double angle = rack.pressure_angle;
  return (pi * rack.module / 4 - rack.dedendum * std::tan(angle)) * std::cos(angle) /
         (1 - std::sin(angle));
}

Wheel virtual_wheel(const Wheel& wheel) {
  Wheel spur{wheel.rack, wheel.teeth / cube(std::cos(wheel.helix))};
  // The rim is as deep as the true gear's.
  if (wheel.bore > 0) spur.bore = wheel.bore + 2 * (spur.pitch_radius() - wheel.pitch_radius());
  return spur;
}

Strand arc_strand(std::string name, double radius, double from, double to) {
  return {std::move(name), [=](double t) { return polar_point(radius, std::lerp(from, to, t)); },
          Strand::Form::arc};
}

ToothFoot foot_of(const Wheel& wheel) { return fillet_end(wheel).second; }

std::vector<Strand> tooth_of(const Wheel& w, double angle) {
  const double turn = fillet_end(w).first;
  const double foot = foot_of(w).roll;
  const double tip = w.roll_at(w.tip_radius());
  const auto placed = [angle](Polar point, double side) {
    return polar_point(point.radius, angle + side * point.angle);
  };
  const double tip_angle = flank_point(w, tip).angle;
  const double root_angle = fillet_point(w, 0).angle;
  constexpr Strand::Form spline = Strand::Form::spline;
  constexpr int fillet_spans = 12;
  constexpr int flank_spans = 3;
  return {{"fillet", [=](double t) { return placed(fillet_point(w, t * turn), -1); }, spline,
           fillet_spans},
          {"flank", [=](double t) { return placed(flank_point(w, std::lerp(foot, tip, t)), -1); },
           spline, flank_spans},
          arc_strand("tip", w.tip_radius(), angle - tip_angle, angle + tip_angle),
          {"flank", [=](double t) { return placed(flank_point(w, std::lerp(tip, foot, t)), 1); },
           spline, flank_spans},
          {"fillet", [=](double t) { return placed(fillet_point(w, (1 - t) * turn), 1); }, spline,
           fillet_spans},
          arc_strand("root", w.root_radius(), angle + root_angle,
                     angle + 2 * pi / w.teeth - root_angle)};
}

std::vector<Strand> teeth_of(const Wheel& wheel, double first_angle) {
  std::vector<Strand> outline;
  for (int i = 0; i < wheel.teeth; ++i) {
    for (const Strand& strand : tooth_of(wheel, first_angle + 2 * pi * i / wheel.teeth))
      outline.push_back(strand);
  }
  return outline;
}

double area_of(const std::vector<Strand>& outline) {
  const auto on_chords = [&](int chords) {
    double area = 0;
    for (const Strand& strand : outline) {
      for (int i = 0; i < chords; ++i)
        area -= cross(strand.at(1.0 * i / chords), strand.at((i + 1.0) / chords)).y() / 2;
    }
    return area;
  };
  // The error falls with the square of the chord, so Richardson's rule takes it out.
  return (4 * on_chords(64) - on_chords(32)) / 3;
}

TipLoad tip_load_of(const Wheel& w) {
  const double roll = w.roll_at(w.tip_radius());
  const Polar corner = flank_point(w, roll);
  const double slope = std::atan(roll) - corner.angle;
  return {polar_point(corner.radius, -corner.angle), {-std::sin(slope), 0, std::cos(slope)}};
}

double inscribed_form_factor(const Wheel& w) {
  const TipLoad load = tip_load_of(w);
  const double apex = load.at.x() - load.at.z() * load.direction.x() / load.direction.z();
  const std::vector<Strand> tooth = tooth_of(w, 0);
  double least = 1e300;
  for (const Strand& side : {tooth[0], tooth[1]}) {
    for (int i = 0; i <= 200; ++i) {
      const Vec3 point = side.at(i / 200.0);
      if (point.x() < apex)
        least = std::min(least, square(2 * point.z()) / (6 * (apex - point.x()) * w.rack.module));
    }
  }
  return least;
}

// DIN 3990-11 annex D, in its symbols, with sizes in modules.
RootFactors root_factors_of(const Wheel& w) {
  const double m = w.rack.module;
  const double z = w.teeth;
  const double alpha = w.rack.pressure_angle;
  const double rho = w.rack.tip_radius / m;
  const double e = pi / 4 - w.rack.dedendum / m * std::tan(alpha) -
                   (1 - std::sin(alpha)) * rho / std::cos(alpha);
  const double g = rho - w.rack.dedendum / m;
  const double h = 2 / z * (pi / 2 - e) - pi / 3;
  const double theta =
      bisected(1e-3, pi / 2, [&](double t) { return t > 2 * g / z * std::tan(t) - h; });
  const double chord = z * std::sin(pi / 3 - theta) + std::sqrt(3) * (g / std::cos(theta) - rho);
  const double radius = rho + 2 * g * g / (std::cos(theta) * (z * square(std::cos(theta)) - 2 * g));
  const double load_cosine = tip_load_of(w).direction.z();
  const double arm = z / 2 * (std::cos(alpha) / load_cosine - std::cos(pi / 3 - theta)) +
                     (rho - g / std::cos(theta)) / 2;
  const double slenderness = chord / arm;
  const double notch = chord / (2 * radius);
  return {6 * arm * load_cosine / (square(chord) * std::cos(alpha)),
          (1.2 + 0.13 * slenderness) * std::pow(notch, 1 / (1.21 + 2.3 / slenderness)), notch};
}

}  // namespace trunnion::gear
