// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include <string>

#include "solvers/study/model.hpp"

namespace trunnion {

/// A CalculiX deck for a mesh of order 1 or 2, of a solid or of rings in harmonic 0, with one step
/// for each load case. It has the very nodal forces and supports that we solve with. Node n of the
/// deck is our node n - 1. Contacts belong to a whole deck, so the first load case that has any is
/// the only one written; their gaps are those between the meshes. Slides belong to a whole deck
/// too. Throws Failure if the load cases differ in them, or if one is of another formulation.
///
/// A face or a contact whose name CalculiX cannot hold gets another, which a comment gives.
std::string calculix_deck(const Model& model, const Mesh& mesh, const std::string& title);

}  // namespace trunnion
