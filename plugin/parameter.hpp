// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include <limits>
#include <string>
#include <vector>

#include "analytic/units.hpp"

namespace trunnion {

/// In internal units.
struct Limits {
  double least = -std::numeric_limits<double>::infinity();
  double most = std::numeric_limits<double>::infinity();
};

/// Sizes that OCCT, whose tolerance is 1e-7 mm, can model.
constexpr Limits size_limits{1e-4, 1e6};

/// One row of a kind's parameter table. The file reader, the command line, `list`, `new` and the
/// reference page are all made from it.
struct Parameter {
  std::string name;
  std::string symbol;
  std::string help;
  Dimension dimension = Dimension::ratio;
  Limits limits;
  bool is_text = false;
  std::vector<std::string> choices;  ///< of a text; any text without them

  bool required = false;
  std::string fallback;  ///< the default, as a user would type it
  std::string derived;   ///< or, in words, what the kind takes instead
  std::string example;   ///< for `new`
};

/// "0.0001 to 1e+06 mm", or the choices; "" when anything goes.
std::string allowed_values(const Parameter& parameter);

/// "required", the default, or "optional".
std::string default_of(const Parameter& parameter);

}  // namespace trunnion
