// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include <vector>

#include "geometry/kernel/boundary.hpp"

namespace trunnion {

/// Element sizes that grow in proportion to the distance from each seed.
struct Sizing {
  std::vector<Seed> seeds;
  double growth = 0.5;
  double largest = 0;
  /// For very fine surfaces: triangles a little less regular, in a fraction of the time.
  bool quick = false;
  /// For finer still: a mesh of twice the size, with each cell then cut in eight. Delaunay's method
  /// takes far more than linear time where a curved face is covered with points.
  bool subdivided = false;
};

/// A Sizing in a tree of boxes, since Gmsh asks for the size at many points.
class SizeField {
 public:
  explicit SizeField(Sizing sizing);
  double operator()(Vec3 point) const;

 private:
  struct Box {
    Vec3 low, high;
    double least = 0;
    int begin = 0, end = 0;
    int children = 0;  ///< the first of two; 0 for a leaf
  };
  void split(int index, int begin, int end);
  double size_at(double seed_size, double distance) const;
  double bound(int index, Vec3 point) const;
  void search(int index, Vec3 point, double& size) const;

  Sizing _sizing;
  std::vector<Box> _boxes;
};

}  // namespace trunnion
