// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include "analytic/core/fe_options.hpp"
#include "analytic/parts/joint/duty.hpp"
#include "solvers/study/model.hpp"

// What the joints' models share. Each face is named after its body, as in "spigot_seat".
namespace trunnion::joint {

template <class Item>
void add(std::vector<Item>& list, const std::vector<Item>& more) {
  list.insert(list.end(), more.begin(), more.end());
}

/// The quarter x, y > 0 of these bodies, loaded at the ends of the first two. Any third is the key.
/// Throws InputError for a joint with no force, or options that do not suit.
Model quarter_of(const std::vector<Body>& bodies, const JointDuty& duty, bool pulled,
                 const FeOptions& options);

/// A probe of the largest principal stress in size that the load gives, in MPa.
Probe joint_probe(std::string name, const std::string& body, const std::vector<std::string>& faces,
                  bool pulled);

/// The handbook's failure section: where `level` is zero in a body, and `where` holds.
struct FailureSection {
  int body = 0;
  std::function<double(Vec3)> level;
  std::function<bool(Vec3)> where;
};
/// A plane across one axis.
FailureSection plane_through(int body, int axis, double position);

/// The force along z on the section, over its true area.
Gauge mean_stress(std::string name, const Model& model, const FailureSection& section);

/// The stress at `fibre` from z = `centre`, if the moment on the mirror plane across `axis` were
/// carried as in a beam; and the true peak there.
std::vector<Gauge> key_bending(const std::string& key, const Model& model, int axis, double centre,
                               double fibre);

/// "BODY_crushing": a contact's force along z over the area that its faces show to it; and
/// "BODY_contact_pressure", the peak. The contact is named BODY.
std::vector<Gauge> crushing(const Contact& contact);

/// How far the rods' ends move apart, or together.
Gauge movement_of_ends(const std::vector<Body>& bodies, bool pulled);

/// Points along an edge, for Grading::creases.
std::vector<Seed> crease_along(const std::function<Vec3(double t)>& edge, double size);

}  // namespace trunnion::joint
