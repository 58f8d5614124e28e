// SPDX-License-Identifier: GPL-2.0-or-later
#include "solvers/fe/smoothing.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "solvers/linear/dense.hpp"

namespace trunnion {
namespace {

// A polynomial in the tangent plane at a vertex, fitted by least squares to the stress round it
// (after Zienkiewicz and Zhu's patch recovery).
class Fit {
 public:
  Fit() = default;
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
    std::array<double, 55> terms{};  // degree 9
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
  int _degree = 0;
  Matrix _coefficients;
};

// The triangles round one vertex on one face, each with its corner there.
using Fan = std::vector<std::pair<int, int>>;

struct Fans {
  std::vector<Fan> all;
  std::vector<std::array<int, 3>> of_patch;
};

Fans fans_of(const std::vector<Patch>& patches) {
  Fans fans{{}, std::vector<std::array<int, 3>>(patches.size())};
  std::map<std::pair<int, int>, int> numbers;
  for (int i = 0; i < patches.size(); ++i) {
    for (int corner = 0; corner < 3; ++corner) {
      const int number =
          numbers.try_emplace({patches[i].face, patches[i].nodes[corner]}, numbers.size())
              .first->second;
      fans.all.resize(numbers.size());
      fans.all[number].emplace_back(i, corner);
      fans.of_patch[i][corner] = number;
    }
  }
  return fans;
}

// One or two triangles are too few to average over, so they bring the ones across their far edges.
std::set<int> reach_of(const Fan& fan, const Fans& fans) {
  std::set<int> reach;
  for (const auto& [patch, corner] : fan) {
    reach.insert(patch);
    if (fan.size() > 2) continue;
    for (const auto& [other, its_corner] : fans.all[fans.of_patch[patch][(corner + 1) % 3]]) {
      if (std::ranges::count(fans.of_patch[other], fans.of_patch[patch][(corner + 2) % 3]) > 0)
        reach.insert(other);
    }
  }
  return reach;
}

}  // namespace

void smooth(std::vector<Patch>& patches, const std::vector<std::vector<Sample>>& samples) {
  const Simplex& element = *patches.front().element;
  // A fan is two elements wide. From order 3 up, the extra degree follows the stress across it
  // better.
  const int degree = element.order < 3 ? element.order : element.order + 1;
  const Fans fans = fans_of(patches);
  std::vector<Fit> fits(fans.all.size());
#pragma omp parallel for schedule(dynamic, 32)
  for (size_t f = 0; f < fits.size(); ++f) {
    std::vector<Sample> near;
    for (const int i : reach_of(fans.all[f], fans))
      near.insert(near.end(), samples[i].begin(), samples[i].end());
    const auto [patch, corner] = fans.all[f].front();
    const auto along = tangents(element.basis(element.position(corner)), patches[patch].points);
    fits[f] = Fit(patches[patch].points[corner], unit(cross(along[0], along[1])), degree, near);
  }
#pragma omp parallel for
  for (size_t i = 0; i < patches.size(); ++i) {
    patches[i].stresses.assign(element.size(), {});
    for (int a = 0; a < element.size(); ++a) {
      for (int corner = 0; corner < 3; ++corner) {
        add_scaled(patches[i].stresses[a], element.position(a)[corner],
                   fits[fans.of_patch[i][corner]](patches[i].points[a]));
      }
    }
  }
}

}  // namespace trunnion
