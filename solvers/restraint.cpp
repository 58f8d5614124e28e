// SPDX-License-Identifier: GPL-2.0-or-later
#include "solvers/restraint.hpp"

#include <algorithm>
#include <map>
#include <numeric>

#include "analytic/errors.hpp"
#include "solvers/dense.hpp"

namespace trunnion {
namespace {

// The nodes of each connected piece, in rising order.
std::map<int, std::vector<int>> pieces_of(const Mesh& mesh) {
  std::vector<int> parent(mesh.nodes.size());
  std::iota(parent.begin(), parent.end(), 0);
  const auto root = [&](int node) {
    while (parent[node] != node) node = parent[node] = parent[parent[node]];
    return node;
  };
  for (int cell = 0; cell < mesh.cells(); ++cell) {
    const auto nodes = mesh.numbering.of(cell);
    for (const int node : nodes) parent[root(node)] = root(nodes[0]);
  }
  std::map<int, std::vector<int>> pieces;
  for (int node = 0; node < parent.size(); ++node) pieces[root(node)].push_back(node);
  return pieces;
}

// One column for each rigid motion and one row for each of these unknowns. Lengths are over
// `reach`, so that turns and shifts count alike.
Matrix motions_at(const Mesh& mesh, Formulation formulation, const std::vector<int>& unknowns,
                  double reach) {
  const int per_node = kinematics(formulation).unknowns();
  Matrix motions(unknowns.size(), rigid_motions(formulation, {}).size());
  for (int row = 0; row < motions.rows; ++row) {
    const auto all = rigid_motions(formulation, 1 / reach * mesh.nodes[unknowns[row] / per_node]);
    for (int m = 0; m < motions.columns; ++m) motions(row, m) = all[m][unknowns[row] % per_node];
  }
  return motions;
}

// The combinations of rigid motions that vanish on every support, as rows.
Matrix free_combinations(const Matrix& on_supports) {
  const Spectrum spectrum = symmetric_eigen(gram(on_supports));
  const double floor = 1e-13 * std::max(spectrum.values.back(), 1.0);
  Matrix free(std::ranges::count_if(spectrum.values, [&](double value) { return value < floor; }),
              on_supports.columns);
  for (int i = 0; i < free.rows; ++i) {
    for (int m = 0; m < free.columns; ++m) free(i, m) = spectrum.vectors(m, i);
  }
  return free;
}

Matrix combined(const Matrix& motions, const Matrix& combinations) {
  Matrix result(motions.rows, combinations.rows);
  for (int row = 0; row < result.rows; ++row) {
    for (int i = 0; i < result.columns; ++i) {
      for (int m = 0; m < motions.columns; ++m)
        result(row, i) += motions(row, m) * combinations(i, m);
    }
  }
  return result;
}

// Changes each force in proportion to itself, by the least that balances them all.
void balance(const Matrix& motions, const std::vector<int>& loaded, const std::string& name,
             std::vector<double>& force) {
  Matrix forces(motions.rows, 1);
  Matrix weighted = motions;
  double total = 0;
  for (int row = 0; row < motions.rows; ++row) {
    forces(row, 0) = force[loaded[row]];
    total += std::abs(forces(row, 0));
    for (int m = 0; m < motions.columns; ++m) weighted(row, m) *= std::abs(forces(row, 0));
  }
  Matrix inertia = transposed_product(weighted, motions);
  for (int m = 0; m < motions.columns; ++m)
    inertia(m, m) += 1e-14 * total;  // a motion that no load feels
  const Matrix rates = solve_symmetric(inertia, transposed_product(motions, forces));
  double change = 0;
  for (int row = 0; row < motions.rows; ++row) {
    double relief = 0;
    for (int m = 0; m < motions.columns; ++m) relief += weighted(row, m) * rates(m, 0);
    force[loaded[row]] -= relief;
    change += std::abs(relief);
  }
  // Flat-sided linear elements on a round end face account for up to a few per cent.
  if (change > 0.05 * total) {
    throw Failure("the model can move freely: the loads of '" + name +
                  "' are not in balance, and no support holds it");
  }
}

// Gaussian elimination with full pivoting picks the unknowns that the free motions move most.
void pin(Matrix motions, const std::vector<int>& candidates, std::vector<char>& fixed) {
  for (int step = 0; step < motions.columns; ++step) {
    const auto largest =
        std::ranges::max_element(motions.data, {}, [](double value) { return std::abs(value); });
    const int pivot_row = static_cast<int>(largest - motions.data.begin()) / motions.columns;
    const int pivot_column = static_cast<int>(largest - motions.data.begin()) % motions.columns;
    fixed[candidates[pivot_row]] = 1;
    const std::vector<double> pivot(&motions(pivot_row, 0),
                                    &motions(pivot_row, 0) + motions.columns);
    for (int row = 0; row < motions.rows; ++row) {
      const double factor = motions(row, pivot_column) / pivot[pivot_column];
      for (int m = 0; m < motions.columns; ++m) motions(row, m) -= factor * pivot[m];
    }
  }
}

}  // namespace

void restrain(const Mesh& mesh, const LoadCase& load, Conditions& conditions) {
  const int per_node = kinematics(load.formulation).unknowns();
  for (const auto& [root, nodes] : pieces_of(mesh)) {
    double reach = 0;
    std::vector<int> supported;
    std::vector<int> loaded;
    std::vector<int>
        candidates;  // only vertices, so that a pin exists at every order of the multigrid
    for (const int node : nodes) {
      reach = std::max(reach, norm(mesh.nodes[node]));
      for (int i = node * per_node; i < (node + 1) * per_node; ++i) {
        if (conditions.fixed[i]) {
          supported.push_back(i);
          continue;
        }
        if (conditions.force[i] != 0) loaded.push_back(i);
        if (node < mesh.vertex_count) candidates.push_back(i);
      }
    }
    const auto motions = [&](const std::vector<int>& unknowns) {
      return motions_at(mesh, load.formulation, unknowns, reach);
    };
    const Matrix free = free_combinations(motions(supported));
    if (free.rows == 0) continue;
    if (!loaded.empty())
      balance(combined(motions(loaded), free), loaded, load.name, conditions.force);
    pin(combined(motions(candidates), free), candidates, conditions.fixed);
  }
}

}  // namespace trunnion
