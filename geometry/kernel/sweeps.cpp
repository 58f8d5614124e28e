// SPDX-License-Identifier: GPL-2.0-or-later
#include <algorithm>

#include <BRepBuilderAPI_MakeEdge.hxx>
#include <BRepBuilderAPI_MakeFace.hxx>
#include <BRepBuilderAPI_MakeVertex.hxx>
#include <BRepPrimAPI_MakePrism.hxx>
#include <BRepPrimAPI_MakeRevol.hxx>
#include <BRep_Builder.hxx>
#include <Geom_Circle.hxx>
#include <Geom_Ellipse.hxx>
#include <TopoDS.hxx>
#include <TopoDS_Edge.hxx>
#include <TopoDS_Wire.hxx>
#include <gp_Pln.hxx>

#include "geometry/kernel/brep.hpp"

// Outlines into faces, and faces into solids.
namespace trunnion {
namespace {

// Seen from -y, a turn from +x towards +z is anticlockwise.
gp_Ax2 section_frame(Vec3 origin, const gp_Dir& first_axis) {
  return {to_occt(origin), -gp::DY(), first_axis};
}

TopoDS_Edge edge_of(const Curve& curve, const TopoDS_Vertex& start, const TopoDS_Vertex& end) {
  if (!curve.arc) return BRepBuilderAPI_MakeEdge(start, end);
  const Arc& arc = *curve.arc;
  // OCCT measures an ellipse's angle from its major axis.
  const bool tall = arc.radius_z > arc.radius_x;
  const double shift = tall ? pi / 2 : 0;
  const gp_Ax2 frame = section_frame(arc.centre, tall ? gp::DZ() : gp::DX());
  const auto [minor, major] = std::minmax(arc.radius_x, arc.radius_z);
  Handle(Geom_Curve) conic = new Geom_Circle(frame, major);
  if (minor < major) conic = new Geom_Ellipse(frame, major, minor);
  if (arc.from < arc.to) {
    return BRepBuilderAPI_MakeEdge(conic, start, end, arc.from - shift, arc.to - shift);
  }
  BRepBuilderAPI_MakeEdge backwards(conic, end, start, arc.to - shift, arc.from - shift);
  return TopoDS::Edge(backwards.Edge().Reversed());
}

// BRepBuilderAPI_MakeWire would copy the edges, and the names would lose them.
TopoDS_Wire wire_of(const Loop& loop, Brep& section) {
  std::vector<TopoDS_Vertex> corners;
  for (const Curve& curve : loop)
    corners.push_back(BRepBuilderAPI_MakeVertex(to_occt(curve.start)));
  TopoDS_Wire wire;
  const BRep_Builder builder;
  builder.MakeWire(wire);
  for (size_t i = 0; i < loop.size(); ++i) {
    const TopoDS_Edge edge = edge_of(loop[i], corners[i], corners[(i + 1) % loop.size()]);
    builder.Add(wire, edge);
    section.names.emplace_back(loop[i].name, edge);
  }
  wire.Closed(true);
  return wire;
}

}  // namespace

Shape section_of(const Outline& outline) {
  return guarded("build the section", [&] {
    Brep section;
    BRepBuilderAPI_MakeFace face(gp_Pln(section_frame({}, gp::DX())),
                                 wire_of(outline.outer, section));
    for (const Loop& hole : outline.holes) face.Add(wire_of(hole, section));
    section.shape = face.Face();
    return shape_of(section);
  });
}

Shape revolved(const Shape& section, double angle) {
  return guarded("revolve the section", [&] {
    BRepSweep_Revol sweep(section.brep->shape, gp::OZ(), angle, true);
    Brep solid{sweep.Shape()};
    if (angle < 2 * pi) solid.names = {{"start", sweep.FirstShape()}, {"end", sweep.LastShape()}};
    const auto faces = parts_of(solid.shape, TopAbs_FACE);
    for (const auto& [name, edge] : section.brep->names) {
      const TopoDS_Shape swept = sweep.Shape(edge);
      for (const TopoDS_Shape& face : faces) {
        if (face.IsSame(swept)) solid.names.emplace_back(name, face);
      }
    }
    return shape_of(solid);
  });
}

Shape extruded(const Shape& section, double from, double to) {
  return guarded("extrude the section", [&] {
    const Shape base = moved(section, 0, 0, {0, from, 0});
    BRepPrimAPI_MakePrism prism(base.brep->shape, gp_Vec(0, to - from, 0), true);
    Brep solid{prism.Shape(), {{"back", prism.FirstShape()}, {"front", prism.LastShape()}}};
    for (const auto& [name, edge] : base.brep->names)
      solid.names.emplace_back(name, prism.Generated(edge).First());
    return shape_of(solid);
  });
}

}  // namespace trunnion
