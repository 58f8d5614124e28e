// SPDX-License-Identifier: GPL-2.0-or-later
#include "geometry/parts/gear/strands.hpp"

#include <BRepBuilderAPI_MakeEdge.hxx>
#include <BRepBuilderAPI_MakeFace.hxx>
#include <BRepBuilderAPI_MakeVertex.hxx>
#include <BRep_Builder.hxx>
#include <GC_MakeArcOfCircle.hxx>
#include <Geom2d_Line.hxx>
#include <Geom_BSplineCurve.hxx>
#include <Geom_BSplineSurface.hxx>
#include <TColgp_Array2OfPnt.hxx>
#include <TopoDS.hxx>
#include <TopoDS_Edge.hxx>
#include <TopoDS_Face.hxx>
#include <TopoDS_Shell.hxx>
#include <TopoDS_Solid.hxx>
#include <TopoDS_Wire.hxx>
#include <gp_Pln.hxx>

#include "geometry/kernel/brep.hpp"
#include "geometry/kernel/spline.hpp"

namespace trunnion::gear {
namespace {

constexpr int degree = 5;
constexpr double tolerance = 1e-7;

Handle(Geom_BSplineCurve) spline_of(const std::function<Vec3(double)>& at, int spans) {
  return interpolated(at, 1, degree, spans);
}

TopoDS_Edge edge_of(const Strand& strand, const TopoDS_Vertex& start, const TopoDS_Vertex& end) {
  if (strand.form == Strand::Form::line) return BRepBuilderAPI_MakeEdge(start, end);
  if (strand.form == Strand::Form::spline)
    return BRepBuilderAPI_MakeEdge(spline_of(strand.at, strand.spans), start, end, 0, 1);
  const Handle(Geom_TrimmedCurve) arc =
      GC_MakeArcOfCircle(to_occt(strand.at(0)), to_occt(strand.at(0.5)), to_occt(strand.at(1)))
          .Value();
  return BRepBuilderAPI_MakeEdge(arc, start, end, arc->FirstParameter(), arc->LastParameter());
}

TopoDS_Wire wire_of(const std::vector<TopoDS_Edge>& edges) {
  TopoDS_Wire wire;
  const BRep_Builder builder;
  builder.MakeWire(wire);
  for (const TopoDS_Edge& edge : edges) builder.Add(wire, edge);
  wire.Closed(true);
  return wire;
}

// It faces −y, as every section does.
TopoDS_Face cap_of(const std::vector<TopoDS_Edge>& edges, double y) {
  return BRepBuilderAPI_MakeFace(gp_Pln(gp_Ax2({0, y, 0}, -gp::DY(), gp::DX())), wire_of(edges),
                                 false);
}

// Turned and lifted as the point (1, 0, 0) is to `place`. That is linear in both, so the product of
// two splines' poles sweeps one along the other.
Vec3 carried(Vec3 point, Vec3 place) {
  return {point.x() * place.x() - point.z() * place.z(), place.y(),
          point.x() * place.z() + point.z() * place.x()};
}

Vec3 place_of(Twist level) { return polar_point(1, level.angle) + Vec3{0, level.y, 0}; }

// With u along the path and v along the profile, which makes it face outwards.
Handle(Geom_BSplineSurface) swept(const Geom_BSplineCurve& profile, const Geom_BSplineCurve& path) {
  TColgp_Array2OfPnt poles(1, path.NbPoles(), 1, profile.NbPoles());
  for (int i = 1; i <= path.NbPoles(); ++i) {
    for (int j = 1; j <= profile.NbPoles(); ++j)
      poles(i, j) = to_occt(carried(from_occt(profile.Pole(j)), from_occt(path.Pole(i))));
  }
  return new Geom_BSplineSurface(poles, path.Knots(), profile.Knots(), path.Multiplicities(),
                                 profile.Multiplicities(), degree, degree);
}

// The corners and the edges of the outline at one level.
struct Ring {
  std::vector<TopoDS_Vertex> corners;
  std::vector<TopoDS_Edge> edges;
};

Ring ring_of(const std::vector<Strand>& outline, Twist level, bool all_splines) {
  const Vec3 place = place_of(level);
  Ring ring;
  for (const Strand& strand : outline)
    ring.corners.push_back(BRepBuilderAPI_MakeVertex(to_occt(carried(strand.at(0), place))));
  for (size_t i = 0; i < outline.size(); ++i) {
    const Strand moved{"", [&](double t) { return carried(outline[i].at(t), place); },
                       all_splines ? Strand::Form::spline : outline[i].form, outline[i].spans};
    ring.edges.push_back(edge_of(moved, ring.corners[i], ring.corners[(i + 1) % outline.size()]));
  }
  return ring;
}

// The edges lie along the sides of the surface: v = 0, u = 1, v = 1 and u = 0.
TopoDS_Face patch_of(const Handle(Geom_BSplineSurface) & surface,
                     const std::array<TopoDS_Edge, 4>& sides) {
  TopoDS_Face face;
  const BRep_Builder builder;
  builder.MakeFace(face, surface, tolerance);
  for (size_t i = 0; i < 4; ++i) {
    const gp_Pnt2d start(i == 1 ? 1 : 0, i == 2 ? 1 : 0);
    builder.UpdateEdge(sides[i], new Geom2d_Line(start, i % 2 == 0 ? gp::DX2d() : gp::DY2d()), face,
                       tolerance);
  }
  builder.Add(face, wire_of({sides[0], sides[1], TopoDS::Edge(sides[2].Reversed()),
                             TopoDS::Edge(sides[3].Reversed())}));
  return face;
}

Shape bore_of(double bore) {
  return section_of(Outline{{arc_curve("bore", {{}, bore / 2, bore / 2, 0, 2 * pi})}});
}

TopoDS_Shape first_of(const TopoDS_Shape& shape, TopAbs_ShapeEnum type) {
  return parts_of(shape, type).front();
}

}  // namespace

Shape section_of(const std::vector<Strand>& outline, double bore) {
  return guarded("build the section", [&] {
    const Ring ring = ring_of(outline, {}, false);
    Brep section{cap_of(ring.edges, 0)};
    for (size_t i = 0; i < outline.size(); ++i)
      section.names.emplace_back(outline[i].name, ring.edges[i]);
    if (bore > 0) {
      const Shape hole = bore_of(bore);
      BRep_Builder().Add(section.shape, first_of(hole.brep->shape, TopAbs_WIRE).Reversed());
      section.names.push_back(hole.brep->names.front());
    }
    return shape_of(section);
  });
}

// The faces are made on shared edges. Sewing hundreds of them would take many times as long.
Shape twisted(const std::vector<Strand>& outline, double bore, const std::vector<Twist>& levels) {
  return guarded("twist the teeth", [&] {
    Brep solid;
    const Ring first = ring_of(outline, levels.front(), true);
    Ring below = first;
    for (size_t level = 1; level < levels.size(); ++level) {
      const Twist from = levels[level - 1];
      const Twist to = levels[level];
      const Handle(Geom_BSplineCurve) path = spline_of(
          [&](double t) {
            return place_of({std::lerp(from.y, to.y, t), std::lerp(from.angle, to.angle, t)});
          },
          1 + static_cast<int>(std::abs(to.angle - from.angle) / 0.25));
      const Ring above = ring_of(outline, to, true);
      std::vector<Handle(Geom_BSplineSurface)> surfaces;
      std::vector<TopoDS_Edge> rails;
      for (size_t i = 0; i < outline.size(); ++i) {
        surfaces.push_back(swept(*spline_of(outline[i].at, outline[i].spans), *path));
        rails.push_back(BRepBuilderAPI_MakeEdge(surfaces[i]->VIso(0), below.corners[i],
                                                above.corners[i], 0, 1));
      }
      for (size_t i = 0; i < outline.size(); ++i) {
        solid.names.emplace_back(
            outline[i].name,
            patch_of(surfaces[i],
                     {rails[i], above.edges[i], rails[(i + 1) % rails.size()], below.edges[i]}));
      }
      below = above;
    }
    TopoDS_Face back = cap_of(first.edges, levels.front().y);
    TopoDS_Face front = cap_of(below.edges, levels.back().y);
    const BRep_Builder builder;
    if (bore > 0) {
      const Shape plug = extruded(bore_of(bore), levels.front().y, levels.back().y);
      for (const auto& [name, face] : plug.brep->names) {
        if (name == "bore") {
          solid.names.emplace_back(name, first_of(plug.brep->shape, TopAbs_FACE).Reversed());
        } else {
          builder.Add(name == "back" ? back : front,
                      first_of(face.Oriented(TopAbs_FORWARD), TopAbs_WIRE).Reversed());
        }
      }
    }
    solid.names.insert(solid.names.end(), {{"back", back}, {"front", front.Reversed()}});
    TopoDS_Shell shell;
    builder.MakeShell(shell);
    for (const auto& [name, face] : solid.names) builder.Add(shell, face);
    shell.Closed(true);
    TopoDS_Solid whole;
    builder.MakeSolid(whole);
    builder.Add(whole, shell);
    solid.shape = whole;
    return shape_of(solid);
  });
}

}  // namespace trunnion::gear
