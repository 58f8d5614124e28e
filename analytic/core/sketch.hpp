// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include <string>
#include <vector>

#include "analytic/core/outline.hpp"

// Dimensioned sketches as data. Points are in mm on the paper's x and y.
namespace trunnion {

struct DimensionLine {
  Vec3 from, to;  ///< the points measured, apart along x or along y
  double level;   ///< the other coordinate, at which the line is drawn
  std::string label;
};

struct Leader {
  Vec3 at;
  Vec3 direction;  ///< from the point to the label
  std::string label;
  bool to_scale = false;  ///< the direction is its length too, and the label is centred on its end
};

struct Label {
  Vec3 at;
  std::string text;
};

struct SketchView {
  std::string title;
  std::vector<std::vector<Vec3>>
      material;  ///< closed outlines, filled; one inside another is a hole
  std::vector<std::vector<Vec3>> centre_lines;
  std::vector<DimensionLine> dimensions;
  std::vector<Leader> leaders;
  std::vector<Label> labels;
  bool wide = false;  ///< as wide as the page
  /// Of an assembly: each further body, drawn as `material` is but in a shade of its own.
  std::vector<std::vector<std::vector<Vec3>>> bodies;
};

/// Of a part whose z lies along the paper's x.
inline Vec3 lying(Vec3 point) { return {point.z(), point.x()}; }
std::vector<Vec3> lying_polygon(const Loop& loop);
/// Of a part whose z stands along the paper's y.
std::vector<Vec3> upright_polygon(const Loop& loop);

/// "d = 30".
std::string size_label(const std::string& symbol, double size);

}  // namespace trunnion
