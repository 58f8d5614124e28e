// SPDX-License-Identifier: GPL-2.0-or-later
#include "solvers/sparse.hpp"

#include <algorithm>
#include <utility>

#include <cblas.h>
#include <omp.h>
#include <suitesparse/cholmod.h>

#include "analytic/errors.hpp"

namespace trunnion {
namespace {

struct Cholmod {
  cholmod_common common{};
  cholmod_factor* factor = nullptr;

  Cholmod() {
    cholmod_start(&common);
    common.print = 0;
    common.nmethods = 1;
  }
  Cholmod(const Cholmod&) = delete;
  Cholmod& operator=(const Cholmod&) = delete;
  ~Cholmod() {
    cholmod_free_factor(&factor, &common);
    cholmod_finish(&common);
  }

  void require_success() const {
    if (common.status == CHOLMOD_OUT_OF_MEMORY || common.status == CHOLMOD_TOO_LARGE) {
      throw Failure("the factorisation does not fit in memory");
    }
    if (common.status == CHOLMOD_NOT_POSDEF)
      throw Failure("the stiffness matrix is singular: part of the model can move freely");
    if (common.status < CHOLMOD_OK)
      throw Failure("CHOLMOD failed with status " + std::to_string(common.status));
  }
};

// With no values, the pattern alone.
cholmod_sparse view_of(Pattern& pattern, double* values) {
  const auto size = static_cast<size_t>(pattern.size());
  return {.nrow = size,
          .ncol = size,
          .nzmax = pattern.rows.size(),
          .p = pattern.starts.data(),
          .i = pattern.rows.data(),
          .x = values,
          .stype = -1,
          .itype = CHOLMOD_INT,
          .xtype = values ? CHOLMOD_REAL : CHOLMOD_PATTERN,
          .dtype = CHOLMOD_DOUBLE,
          .sorted = 1,
          .packed = 1};
}

// CHOLMOD asks OpenMP for four threads whatever the machine has, and they fight OpenBLAS's own for
// the cores. While this lives OpenMP gives it none, and OpenBLAS has them all if the job is large.
struct BlasThreads {
  bool outermost = omp_in_parallel() == 0;
  int levels = omp_get_max_active_levels();

  explicit BlasThreads(double operations) {
    if (!outermost) return;
    omp_set_max_active_levels(0);
    if (operations > 2e10) openblas_set_num_threads(omp_get_max_threads());
  }
  ~BlasThreads() {
    if (!outermost) return;
    omp_set_max_active_levels(levels);
    openblas_set_num_threads(1);
  }
};

Pattern pattern_of(const Numbering& numbering) {
  Pattern pattern{{0}};
  std::vector<int>& rows = pattern.rows;
  const auto around = cells_around(numbering, numbering.count);
  std::vector<int> seen_by(numbering.count, -1);
  for (int node = 0; node < numbering.count; ++node) {
    for (const int cell : around[node]) {
      for (const int other : numbering.of(cell)) {
        if (other >= node && std::exchange(seen_by[other], node) != node) rows.push_back(other);
      }
    }
    std::sort(rows.begin() + pattern.starts.back(), rows.end());
    pattern.starts.push_back(static_cast<int>(rows.size()));
  }
  return pattern;
}

}  // namespace

Graph graph_of(const Numbering& numbering, int dimension) {
  Pattern unordered = pattern_of(numbering);
  Cholmod cholmod;
  cholmod.common.supernodal = CHOLMOD_SIMPLICIAL;
  cholmod.common.method[0].ordering = dimension == 2 ? CHOLMOD_AMD : CHOLMOD_METIS;
  cholmod_sparse view = view_of(unordered, nullptr);
  cholmod.factor = cholmod_analyze(&view, &cholmod.common);
  cholmod.require_success();

  const auto* order = static_cast<const int*>(cholmod.factor->Perm);
  std::vector<int> ranks(numbering.count);
  for (int rank = 0; rank < numbering.count; ++rank) ranks[order[rank]] = rank;
  return {pattern_of({numbering.per_cell, numbering.count, gathered(ranks, numbering.nodes)}),
          ranks, cholmod.common.lnz};
}

struct Cholesky::State : Cholmod {
  SparseMatrix matrix;
  std::vector<int> ranks;  // of the unknowns
  std::vector<char> fixed;

  template <class Value>
  std::vector<Value> ranked(std::span<const Value> values) const {
    std::vector<Value> moved(values.size());
    for (size_t i = 0; i < values.size(); ++i) moved[ranks[i]] = values[i];
    return moved;
  }
};

Cholesky::Cholesky(SparseMatrix matrix, const Graph& graph) : _state(std::make_unique<State>()) {
  State& state = *_state;
  state.matrix = std::move(matrix);
  const int per_node = state.matrix.pattern.size() / graph.pattern.size();
  for (const int rank : graph.ranks) {
    for (int c = 0; c < per_node; ++c) state.ranks.push_back(rank * per_node + c);
  }
  state.common.supernodal = CHOLMOD_SUPERNODAL;
  state.common.method[0].ordering = CHOLMOD_NATURAL;
  state.common.postorder = 0;
  cholmod_sparse view = view_of(state.matrix.pattern, nullptr);
  state.factor = cholmod_analyze(&view, &state.common);
  state.require_success();
}

Cholesky::~Cholesky() = default;

void Cholesky::hold(std::span<const char> supports) {
  State& state = *_state;
  std::vector<char> fixed = state.ranked(supports);
  if (fixed == state.fixed) return;
  // A support keeps only its diagonal, so that one pattern serves every set of them.
  Pattern& pattern = state.matrix.pattern;
  std::vector<double>& values = state.matrix.values;
  std::vector<std::pair<int, double>> cleared;
  for (int column = 0; column < pattern.size(); ++column) {
    for (int k = pattern.starts[column] + 1; k < pattern.starts[column + 1]; ++k) {
      if (fixed[column] || fixed[pattern.rows[k]])
        cleared.emplace_back(k, std::exchange(values[k], 0));
    }
  }
  const BlasThreads threads(state.common.fl);
  cholmod_sparse view = view_of(pattern, values.data());
  cholmod_factorize(&view, state.factor, &state.common);
  state.require_success();
  for (const auto& [k, value] : cleared) values[k] = value;
  state.fixed = std::move(fixed);
}

std::vector<double> Cholesky::solve(std::vector<double> force) {
  State& state = *_state;
  std::vector<double> ranked = state.ranked<double>(force);
  cholmod_dense view{.nrow = force.size(),
                     .ncol = 1,
                     .nzmax = force.size(),
                     .d = force.size(),
                     .x = ranked.data(),
                     .xtype = CHOLMOD_REAL,
                     .dtype = CHOLMOD_DOUBLE};
  cholmod_dense* solution = cholmod_solve(CHOLMOD_A, state.factor, &view, &state.common);
  state.require_success();
  for (size_t i = 0; i < force.size(); ++i)
    force[i] = static_cast<const double*>(solution->x)[state.ranks[i]];
  cholmod_free_dense(&solution, &state.common);
  return force;
}

void use_threads(int count) {
  omp_set_num_threads(count);
  openblas_set_num_threads(1);
}

}  // namespace trunnion
