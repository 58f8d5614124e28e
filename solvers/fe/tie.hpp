// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include <algorithm>
#include <vector>

#include "analytic/core/vec3.hpp"

namespace trunnion {

/// A weighted sum of unknowns, such as the opening of a gap. A spring on it ties bodies together.
struct Tie {
  struct Term {
    int node = 0;
    Vec3 factors;  ///< of the node's unknowns
  };
  std::vector<Term> terms;

  double value(const std::vector<double>& unknowns, int per_node) const {
    double sum = 0;
    for (const auto& [node, factors] : terms) {
      for (int c = 0; c < per_node; ++c) sum += factors[c] * unknowns[node * per_node + c];
    }
    return sum;
  }

  /// Adds the nodal forces of a force that would raise its value.
  void push(double force, std::vector<double>& forces, int per_node) const {
    for (const auto& [node, factors] : terms) {
      for (int c = 0; c < per_node; ++c) forces[node * per_node + c] += force * factors[c];
    }
  }

  /// Leaves one term for each node, in rising order.
  void collect() {
    std::ranges::stable_sort(terms, {}, &Term::node);
    std::vector<Term> sums;
    for (const Term& term : terms) {
      if (sums.empty() || sums.back().node != term.node) sums.push_back({term.node});
      sums.back().factors += term.factors;
    }
    terms = std::move(sums);
  }
};

}  // namespace trunnion
