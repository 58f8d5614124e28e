// SPDX-License-Identifier: GPL-2.0-or-later
#include "solvers/fe/assembly.hpp"

#include <algorithm>

#include <omp.h>

#include "solvers/linear/dense.hpp"

namespace trunnion {
namespace {

// The energy couples derivative `alpha` of unknown `c` with derivative `beta` of unknown `d`.
struct Coupling {
  int c, alpha, d, beta;
  double modulus;
};

std::vector<Coupling> couplings_of(const Elastic& elastic, Formulation formulation) {
  const auto [lambda, mu] = lame_of(elastic, formulation);
  std::vector<Coupling> couplings;
  for (const StrainTerm& a : kinematics(formulation).terms) {
    for (const StrainTerm& b : kinematics(formulation).terms) {
      const bool normal = a.strain < 3 && b.strain < 3;
      const double modulus = (normal ? lambda : 0) + (a.strain != b.strain ? 0
                                                      : normal             ? 2 * mu
                                                                           : mu);
      if (modulus != 0) {
        couplings.push_back(
            {a.unknown, a.derivative, b.unknown, b.derivative, modulus * a.factor * b.factor});
      }
    }
  }
  return couplings;
}

struct Tabulation {
  const Quadrature& rule;
  std::vector<Basis> geometry;
  std::vector<Basis> shape;
};

Tabulation tabulate(const Mesh& mesh, int order, bool curved) {
  const Quadrature& rule = stiffness_rule(mesh.dimension, order, curved);
  return {rule, mesh.element().bases(rule.points),
          simplex(mesh.dimension, order).bases(rule.points)};
}

// The integrals of every product of two shape-function derivatives, in blocks by derivative. Any
// formulation's stiffness is a sum of these blocks, and they come from one matrix product.
Matrix derivative_products(const Mesh& mesh, int cell, const Tabulation& table, bool revolved) {
  const std::vector<Vec3> points = mesh.points_of(cell);
  const int n = static_cast<int>(table.shape.front().values.size());
  Matrix derivatives(table.shape.size(), 3 * n);
  Jacobian map = straight_jacobian(mesh.dimension, points);
  for (int q = 0; q < derivatives.rows; ++q) {
    if (mesh.curved[cell]) map = jacobian(mesh.dimension, table.geometry[q], points);
    const double radius = revolved ? interpolate<Vec3>(table.geometry[q], points).x() : 1;
    const double root_weight = std::sqrt(table.rule.weights[q] * map.determinant * radius);
    for (int a = 0; a < n; ++a) {
      Vec3 gradient = root_weight / map.determinant * map.scaled_gradient(table.shape[q].slopes[a]);
      if (revolved) gradient[1] = root_weight / radius * table.shape[q].values[a];
      for (int alpha = 0; alpha < 3; ++alpha) derivatives(q, alpha * n + a) = gradient[alpha];
    }
  }
  return gram(derivatives);
}

// In blocks by unknown.
Matrix cell_stiffness(const Matrix& products, const std::vector<Coupling>& couplings,
                      int per_node) {
  const int n = products.rows / 3;
  Matrix stiffness(per_node * n, per_node * n);
  for (const Coupling& k : couplings) {
    for (int a = 0; a < n; ++a) {
      const double* from = &products(k.alpha * n + a, k.beta * n);
      double* to = &stiffness(k.c * n + a, k.d * n);
#pragma omp simd
      for (int b = 0; b < n; ++b) to[b] += k.modulus * from[b];
    }
  }
  return stiffness;
}

Pattern expanded(const Pattern& nodes, int per_node) {
  Pattern pattern{{0}, std::vector<int>(nodes.rows.size() * per_node * per_node)};
  int count = 0;
  for (int column = 0; column < nodes.size() * per_node; ++column) {
    const int node = column / per_node;
    for (int k = nodes.starts[node]; k < nodes.starts[node + 1]; ++k) {
      const int first = nodes.rows[k] * per_node;
      for (int row = std::max(first, column); row < first + per_node; ++row)
        pattern.rows[count++] = row;
    }
    pattern.starts.push_back(count);
  }
  pattern.rows.resize(count);
  return pattern;
}

// A cell's nodes as (rank, place in the cell), by rising rank.
using Ranked = std::vector<std::pair<int, int>>;

Ranked ranked_nodes(std::span<const int> nodes, const Graph& graph) {
  Ranked ranked(nodes.size());
  for (int a = 0; a < nodes.size(); ++a) ranked[a] = {graph.ranks[nodes[a]], a};
  std::ranges::sort(ranked);
  return ranked;
}

// Adds the columns of one of the cell's nodes.
void scatter(const Matrix& stiffness, const Ranked& nodes, int which, const Pattern& graph,
             SparseMatrix& matrix) {
  const int n = static_cast<int>(nodes.size());
  const int per_node = stiffness.rows / n;
  const auto [rank, b] = nodes[which];
  const int* rows = &graph.rows[graph.starts[rank]];
  int offset = 0;
  for (const auto& [row, a] : std::span(nodes).subspan(which)) {
    while (rows[offset] != row) ++offset;
    for (int d = 0; d < per_node; ++d) {
      // Column d lacks the first d rows of its diagonal block.
      const int start = matrix.pattern.starts[rank * per_node + d] + offset * per_node - d;
      for (int c = a == b ? d : 0; c < per_node; ++c)
        matrix.values[start + c] += stiffness(d * n + b, c * n + a);
    }
  }
}

}  // namespace

const Quadrature& stiffness_rule(int dimension, int order, bool curved) {
  // `order` points are exact for a straight cell. Curvature and 1/r are not polynomials.
  return quadrature(dimension, dimension == 2 || (curved && order == 1) ? order + 1 : order);
}

SparseMatrix stiffness_matrix(const Mesh& mesh, const Space& space, const Graph& graph,
                              const std::vector<Elastic>& materials, Formulation formulation) {
  const Kinematics& rules = kinematics(formulation);
  SparseMatrix matrix{expanded(graph.pattern, rules.unknowns())};
  matrix.values.resize(matrix.pattern.rows.size());
  const std::array tables = {tabulate(mesh, space.order, false), tabulate(mesh, space.order, true)};
  std::vector<std::vector<Coupling>> couplings(materials.size());
  std::ranges::transform(materials, couplings.begin(),
                         [&](const Elastic& e) { return couplings_of(e, formulation); });

  // The threads share out a batch of cells and then the columns, so no sum depends on their timing.
  const int batch = std::max(16, 8000 / (space.numbering.per_cell * space.numbering.per_cell));
  std::vector<Matrix> stiffness(batch);
#pragma omp parallel if (mesh.dimension == 3)
  for (int first = 0; first < mesh.cells(); first += batch) {
    const int last = std::min(first + batch, mesh.cells());
#pragma omp for
    for (int cell = first; cell < last; ++cell) {
      stiffness[cell - first] =
          cell_stiffness(derivative_products(mesh, cell, tables[mesh.curved[cell]], rules.revolved),
                         couplings[mesh.bodies[cell]], rules.unknowns());
    }
    const int threads = omp_get_num_threads();
    const int thread = omp_get_thread_num();
    for (int cell = first; cell < last; ++cell) {
      const Ranked nodes = ranked_nodes(space.numbering.of(cell), graph);
      for (int b = 0; b < nodes.size(); ++b) {
        if (nodes[b].first / 16 % threads == thread)
          scatter(stiffness[cell - first], nodes, b, graph.pattern, matrix);
      }
    }
#pragma omp barrier
  }
  return matrix;
}

}  // namespace trunnion
