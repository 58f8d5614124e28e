// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include <memory>

#include "solvers/fe/load_case.hpp"

namespace trunnion {

/// Conjugate gradients for a solid of order 2 or more. The preconditioner is one V-cycle over the
/// element order, with Chebyshev smoothing in single precision and CHOLMOD at the bottom.
class Multigrid {
 public:
  Multigrid(const Mesh& mesh, const std::vector<Elastic>& materials,
            const std::vector<Tie>& ties = {});
  ~Multigrid();

  /// The stiffness of a spring on each tie.
  void set_springs(std::span<const double> stiffness);
  /// The bodies' stiffness times these, with no springs and no supports.
  std::vector<double> forces_of(const Unknowns& unknowns);

  /// Iterates until the error's energy norm is about `tolerance` of the solution's.
  /// Throws Failure if it stalls.
  Unknowns solve(const Conditions& conditions, double tolerance);

 private:
  struct State;
  std::unique_ptr<State> _state;
};

}  // namespace trunnion
