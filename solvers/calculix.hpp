// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include <string>

#include "solvers/model.hpp"

namespace trunnion {

/// A CalculiX deck for a solid mesh of order 1 or 2, with one step for each load case. It has the
/// very nodal forces and supports that we solve with. Node n of the deck is our node n - 1.
std::string calculix_deck(const Model& model, const Mesh& mesh, const std::string& title);

}  // namespace trunnion
