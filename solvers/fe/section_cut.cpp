// SPDX-License-Identifier: GPL-2.0-or-later
#include "solvers/fe/section_cut.hpp"

#include <algorithm>

#include "solvers/mesh/subdivision.hpp"

namespace trunnion {
namespace {

// Each cell is cut as this many flat tetrahedra along each edge.
constexpr int parts = 8;

struct Corner {
  Vec3 point;
  Barycentric local{};
  double level = 0;
};

Corner between(const Corner& a, const Corner& b, double t) {
  Corner corner{a.point + t * (b.point - a.point)};
  for (int k = 0; k < 4; ++k) corner.local[k] = std::lerp(a.local[k], b.local[k], t);
  return corner;
}

// Where the level is zero in a flat tetrahedron: three or four corners in order, or none.
std::vector<Corner> polygon_in(std::array<Corner, 4> corners) {
  std::ranges::sort(corners, {}, &Corner::level);
  const auto zero = [&](int low, int high) {
    return between(corners[low], corners[high],
                   corners[low].level / (corners[low].level - corners[high].level));
  };
  if (corners[0].level >= 0 || corners[3].level < 0) return {};
  if (corners[1].level >= 0) return {zero(0, 1), zero(0, 2), zero(0, 3)};
  if (corners[2].level >= 0) return {zero(0, 2), zero(0, 3), zero(1, 3), zero(1, 2)};
  return {zero(0, 3), zero(1, 3), zero(2, 3)};
}

}  // namespace

std::vector<CutPiece> cut_through(const Solved& solved, int body,
                                  const std::function<double(Vec3)>& level) {
  const Mesh& mesh = solved.mesh;
  const Simplex& lattice = simplex(3, parts);
  const std::vector<Basis> bases = mesh.element().bases(lattice.positions());
  const auto tetrahedra = linear_pieces(lattice);
  std::vector<CutPiece> pieces;
  for (int cell = 0; cell < mesh.cells(); ++cell) {
    if (mesh.bodies[cell] != body) continue;
    const std::vector<Vec3> points = mesh.points_of(cell);
    const auto [least, most] = std::ranges::minmax(points, {}, level);
    // The surface may graze a cell between its nodes.
    const double margin = 0.1 * (level(most) - level(least));
    if (level(least) > margin || level(most) < -margin) continue;
    std::vector<Corner> nodes(bases.size());
    for (size_t a = 0; a < nodes.size(); ++a) {
      const Vec3 point = interpolate<Vec3>(bases[a], points);
      nodes[a] = {point, lattice.position(a), level(point)};
    }
    for (const std::vector<int>& t : tetrahedra) {
      const std::array corners = {nodes[t[0]], nodes[t[1]], nodes[t[2]], nodes[t[3]]};
      const std::vector<Corner> polygon = polygon_in(corners);
      for (size_t i = 2; i < polygon.size(); ++i) {
        const Corner middle =
            between(polygon[0], between(polygon[i - 1], polygon[i], 0.5), 2.0 / 3);
        Vec3 normal =
            cross(polygon[i - 1].point - polygon[0].point, polygon[i].point - polygon[0].point);
        if (norm(normal) == 0) continue;
        if (dot(normal, std::ranges::min(corners, {}, &Corner::level).point - middle.point) > 0)
          normal = -1 * normal;
        pieces.push_back({middle.point, norm(normal) / 2,
                          traction_on(stress_in(solved, cell, middle.local), unit(normal))});
      }
    }
  }
  return pieces;
}

}  // namespace trunnion
