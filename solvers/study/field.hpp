// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include "analytic/core/field.hpp"
#include "solvers/study/study.hpp"

namespace trunnion {

/// The probed faces carry their recovered stresses, and the point nearest each peak carries the
/// peak's, so the largest value in the field is the one reported.
Field field_of(const Model& model, const Study& study);

}  // namespace trunnion
