// SPDX-License-Identifier: GPL-2.0-or-later
#include "geometry/kernel/queries.hpp"

#include <BRepAdaptor_Curve.hxx>
#include <BRepAdaptor_Surface.hxx>
#include <BRepBuilderAPI_MakeVertex.hxx>
#include <BRepClass3d_SolidClassifier.hxx>
#include <BRepExtrema_DistShapeShape.hxx>
#include <BRepLProp_SLProps.hxx>
#include <BRep_Tool.hxx>
#include <ShapeAnalysis_Curve.hxx>
#include <ShapeAnalysis_Surface.hxx>
#include <TopoDS.hxx>

#include "geometry/kernel/brep.hpp"

namespace trunnion {
namespace {

std::vector<Vec3> edge_normals(const TopoDS_Edge& edge, std::span<const Vec3> points) {
  const BRepAdaptor_Curve curve(edge);
  std::vector<Vec3> normals;
  for (const Vec3& point : points) {
    gp_Pnt found;
    double parameter = 0;
    ShapeAnalysis_Curve().Project(curve, to_occt(point), 1e-12, found, parameter, false);
    normals.push_back(unit(cross(from_occt(curve.DN(parameter, 1).XYZ()), {0, 1, 0})));
  }
  return normals;
}

std::vector<Vec3> face_normals(const TopoDS_Face& face, std::span<const Vec3> points) {
  const BRepAdaptor_Surface surface(face);
  const Handle(ShapeAnalysis_Surface) search = new ShapeAnalysis_Surface(BRep_Tool::Surface(face));
  const gp_XY middle((surface.FirstUParameter() + surface.LastUParameter()) / 2,
                     (surface.FirstVParameter() + surface.LastVParameter()) / 2);
  std::vector<Vec3> normals;
  gp_Pnt2d at;
  for (const Vec3& point : points) {
    const gp_Pnt wanted = to_occt(point);
    at = normals.empty()
             ? search->ValueOfUV(wanted, 1e-9)
             : search->NextValueOfUV(at, wanted, 1e-9, 0.5 * search->Value(at).Distance(wanted));
    // A hair towards the middle of the face, since a pole or an apex has no normal of its own.
    const gp_XY beside = at.XY() + 1e-9 * (middle - at.XY());
    BRepLProp_SLProps local(surface, beside.X(), beside.Y(), 1, 1e-12);
    normals.push_back(from_occt(local.Normal().XYZ()));
  }
  return normals;
}

// The distance alone would not do for a solid: it takes a point just under a face for one outside.
bool holds_point(const TopoDS_Shape& body, const gp_Pnt& point, double slack) {
  if (body.ShapeType() == TopAbs_SOLID &&
      BRepClass3d_SolidClassifier(body, point, slack / 2).State() == TopAbs_IN)
    return true;
  return BRepExtrema_DistShapeShape(BRepBuilderAPI_MakeVertex(point).Shape(), body).Value() <=
         slack;
}

}  // namespace

std::vector<Vec3> normals_at(const Entity& face, std::span<const Vec3> points) {
  return guarded("find the normal of '" + face.name + "'", [&] {
    const auto& native = *static_cast<const TopoDS_Shape*>(face.native.get());
    return native.ShapeType() == TopAbs_EDGE ? edge_normals(TopoDS::Edge(native), points)
                                             : face_normals(TopoDS::Face(native), points);
  });
}

std::vector<int> bodies_at(const Shape& shape, Vec3 point) {
  return guarded("locate a point", [&] {
    const auto bodies =
        parts_of(shape.brep->shape, dimension_of(shape) == 2 ? TopAbs_FACE : TopAbs_SOLID);
    const double slack = 1e-6 * extent_of(shape);
    std::vector<int> found;
    for (int body = 0; body < bodies.size(); ++body) {
      if (holds_point(bodies[body], to_occt(point), slack)) found.push_back(body);
    }
    return found;
  });
}

}  // namespace trunnion
