// SPDX-License-Identifier: GPL-2.0-or-later
#include "solvers/fe/operator.hpp"

#include <algorithm>
#include <cstring>

#include <omp.h>

#include "solvers/linear/dense.hpp"

namespace trunnion {
namespace {

constexpr int most_nodes = 165;  // order 8

template <class Real>
using Group = typename Operator<Real>::Group;

// [point][node][3].
Matrix weighted_slopes(int order, bool curved) {
  const Quadrature& rule = stiffness_rule(3, order, curved);
  const std::vector<Basis> bases = simplex(3, order).bases(rule.points);
  Matrix slopes(bases.size(), 3 * bases.front().slopes.size());
  for (int q = 0; q < slopes.rows; ++q) {
    for (int i = 0; i < slopes.columns; ++i)
      slopes(q, i) = std::sqrt(rule.weights[q]) * bases[q].slopes[i / 3][i % 3];
  }
  if (curved) return slopes;

  // In a straight cell only the sums over the points matter, and the slopes span just the
  // polynomials of one degree less. An orthonormal basis of those gives the same sums from a third
  // as many "points".
  const Spectrum spectrum = symmetric_eigen(gram(slopes));
  Matrix compact(order * (order + 1) * (order + 2) / 6, slopes.columns);
  for (int q = 0; q < compact.rows; ++q) {
    const int mode = slopes.columns - 1 - q;
    for (int i = 0; i < slopes.columns; ++i)
      compact(q, i) = std::sqrt(spectrum.values[mode]) * spectrum.vectors(i, mode);
  }
  return compact;
}

template <class Real>
Group<Real> group_of(const Mesh& mesh, const Space& space, const std::vector<Elastic>& materials,
                     bool curved) {
  constexpr int lanes = Operator<Real>::lanes;
  std::vector<int> cells;
  for (int cell = 0; cell < mesh.cells(); ++cell) {
    if (static_cast<bool>(mesh.curved[cell]) == curved) cells.push_back(cell);
  }
  const Matrix slopes = weighted_slopes(space.order, curved);
  Group<Real> group{space.numbering.per_cell,
                    slopes.rows,
                    curved ? slopes.rows : 1,
                    {slopes.data.begin(), slopes.data.end()}};
  const size_t slots = (cells.size() + lanes - 1) / lanes * lanes;
  group.unknowns.resize(slots * group.nodes);
  group.metric.resize(slots * group.metrics * 9);
  group.moduli.resize(slots * 2);

  const std::vector<Basis> geometry =
      mesh.element().bases(stiffness_rule(3, space.order, curved).points);
#pragma omp parallel for
  for (size_t i = 0; i < cells.size(); ++i) {
    const auto slot = [i](int count, int k) { return (i / lanes * count + k) * lanes + i % lanes; };
    const auto nodes = space.numbering.of(cells[i]);
    for (int a = 0; a < group.nodes; ++a) group.unknowns[slot(group.nodes, a)] = 3 * nodes[a];
    const Lame lame = lame_of(materials[mesh.bodies[cells[i]]], Formulation::solid);
    group.moduli[slot(2, 0)] = lame.lambda;
    group.moduli[slot(2, 1)] = lame.mu;
    const std::vector<Vec3> points = mesh.points_of(cells[i]);
    for (int q = 0; q < group.metrics; ++q) {
      const Jacobian map = curved ? jacobian(3, geometry[q], points) : straight_jacobian(3, points);
      const double scale = 1 / std::sqrt(map.determinant);
      for (int k = 0; k < 9; ++k)
        group.metric[slot(9 * group.metrics, 9 * q + k)] = scale * map.cofactors[k / 3][k % 3];
    }
  }
  return group;
}

// The hot loop. The short loops are unrolled so that the 3 × 3 arrays live in registers.
template <class Real>
[[gnu::always_inline]] inline void apply_batches(const Group<Real>& group, int first, int last,
                                                 const Real* x, Real* y) {
  constexpr int lanes = Operator<Real>::lanes;
  using Pack [[gnu::vector_size(32)]] = Real;
  const int n = group.nodes;
  Pack u[3 * most_nodes];
  Pack f[3 * most_nodes];
  for (size_t batch = first; batch < last; ++batch) {
    const int* unknowns = &group.unknowns[batch * n * lanes];
    for (int a = 0; a < n; ++a) {
#pragma GCC unroll 3
      for (int c = 0; c < 3; ++c) {
        Pack value{};
#pragma GCC unroll 8
        for (int lane = 0; lane < lanes; ++lane) value[lane] = x[unknowns[a * lanes + lane] + c];
        u[3 * a + c] = value;
        f[3 * a + c] = Pack{};
      }
    }
    Pack moduli[2];
    std::memcpy(moduli, &group.moduli[batch * 2 * lanes], sizeof moduli);

    for (int q = 0; q < group.points; ++q) {
      const Real* slopes = &group.slopes[q * n * 3];
      Pack along[9] = {};  // [component][reference direction]
      for (int a = 0; a < n; ++a) {
#pragma GCC unroll 9
        for (int k = 0; k < 9; ++k) along[k] += u[3 * a + k / 3] * slopes[3 * a + k % 3];
      }
      const auto* metric =
          &group.metric[(batch * group.metrics + (group.metrics > 1 ? q : 0)) * 9 * lanes];
      Pack m[9];
#pragma GCC unroll 9
      for (int k = 0; k < 9; ++k) std::memcpy(&m[k], metric + k * lanes, sizeof(Pack));
      Pack gradient[9];
#pragma GCC unroll 9
      for (int k = 0; k < 9; ++k) {
        const int c = k / 3 * 3;
        gradient[k] =
            along[c] * m[k % 3] + along[c + 1] * m[3 + k % 3] + along[c + 2] * m[6 + k % 3];
      }
      const Pack pressure = moduli[0] * (gradient[0] + gradient[4] + gradient[8]);
      Pack stress[9];
#pragma GCC unroll 9
      for (int k = 0; k < 9; ++k) {
        stress[k] = moduli[1] * (gradient[k] + gradient[k % 3 * 3 + k / 3]);
        if (k % 4 == 0) stress[k] += pressure;
      }
#pragma GCC unroll 9
      for (int k = 0; k < 9; ++k) {
        const int c = k / 3 * 3;
        const int j = k % 3 * 3;
        along[k] = stress[c] * m[j] + stress[c + 1] * m[j + 1] + stress[c + 2] * m[j + 2];
      }
      for (int a = 0; a < n; ++a) {
#pragma GCC unroll 3
        for (int c = 0; c < 3; ++c) {
          f[3 * a + c] = f[3 * a + c] + along[3 * c] * slopes[3 * a] +
                         along[3 * c + 1] * slopes[3 * a + 1] +
                         along[3 * c + 2] * slopes[3 * a + 2];
        }
      }
    }

    for (int a = 0; a < n; ++a) {
#pragma GCC unroll 8
      for (int lane = 0; lane < lanes; ++lane) {
        Real* to = y + unknowns[a * lanes + lane];
#pragma GCC unroll 3
        for (int c = 0; c < 3; ++c) to[c] += f[3 * a + c][lane];
      }
    }
  }
}

// The same source is compiled for AVX2 too, and chosen at run time, so one binary runs on any
// x86-64.
#ifdef __x86_64__
template <class Real>
[[gnu::target("avx2,fma")]] void apply_with_avx2(const Group<Real>& group, int first, int last,
                                                 const Real* x, Real* y) {
  apply_batches(group, first, last, x, y);
}
#endif

template <class Real>
void apply_range(const Group<Real>& group, int first, int last, const Real* x, Real* y) {
#ifdef __x86_64__
  if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma"))
    return apply_with_avx2(group, first, last, x, y);
#endif
  apply_batches(group, first, last, x, y);
}

}  // namespace

template <class Real>
Operator<Real>::Operator(const Mesh& mesh, const Space& space,
                         const std::vector<Elastic>& materials)
    : _size(3 * space.numbering.count),
      _groups{group_of<Real>(mesh, space, materials, false),
              group_of<Real>(mesh, space, materials, true)},
      _sums(omp_get_max_threads() - 1, std::vector<Real>(_size)) {}

template <class Real>
void Operator<Real>::apply(const std::vector<Real>& x, std::vector<Real>& y) {
  y.resize(_size);
  const int shares = static_cast<int>(_sums.size()) + 1;
#pragma omp parallel
  {
#pragma omp for
    for (int share = 0; share < shares; ++share) {
      std::vector<Real>& sum = share == 0 ? y : _sums[share - 1];
      std::ranges::fill(sum, Real{});
      for (const Group& group : _groups) {
        apply_range(group, group.batches() * share / shares, group.batches() * (share + 1) / shares,
                    x.data(), sum.data());
      }
    }
    for (const std::vector<Real>& sum : _sums) {
#pragma omp for simd schedule(static) nowait
      for (int i = 0; i < _size; ++i) y[i] += sum[i];
    }
  }
}

template <class Real>
std::vector<Real> Operator<Real>::diagonal() const {
  using Pack [[gnu::vector_size(32)]] = Real;
  std::vector<Real> sums(_size);
  for (const Group& group : _groups) {
    for (size_t batch = 0; batch < group.batches(); ++batch) {
      Pack moduli[2];
      std::memcpy(moduli, &group.moduli[batch * 2 * lanes], sizeof moduli);
      Pack squares[3 * most_nodes];
      std::memset(squares, 0, 3 * group.nodes * sizeof(Pack));
      for (int q = 0; q < group.points; ++q) {
        Pack m[9];
        std::memcpy(
            m, &group.metric[(batch * group.metrics + (group.metrics > 1 ? q : 0)) * 9 * lanes],
            sizeof m);
        for (int a = 0; a < group.nodes; ++a) {
          const Real* slopes = &group.slopes[(q * group.nodes + a) * 3];
          for (int c = 0; c < 3; ++c) {
            const Pack gradient = slopes[0] * m[c] + slopes[1] * m[3 + c] + slopes[2] * m[6 + c];
            squares[3 * a + c] += gradient * gradient;
          }
        }
      }
      for (int a = 0; a < group.nodes; ++a) {
        const Pack shear = moduli[1] * (squares[3 * a] + squares[3 * a + 1] + squares[3 * a + 2]);
        for (int c = 0; c < 3; ++c) {
          const Pack entry = (moduli[0] + moduli[1]) * squares[3 * a + c] + shear;
          for (int lane = 0; lane < lanes; ++lane)
            sums[group.unknowns[(batch * group.nodes + a) * lanes + lane] + c] += entry[lane];
        }
      }
    }
  }
  return sums;
}

template class Operator<float>;
template class Operator<double>;

}  // namespace trunnion
