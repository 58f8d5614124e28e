// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include <memory>
#include <span>
#include <vector>

#include "solvers/fe/slide.hpp"
#include "solvers/fe/tie.hpp"
#include "solvers/mesh/mesh.hpp"

namespace trunnion {

/// The lower triangle of a symmetric matrix by columns, with each column's rows in rising order.
struct Pattern {
  std::vector<int> starts;
  std::vector<int> rows;

  int size() const { return static_cast<int>(starts.size()) - 1; }
};

struct SparseMatrix {
  Pattern pattern;
  std::vector<double> values;
};

/// Which nodes share a cell or a tie. Matrices are stored in the order of elimination that keeps
/// the factor small, which spares CHOLMOD a copy and two transposes.
struct Graph {
  Pattern pattern;         ///< by rank
  std::vector<int> ranks;  ///< each node's place in that order
  double factor_size = 0;  ///< entries of the factor, with one unknown at each node
};
Graph graph_of(const Numbering& numbering, int dimension, std::span<const Tie> ties = {});

/// CHOLMOD's factorisation of a stiffness matrix, under one set of supports at a time.
class Cholesky {
 public:
  Cholesky(SparseMatrix matrix, const Graph& graph, std::vector<Tie> ties = {});
  ~Cholesky();

  /// The stiffness of a spring on each tie. hold() must follow.
  void set_springs(std::span<const double> stiffness);
  /// The matrix times these, with no springs and no supports.
  std::vector<double> forces_of(const std::vector<double>& unknowns) const;

  /// Factorises, unless these are the supports that it already has. Throws Failure if it is
  /// singular.
  void hold(std::span<const char> supports, std::span<const Slide> slides = {});

  /// `force` must be zero on the supports; the slides take what lies along them. Both functions
  /// take the unknowns in the nodes' own order.
  std::vector<double> solve(std::vector<double> force);

 private:
  struct State;
  std::unique_ptr<State> _state;
};

/// Sets how many threads the solvers use.
void use_threads(int count);

}  // namespace trunnion
