// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include "analytic/core/result.hpp"
#include "analytic/parts/screw/thread.hpp"
#include "analytic/strength/materials.hpp"

// What power screws and bolts share: the torque on a thread, and a screw in its nut.
namespace trunnion::screw {

/// The diameters, the lead and the helix angle, and a warning for a special.
void add_thread_sizes(Result& result, const Thread& thread);

double helix_tangent(const Thread& thread);
/// μ·sec θ: a sloping flank presses harder than the load (Bhandari 6.10).
double flank_friction(const Thread& thread, double friction);
/// The torque for each newton, to raise the load (`sense` 1) or to lower it (-1).
double thread_arm(const Thread& thread, double friction, double sense);
Quantity thread_torque(std::string name, const Thread& thread, double friction, double force,
                       double sense);

/// The mean stresses on `turns` threads that share the load equally.
struct ThreadStresses {
  Quantity screw_shear, nut_shear, pressure;
};
ThreadStresses thread_stresses(const Thread& thread, double force, double turns);
/// Of threads under this mean shear stress. The strength must be known.
double stripping_safety_factor(const Strength& strength, double shear);

/// How a screw that is pushed is held.
struct ScrewColumn {
  std::optional<double> length;  ///< unsupported, where it is known
  double end_fixity = 0.25;
};
/// The check of a plain bar of the root diameter, or a reservation where the length is not known.
/// `push` is positive; `bent` says that there is a bending moment too.
void add_screw_buckling(Result& result, const Thread& thread, const ScrewColumn& column,
                        const Elastic& elastic, const Strength& strength, double push, bool bent);

/// A screw in its nut, as the finite-element model has it.
struct ScrewInNut {
  Thread thread;
  double nut_from = 0;  ///< the height of the nut's lower face
  int threads = 1;
  double nut_diameter = 0;
  bool pushed = false;    ///< on its upper end; or else it is pulled by its lower end
  bool seat_near = true;  ///< the nut is held by the face that is nearer the load
  double force = 0;       ///< 0 stands for a nominal stress of 1 MPa
  Elastic screw, nut;
};
double model_force(const ScrewInNut& pair);

/// "thread_1_load" is nearest the load.
std::string thread_load_name(int number);
std::vector<std::string> nut_comparison_names(const ScrewInNut& pair);
/// The load on each thread and the stress at the first one's root.
void add_nut_comparisons(Result& result, const ScrewInNut& pair, const Strength& strength,
                         const Findings& findings);
/// A brittle screw breaks at its roots' peak stress, which only the finite-element model has, and
/// only under the axial force. `other_loads` says that it is also sheared, bent or twisted.
void reserve_on_brittle_roots(Result& result, const Strength& strength, const Findings& findings,
                              bool other_loads);
/// A peak that the handbook leaves out of a static check, beside its nominal stress.
void add_neglected_peak(Result& result, const std::string& place, const Quantity& nominal,
                        const Strength& strength, const Findings& findings);

}  // namespace trunnion::screw
