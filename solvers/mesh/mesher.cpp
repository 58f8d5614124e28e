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

// A seed of half the size at each cell that is unfit.
std::vector<Seed> unfit_cells(const Mesh& mesh) {
  const std::vector<double> quality = cell_quality(mesh);
  std::vector<Seed> unfit;
  for (int cell = 0; cell < mesh.cells(); ++cell) {
    if (quality[cell] > least_quality) continue;
    const std::vector<Vec3> points = mesh.points_of(cell);
    const int corners = mesh.dimension + 1;
    Seed seed;
    for (int i = 0; i < corners; ++i) {
      seed.at += 1.0 / corners * points[i];
      seed.size += 0.5 / corners * norm(points[i] - points[(i + 1) % corners]);
    }
    unfit.push_back(seed);
  }
  return unfit;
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
    split_slivers(straight);
    Mesh mesh = curved_mesh(straight, order);
    repair(mesh, straight);
    const std::vector<Seed> unfit = unfit_cells(mesh);
    if (unfit.empty()) return mesh;
    fault = fmt::format("{} curved elements stay inverted, one of them at ({:.5g}) mm",
                        unfit.size(), fmt::join(unfit.front().at, ", "));
    if (getenv("TRACE")) fmt::print(stderr, "{}\n", fault);
    sizing.seeds.insert(sizing.seeds.end(), unfit.begin(), unfit.end());
  }
  throw Failure("no valid mesh: " + fault);
}

}  // namespace trunnion
