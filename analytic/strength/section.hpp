// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include "analytic/core/result.hpp"
#include "analytic/strength/fatigue/rules.hpp"
#include "analytic/strength/stock.hpp"

// A round or rectangular cross-section, by elementary theory.
namespace trunnion {

struct Section {
  bool round = true;
  double depth = 0;  ///< the diameter, or the side in the plane of bending
  double width = 0;  ///< of a rectangle
  double bore = 0;
};

/// Load over stress: the area, and the moduli in bending and torsion.
ByLoad<double> moduli_of(const Section& section);

double area_of(const Section& section);
/// About the axis of bending.
double second_moment_of(const Section& section);

/// The stress that one load makes, with its working.
Quantity nominal_stress(std::string name, const Section& section, size_t load, double amount);
inline Quantity nominal_stress(std::string name, const Section& section, Load load, double amount) {
  return nominal_stress(std::move(name), section, static_cast<size_t>(load), amount);
}

/// A size that a procedure found, before it was rounded up.
struct LeastSize {
  std::string name;
  double value = 0;
};
Quantity step_of(const LeastSize& least);

/// `load_factor`, and each load grown by it until the worst check is just met.
void add_allowable_loads(Result& result, const ByLoad<double>& amounts);

inline Stock stock_of(const Section& section) {
  return {section.depth, section.round ? section.depth : section.width};
}

}  // namespace trunnion
