// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include "solvers/fe/recovery.hpp"

namespace trunnion {

/// The traction at the nodes of each facet, or nothing for a facet that is free. Loads and contacts
/// give theirs; that of a support, or of a contact's `against` side, is taken from the cell's own
/// stress.
std::vector<std::vector<Vec3>> tractions_on(const Solved& solved, std::span<const Facet> facets);

/// Whether a traction, a support, a slide or the `faces` of a contact act on the faces of that
/// name.
bool is_loaded(const LoadCase& load, const std::string& face);

}  // namespace trunnion
