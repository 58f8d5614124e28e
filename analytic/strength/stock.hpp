// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include <optional>

// What a body is cut, forged or cast from. A grade's strengths go by its size.
namespace trunnion {

/// The cross-section of the stock. A round bar has its diameter for both sides.
struct Stock {
  double side = 0;
  double other_side = side;
  std::optional<double> cast_wall;  ///< where a casting of the body would be thinner
};

/// The bodies that a material is for.
struct Bodies {
  bool main = true;
  bool second = true;  ///< the gear, the cotter or the pin
};

}  // namespace trunnion
