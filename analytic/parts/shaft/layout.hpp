// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include "analytic/parts/notch/specimen.hpp"
#include "analytic/parts/shaft/shaft.hpp"

// A shaft's shape with every size settled.
namespace trunnion::shaft {

using notch::Notch;
using notch::Specimen;

struct Key {
  double width = 0;
  double height = 0;
  double length = 0;  ///< that bears: the seat's, less its round ends
  double torque = 0;
  double flank = 0;  ///< the height that bears: half the key's, or the seat's depth if that is less
};

/// The length that just meets the shear and crushing checks.
double least_key_length(const Key& key, double diameter, KeyStrength strength,
                        double safety_factor);

struct ShaftNotch {
  std::string name;     ///< "shoulder_1": of its curved face too
  std::string entry;    ///< in the part file
  size_t segment = 0;   ///< on which its nominal stress is taken
  Specimen like;        ///< the handbooks' nearest shape
  std::string unlike;   ///< or why that is only an estimate
  bool necked = false;  ///< a shoulder that faces another so closely that they act as a groove
  double at = 0;        ///< a step's face, or a feature's middle
  double from = 0;
  double to = 0;
  Loop profile;  ///< the turned surface over that length; none for a keyseat or a hole
  std::optional<Key> key;

  bool turned() const { return !profile.empty(); }
  bool sharp() const { return like.notch == Notch::shoulder && like.radius == 0; }
  Section section() const { return {true, turned() ? like.small : like.large, 0, like.bore}; }
};

/// A stretch of one bore and, but for its notches, one diameter.
struct Barrel {
  double to = 0;
  double diameter = 0;
  double bore = 0;
};

/// A shape that cannot be made.
struct Fault {
  std::string message;
  std::optional<size_t> cure;  ///< a segment that may do, if it is larger
};

struct Layout {
  double from = 0;
  double to = 0;
  std::vector<Barrel> barrels;  ///< one for each segment
  std::array<double, 2> end_chamfers{};
  std::vector<ShaftNotch> notches;  ///< in order along z
  std::vector<Fault> faults;
};

Layout layout_of(const Shaft& shaft);

/// The last segment that starts at or before z; the first and last run on for ever.
size_t segment_at(const Layout& layout, double z);

/// The most by which a keyseat or a hole raises another notch's Kt, as a share of it. It is zero
/// for a turned notch, whose effect every model has.
double influence_of(const Layout& layout, size_t source, size_t other);

/// Whether two notches, in this order along z, change each other's Kt so much that they must be
/// solved together.
bool are_neighbours(const Layout& layout, size_t left, size_t right);

/// The same shape, moved along z.
Layout shifted(Layout layout, double along_z);

/// The meridian section, before any keyseat or hole. Plain cylinders are "segment_1" and so on, the
/// ends "end_minus" and "end_plus", and the inside "axis", "bore" and "bore_step".
Outline outline_of(const Layout& layout);

}  // namespace trunnion::shaft
