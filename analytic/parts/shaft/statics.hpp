// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include "analytic/parts/shaft/layout.hpp"

// A shaft as a beam: reactions, section loads, deflection, twist and critical speed.
namespace trunnion::shaft {

/// What a cross-section carries. The moment is EI times the curvature, so it points to the side
/// that is in compression.
struct SectionLoads {
  Across shear, moment;
  double axial = 0;  ///< tension is positive
  double torque = 0;
};

/// The shaft cut into short spans, with a station at every load, support, step and notch.
struct Beam {
  struct Span {
    size_t segment;
    double bending, shear, torsion, stretch;  ///< flexibilities: 1/EI and so on
    double mass;
  };
  std::vector<double> stations;
  std::vector<Span> spans;
  std::vector<Bearing> bearings;

  size_t station_at(double z) const;
};

/// Euler and Bernoulli's beam, which the book uses; or Timoshenko's, which also shears.
Beam beam_of(const Shaft& shaft, const Layout& layout, bool with_shear = false);

struct Response {
  std::vector<std::array<SectionLoads, 2>> carried;  ///< at both ends of each span
  std::vector<Across> deflection, slope;             ///< at each station
  std::vector<double> twist;                         ///< in radians
  std::vector<Wrench> reactions;                     ///< of each bearing
};

/// How far a bearing stands out of line.
struct Settlement {
  Across deflection, slope;
};

/// With the shaft's own weight, if that counts.
std::vector<ShaftLoad> loads_on(const Shaft& shaft);

Response respond(const Beam& beam, const std::vector<ShaftLoad>& loads, size_t extreme,
                 const std::vector<Settlement>& settlements = {});

/// The first, in rpm, on rigid bearings and with no gyroscopic effect. Infinite with no mass.
double critical_speed(const Beam& beam, const std::vector<ShaftLoad>& loads);

/// The factor on the axial forces at which the elastic shaft buckles. A length in tension is given
/// no credit for it. Infinite where nothing is pushed.
double euler_factor(const Beam& beam, const Response& response);

}  // namespace trunnion::shaft
