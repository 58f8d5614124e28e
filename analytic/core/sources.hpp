// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include <string>
#include <string_view>
#include <utility>

namespace trunnion {

/// Where a value comes from. The report lists the published ones in this order.
enum class Origin {
  own,            ///< statics, geometry, or a source that the text names in full
  user,           ///< given in place of a handbook's value
  safe_estimate,  ///< ours, where no handbook's range covers the case
  bhandari,
  tipton,
  din_743,
  din_3990,
  iso_286,
  peterson,
  pilkey,
  roark,
  norton,
  shigley,
  golovin,
};

/// The text is for people. Code that must tell sources apart looks at the origin.
struct Source {
  std::string text;
  Origin origin = Origin::own;

  Source() = default;
  /// Our own words, such as "statics".
  Source(const char* words) : text(words) {}
  Source(std::string words, Origin from = Origin::own) : text(std::move(words)), origin(from) {}

  bool operator==(const Source&) const = default;
};

/// The work's short name, and then the place in it: "Roark", or "ISO 286, H7" with the place ",
/// H7".
Source cited(Origin origin, std::string_view place = "");

/// "Bhandari eq. 4.24", from "eq. 4.24".
inline Source bhandari(std::string_view place) { return cited(Origin::bhandari, place); }

/// The work in full, for a report. It is empty for an origin that is not a published work.
std::string_view reference_of(Origin origin);

}  // namespace trunnion
