// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include <functional>
#include <map>

#include <Geom_BSplineCurve.hxx>
#include <Geom_Surface.hxx>
#include <TopoDS_Edge.hxx>
#include <TopoDS_Vertex.hxx>

#include "geometry/kernel/brep.hpp"

// Private to geometry/screw/: faces put together from edges that are known in closed form.
namespace trunnion::screw {

/// From 0 to 1.
using Path = std::function<Vec3(double)>;

/// The simplest spline that stays within `tolerance` of a path, with its parameter from 0 to `end`.
Handle(Geom_BSplineCurve) spline_along(const Path& path, double end, double tolerance);

struct Sheet {
  std::string name;
  Handle(Geom_Surface) surface;
  bool inward = false;  ///< the surface's own normal points into the material
};

/// An edge as it lies on one sheet.
struct Border {
  const Sheet* sheet;
  Path uv;  ///< in x and y; only a spline needs it
};

/// Edges share a vertex where their ends meet, and the edges on a sheet bound its faces. No face
/// may have a hole.
class Patchwork {
 public:
  explicit Patchwork(double tolerance) : _tolerance(tolerance) {}

  /// A path of constant radius and height must turn at a constant rate.
  void add_edge(const Path& path, const std::vector<Border>& borders);
  /// Throws Failure where a sheet's edges do not close.
  Shape faces() const;

 private:
  struct Coedge {
    TopoDS_Edge edge;
    int from, to;
    double area;  // that it sweeps about the sheet's origin, in u and v
  };
  int vertex_at(Vec3 point);

  double _tolerance;
  std::vector<std::pair<Vec3, TopoDS_Vertex>> _vertices;
  std::multimap<double, int> _by_height;
  std::map<const Sheet*, int> _numbers;
  std::vector<std::pair<const Sheet*, std::vector<Coedge>>> _sheets;
};

}  // namespace trunnion::screw
