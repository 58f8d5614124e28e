// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include <optional>

namespace trunnion {

/// The seat of a parallel key.
struct Keyseat {
  double width = 0;   ///< b
  double depth = 0;   ///< t1, from the top of the shaft
  double radius = 0;  ///< at the floor: the least that the standard allows, which is the worst
};

/// ISO 773 (DIN 6885-1), for shafts from 6 to 200 mm.
std::optional<Keyseat> standard_keyseat(double shaft_diameter);

}  // namespace trunnion
