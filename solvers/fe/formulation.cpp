// SPDX-License-Identifier: GPL-2.0-or-later
#include "solvers/fe/formulation.hpp"

namespace trunnion {
namespace {

enum { xx, yy, zz, xy, yz, xz };
constexpr Vec3 x{1, 0, 0};
constexpr Vec3 y{0, 1, 0};
constexpr Vec3 z{0, 0, 1};

}  // namespace

// Strains in cylindrical coordinates: Timoshenko and Goodier, Theory of Elasticity, ch. 12 and 13.
const Kinematics& kinematics(Formulation formulation) {
  // clang-format off
  static const std::array<Kinematics, 5> table = {{
      {{x, z}, {{xx, 0, 0, 1}, {zz, 1, 2, 1}, {xz, 0, 2, 1}, {xz, 1, 0, 1}}},
      {{x, z}, {{xx, 0, 0, 1}, {yy, 0, 1, 1}, {zz, 1, 2, 1}, {xz, 0, 2, 1}, {xz, 1, 0, 1}}, {0}, true},
      {{y}, {{xy, 0, 0, 1}, {xy, 0, 1, -1}, {yz, 0, 2, 1}}, {0}, true},
      // With u = (U cos θ, V sin θ, W cos θ), the axis needs U + V = 0. Taking U, U + V and W as the
      // unknowns turns that into a plain support.
      {{x - y, y, z},
       {{xx, 0, 0, 1}, {yy, 1, 1, 1}, {zz, 2, 2, 1}, {xz, 0, 2, 1}, {xz, 2, 0, 1},
        {xy, 1, 0, 1}, {xy, 0, 0, -1}, {xy, 1, 1, -1}, {yz, 1, 2, 1}, {yz, 0, 2, -1}, {yz, 2, 1, -1}},
       {1, 2}, true},
      {{x, y, z},
       {{xx, 0, 0, 1}, {yy, 1, 1, 1}, {zz, 2, 2, 1}, {xy, 0, 1, 1}, {xy, 1, 0, 1},
        {yz, 1, 2, 1}, {yz, 2, 1, 1}, {xz, 0, 2, 1}, {xz, 2, 0, 1}}},
  }};
  // clang-format on
  return table.at(static_cast<size_t>(formulation));
}

std::vector<Vec3> rigid_motions(Formulation formulation, Vec3 point) {
  switch (formulation) {
    case Formulation::plane_stress:
      return {{1, 0}, {0, 1}, {point.z(), -point.x()}};
    case Formulation::axisymmetric:
      return {{0, 1}};
    case Formulation::torsion:
      return {Vec3{point.x()}};
    case Formulation::bending:
      return {x, cross(y, point)};
    case Formulation::solid:
      return {x, y, z, cross(x, point), cross(y, point), cross(z, point)};
  }
  return {};
}

Lame lame_of(const Elastic& elastic, Formulation formulation) {
  const double nu = elastic.poisson_ratio;
  const double mu = elastic.youngs_modulus / (2 * (1 + nu));
  return {2 * mu * nu / (formulation == Formulation::plane_stress ? 1 - nu : 1 - 2 * nu), mu};
}

std::vector<Vec3> unknowns_at(const Unknowns& solution, Formulation formulation,
                              std::span<const int> nodes) {
  const int count = kinematics(formulation).unknowns();
  std::vector<Vec3> values(nodes.size());
  for (size_t a = 0; a < nodes.size(); ++a) {
    for (int c = 0; c < count; ++c) values[a][c] = solution[nodes[a] * count + c];
  }
  return values;
}

Stress strain_at(Formulation formulation, std::span<const Vec3> unknowns, const Basis& basis,
                 const Jacobian& map, double radius) {
  const Kinematics& rules = kinematics(formulation);
  const std::array<Vec3, 3> slopes = tangents(basis, unknowns);
  std::array<Vec3, 3> gradients;
  for (int c = 0; c < rules.unknowns(); ++c) {
    gradients[c] =
        1 / map.determinant * map.scaled_gradient({slopes[0][c], slopes[1][c], slopes[2][c]});
  }
  if (rules.revolved) {
    const Vec3 value = interpolate(basis, unknowns);
    // On the axis the value is zero, and its ratio to the radius tends to its slope.
    for (int c = 0; c < 3; ++c)
      gradients[c][1] = radius > 1e-9 ? value[c] / radius : gradients[c][0];
  }
  Stress strain{};
  for (const StrainTerm& term : rules.terms) {
    strain[term.strain] +=
        (term.strain < xy ? 1 : 0.5) * term.factor * gradients[term.unknown][term.derivative];
  }
  return strain;
}

Stress hooke(const Stress& strain, const Elastic& elastic, Formulation formulation) {
  const auto [lambda, mu] = lame_of(elastic, formulation);
  Stress stress{};
  for (int i = 0; i < 6; ++i) {
    stress[i] = 2 * mu * strain[i] + (i < xy ? lambda * (strain[xx] + strain[yy] + strain[zz]) : 0);
  }
  if (formulation == Formulation::plane_stress) stress[yy] = 0;
  return stress;
}

}  // namespace trunnion
