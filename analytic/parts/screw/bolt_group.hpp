// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include "analytic/core/result.hpp"
#include "analytic/parts/screw/fasteners.hpp"
#include "analytic/strength/failure.hpp"
#include "analytic/strength/stock.hpp"

// Equal bolts that hold a rigid bracket under an eccentric load (Bhandari 7.11 to 7.13). The joint
// face is z = 0, and the bracket is on its +z side.
namespace trunnion::screw {

/// Bolts spaced evenly round the origin, in a round flange.
struct BoltCircle {
  int count = 0;
  double diameter = 0;
  double flange = 0;
  bool straddled = false;  ///< two bolts share the worst place, instead of one lying in it
};

struct BoltGroup {
  Thread thread;
  std::vector<Vec3> bolts;
  std::optional<BoltCircle> circle;  ///< instead
  double edge_distance = 0;          ///< from the last bolts to the edge that the bracket tilts on

  Vec3 force;
  Vec3 at;
  Vec3 moment;
  bool dowelled = false;        ///< something else takes the shear
  bool pull_about_edge = true;  ///< an axial pull's lever runs from the edge, not the centroid

  BoltSection section = BoltSection::stress;
  Strength strength;
  Theory theory = Theory::max_shear;
};

/// Throws InputError where the bolts cannot hold the load, as one alone cannot hold a torque.
Result assess(const BoltGroup& group, const Findings& findings);

inline std::optional<Stock> stock_of(const BoltGroup& group, Bodies /*bodies*/) {
  return Stock{group.thread.diameter};
}

}  // namespace trunnion::screw
