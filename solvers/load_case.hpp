// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "solvers/formulation.hpp"

namespace trunnion {

struct Traction {
  std::string face;
  std::function<Vec3(Vec3 point, Vec3 normal)> value;  ///< MPa; a harmonic's amplitudes
  std::optional<double>
      resultant_z;  ///< if given, `value` is scaled to add up to this force along z
};

/// No displacement along one axis.
struct Support {
  std::string face;
  int axis = 0;
  std::function<bool(Vec3 point)> where;  ///< the whole face without it
};

/// How the solution carries across the plane on which a coordinate is zero, where the model is cut.
enum class Mirror { none, symmetric, antisymmetric };

struct LoadCase {
  std::string name;
  Formulation formulation = Formulation::solid;
  std::vector<Traction> tractions;
  std::vector<Support> supports;
  std::array<Mirror, 3> mirrors{};
  bool given = true;  ///< by the user, rather than set to a nominal stress of 1 MPa
  bool shown = true;  ///< in the stress field
  double angle = 0;   ///< of harmonic 1: where its +x lies in the part, in radians round z
};

/// A load case on one mesh. Both hold one entry for each unknown.
struct Conditions {
  std::vector<double> force;
  std::vector<char> fixed;
};

/// Nodal forces and supports. Rigid motions that the supports leave free are stopped at single
/// vertices, which carry no load. Throws Failure if the loads would drive such a motion.
Conditions conditions_of(const Mesh& mesh, const LoadCase& load);

}  // namespace trunnion
