// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include <optional>
#include <string_view>

// Numbers as people write them.
namespace trunnion {

struct Numeral {
  double value = 0;
  std::string_view rest;  ///< the text that follows it
  bool fraction = false;
};

/// The number that plain_text() starts with: "-2.5", "2,5", "12 500", "1,250,000", "1e3",
/// "2.1 x 10^5", "3/8" or "1-1/2". Throws InputError, with the reason alone, for one that could be
/// read in two ways.
std::optional<Numeral> leading_number(std::string_view text);

}  // namespace trunnion
