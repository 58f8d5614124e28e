// SPDX-License-Identifier: GPL-2.0-or-later
#include "geometry/parts/screw/patchwork.hpp"

#include <algorithm>

#include <BRep_Builder.hxx>
#include <ElSLib.hxx>
#include <Geom2d_BSplineCurve.hxx>
#include <GeomAPI.hxx>
#include <GeomAdaptor_Surface.hxx>
#include <Geom_Circle.hxx>
#include <Geom_Line.hxx>
#include <TopoDS_Compound.hxx>
#include <TopoDS_Face.hxx>
#include <TopoDS_Wire.hxx>
#include <gp_Pln.hxx>

#include "geometry/kernel/spline.hpp"

namespace trunnion::screw {
namespace {

// A curve with the path's own pace, and the parameter at its end.
std::pair<Handle(Geom_Curve), double> curve_along(const Path& path, double tolerance) {
  const Vec3 start = path(0);
  const Vec3 middle = path(0.5);
  const Vec3 chord = path(1) - start;
  const auto radius = [](Vec3 point) { return std::hypot(point.x(), point.y()); };
  if (norm(start + 0.5 * chord - middle) + norm(start + 0.25 * chord - path(0.25)) <
      tolerance / 100)
    return {new Geom_Line(to_occt(start), gp_Dir(to_occt(chord).XYZ())), norm(chord)};
  const auto on_circle = [&](Vec3 point) {
    return std::hypot(radius(point) - radius(start), point.z() - start.z()) < tolerance / 100;
  };
  if (!on_circle(middle) || !on_circle(start + chord)) return {spline_along(path, 1, tolerance), 1};
  const Vec3 arm{start.x(), start.y()};
  const double half = std::atan2(cross(arm, middle).z(), dot(arm, middle));
  const gp_Ax2 frame(gp_Pnt(0, 0, start.z()), gp_Dir(0, 0, half), gp_Dir(to_occt(arm).XYZ()));
  return {new Geom_Circle(frame, radius(start)), 2 * std::abs(half)};
}

Path projected(const Path& path, const Handle(Geom_Surface) & surface) {
  return [path, on = GeomAdaptor_Surface(surface)](double t) {
    Vec3 uv;
    const gp_Pnt point = to_occt(path(t));
    if (on.GetType() == GeomAbs_Plane) ElSLib::Parameters(on.Plane(), point, uv[0], uv[1]);
    if (on.GetType() == GeomAbs_Cylinder) ElSLib::Parameters(on.Cylinder(), point, uv[0], uv[1]);
    if (on.GetType() == GeomAbs_Cone) ElSLib::Parameters(on.Cone(), point, uv[0], uv[1]);
    return uv;
  };
}

double swept_area(const Path& uv) {
  constexpr int chords = 16;
  double area = 0;
  for (int i = 0; i < chords; ++i)
    area += cross(uv(1.0 * i / chords), uv((i + 1.0) / chords)).z() / 2;
  return area;
}

}  // namespace

Handle(Geom_BSplineCurve) spline_along(const Path& path, double end, double tolerance) {
  constexpr std::array<std::array<int, 2>, 9> trials = {
      {{1, 1}, {5, 1}, {11, 1}, {9, 4}, {9, 8}, {9, 16}, {9, 32}, {9, 64}, {9, 128}}};
  for (const auto& [degree, spans] : trials) {
    Handle(Geom_BSplineCurve) spline = interpolated(path, end, degree, spans);
    const int samples = 3 * (degree + spans);
    bool close = true;
    for (int i = 0; i < samples && close; ++i) {
      const double t = (i + 0.5) / samples;
      close = norm(from_occt(spline->Value(end * t)) - path(t)) <= tolerance;
    }
    if (close) return spline;
  }
  throw Failure("an edge of the thread bends too sharply to be modelled");
}

int Patchwork::vertex_at(Vec3 point) {
  const auto last = _by_height.upper_bound(point.z() + _tolerance);
  for (auto near = _by_height.lower_bound(point.z() - _tolerance); near != last; ++near) {
    if (norm(_vertices[near->second].first - point) < _tolerance / 10) return near->second;
  }
  TopoDS_Vertex vertex;
  BRep_Builder().MakeVertex(vertex, to_occt(point), _tolerance);
  _vertices.emplace_back(point, vertex);
  return _by_height.emplace(point.z(), _vertices.size() - 1)->second;
}

void Patchwork::add_edge(const Path& path, const std::vector<Border>& borders) {
  const int from = vertex_at(path(0));
  const int to = vertex_at(path(1));
  if (from == to) return;
  const auto [curve, end] = curve_along(path, _tolerance / 4);
  const BRep_Builder builder;
  TopoDS_Edge edge;
  builder.MakeEdge(edge, curve, _tolerance);
  builder.Add(edge, _vertices[from].second.Oriented(TopAbs_FORWARD));
  builder.Add(edge, _vertices[to].second.Oriented(TopAbs_REVERSED));
  for (const Border& border : borders) {
    const Handle(Geom_Surface)& surface = border.sheet->surface;
    const bool spline = GeomAdaptor_Surface(surface).GetType() == GeomAbs_BSplineSurface;
    const Path uv = spline ? border.uv : projected(path, surface);
    // An error in an angle is magnified by the radius.
    const double lever = 1 + std::hypot(path(0).x(), path(0).y());
    builder.UpdateEdge(edge,
                       GeomAPI::To2d(spline_along(uv, end, _tolerance / (4 * lever)), gp_Pln()),
                       surface, TopLoc_Location(), _tolerance);
    const auto [known, fresh] = _numbers.try_emplace(border.sheet, _sheets.size());
    if (fresh) _sheets.emplace_back(border.sheet, std::vector<Coedge>());
    _sheets[known->second].second.push_back({edge, from, to, swept_area(uv)});
  }
  builder.Range(edge, 0, end);
}

Shape Patchwork::faces() const {
  const BRep_Builder builder;
  TopoDS_Compound all;
  builder.MakeCompound(all);
  Brep result;
  for (auto [sheet, loose] : _sheets) {
    while (!loose.empty()) {
      TopoDS_Wire wire;
      builder.MakeWire(wire);
      const int start = loose.front().from;
      int at = start;
      double area = 0;
      do {
        const auto next = std::ranges::find_if(
            loose, [&](const Coedge& edge) { return edge.from == at || edge.to == at; });
        if (next == loose.end()) throw Failure("a face of the thread does not close");
        const bool forward = next->from == at;
        builder.Add(wire, next->edge.Oriented(forward ? TopAbs_FORWARD : TopAbs_REVERSED));
        area += forward ? next->area : -next->area;
        at = forward ? next->to : next->from;
        loose.erase(next);
      } while (at != start);
      wire.Closed(true);
      TopoDS_Face face;
      builder.MakeFace(face, sheet->surface, Precision::Confusion());
      builder.Add(face, area > 0 ? wire : wire.Reversed());
      if (sheet->inward) face.Reverse();
      builder.Add(all, face);
      result.names.emplace_back(sheet->name, face);
    }
  }
  result.shape = all;
  return shape_of(result);
}

}  // namespace trunnion::screw
