// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include <optional>
#include <string>

namespace trunnion {

/// What a user may choose of a finite-element run.
struct FeOptions {
  std::optional<double> tolerance;  ///< relative; by default 0.1 % in 2D and 0.5 % in 3D
  std::optional<int> dimension;     ///< 2 or 3; by default the least that is exact
  std::optional<std::string> load;  ///< only this load case

  /// Either one asks for a single fixed mesh.
  std::optional<int> order;
  std::optional<double> mesh_size;

  bool fixed_mesh() const { return order || mesh_size; }
};

constexpr int highest_element_order = 8;

}  // namespace trunnion
