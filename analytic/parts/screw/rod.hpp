// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include "analytic/core/sketch.hpp"
#include "analytic/parts/notch/specimen.hpp"
#include "analytic/parts/screw/mechanics.hpp"
#include "analytic/parts/screw/threaded_body.hpp"
#include "analytic/strength/stock.hpp"

// A free threaded rod, far from its ends and from any nut, as a notch specimen.
namespace trunnion::screw {

struct ThreadedRod {
  Thread thread;
  /// The one groove that is as severe as the whole row. It holds the material and the loads.
  notch::Specimen groove;
  double length = 0;  ///< of the solid
  bool chamfered = false;
  bool plain = false;
  ScrewColumn column;
};

notch::Specimen equivalent_groove(const Thread& thread);
/// The largest compressive force, as a positive number; zero if there is none.
double largest_push(const ThreadedRod& rod);

std::vector<ThreadedBody> pieces_of(const ThreadedRod& rod);
std::vector<std::string> comparison_names(const ThreadedRod& rod);
std::vector<SketchView> sketch_of(const ThreadedRod& rod);
Result assess(const ThreadedRod& rod, const Findings& findings);

inline std::optional<Stock> stock_of(const ThreadedRod& rod, Bodies /*bodies*/) {
  return Stock{rod.thread.diameter};
}

}  // namespace trunnion::screw
