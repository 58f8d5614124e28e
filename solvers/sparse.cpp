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
          .stype = 1,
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

}  // namespace

Graph graph_of(const Numbering& numbering, int dimension) {
  Graph graph{{{0}}};
  std::vector<int>& rows = graph.pattern.rows;
  const auto around = cells_around(numbering, numbering.count);
  std::vector<int> seen_by(numbering.count, -1);
  for (int node = 0; node < numbering.count; ++node) {
    for (const int cell : around[node]) {
      for (const int other : numbering.of(cell)) {
        if (other <= node && std::exchange(seen_by[other], node) != node) rows.push_back(other);
      }
    }
    std::sort(rows.begin() + graph.pattern.starts.back(), rows.end());
    graph.pattern.starts.push_back(static_cast<int>(rows.size()));
  }

  Cholmod cholmod;
  cholmod.common.supernodal = CHOLMOD_SIMPLICIAL;
  cholmod.common.method[0].ordering = dimension == 2 ? CHOLMOD_AMD : CHOLMOD_METIS;
  cholmod_sparse view = view_of(graph.pattern, nullptr);
  cholmod.factor = cholmod_analyze(&view, &cholmod.common);
  cholmod.require_success();
  const auto* order = static_cast<const int*>(cholmod.factor->Perm);
  graph.elimination.assign(order, order + numbering.count);
  graph.factor_size = cholmod.common.lnz;
  return graph;
}

struct Cholesky::State : Cholmod {
  SparseMatrix matrix;
  std::vector<char> fixed;
};

Cholesky::Cholesky(SparseMatrix matrix, const Graph& graph) : _state(std::make_unique<State>()) {
  State& state = *_state;
  state.matrix = std::move(matrix);
  const int per_node = state.matrix.pattern.size() / graph.pattern.size();
  std::vector<int> order;
  for (const int node : graph.elimination) {
    for (int c = 0; c < per_node; ++c) order.push_back(node * per_node + c);
  }
  state.common.supernodal = CHOLMOD_SUPERNODAL;
  state.common.method[0].ordering = CHOLMOD_GIVEN;
  cholmod_sparse view = view_of(state.matrix.pattern, nullptr);
  state.factor = cholmod_analyze_p(&view, order.data(), nullptr, 0, &state.common);
  state.require_success();
}

Cholesky::~Cholesky() = default;

void Cholesky::hold(std::span<const char> fixed) {
  State& state = *_state;
  if (std::ranges::equal(fixed, state.fixed)) return;
  // A support keeps only its diagonal, so that one pattern serves every set of them.
  Pattern& pattern = state.matrix.pattern;
  std::vector<double> values = state.matrix.values;
  for (int column = 0; column < pattern.size(); ++column) {
    for (int k = pattern.starts[column]; k + 1 < pattern.starts[column + 1]; ++k) {
      if (fixed[column] || fixed[pattern.rows[k]]) values[k] = 0;
    }
  }
  const BlasThreads threads(state.common.fl);
  cholmod_sparse view = view_of(pattern, values.data());
  cholmod_factorize(&view, state.factor, &state.common);
  state.require_success();
  state.fixed.assign(fixed.begin(), fixed.end());
}

std::vector<double> Cholesky::solve(std::vector<double> force) {
  State& state = *_state;
  cholmod_dense view{.nrow = force.size(),
                     .ncol = 1,
                     .nzmax = force.size(),
                     .d = force.size(),
                     .x = force.data(),
                     .xtype = CHOLMOD_REAL,
                     .dtype = CHOLMOD_DOUBLE};
  cholmod_dense* solution = cholmod_solve(CHOLMOD_A, state.factor, &view, &state.common);
  state.require_success();
  std::copy_n(static_cast<const double*>(solution->x), force.size(), force.begin());
  cholmod_free_dense(&solution, &state.common);
  return force;
}

void use_threads(int count) {
  omp_set_num_threads(count);
  openblas_set_num_threads(1);
}

}  // namespace trunnion
