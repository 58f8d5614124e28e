// SPDX-License-Identifier: GPL-2.0-or-later
#include <BRepBuilderAPI_MakeEdge.hxx>
#include <BRepBuilderAPI_MakeWire.hxx>
#include <BRepBuilderAPI_Sewing.hxx>
#include <BRepFilletAPI_MakeFillet.hxx>
#include <BRepOffsetAPI_ThruSections.hxx>
#include <GC_MakeArcOfCircle.hxx>
#include <ShapeFix_Solid.hxx>
#include <TopoDS.hxx>
#include <TopoDS_Edge.hxx>
#include <TopoDS_Solid.hxx>
#include <TopoDS_Wire.hxx>

#include "geometry/kernel/brep.hpp"

// Fillets, lofts, and solids sewn from pieces.
namespace trunnion {
namespace {

TopoDS_Wire wire_of(const Rib& rib) {
  BRepBuilderAPI_MakeWire wire;
  for (size_t i = 0; i < rib.size(); i += 2) {
    const Vec3 end = rib[(i + 2) % rib.size()];
    const Vec3 chord = end - rib[i];
    if (norm(cross(chord, rib[i + 1] - rib[i])) < 1e-7 * dot(chord, chord)) {
      wire.Add(BRepBuilderAPI_MakeEdge(to_occt(rib[i]), to_occt(end)));
    } else {
      wire.Add(BRepBuilderAPI_MakeEdge(
          GC_MakeArcOfCircle(to_occt(rib[i]), to_occt(rib[i + 1]), to_occt(end)).Value()));
    }
  }
  return wire;
}

void name_the_rest(Brep& solid, const std::string& name) {
  for (const TopoDS_Shape& face : parts_of(solid.shape, TopAbs_FACE)) {
    if (name_of(solid, face).empty()) solid.names.emplace_back(name, face);
  }
}

}  // namespace

Shape filleted(const Shape& solid, const std::string& face, double radius,
               const std::string& fillet) {
  return guarded("round the edges of the " + face, [&] {
    BRepFilletAPI_MakeFillet maker(solid.brep->shape);
    for (const auto& [name, part] : solid.brep->names) {
      if (name != face) continue;
      for (const TopoDS_Shape& edge : parts_of(part, TopAbs_EDGE))
        maker.Add(radius, TopoDS::Edge(edge));
    }
    Brep result = with_history(maker, {solid});
    name_the_rest(result, fillet);
    return shape_of(result);
  });
}

Shape lofted(const std::vector<Rib>& ribs, const std::string& name) {
  return guarded("loft the " + name, [&] {
    BRepOffsetAPI_ThruSections loft(true, false, 1e-7);
    loft.CheckCompatibility(false);  // the ribs' edges already correspond
    for (const Rib& rib : ribs) loft.AddWire(wire_of(rib));
    Brep solid{loft.Shape()};
    solid.names = {{"start", loft.FirstShape()}, {"end", loft.LastShape()}};
    name_the_rest(solid, name);
    return shape_of(solid);
  });
}

Shape sewn(const std::vector<Shape>& pieces) {
  return guarded("sew the solid", [&] {
    BRepBuilderAPI_Sewing sewing(1e-6 * extent_of(pieces.front()));
    Brep solid;
    for (const Shape& piece : pieces) {
      for (const auto& [name, face] : piece.brep->names) {
        if (name == "start" || name == "end") continue;
        sewing.Add(face);
        solid.names.emplace_back(name, face);
      }
    }
    sewing.Perform();
    const auto shells = parts_of(sewing.SewedShape(), TopAbs_SHELL);
    if (shells.size() != 1 || sewing.NbFreeEdges() > 0)
      throw Failure("the pieces of the solid do not meet");
    solid.shape = ShapeFix_Solid().SolidFromShell(TopoDS::Shell(shells.front()));
    for (auto& [name, face] : solid.names) face = sewing.Modified(face);
    return shape_of(solid);
  });
}

}  // namespace trunnion
