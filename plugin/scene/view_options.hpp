// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include <array>
#include <optional>
#include <string>

namespace trunnion {

enum class Shown {
  principal,
  min_principal,
  axial,
  von_mises,
  shear,
  displacement,
  safety_factor,
  contact_pressure
};

/// As --field takes them, in the order of Shown.
inline constexpr std::array shown_names = {"principal",     "min-principal",   "axial",
                                           "von-mises",     "shear",           "displacement",
                                           "safety-factor", "contact-pressure"};

/// All that the viewer's keys can change, and so all that its options can set.
struct ViewOptions {
  std::string file;
  std::string png;      ///< a picture instead of a window
  std::string surface;  ///< or the coloured triangles, for a host to draw
  int width = 1200;
  int height = 800;

  std::optional<Shown> shown;  ///< by default, the principal stress that has the peak
  std::string load;            ///< by default, the one with the largest peak
  bool edges = false;
  bool deformed = false;
  bool zoomed = false;
  int cut_axis = -1;
  std::optional<double> cut_position;  ///< by default, through the peak
  int hidden = -1;                     ///< a body, from 0
  bool exploded = false;
};

}  // namespace trunnion
