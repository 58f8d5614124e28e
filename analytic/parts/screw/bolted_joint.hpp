// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include "analytic/parts/screw/bolt.hpp"
#include "analytic/parts/screw/clamp_stiffness.hpp"
#include "analytic/strength/fatigue/rules.hpp"
#include "analytic/strength/stock.hpp"

// A preloaded bolt and the parts that it clamps (Bhandari 7.14, 7.17 and 7.18).
namespace trunnion::screw {

enum class ClampModel { cone, cylinder };
/// What the safety factor in fatigue multiplies: the joint's force, which may open it, or the
/// bolt's stress amplitude, as in the book.
enum class FatigueMargin { force, amplitude };

/// Every load is that of one bolt. With neither layers nor a stiffness ratio it has no force, and
/// is only tightened.
struct TightenedBolt {
  Bolt bolt;
  std::vector<ClampedLayer> layers;       ///< from the head to the nut
  std::optional<double> plate_diameter;   ///< without it, the parts are wide
  std::optional<double> stiffness_ratio;  ///< the parts' over the bolt's, instead of the layers
  ClampModel clamp_model = ClampModel::cone;

  double preload = 0;
  bool by_wrench = false;  ///< the preload comes from a torque, and so scatters
  double least_force = 0;
  double most_force = 0;
  double thread_friction = 0;
  double nut_friction = 0;

  double yield_factor = 1;  ///< required, as the next is
  double opening_factor = 1;
  std::optional<FatigueRules> fatigue;
  FatigueMargin fatigue_margin = FatigueMargin::force;

  bool has_parts() const { return stiffness_ratio || !layers.empty(); }
};

/// One whose layers are given, so that it has a solid and a finite-element model.
struct BoltedJoint : TightenedBolt {};

double bolt_stiffness(const TightenedBolt& joint);
/// C: the bolt's share of an external load, by the handbook.
double load_share(const TightenedBolt& joint);
/// The share that the joint is taken to open by. A larger share keeps it shut for longer, but only
/// if the load does enter under the head and the nut, so this is the least of the models'.
double opening_share(const TightenedBolt& joint);
/// The torque for each newton of preload.
double tightening_arm(const TightenedBolt& joint);

Result assess(const TightenedBolt& joint, const Findings& findings);

/// The bolt, the nut and the layers.
std::vector<ThreadedBody> pieces_of(const BoltedJoint& joint);
std::vector<ThreadedBody> layers_of(const BoltedJoint& joint);
std::vector<std::string> comparison_names(const BoltedJoint& joint);
std::vector<SketchView> sketch_of(const BoltedJoint& joint);

inline std::optional<Stock> stock_of(const TightenedBolt& joint, Bodies /*bodies*/) {
  return Stock{joint.bolt.thread.diameter};
}

}  // namespace trunnion::screw
