// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include <array>
#include <string>
#include <vector>

#include "analytic/parts/notch/specimen.hpp"

// The published curve fits, each list with the source that is closest to FE first. Sources:
//   Pilkey   Formulas for Stress, Strain and Structural Matrices, table 6-1, and Peterson's Stress
//            Concentration Factors
//   Roark    Formulas for Stress and Strain, table 17.1
//   Tipton   Tipton, Sorem and Rolovic, J. Mech. Des. 118 (1996) 321-327
//   DIN 743  DIN 743-2:2012
//   Norton   Machine Design, appendix C
// The coefficients come from public transcriptions; docs/handbooks.md says which are less sure.
namespace trunnion::notch {

/// Whichever of the lists below is for this shape.
std::vector<HandbookValue> fits_of(const Specimen& specimen, Load load);

std::vector<HandbookValue> round_shoulder_fits(const Specimen& specimen, Load load);
std::vector<HandbookValue> round_groove_fits(const Specimen& specimen, Load load);
std::vector<HandbookValue> flat_shoulder_fits(const Specimen& specimen, Load load);
std::vector<HandbookValue> flat_notch_fits(const Specimen& specimen, Load load);
std::vector<HandbookValue> flat_hole_fits(const Specimen& specimen, Load load);
std::vector<HandbookValue> cross_hole_fits(const Specimen& specimen, Load load);
std::vector<HandbookValue> keyseat_fits(const Specimen& specimen, Load load);

/// The Kt that a check takes: the closest fit where that holds, and elsewhere a value on the safe
/// side. None where no such value is known. `fits` are those of fits_of().
std::optional<HandbookValue> kt_for_checks(const Specimen& specimen, Load load,
                                           const std::vector<HandbookValue>& fits);

HandbookValue norton(const Specimen& specimen, Load load);

/// Kt = C1 + C2 x + C3 x² + C4 x³. Each row is one Ci = a + b √y + c y.
using Coefficients = std::array<std::array<double, 3>, 4>;
std::array<double, 4> coefficients_at(const Coefficients& rows, double y);
double cubic(const std::array<double, 4>& c, double x);

/// A cubic in x, with its working. `x_is` says what x stands for.
HandbookValue cubic_fit(Source source, const std::array<double, 4>& c, double x,
                        const std::string& x_is, bool in_range, std::string range);

/// Pilkey's and Roark's form for shoulders and notches of depth h: x = 2h/D, y = h/r.
struct DepthFit {
  Origin origin;
  double least;  ///< of y
  double most;
  Coefficients blunt;                 ///< y <= 2
  std::optional<Coefficients> sharp;  ///< y > 2; without it, `blunt` serves throughout
};
HandbookValue evaluate(const DepthFit& fit, const Specimen& specimen);

/// low <= value <= high, forgiving the rounding of a ratio that is meant to be on the limit.
bool within(double value, double low, double high);

/// Adds one more condition to a value's range.
void restrict(HandbookValue& kt, bool holds, const std::string& condition);

}  // namespace trunnion::notch
