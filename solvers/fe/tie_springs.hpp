// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include <span>

#include "solvers/fe/tie.hpp"

namespace trunnion {

/// Springs on a solid's ties, applied with no matrix. Real is as in Operator.
template <class Real>
class TieSprings {
 public:
  explicit TieSprings(const std::vector<Tie>& ties) {
    for (const Tie& tie : ties) {
      for (const auto& [node, f] : tie.terms)
        _terms.push_back(
            {3 * node,
             {static_cast<Real>(f[0]), static_cast<Real>(f[1]), static_cast<Real>(f[2])}});
      _starts.push_back(_terms.size());
    }
  }

  void set(std::span<const double> stiffness) {
    _taut.clear();
    for (size_t i = 0; i < stiffness.size(); ++i) {
      if (stiffness[i] > 0) _taut.emplace_back(i, stiffness[i]);
    }
  }

  /// Adds the springs' stiffness times x to y.
  void add_product(const std::vector<Real>& x, std::vector<Real>& y) const {
    for (const auto& [tie, stiffness] : _taut) {
      std::array<Real, 3> sums{};
      for (const auto& [first, factors] : terms_of(tie)) {
        for (int c = 0; c < 3; ++c) sums[c] += factors[c] * x[first + c];
      }
      const Real force = stiffness * (sums[0] + sums[1] + sums[2]);
      for (const auto& [first, factors] : terms_of(tie)) {
        for (int c = 0; c < 3; ++c) y[first + c] += force * factors[c];
      }
    }
  }

  /// A diagonal that is at least as stiff as the springs for every movement, by Cauchy and Schwarz.
  std::vector<Real> bounding_diagonal(size_t size) const {
    std::vector<Real> diagonal(size);
    for (const auto& [tie, stiffness] : _taut) {
      Real sum = 0;
      for (const auto& [first, factors] : terms_of(tie)) {
        for (const Real factor : factors) sum += std::abs(factor);
      }
      for (const auto& [first, factors] : terms_of(tie)) {
        for (int c = 0; c < 3; ++c) diagonal[first + c] += stiffness * sum * std::abs(factors[c]);
      }
    }
    return diagonal;
  }

 private:
  struct Term {
    int first;  // the node's first unknown
    std::array<Real, 3> factors;
  };
  std::span<const Term> terms_of(size_t tie) const {
    return std::span(_terms).subspan(_starts[tie], _starts[tie + 1] - _starts[tie]);
  }

  std::vector<size_t> _starts{0};
  std::vector<Term> _terms;
  std::vector<std::pair<size_t, Real>> _taut;
};

}  // namespace trunnion
