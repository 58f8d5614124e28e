// SPDX-License-Identifier: GPL-2.0-or-later
#include "solvers/recovery.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "solvers/dense.hpp"

namespace trunnion {
namespace {

void add_scaled(Stress& sum, double factor, const Stress& term) {
  for (int i = 0; i < 6; ++i) sum[i] += factor * term[i];
}

// A facet's own part of the solution.
struct Skin {
  Formulation formulation;
  Elastic elastic;
  std::vector<Vec3> points;
  std::vector<Vec3> unknowns;

  Stress stress_at(const Basis& basis) const {
    auto [first, second, unused] = tangents(basis, points);
    if (formulation != Formulation::solid) second = {0, 1, 0};
    const Vec3 normal = unit(cross(first, second));
    // A map with the normal as its third direction, along which nothing is known and nothing is
    // needed.
    const Jacobian map{norm(cross(first, second)), {cross(second, normal), cross(normal, first)}};
    const Stress strain =
        strain_at(formulation, unknowns, basis, map, interpolate<Vec3>(basis, points).x());

    const Vec3 s = unit(first);
    const Vec3 t = cross(normal, s);
    const double nu = elastic.poisson_ratio;
    const double ss = dot(s, traction_on(strain, s));
    const double st = dot(t, traction_on(strain, s));
    const double tt =
        formulation == Formulation::plane_stress ? -nu * ss : dot(t, traction_on(strain, t));
    const double modulus = elastic.youngs_modulus / (1 - nu * nu);
    Stress stress{};
    for (int k = 0; k < 6; ++k) {
      const auto [i, j] = tensor_axes[k];
      stress[k] = modulus * ((ss + nu * tt) * s[i] * s[j] + (tt + nu * ss) * t[i] * t[j] +
                             (1 - nu) * st * (s[i] * t[j] + t[i] * s[j]));
    }
    return stress;
  }
};

struct Sample {
  Vec3 point;
  double weight;
  Stress stress;
};

// A polynomial in the tangent plane at a vertex, fitted by least squares to the stress round it
// (after Zienkiewicz and Zhu's patch recovery).
class Fit {
 public:
  Fit(Vec3 origin, Vec3 normal, int degree, const std::vector<Sample>& samples)
      : _origin(origin), _degree(degree) {
    const Sample& farthest = *std::ranges::max_element(
        samples, {}, [&](const Sample& s) { return norm(s.point - origin); });
    const double reach = norm(farthest.point - origin);
    _across = 1 / reach * unit(cross(normal, farthest.point - origin));
    _along = cross(normal, _across);
    Matrix terms(samples.size(), (degree + 1) * (degree + 2) / 2);
    Matrix values(samples.size(), 6);
    for (int row = 0; row < terms.rows; ++row) {
      const double root = std::sqrt(samples[row].weight) / reach;
      monomials(samples[row].point, root, &terms(row, 0));
      for (int k = 0; k < 6; ++k) values(row, k) = root * samples[row].stress[k];
    }
    _coefficients = solve_symmetric(gram(terms), transposed_product(terms, values));
  }

  Stress operator()(Vec3 point) const {
    std::vector<double> terms(_coefficients.rows);
    monomials(point, 1, terms.data());
    Stress stress{};
    for (int term = 0; term < _coefficients.rows; ++term) {
      for (int k = 0; k < 6; ++k) stress[k] += terms[term] * _coefficients(term, k);
    }
    return stress;
  }

 private:
  void monomials(Vec3 point, double factor, double* terms) const {
    const double u = dot(point - _origin, _along);
    const double v = dot(point - _origin, _across);
    for (int i = 0; i <= _degree; ++i, factor *= u) {
      double term = factor;
      for (int j = 0; i + j <= _degree; ++j, term *= v) *terms++ = term;
    }
  }

  Vec3 _origin, _along, _across;
  int _degree;
  Matrix _coefficients;
};

std::vector<Sample> samples_of(const Skin& skin, const Quadrature& rule,
                               const std::vector<Basis>& bases) {
  std::vector<Sample> samples;
  for (size_t q = 0; q < bases.size(); ++q) {
    const auto along = tangents(bases[q], skin.points);
    samples.push_back({interpolate<Vec3>(bases[q], skin.points),
                       rule.weights[q] * norm(cross(along[0], along[1])),
                       skin.stress_at(bases[q])});
  }
  return samples;
}

// The raw stress jumps between triangles, and its largest value is always too high. This blends the
// fits of each triangle's three vertices. No fit reaches across an edge of the shape, where the
// stress has a kink.
void smooth(std::vector<Patch>& patches, const std::vector<Skin>& skins) {
  const Simplex& element = *patches.front().element;
  const Quadrature& rule = quadrature(2, element.order + 1);
  const std::vector<Basis> bases = element.bases(rule.points);
  std::vector<std::vector<Sample>> samples(patches.size());
#pragma omp parallel for
  for (size_t i = 0; i < patches.size(); ++i) samples[i] = samples_of(skins[i], rule, bases);

  std::map<std::pair<int, int>, std::vector<int>> fans;  // by face and vertex
  for (int i = 0; i < patches.size(); ++i) {
    for (int corner = 0; corner < 3; ++corner)
      fans[{patches[i].face, patches[i].nodes[corner]}].push_back(i);
    patches[i].stresses.assign(element.size(), {});
  }
  for (const auto& [key, fan] : fans) {
    const auto corner_in = [vertex = key.second](const Patch& patch) {
      return static_cast<int>(std::ranges::find(patch.nodes, vertex) - patch.nodes.begin());
    };
    // One or two triangles are too few to average over: take their neighbours too.
    std::set<int> reach(fan.begin(), fan.end());
    for (size_t i = 0; i < fan.size() && fan.size() < 3; ++i) {
      for (int corner = 0; corner < 3; ++corner) {
        for (const int other : fans[{key.first, patches[fan[i]].nodes[corner]}]) {
          const auto shared = std::ranges::count_if(
              std::span(patches[other].nodes).first(3),
              [&](int node) { return std::ranges::count(patches[fan[i]].nodes, node) > 0; });
          if (shared == 2) reach.insert(other);
        }
      }
    }
    std::vector<Sample> near;
    for (const int i : reach) near.insert(near.end(), samples[i].begin(), samples[i].end());
    const Patch& first = patches[fan.front()];
    const auto along = tangents(element.basis(element.position(corner_in(first))), first.points);
    const Fit fit(first.points[corner_in(first)], unit(cross(along[0], along[1])), element.order,
                  near);
    for (const int i : fan) {
      const int corner = corner_in(patches[i]);
      for (int a = 0; a < element.size(); ++a) {
        add_scaled(patches[i].stresses[a], element.position(a)[corner], fit(patches[i].points[a]));
      }
    }
  }
}

}  // namespace

std::vector<Stress> nodal_stresses(const Solved& solved) {
  const Mesh& mesh = solved.mesh;
  const std::vector<Basis> bases = mesh.element().bases(mesh.element().positions());
  std::vector<Stress> stresses(mesh.nodes.size());
  std::vector<int> shares(mesh.nodes.size());
  for (const int node : mesh.numbering.nodes) ++shares[node];
  for (int cell = 0; cell < mesh.cells(); ++cell) {
    const auto nodes = mesh.numbering.of(cell);
    const std::vector<Vec3> points = mesh.points_of(cell);
    const std::vector<Vec3> unknowns = unknowns_at(solved.unknowns, solved.formulation, nodes);
    Jacobian map = straight_jacobian(mesh.dimension, points);
    for (size_t a = 0; a < nodes.size(); ++a) {
      if (mesh.curved[cell]) map = jacobian(mesh.dimension, bases[a], points);
      const Stress strain = strain_at(solved.formulation, unknowns, bases[a], map, points[a].x());
      add_scaled(stresses[nodes[a]], 1.0 / shares[nodes[a]],
                 hooke(strain, solved.materials[mesh.bodies[cell]], solved.formulation));
    }
  }
  return stresses;
}

std::vector<Patch> surface_stresses(const Solved& solved, const std::vector<std::string>& faces) {
  const Mesh& mesh = solved.mesh;
  const Simplex& element = simplex(mesh.dimension - 1, mesh.order);
  std::vector<Patch> patches;
  std::vector<Skin> skins;
  for (const Facet& facet : facets_named(mesh, faces)) {
    const std::vector<int> nodes = nodes_of(mesh, facet);
    patches.push_back({&element, facet.face, nodes, gathered(mesh.nodes, nodes)});
    skins.push_back({solved.formulation, solved.materials[mesh.bodies[facet.cell]],
                     patches.back().points,
                     unknowns_at(solved.unknowns, solved.formulation, nodes)});
  }
  if (mesh.dimension == 3) {
    smooth(patches, skins);
    return patches;
  }
  const std::vector<Basis> bases = element.bases(element.positions());
  for (size_t i = 0; i < patches.size(); ++i) {
    for (const Basis& basis : bases) patches[i].stresses.push_back(skins[i].stress_at(basis));
  }
  return patches;
}

std::vector<Patch> trace_of(const std::vector<Patch>& patches, int axis) {
  std::vector<Patch> trace;
  for (const Patch& patch : patches) {
    const Simplex& element = *patch.element;
    const double slack = 1e-6 * norm(patch.points[1] - patch.points[0]);
    for (int opposite = 0; opposite <= element.dimension; ++opposite) {
      const std::vector<int> side = element.side(opposite);
      if (std::ranges::all_of(side,
                              [&](int a) { return std::abs(patch.points[a][axis]) < slack; })) {
        trace.push_back({&simplex(element.dimension - 1, element.order), patch.face,
                         gathered(patch.nodes, side), gathered(patch.points, side),
                         gathered(patch.stresses, side)});
      }
    }
  }
  return trace;
}

}  // namespace trunnion
