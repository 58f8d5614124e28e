// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include "analytic/core/field.hpp"
#include "analytic/core/result.hpp"
#include "analytic/strength/materials.hpp"

namespace trunnion {

/// What a stress.vtu holds.
struct StoredField {
  Field field;
  std::string name;
  std::vector<Comparison> comparisons;  ///< those with an FE value
  Strength strength;
};

/// Throws InputError for a file that is missing, cut short, damaged or not ours.
StoredField read_vtu(const std::string& file);

}  // namespace trunnion
