// SPDX-License-Identifier: GPL-2.0-or-later
#include "solvers/contact/mortar.hpp"

#include <algorithm>
#include <map>

#include "analytic/core/errors.hpp"
#include "solvers/contact/overlap.hpp"
#include "solvers/mesh/subdivision.hpp"

namespace trunnion {
namespace {

// Faces further apart than this share of their distance from the origin, and than a quarter of an
// element, are taken never to meet. The next flank of a thread must lie beyond it.
constexpr double widest_gap = 0.003;

// A node that only just reaches the other face would hold a sliver of it, at any pressure.
constexpr double least_cover = 0.3;

struct Ball {
  Vec3 centre;
  double radius = 0;

  bool reaches(const Ball& other, double gap) const {
    const Vec3 apart = other.centre - centre;
    return dot(apart, apart) <= square(radius + other.radius + gap);
  }
};

Ball ball_round(std::span<const Vec3> points) {
  Ball ball;
  for (const Vec3& point : points) ball.centre += 1.0 / points.size() * point;
  for (const Vec3& point : points) ball.radius = std::max(ball.radius, norm(point - ball.centre));
  return ball;
}

// The flat piece between neighbouring nodes of a facet.
struct FacetTile {
  std::vector<int> corners;  // among the facet's nodes
  Tile tile;
  Ball ball;
  Vec3 normal;
};

struct Side {
  Facet facet;
  std::vector<int> nodes;
  std::vector<Vec3> points;
  Ball ball;
  std::vector<FacetTile> tiles;
};

Barycentric on_facet(const Simplex& element, const FacetTile& flat, const Barycentric& on_tile) {
  Barycentric at{};
  for (size_t i = 0; i < flat.corners.size(); ++i) {
    for (int k = 0; k < 3; ++k)
      at[k] += on_tile[i] * element.nodes[flat.corners[i]][k] / element.order;
  }
  return at;
}

std::vector<Side> sides_of(const Mesh& mesh, const std::vector<std::string>& faces) {
  const Simplex& element = simplex(mesh.dimension - 1, mesh.order);
  const auto pieces = linear_pieces(element);
  const double third = 1.0 / mesh.dimension;
  std::vector<Side> sides;
  for (const Facet& facet : facets_named(mesh, faces)) {
    Side& side = sides.emplace_back(Side{facet, nodes_of(mesh, facet)});
    side.points = gathered(mesh.nodes, side.nodes);
    side.ball = ball_round(side.points);
    for (const std::vector<int>& corners : pieces) {
      const std::vector<Vec3> points = gathered(side.points, corners);
      FacetTile& flat =
          side.tiles.emplace_back(FacetTile{corners, {mesh.dimension}, ball_round(points)});
      std::ranges::copy(points, flat.tile.points.begin());
      const Basis middle = element.basis(on_facet(element, flat, {third, third, third}));
      flat.normal = unit(area_normal(mesh, facet, tangents(middle, side.points)));
    }
  }
  return sides;
}

// Integrals of one node's share of the pressure, times each quantity.
struct Sums {
  double area = 0, gap = 0, spacing = 0, modulus = 0;
  Vec3 normal;
  Tie opening;   // shape function × normal, of the other side less its own
  Tie movement;  // the same without the normal, in the first factor

  void add(const Sums& more) {
    area += more.area;
    gap += more.gap;
    spacing += more.spacing;
    modulus += more.modulus;
    normal += more.normal;
    opening.terms.insert(opening.terms.end(), more.opening.terms.begin(), more.opening.terms.end());
    movement.terms.insert(movement.terms.end(), more.movement.terms.begin(),
                          more.movement.terms.end());
    opening.collect();
    movement.collect();
  }
};

struct Integrator {
  const Mesh& mesh;
  const std::vector<Elastic>& materials;
  const Contact& contact;
  bool revolved;
  const Simplex& element = simplex(mesh.dimension - 1, mesh.order);
  // Exact for a shape function on flat faces, which is what carries a uniform pressure across.
  const Quadrature& rule =
      quadrature(mesh.dimension - 1, (mesh.order + (revolved ? 1 : 0)) / 2 + 1);

  // Adds one piece of the overlap of two tiles. The terms are by the nodes of `own`, then `other`.
  void add_piece(const Side& own, const FacetTile& flat, const Side& other, const FacetTile& across,
                 std::span<const Pairing> piece, std::vector<Sums>& sums) const {
    const double share = share_of(piece) / own.tiles.size();
    if (share < 1e-14) return;
    const int n = element.size();
    for (size_t q = 0; q < rule.points.size(); ++q) {
      Pairing at;
      for (size_t i = 0; i < piece.size(); ++i) {
        for (int k = 0; k < 3; ++k) {
          at.own[k] += rule.points[q][i] * piece[i].own[k];
          at.other[k] += rule.points[q][i] * piece[i].other[k];
        }
      }
      const Basis here = element.basis(on_facet(element, flat, at.own));
      const Basis there = element.basis(on_facet(element, across, at.other));
      const Vec3 point = interpolate<Vec3>(here, own.points);
      const Vec3 outward = area_normal(mesh, own.facet, tangents(here, own.points));
      const Vec3 normal = unit(outward);
      const double gap = contact.gap ? contact.gap(point)
                                     : dot(interpolate<Vec3>(there, other.points) - point, normal);
      const double area = share * rule.weights[q] * norm(outward) * (revolved ? point.x() : 1);
      for (size_t i = 0; i < piece.size(); ++i) {
        Sums& sum = sums[flat.corners[i]];
        const double weight = area * at.own[i];
        sum.area += weight;
        sum.gap += weight * gap;
        sum.spacing += weight * 2 * flat.ball.radius;
        sum.normal += weight * normal;
        sum.opening.terms.resize(2 * n);
        sum.movement.terms.resize(contact.friction > 0 ? 2 * n : 0);
        for (int b = 0; b < 2 * n; ++b) {
          const double shape = weight * (b < n ? -here.values[b] : there.values[b - n]);
          sum.opening.terms[b].factors += shape * normal;
          if (contact.friction > 0) sum.movement.terms[b].factors[0] += shape;
        }
      }
    }
  }

  // By the nodes of `own`.
  std::vector<Sums> between(const Side& own, const Side& other, double widest) const {
    std::vector<Sums> sums(own.nodes.size());
    for (const FacetTile& flat : own.tiles) {
      for (const FacetTile& across : other.tiles) {
        if (!flat.ball.reaches(across.ball, widest) || dot(flat.normal, across.normal) > -0.7 ||
            std::abs(dot(across.ball.centre - flat.ball.centre, flat.normal)) > widest)
          continue;
        const std::vector<Pairing> pieces = overlap_of(flat.tile, across.tile);
        for (size_t i = 0; i < pieces.size(); i += mesh.dimension)
          add_piece(own, flat, other, across, std::span(pieces).subspan(i, mesh.dimension), sums);
      }
    }
    const auto modulus_of = [&](const Side& side) {
      return materials[mesh.bodies[side.facet.cell]].youngs_modulus;
    };
    const size_t n = own.nodes.size();
    for (Sums& sum : sums) {
      sum.modulus = sum.area * std::min(modulus_of(own), modulus_of(other));
      for (Tie* tie : {&sum.opening, &sum.movement}) {
        for (size_t b = 0; b < tie->terms.size(); ++b)
          tie->terms[b].node = b < n ? own.nodes[b] : other.nodes[b - n];
      }
    }
    return sums;
  }

  std::vector<Sums> over(const Side& own, const std::vector<Side>& others) const {
    std::vector<Sums> sums(own.nodes.size());
    for (const Side& other : others) {
      const double widest = std::max(0.5 * std::max(own.ball.radius, other.ball.radius),
                                     widest_gap * norm(own.ball.centre));
      if (!own.ball.reaches(other.ball, widest)) continue;
      const std::vector<Sums> more = between(own, other, widest);
      for (size_t a = 0; a < sums.size(); ++a) {
        if (more[a].area > 0) sums[a].add(more[a]);
      }
    }
    return sums;
  }
};

// What each node's area would be if the other face covered all of its own.
std::map<int, double> whole_areas(const std::vector<Side>& sides, bool revolved) {
  std::map<int, double> areas;
  for (const Side& side : sides) {
    for (const FacetTile& flat : side.tiles) {
      const auto& p = flat.tile.points;
      const double area =
          flat.corners.size() == 3 ? norm(cross(p[1] - p[0], p[2] - p[0])) / 2 : norm(p[1] - p[0]);
      for (const int corner : flat.corners)
        areas[side.nodes[corner]] +=
            area / flat.corners.size() * (revolved ? flat.ball.centre.x() : 1);
    }
  }
  return areas;
}

std::vector<Vec3> directions_of(Vec3 normal, int dimension, bool friction) {
  if (!friction) return {normal};
  const Vec3 first =
      unit(cross(normal, std::abs(normal.y()) < 0.7 ? Vec3{0, 1, 0} : Vec3{1, 0, 0}));
  if (dimension == 2) return {normal, first};
  return {normal, first, cross(normal, first)};
}

MortarNode node_of(int node, const Sums& sums, const Kinematics& rules, bool friction) {
  const double mean = 1 / sums.area;
  MortarNode made{node,
                  sums.area,
                  mean * sums.gap,
                  mean * sums.spacing,
                  mean * sums.modulus,
                  directions_of(unit(sums.normal), rules.unknowns(), friction)};
  for (const Vec3& direction : made.directions) {
    const bool sliding = !made.ties.empty();
    Tie& tie = made.ties.emplace_back(sliding ? sums.movement : sums.opening);
    for (Tie::Term& term : tie.terms) {
      const Vec3 vector = mean * (sliding ? term.factors[0] * direction : term.factors);
      term.factors = {};
      for (int c = 0; c < rules.unknowns(); ++c) term.factors[c] = dot(vector, rules.directions[c]);
    }
  }
  return made;
}

}  // namespace

std::vector<MortarNode> mortar_of(const Mesh& mesh, const std::vector<Elastic>& materials,
                                  const Contact& contact, Formulation formulation) {
  const Kinematics& rules = kinematics(formulation);
  const std::vector<Side> own = sides_of(mesh, contact.faces);
  const std::vector<Side> others = sides_of(mesh, contact.against);
  const Integrator integrator{mesh, materials, contact, rules.revolved};
  std::vector<std::vector<Sums>> by_side(own.size());
#pragma omp parallel for schedule(dynamic, 4) if (mesh.dimension == 3)
  for (size_t i = 0; i < own.size(); ++i) by_side[i] = integrator.over(own[i], others);

  std::map<int, Sums> by_node;
  for (size_t i = 0; i < own.size(); ++i) {
    for (size_t a = 0; a < own[i].nodes.size(); ++a) {
      if (by_side[i][a].area > 0) by_node[own[i].nodes[a]].add(by_side[i][a]);
    }
    by_side[i] = {};
  }
  std::vector<MortarNode> nodes;
  const std::map<int, double> whole = whole_areas(own, rules.revolved);
  for (const auto& [node, sums] : by_node) {
    if (sums.area > least_cover * whole.at(node))
      nodes.push_back(node_of(node, sums, rules, contact.friction > 0));
  }
  if (nodes.empty())
    throw Failure("the faces of the contact '" + contact.name + "' do not face each other");
  return nodes;
}

}  // namespace trunnion
