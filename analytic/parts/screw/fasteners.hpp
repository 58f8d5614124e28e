// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include <vector>

#include "analytic/parts/screw/thread.hpp"

// The standard sizes and strengths of bolts, nuts and washers.
namespace trunnion::screw {

struct FastenerSizes {
  double across_flats = 0;  ///< of the hexagon head and the nut
  double hex_height = 0;
  double fillet = 0;  ///< under the head: the least that is allowed, which is the worst
  double nut_height = 0;
  double cap_diameter = 0;  ///< of a socket head, which is one diameter high
  double socket = 0;
  double socket_depth = 0;
  double washer_hole = 0;
  double washer_diameter = 0;
  double washer_thickness = 0;
  double hole = 0;              ///< in the clamped parts
  bool standard = true;         ///< or else in proportion to the diameter
  bool standard_socket = true;  ///< a few sizes have a hexagon head in the standards, but no socket
};

FastenerSizes fastener_sizes(const Thread& thread);

struct PropertyClass {
  std::string name;
  double tensile, yield, proof;
};
const std::vector<PropertyClass>& property_classes();

/// A property class, as a bolt of one size has it.
struct BoltClass {
  PropertyClass strengths;
  std::string beyond_standard;  ///< a sentence, where ISO 898-1 has no such bolt
};
BoltClass class_at_size(const PropertyClass& grade, const Thread& thread);

/// The section on which a bolt's stress is reckoned.
enum class BoltSection { stress, core, shank };
double section_area(const Thread& thread, BoltSection section);

}  // namespace trunnion::screw
