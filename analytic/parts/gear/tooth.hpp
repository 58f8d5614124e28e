// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "analytic/core/vec3.hpp"

// The shape of a tooth that a rack or a hob has cut: an involute flank on a trochoidal fillet. A
// gear turns about the y axis. Its outline lies in the xz plane, with the middle of a tooth on +x.
namespace trunnion::gear {

/// The basic rack, normal to the teeth. Angles are in radians.
struct Rack {
  double module = 0;
  double pressure_angle = 0;
  double addendum = 0;
  double dedendum = 0;
  double tip_radius = 0;  ///< of the cutter
};

/// The tip radius at which the cutter's two corners would meet.
double full_tip_radius(const Rack& rack);

struct Wheel {
  Rack rack;
  double teeth = 0;  ///< a virtual gear's need not be whole
  double helix = 0;  ///< positive for a right hand
  double bore = 0;

  double pitch_radius() const { return teeth * rack.module / (2 * std::cos(helix)); }
  double tip_radius() const { return pitch_radius() + rack.addendum; }
  double root_radius() const { return pitch_radius() - rack.dedendum; }
  double transverse_pressure_angle() const {
    return std::atan(std::tan(rack.pressure_angle) / std::cos(helix));
  }
  double base_radius() const { return pitch_radius() * std::cos(transverse_pressure_angle()); }
  /// tan of the pressure angle at a radius: the angle through which the involute has unwound.
  double roll_at(double radius) const {
    return std::sqrt(std::max(0.0, square(radius / base_radius()) - 1));
  }
};

/// The spur gear that has the same tooth as a helical one's normal section (Bhandari 18.3).
Wheel virtual_wheel(const Wheel& wheel);

inline Vec3 polar_point(double radius, double angle) {
  return {radius * std::cos(angle), 0, radius * std::sin(angle)};
}

/// A smooth piece of an outline, for t from 0 to 1.
struct Strand {
  std::string name;
  std::function<Vec3(double t)> at;
  enum class Form { line, arc, spline } form = Form::spline;
  int spans = 1;  ///< that a quintic spline needs
};

Strand arc_strand(std::string name, double radius, double from, double to);

/// One tooth, turned by `angle` from +x towards +z, and the gap after it: "fillet", "flank", "tip",
/// "flank", "fillet" and "root".
std::vector<Strand> tooth_of(const Wheel& wheel, double angle);
std::vector<Strand> teeth_of(const Wheel& wheel, double first_angle);

/// Of a closed outline, by Green's theorem.
double area_of(const std::vector<Strand>& outline);

struct ToothFoot {
  double roll = 0;  ///< where the involute starts
  bool undercut = false;
};
ToothFoot foot_of(const Wheel& wheel);

/// The load at the corner of the tip, along the flank's normal. It pushes the tooth towards +z.
struct TipLoad {
  Vec3 at;
  Vec3 direction;
};
TipLoad tip_load_of(const Wheel& wheel);

/// Y = t²/(6·h·m) of the largest parabola that fits in a spur tooth (Bhandari fig. 17.40).
double inscribed_form_factor(const Wheel& wheel);

/// DIN 3990-3 method C, for a spur tooth with the load at its tip: the peak stress is
/// form·stress·Pt/(b·m).
struct RootFactors {
  double form = 0;    ///< YFa
  double stress = 0;  ///< YSa
  double notch = 0;   ///< qs; the method holds from 1 to 8
};
RootFactors root_factors_of(const Wheel& wheel);

}  // namespace trunnion::gear
