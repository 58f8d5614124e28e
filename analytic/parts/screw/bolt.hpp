// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include "analytic/core/sketch.hpp"
#include "analytic/parts/screw/fasteners.hpp"
#include "analytic/parts/screw/mechanics.hpp"
#include "analytic/parts/screw/threaded_body.hpp"
#include "analytic/strength/failure.hpp"
#include "analytic/strength/stock.hpp"

// A bolt along z, with the underside of its head at z = 0.
namespace trunnion::screw {

enum class BoltHead { hex, socket };
/// The last three are those of Bhandari 5.3 and 7.5.
enum class BoltShank { full, waisted, undercut, drilled };

struct Bolt {
  Thread thread;
  FastenerSizes sizes;
  BoltHead head = BoltHead::hex;
  BoltShank shank = BoltShank::full;
  double shank_diameter = 0;  ///< of the waist, the undercut or the drilled hole
  double length = 0;
  double thread_length = 0;  ///< of full thread, with the chamfer
  double grip = 0;           ///< from the head to the washer or the nut
  bool with_nut = false;
  bool with_washer = false;
  bool plain = false;

  double force = 0;
  double shear_force = 0;
  double torque = 0;  ///< that twists the shank
  Theory theory = Theory::max_shear;
  BoltSection section = BoltSection::stress;
  Elastic elastic;
  Strength strength;
  std::optional<BoltClass> grade;

  bool loaded() const { return force > 0 || shear_force > 0 || torque > 0; }
};

/// The least distance from the head to the full thread.
double shortest_shank(const Bolt& bolt);
/// Of the nut's lower face.
double nut_seat(const Bolt& bolt);
/// Whether the nut lies wholly on the full thread.
bool nut_fits(const Bolt& bolt);
/// Of the flat face under the head.
double bearing_diameter(const Bolt& bolt);
/// The least area of the unthreaded part.
double shank_area(const Bolt& bolt);
/// That, or the thread's where it is less.
double weakest_area(const Bolt& bolt);

/// With `turned`, the hexagons are replaced by cylinders, as a model of rings needs.
ThreadedBody bolt_body(const Bolt& bolt, bool turned);
ScrewInNut screw_in_nut(const Bolt& bolt);

/// The thread's sizes, the areas and the proof load.
void add_bolt_sizes(Result& result, const Bolt& bolt);
/// The stresses on the threads in the nut, and the check that they do not strip.
void add_stripping(Result& result, const Bolt& bolt, double force, double required);

std::vector<ThreadedBody> pieces_of(const Bolt& bolt);
std::vector<std::string> comparison_names(const Bolt& bolt);
std::vector<SketchView> sketch_of(const Bolt& bolt);
Result assess(const Bolt& bolt, const Findings& findings);

inline std::optional<Stock> stock_of(const Bolt& bolt, Bodies /*bodies*/) {
  return Stock{bolt.thread.diameter};
}

}  // namespace trunnion::screw
