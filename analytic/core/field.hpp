// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include <string>
#include <vector>

#include "analytic/core/model_names.hpp"
#include "analytic/core/stress.hpp"

// A finite-element solution as plain data, for files and pictures.
namespace trunnion {

struct LoadField {
  std::string name;
  bool given = true;  ///< by the user; otherwise it is at a nominal stress of 1 MPa
  bool harmonic =
      false;  ///< the values are amplitudes: of sin θ for uy, σxy and σyz, of cos θ for the rest
  std::array<int, 3>
      mirrors{};  ///< across each plane where the model is cut: 1 symmetric, -1 antisymmetric
  std::vector<Vec3> displacements;
  std::vector<Stress> stresses;
  double nominal = 1;  ///< a finding times this is a stress in the field; 0 if no one factor does
  double angle = 0;    ///< of a harmonic: where θ = 0 lies, in radians round z
  std::vector<double> pressures;  ///< of contact; empty with none
};

/// On quadratic triangles in the xz plane, or quadratic tetrahedra, with their nodes in VTK's
/// order.
struct Field {
  std::string model;     ///< one of model_name
  double thickness = 0;  ///< in plane stress
  std::vector<Vec3> points;
  std::vector<int> cells;
  std::vector<int> bodies;
  std::vector<int> elements;  ///< the finite element that each cell is a piece of
  std::vector<LoadField> loads;
  std::vector<Vec3> explosion;  ///< how far each body moves in an exploded view

  bool solid() const { return model == model_name::solid; }
  bool revolved() const { return model == model_name::axisymmetric; }
  int nodes_per_cell() const { return solid() ? 10 : 6; }
};

}  // namespace trunnion
