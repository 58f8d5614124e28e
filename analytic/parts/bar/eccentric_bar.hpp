// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include "analytic/core/sketch.hpp"
#include "analytic/strength/beam_section.hpp"
#include "analytic/strength/section.hpp"
#include "analytic/strength/stock.hpp"
#include "analytic/strength/strut.hpp"

// A straight bar whose load misses its centroid (Bhandari 4.7). It lies along z, with its middle
// section at z = 0 and its centroid at x = 0. The load is on the side of −x, where the inner fibre
// is.
namespace trunnion::bar {

struct EccentricBar {
  BeamSection section;
  double bore = 0;          ///< of a circle
  double force = 0;         ///< along the bar; tension is positive
  double shear_force = 0;   ///< across it, where the load is inclined
  double eccentricity = 0;  ///< of the load's line where it crosses the section, from the centroid
  std::optional<double> length;  ///< between the arms; with it, a bar in compression may buckle
  ColumnEnds ends = ColumnEnds::pinned;

  Elastic elastic;
  Strength strength;
  bool checks_compression = true;
  std::optional<LeastSize> least;
  std::optional<double> least_scale;
};

/// The section of a bar, with x from the centroid and z across the width.
Outline outline_of(const EccentricBar& bar);
SectionProperties properties_of(const EccentricBar& bar);

/// The block at each end that carries the load to the bar.
struct Arm {
  double from_x = 0, to_x = 0;
  double from_z = 0, to_z = 0;
  double width = 0;
  double pad = 0;  ///< the length along x that the load is spread over
};
Arm arm_of(const EccentricBar& bar);

/// Whether the arms are so near that they disturb the middle section.
bool is_stubby(const EccentricBar& bar);

/// The least of its checks, by the handbook. The bar must have a strength.
double safety_factor_of(const EccentricBar& bar);

/// The names of the comparisons.
constexpr const char* inner_fibre = "inner_stress";
constexpr const char* outer_fibre = "outer_stress";

/// A fibre with next to no stress is left out, since no mesh can meet a tolerance on nothing.
std::vector<std::string> comparison_names(const EccentricBar& bar);

Result assess(const EccentricBar& bar, const Findings& findings);
std::vector<SketchView> sketch_of(const EccentricBar& bar);

inline std::optional<Stock> stock_of(const EccentricBar& bar, Bodies /*bodies*/) {
  return stock_of(bar.section);
}

}  // namespace trunnion::bar
