// SPDX-License-Identifier: GPL-2.0-or-later
#include "geometry/kernel/shape.hpp"

#include <BRepBndLib.hxx>
#include <BRepCheck_Analyzer.hxx>
#include <BRepGProp.hxx>
#include <Bnd_Box.hxx>
#include <GProp_GProps.hxx>
#include <TopExp.hxx>
#include <TopExp_Explorer.hxx>
#include <TopTools_IndexedMapOfShape.hxx>
#include <fmt/format.h>

#include "geometry/kernel/brep.hpp"

namespace trunnion {

std::vector<TopoDS_Shape> parts_of(const TopoDS_Shape& shape, TopAbs_ShapeEnum type) {
  TopTools_IndexedMapOfShape map;
  TopExp::MapShapes(shape, type, map);
  return {map.cbegin(), map.cend()};
}

std::string name_of(const Brep& brep, const TopoDS_Shape& part) {
  for (const auto& [name, named] : brep.names) {
    if (named.IsSame(part)) return name;
  }
  return "";
}

int dimension_of(const Shape& shape) {
  return TopExp_Explorer(shape.brep->shape, TopAbs_SOLID).More() ? 3 : 2;
}

double volume_of(const Shape& shape) {
  return guarded("measure the solid", [&] {
    GProp_GProps properties;
    BRepGProp::VolumeProperties(shape.brep->shape, properties, 1e-10);
    return properties.Mass();
  });
}

double extent_of(const Shape& shape) {
  Bnd_Box box;
  BRepBndLib::Add(shape.brep->shape, box);
  return std::sqrt(box.SquareExtent());
}

void require_solid(const Shape& shape, double volume, double tolerance) {
  const size_t solids = parts_of(shape.brep->shape, TopAbs_SOLID).size();
  if (solids != 1) throw Failure(fmt::format("the model has {} solids instead of one", solids));
  if (!guarded("check the solid",
               [&] { return BRepCheck_Analyzer(shape.brep->shape).IsValid(); })) {
    throw Failure("Open CASCADE built a solid that is not valid");
  }
  const double found = volume_of(shape);
  if (!(std::abs(found / volume - 1) <= tolerance)) {
    throw Failure(fmt::format("the solid's volume is {:.9g} mm3 instead of {:.9g}", found, volume));
  }
}

}  // namespace trunnion
