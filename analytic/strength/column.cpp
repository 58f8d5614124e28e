// SPDX-License-Identifier: GPL-2.0-or-later
#include "analytic/strength/column.hpp"

#include "analytic/core/vec3.hpp"

namespace trunnion {

Quantity buckling_load(const Column& column, const Elastic& elastic, const Strength& strength) {
  const double slenderness = column.length / std::sqrt(column.second_moment / column.area);
  const double euler = column.end_fixity * square(pi / slenderness) * elastic.youngs_modulus;
  const double crush = strength.known() ? uniaxial_safety_factor(strength, -1) : 0;
  const bool stocky = strength.known() && euler > crush / 2;
  return {"buckling_load",
          column.area * (stocky ? johnson_or_euler(euler, crush) : euler),
          Dimension::force,
          {stocky ? "Johnson, Bhandari eq. 23.8" : "Euler, Bhandari eq. 23.7", Origin::bhandari},
          worked(stocky ? "{Sy}·{A}·(1 − {Sy}·{λ}²/(4·{n}·π²·{E}))" : "{n}·π²·{E}·{A}/{λ}²",
                 {{"Sy", crush},
                  {"A", column.area},
                  {"λ", slenderness},
                  {"n", column.end_fixity},
                  {"E", elastic.youngs_modulus}})};
}

double euler_load(const Column& column, const Elastic& elastic) {
  return buckling_load(column, elastic, {}).value;
}

// Bhandari eq. 23.8.
double johnson_or_euler(double euler, double crush) {
  return euler > crush / 2 ? crush * (1 - crush / (4 * euler)) : euler;
}

void add_buckling_check(Result& result, double load, double push, const Strength& strength) {
  if (strength.known() || load < push)
    result.checks.push_back({"buckling", load / push, strength.safety_factor});
}

void reserve_on_buckling(Result& result) {
  result.reservations.emplace_back(
      "The part is pushed and its length is not known, so buckling is not checked.");
}

}  // namespace trunnion
