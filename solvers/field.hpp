// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include "solvers/study.hpp"

namespace trunnion {

struct LoadField {
  std::vector<Vec3> displacements;
  std::vector<Stress> stresses;  ///< for harmonic 1, both are amplitudes
};

/// A study's solutions on quadratic cells, which every viewer can draw.
struct Field {
  int dimension = 0;
  std::vector<Vec3> points;
  std::vector<int> cells;  ///< each cell's nodes, in the order of quadratic_nodes()
  std::vector<int> bodies;
  std::vector<int> elements;  ///< the element that each cell is a piece of
  std::vector<LoadField> loads;
};

/// The probed faces carry their recovered stresses, and the point nearest each peak carries the
/// peak's, so the largest value in the field is the one reported.
Field field_of(const Model& model, const Study& study);

}  // namespace trunnion
