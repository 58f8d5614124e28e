// SPDX-License-Identifier: GPL-2.0-or-later
#include "solvers/mesh/mesher.hpp"

#include <fmt/format.h>

#include "analytic/errors.hpp"
#include "solvers/mesh/curving.hpp"
#include "solvers/mesh/repair.hpp"

namespace trunnion {
namespace {

constexpr double least_quality = 0.05;
constexpr int attempts = 6;

std::vector<int> cells_below(const Mesh& mesh, double limit) {
  const std::vector<double> quality = cell_quality(mesh);
  std::vector<int> cells;
  for (int cell = 0; cell < mesh.cells(); ++cell) {
    if (!(quality[cell] > limit)) cells.push_back(cell);
  }
  return cells;
}

Mesh repaired_mesh(const StraightMesh& straight, int order) {
  Mesh mesh = curved_mesh(straight, order);
  repair(mesh, straight);
  return mesh;
}

// The cells that need splitting show at order 2 already, where they are cheap to find.
Mesh best_mesh(StraightMesh straight, int order) {
  for (int round = 0;; ++round) {
    const int trial = round < 2 && straight.mesh.dimension == 3 ? std::min(order, 2) : order;
    Mesh mesh = repaired_mesh(straight, trial);
    const std::vector<int> poor = cells_below(mesh, round == 0 ? 3 * least_quality : least_quality);
    if (trial == order && (poor.empty() || round == 4 || mesh.dimension == 2)) return mesh;
    if (poor.empty()) round = std::max(round, 1);
    split_cells(straight.mesh, poor);
  }
}

Seed half_size_at(const Mesh& mesh, int cell) {
  const std::vector<Vec3> points = mesh.points_of(cell);
  const int corners = mesh.dimension + 1;
  Seed seed;
  for (int i = 0; i < corners; ++i) {
    seed.at += 1.0 / corners * points[i];
    seed.size += 0.5 / corners * norm(points[i] - points[(i + 1) % corners]);
  }
  return seed;
}

}  // namespace

Mesh mesh_of(const Shape& shape, Sizing sizing, int order,
             const std::function<void(int cells)>& approve) {
  std::string fault;
  for (int attempt = 0; attempt < attempts; ++attempt) {
    StraightMesh straight;
    try {
      straight = straight_mesh(shape, sizing, attempt);
    } catch (const Failure& failure) {
      fault = failure.what();
      continue;
    }
    if (approve) approve(straight.mesh.cells());
    Mesh mesh = best_mesh(std::move(straight), order);
    const std::vector<int> unfit = cells_below(mesh, least_quality);
    if (unfit.empty()) return mesh;
    fault = fmt::format("{} curved elements stay inverted, one of them at ({:.5g}) mm",
                        unfit.size(), fmt::join(half_size_at(mesh, unfit.front()).at, ", "));
    for (const int cell : unfit) sizing.seeds.push_back(half_size_at(mesh, cell));
  }
  throw Failure("no valid mesh: " + fault);
}

}  // namespace trunnion
