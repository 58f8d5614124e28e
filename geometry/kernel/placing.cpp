// SPDX-License-Identifier: GPL-2.0-or-later
#include <BRepBuilderAPI_Transform.hxx>
#include <BRep_Builder.hxx>
#include <TopoDS_Compound.hxx>
#include <gp.hxx>
#include <gp_Ax1.hxx>
#include <gp_Trsf.hxx>
#include <gp_Vec.hxx>

#include "geometry/kernel/brep.hpp"

namespace trunnion {

Shape moved(const Shape& shape, int axis, double angle, Vec3 shift) {
  return guarded("move the shape", [&] {
    gp_Trsf motion;
    motion.SetRotation(std::array{gp::OX(), gp::OY(), gp::OZ()}.at(axis), angle);
    motion.SetTranslationPart(gp_Vec(to_occt(shift).XYZ()));
    // A copy, since a shape that only carries a location would become an assembly in STEP.
    BRepBuilderAPI_Transform transform(shape.brep->shape, motion, true);
    Brep result{transform.Shape()};
    for (const auto& [name, part] : shape.brep->names)
      result.names.emplace_back(name, transform.ModifiedShape(part));
    return shape_of(result);
  });
}

Shape renamed(const Shape& shape, const std::map<std::string, std::string>& new_names) {
  Brep result = *shape.brep;
  for (auto& [name, part] : result.names) {
    if (const auto found = new_names.find(name); found != new_names.end()) name = found->second;
  }
  return shape_of(result);
}

Shape prefixed(const Shape& shape, const std::string& prefix) {
  Brep result = *shape.brep;
  for (auto& [name, part] : result.names) name.insert(0, prefix);
  return shape_of(result);
}

Shape assembled(const std::vector<Shape>& shapes) {
  if (shapes.size() == 1) return shapes.front();
  TopoDS_Compound compound;
  const BRep_Builder builder;
  builder.MakeCompound(compound);
  Brep result;
  for (const Shape& shape : shapes) {
    builder.Add(compound, shape.brep->shape);
    result.names.insert(result.names.end(), shape.brep->names.begin(), shape.brep->names.end());
  }
  result.shape = compound;
  return shape_of(result);
}

}  // namespace trunnion
