// SPDX-License-Identifier: GPL-2.0-or-later
#include <algorithm>

#include "geometry/parts/screw/helix.hpp"
#include "solvers/parts/notch/models.hpp"
#include "solvers/parts/screw/models.hpp"

// A free threaded rod. Only the root in the middle is read; the rest are there to shelter it.
namespace trunnion::screw {
namespace {

// The ends are at roots, and so far off that they change Kt by less than 0.005 %.
Shape ring_section(const Thread& thread) {
  const int half = static_cast<int>(std::ceil(1.6 * thread.diameter / thread.pitch));
  Loop loop = rings_of(screw_profile(thread), -half * thread.pitch, 2 * half);
  for (Curve& curve : loop) {
    if (curve.name == "root" && std::abs(point_on(curve, 0.5).z()) > thread.pitch / 2)
      curve.name = "far_root";
  }
  const Vec3 start = loop.front().start;
  line_to(loop, "end_plus", {0, 0, loop.back().end.z()});
  line_to(loop, "axis", {0, 0, start.z()});
  line_to(loop, "end_minus", start);
  return section_of({loop});
}

// Along the helix every place is like every other, so only a short piece of the root is read.
HelicalPiece helical_piece(const Thread& thread) {
  const double root = root_diameter(thread);
  // An element must not bow out of its chord by much more than the root's radius.
  const double sectors = 1.9 * std::sqrt(root / root_radius(thread));
  return {thread, std::max(2, static_cast<int>(std::ceil(0.7 * root / thread.pitch))),
          static_cast<int>(std::ceil(sectors)), root - 0.3 * thread.pitch};
}

}  // namespace

Model model_of(const ThreadedRod& rod, const FeOptions& options) {
  const notch::Specimen& s = rod.groove;
  const bool solid = options.dimension == 3;
  Model model{.materials = {s.elastic},
              .grading = {{"root"}, rod.thread.pitch / 2, s.small / (solid ? 3 : 1.5)}};
  double width = s.small;
  if (solid) {
    const HelicalPiece piece = helical_piece(rod.thread);
    model.shape = solid_for_mesh(piece);
    width = piece.core;
    for (const char* face : {"far_root", "flank", "load_flank", "crest", "ramp"})
      model.grading.sizes[face] = 0.7 * pi * rod.thread.diameter / piece.sectors;
  } else {
    model.shape = ring_section(rod.thread);
  }
  for (const Load load : loads_of(s)) {
    if (options.load && *options.load != name_of(load)) continue;
    const double given = s.loads[static_cast<size_t>(load)].value_or(0);
    const double amount = given != 0 ? given : nominal_section(s, load);
    model.probes.push_back({"kt_" + name_of(load),
                            static_cast<int>(model.loads.size()),
                            {"root"},
                            Reading::principal,
                            amount / nominal_section(s, load),
                            // A helix is worse off under a torque one way than the other.
                            solid && load == Load::torsion});
    model.loads.push_back({.name = name_of(load),
                           .formulation = solid ? Formulation::solid : harmonic_of(load),
                           .tractions = {end_traction(s, load, amount, "end_minus", width),
                                         end_traction(s, load, amount, "end_plus", width)},
                           .given = given != 0});
  }
  return model;
}

}  // namespace trunnion::screw
