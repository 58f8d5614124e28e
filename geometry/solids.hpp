// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include "analytic/specimen.hpp"
#include "geometry/shape.hpp"

// Each part's solid, checked against its volume in closed form.
namespace trunnion {

Shape solid_of(const Specimen& specimen);

}  // namespace trunnion
