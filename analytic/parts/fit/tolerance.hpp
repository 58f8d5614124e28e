// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include <optional>
#include <string>
#include <string_view>

// The ISO 286 system of limits, for sizes up to 3150 mm.
namespace trunnion::fit {

/// "H7" or "g6".
struct ToleranceClass {
  std::string letters;  ///< in lower case
  int grade = 0;
  bool hole = false;

  std::string name() const;
};

/// The deviations from the basic size, in mm.
struct Zone {
  double lower = 0;
  double upper = 0;

  double width() const { return upper - lower; }
};

/// "40 H7/g6". The size, or one of the classes, may be missing.
struct FitDesignation {
  std::optional<double> size;
  std::optional<ToleranceClass> hole, shaft;
};

/// Reads "40 H7/g6", "Ø40H7-g6", "40 g6" or "H7/g6". Throws InputError with the reason alone.
FitDesignation parse_fit(std::string_view text);

/// Throws InputError, with the reason alone, where the standard has no such class at this size.
Zone zone_of(const ToleranceClass& tolerance, double size);

/// "+0.025" or "0", in the units that people are shown.
std::string deviation_text(double deviation);
/// "40.025", to every digit that a limit has.
std::string limit_text(double limit);

}  // namespace trunnion::fit
