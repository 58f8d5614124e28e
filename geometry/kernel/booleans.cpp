// SPDX-License-Identifier: GPL-2.0-or-later
#include <BRepAlgoAPI_Common.hxx>
#include <BRepAlgoAPI_Cut.hxx>
#include <BRepAlgoAPI_Fuse.hxx>
#include <BRepBndLib.hxx>
#include <BRepPrimAPI_MakeBox.hxx>
#include <Bnd_Box.hxx>
#include <TopoDS_Face.hxx>

#include "geometry/kernel/brep.hpp"

namespace trunnion {
namespace {

Shape with_names(BRepAlgoAPI_BuilderAlgo& operation, const std::vector<Shape>& operands) {
  if (operation.HasErrors()) throw Failure("a Boolean operation of Open CASCADE failed");
  return shape_of(with_history(operation, operands));
}

}  // namespace

Brep with_history(BRepBuilderAPI_MakeShape& operation, const std::vector<Shape>& operands) {
  Brep result{operation.Shape()};
  for (const Shape& operand : operands) {
    for (const auto& [name, face] : operand.brep->names) {
      const TopTools_ListOfShape& pieces = operation.Modified(face);
      if (pieces.IsEmpty() && !operation.IsDeleted(face)) result.names.emplace_back(name, face);
      for (const TopoDS_Shape& piece : pieces) result.names.emplace_back(name, piece);
    }
  }
  const auto solids = parts_of(result.shape, TopAbs_SOLID);
  if (solids.size() == 1) result.shape = solids.front();
  return result;
}

Shape fused(const Shape& solid, const Shape& other) {
  return guarded("join two solids", [&] {
    BRepAlgoAPI_Fuse operation(solid.brep->shape, other.brep->shape);
    return with_names(operation, {solid, other});
  });
}

Shape glued(const std::vector<Shape>& solids) {
  return guarded("join the bodies", [&] {
    TopTools_ListOfShape arguments;
    for (const Shape& solid : solids) arguments.Append(solid.brep->shape);
    BRepAlgoAPI_BuilderAlgo fragments;
    fragments.SetArguments(arguments);
    fragments.Build();
    return with_names(fragments, solids);
  });
}

Shape cut(const Shape& solid, const Shape& tool) {
  return guarded("cut the solid", [&] {
    BRepAlgoAPI_Cut operation(solid.brep->shape, tool.brep->shape);
    return with_names(operation, {solid, tool});
  });
}

Shape common(const Shape& solid, const Shape& other) {
  return guarded("intersect two solids", [&] {
    BRepAlgoAPI_Common operation(solid.brep->shape, other.brep->shape);
    return with_names(operation, {solid, other});
  });
}

std::string mirror_face(int axis) { return std::string("mirror_") + "xyz"[axis]; }

Shape mirror_part(const Shape& solid, std::array<bool, 3> mirrors) {
  return guarded("cut the solid at its planes of symmetry", [&] {
    // The box must hold the whole solid, however far that lies from the origin.
    Bnd_Box bounds;
    BRepBndLib::Add(solid.brep->shape, bounds);
    bounds.Add(gp_Pnt(0, 0, 0));
    const double reach = 2 * std::sqrt(bounds.SquareExtent());
    Vec3 low;
    for (int axis = 0; axis < 3; ++axis) low[axis] = mirrors[axis] ? 0 : -reach;
    BRepPrimAPI_MakeBox box(to_occt(low), gp_Pnt(reach, reach, reach));
    const Shape space = shape_of({box.Shape(),
                                  {{mirror_face(0), box.BackFace()},
                                   {mirror_face(1), box.LeftFace()},
                                   {mirror_face(2), box.BottomFace()}}});
    return common(solid, space);
  });
}

}  // namespace trunnion
