// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include <optional>
#include <vector>

// Standard sizes of what is cut into a shaft.
namespace trunnion::notch {

/// The seat of a parallel key.
struct Keyseat {
  double width = 0;   ///< b
  double depth = 0;   ///< t1, from the top of the shaft
  double radius = 0;  ///< at the floor: the least that the standard allows, which is the worst
  double key_height = 0;
};

/// ISO 773 (DIN 6885-1), for shafts from 6 to 200 mm.
std::optional<Keyseat> standard_keyseat(double shaft_diameter);

struct RingGroove {
  double width = 0;
  double depth = 0;
};

/// DIN 471, for its 121 diameters from 3 to 300 mm.
std::optional<RingGroove> standard_ring_groove(double shaft_diameter);

struct UndercutSize {
  double radius = 0;
  double depth = 0;       ///< t1, into the shaft
  double width = 0;       ///< f
  double face_depth = 0;  ///< t2, into the shoulder, for form F
};

/// DIN 509: the size with this radius, or without one the mildest for the diameter.
std::optional<UndercutSize> standard_undercut(double shaft_diameter, std::optional<double> radius);
std::vector<double> undercut_radii();

}  // namespace trunnion::notch
