// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include "analytic/core/fe_options.hpp"
#include "solvers/mesh/mesh.hpp"
#include "solvers/mesh/sizing.hpp"
#include "solvers/study/model.hpp"

// The meshes of a study.
namespace trunnion {

/// A point of a probed face where the peak may lie.
struct HotPoint {
  Vec3 at;
  bool pressed = false;  ///< by a contact
};

/// Makes a sequence of meshes. Each has smaller elements than the last and, as far as it pays, a
/// higher order, so that a change between two of them is evidence about both.
class Refiner {
 public:
  explicit Refiner(const Model& model) : _model(model) {}

  bool has_next() const;

  /// A section is refined all along its notch as well; in a solid, the rest of the notch keeps its
  /// first size.
  Mesh next(const std::vector<HotPoint>& hot);

 private:
  const Model& _model;
  size_t _step = 0;
  Sizing _first;
};

/// The single mesh that --order and --mesh-size ask for: that size all over the notch, growing by
/// half the distance from it.
Mesh fixed_mesh(const Model& model, const FeOptions& options);

}  // namespace trunnion
