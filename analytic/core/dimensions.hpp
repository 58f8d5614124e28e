// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace trunnion {

/// Each has one row in the table of dimensions.cpp, in this order.
enum class Dimension {
  ratio,
  length,
  area,
  volume,
  force,
  stress,
  moment,
  angle,
  speed,
  power,
  mass,
  density,
  line_load,
  twist_rate,
  velocity,
  energy,
  time,
  temperature,
  temperature_rise,
  inertia,
  viscosity,
  flow,
  torsional_stiffness
};

struct Unit {
  std::string name;
  double factor = 1;  ///< to the internal unit
  double zero = 0;    ///< in the internal unit; only a scale of temperature has one of its own
};
using Units = std::vector<Unit>;

/// All that the program knows of one dimension.
struct DimensionRow {
  Dimension dimension;
  std::string_view noun;         ///< "a length", for messages
  std::string_view output_unit;  ///< of JSON, CSV and SI text
  std::string_view us_unit;
  std::string_view examples;  ///< of the units, for messages
  Units (*units)();
  /// A bare number is refused, because engineers would take it in different units.
  bool needs_unit = false;
  /// Inside the program every value is in this unit, so that formulas in N, mm and MPa need no
  /// factors.
  std::string_view internal_unit = output_unit;
  double per_output_unit = 1;  ///< how many internal units make one of output
};

std::span<const DimensionRow> all_dimensions();
const DimensionRow& row_of(Dimension dimension);

/// Every unit that a value may be written in.
const Units& units_of(Dimension dimension);

}  // namespace trunnion
