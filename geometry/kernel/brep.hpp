// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include <string>
#include <utility>
#include <vector>

#include <BRepBuilderAPI_MakeShape.hxx>
#include <Standard_Failure.hxx>
#include <TopoDS_Shape.hxx>
#include <gp_Pnt.hxx>

#include "analytic/core/errors.hpp"
#include "geometry/kernel/shape.hpp"

// Private to geometry/: the only header that shows OCCT's types.
namespace trunnion {

struct Brep {
  TopoDS_Shape shape;
  std::vector<std::pair<std::string, TopoDS_Shape>> names;
};

inline Shape shape_of(Brep brep) { return {std::make_shared<const Brep>(std::move(brep))}; }
inline gp_Pnt to_occt(Vec3 p) { return {p.x(), p.y(), p.z()}; }
inline Vec3 from_occt(const gp_Pnt& p) { return {p.X(), p.Y(), p.Z()}; }

/// Each sub-shape of that type, once.
std::vector<TopoDS_Shape> parts_of(const TopoDS_Shape& shape, TopAbs_ShapeEnum type);

/// "" for a sub-shape with no name.
std::string name_of(const Brep& brep, const TopoDS_Shape& part);

/// The result of an operation, with the operands' names on the faces that came from them.
Brep with_history(BRepBuilderAPI_MakeShape& operation, const std::vector<Shape>& operands);

/// Runs OCCT code, whose exceptions are not std::exception.
template <class Work>
auto guarded(const std::string& job, Work work) {
  try {
    return work();
  } catch (const Standard_Failure& failure) {
    throw Failure("Open CASCADE could not " + job + ": " + failure.DynamicType()->Name() + " " +
                  failure.GetMessageString());
  }
}

}  // namespace trunnion
