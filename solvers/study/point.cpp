// SPDX-License-Identifier: GPL-2.0-or-later
#include "solvers/study/point.hpp"

#include <algorithm>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "analytic/core/errors.hpp"
#include "analytic/core/text.hpp"
#include "geometry/kernel/queries.hpp"
#include "solvers/study/reading.hpp"

namespace trunnion {
namespace {

// The point's coordinates in a cell, by Newton's method; some are negative if it is outside. There
// are none if the method does not settle, as far from a curved cell.
std::optional<Barycentric> coordinates_in(const Mesh& mesh, int cell, Vec3 point) {
  const std::vector<Vec3> points = mesh.points_of(cell);
  double reach = 0;
  for (const Vec3& node : points) reach = std::max(reach, norm(node - points[0]));
  if (norm(point - points[0]) > 1.5 * reach) return std::nullopt;
  Barycentric local{};
  std::fill_n(local.begin(), mesh.dimension + 1, 1.0 / (mesh.dimension + 1));
  for (int step = 0; step < 20; ++step) {
    const Basis basis = mesh.element().basis(local);
    const Vec3 miss = point - interpolate<Vec3>(basis, points);
    if (norm(miss) < 1e-9 * reach + 1e-13 * norm(point)) return local;
    const Jacobian map = jacobian(mesh.dimension, basis, points);
    for (int k = 0; k < mesh.dimension; ++k) {
      const double move = dot(map.cofactors[k], miss) / map.determinant;
      local[k + 1] += move;
      local[0] -= move;
    }
  }
  return std::nullopt;
}

}  // namespace

Site site_of(const Model& model, const PointProbe& probe) {
  const LoadCase& load = model.loads.at(probe.load);
  const auto fault = [&](const std::string& what) {
    return InputError(fmt::format("{}: the point ({:.6g}) mm {}", printable(probe.name),
                                  fmt::join(probe.at, ", "), what));
  };
  if (!std::isfinite(norm(probe.at))) throw fault("is not finite");
  Site site{probe.at};
  if (kinematics(load.formulation).revolved) {
    site.at = {std::hypot(probe.at.x(), probe.at.y()), 0, probe.at.z()};
    site.angle = std::atan2(probe.at.y(), probe.at.x());
  } else if (load.formulation == Formulation::plane_stress) {
    if (std::abs(probe.at.y()) > model.thickness / 2) throw fault("is outside the body");
    site.at[1] = 0;
  }
  for (int axis = 0; axis < 3; ++axis) {
    if (load.mirrors[axis] == Mirror::none || site.at[axis] >= 0) continue;
    site.at[axis] *= -1;
    if (load.mirrors[axis] == Mirror::antisymmetric) site.sign *= -1;
  }
  std::vector<int> bodies = bodies_at(model.shape, site.at);
  if (probe.body) std::erase_if(bodies, [&](int body) { return body != *probe.body; });
  if (bodies.empty()) throw fault("is outside the body");
  if (bodies.size() > 1) throw fault("is where bodies meet, and each has its own stress; name one");
  site.body = bodies.front();
  return site;
}

Stress stress_at(const Solved& solved, const Site& site) {
  const Mesh& mesh = solved.mesh;
  int home = -1;
  Barycentric local{};
  // A point on a curved face may lie a little outside every cell, so the best of them is taken.
  double deepest = -0.25;
  for (int cell = 0; cell < mesh.cells(); ++cell) {
    if (mesh.bodies[cell] != site.body) continue;
    const std::optional<Barycentric> found = coordinates_in(mesh, cell, site.at);
    if (!found) continue;
    const double depth = std::ranges::min(std::span(*found).first(mesh.dimension + 1));
    if (depth <= deepest) continue;
    deepest = depth;
    home = cell;
    local = *found;
  }
  if (home < 0)
    throw Failure(fmt::format("no element holds the point ({:.6g}) mm", fmt::join(site.at, ", ")));
  const Stress own = stress_in(solved, home, local);
  Stress stress{};
  add_scaled(stress, site.sign,
             solved.formulation == Formulation::bending ? stress_at_angle(own, site.angle) : own);
  return stress;
}

// By Weyl's inequality no principal stress moves by more than the largest of the difference's; and
// von Mises's stress obeys the triangle inequality.
double difference_of(const Stress& stress, const Stress& other) {
  Stress difference = stress;
  add_scaled(difference, -1, other);
  const auto [tension, compression] = extremes_over(difference, 1);
  return std::max({tension, compression, von_mises(difference)});
}

}  // namespace trunnion
