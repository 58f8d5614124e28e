// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include "analytic/strength/section.hpp"
#include "analytic/strength/stock.hpp"
#include "analytic/strength/strut.hpp"

// A body that strikes a bar or a beam, by the balance of energy (Bhandari 5.16).
namespace trunnion::bar {

/// A bar is struck along its axis, a cantilever at its free end, and the others at mid-span.
enum class Struck { bar, cantilever, simply_supported, fixed_ends };

enum class Sense { pull, push };

struct Impact {
  Struck member = Struck::bar;
  Section section;
  double length = 0;
  double weight = 0;
  double height = 0;    ///< of the fall, or of the fall that gives the body's velocity
  bool falling = true;  ///< otherwise it moves level, and its weight does no work
  std::optional<double> spring_stiffness;  ///< of a cushion between the body and the member
  double kt = 1;
  std::optional<Sense> sense;  ///< of a bar; one whose sense is not known is checked as pulled
  ColumnEnds ends = ColumnEnds::fixed_free;

  Elastic elastic;
  double density = 0;
  Strength strength;
  std::optional<LeastSize> least;
};

/// The least of its checks. The impact must have a strength.
double safety_factor_of(const Impact& impact);

Result assess(const Impact& impact, const Findings& findings);

inline std::optional<Stock> stock_of(const Impact& impact, Bodies /*bodies*/) {
  return stock_of(impact.section);
}

}  // namespace trunnion::bar
