// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include <vector>

#include "solvers/fe/assembly.hpp"

namespace trunnion {

/// A solid's stiffness, applied cell by cell with no matrix. Each lane of a vector register works
/// on a cell of its own. Real is double, or float for the multigrid's smoothing.
template <class Real>
class Operator {
 public:
  Operator(const Mesh& mesh, const Space& space, const std::vector<Elastic>& materials);

  /// y = K x, with no supports.
  void apply(const std::vector<Real>& x, std::vector<Real>& y);

  std::vector<Real> diagonal() const;

  static constexpr int lanes = 32 / sizeof(Real);

  /// Cells that are integrated alike, in batches of `lanes`.
  struct Group {
    int nodes = 0;
    int points = 0;
    int metrics = 0;            ///< for each cell: 1 if it is straight, else one at each point
    std::vector<Real> slopes;   ///< [point][node][3], times the root of the weight
    std::vector<int> unknowns;  ///< [batch][node][lane]: the node's first
    std::vector<Real> metric;   ///< [batch][metric][9][lane]: the inverse Jacobian, times √det
    std::vector<Real> moduli;   ///< [batch][λ, μ][lane]; zero in the lanes left over

    int batches() const { return static_cast<int>(moduli.size()) / (2 * lanes); }
  };

 private:
  int _size;
  std::array<Group, 2> _groups;
  std::vector<std::vector<Real>> _sums;  ///< for each thread but the first
};

}  // namespace trunnion
