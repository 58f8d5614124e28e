// SPDX-License-Identifier: GPL-2.0-or-later
#include "plugin/kinds/kinds.hpp"

namespace trunnion {
namespace {

std::vector<Parameter> specimen_table(std::vector<Parameter> shape, bool round) {
  shape.push_back(round ? size_from_zero("bore", "di", "inside diameter of a hollow shaft")
                        : optional_size("thickness", "t", "of the plate; needed with a load",
                                        "1/20 of the width"));
  if (!round) shape.back().example = "5";
  shape.push_back(optional_size("length", "L", "overall, with the notch in the middle",
                                "so long that the ends do not matter"));
  shape.push_back(load_parameter("force", "axial; tension is positive", "5 kN"));
  shape.push_back(load_parameter("moment",
                                 round ? "bending moment" : "bending moment in the plate's plane",
                                 round ? "150 N*m" : "20 N*m"));
  if (round) shape.push_back(load_parameter("torque", "about the axis", "200 N*m"));
  return with_common(shape);
}

Specimen read_specimen(Inputs& inputs, Notch notch, const std::string& large,
                       const std::string& small) {
  Specimen s{notch, inputs.takes("bore"), inputs.number(large), inputs.number(small)};
  inputs.require(s.small < s.large, small, "must be less than " + inputs.cite(large));
  inputs.require(s.large - s.small > size_limits.least, small,
                 "must be at least 0.0001 mm less than " + inputs.cite(large));
  if (notch == Notch::hole) {
    s.hole_length = inputs.number_or("hole_length", s.small);
  } else {
    s.radius = inputs.number("radius");
  }
  if (inputs.takes("angle")) s.angle = inputs.number("angle");
  s.loads = {inputs.optional("force"), inputs.optional("moment"),
             s.round ? inputs.optional("torque") : std::nullopt};
  if (s.round) {
    s.bore = inputs.number("bore");
    inputs.require(s.bore < s.small, "bore", "must be less than " + inputs.cite(small));
  } else {
    inputs.require(inputs.optional("thickness") || !(s.loads[0] || s.loads[1]), "thickness",
                   "must be given, since the stress under a load depends on it");
    s.thickness = inputs.number_or("thickness", s.large / 20);
  }
  s.length = inputs.number_or("length", long_enough(s));
  const double shortest = 2.02 * notch_reach(s);
  inputs.require(
      s.length > shortest, "length",
      "must be more than " + with_unit(shortest, Dimension::length) + ", to clear the notch");
  s.elastic = read_elastic(inputs);
  s.yield_strength = read_yield_strength(inputs);
  s.safety_factor = inputs.number("safety_factor");
  return s;
}

Parameter radius_of(const std::string& what, const std::string& example) {
  return required_size("radius", "r", what + "; a sharp corner has no finite Kt", example);
}

}  // namespace

Kind shoulder_kind() {
  return {"shoulder", "a stepped shaft with a fillet, solid or hollow",
          specimen_table({required_size("large_diameter", "D", "diameter of the large side", "45"),
                          required_size("small_diameter", "d", "diameter of the small side", "30"),
                          radius_of("fillet radius", "3")},
                         true),
          [](Inputs& inputs) -> Part {
            return read_specimen(inputs, Notch::shoulder, "large_diameter", "small_diameter");
          }};
}

Kind groove_kind() {
  return {"groove", "a shaft with a U groove, solid or hollow",
          specimen_table({required_size("large_diameter", "D", "diameter of the shaft", "36"),
                          required_size("small_diameter", "d", "diameter at the root", "30"),
                          radius_of("root radius", "3")},
                         true),
          [](Inputs& inputs) -> Part {
            return read_specimen(inputs, Notch::groove, "large_diameter", "small_diameter");
          }};
}

Kind plate_hole_kind() {
  return {"plate-hole", "a flat bar with a central hole, round or elliptical",
          specimen_table(
              {required_size("width", "w", "width of the plate", "50"),
               required_size("hole_diameter", "d", "size of the hole across the plate", "10"),
               optional_size("hole_length", "", "size of an elliptical hole along the plate", "d")},
              false),
          [](Inputs& inputs) -> Part {
            return read_specimen(inputs, Notch::hole, "width", "hole_diameter");
          }};
}

Kind plate_shoulder_kind() {
  return {"plate-shoulder", "a stepped flat bar with two fillets",
          specimen_table({required_size("large_width", "D", "width of the wide side", "45"),
                          required_size("small_width", "d", "width of the narrow side", "30"),
                          radius_of("fillet radius", "5")},
                         false),
          [](Inputs& inputs) -> Part {
            return read_specimen(inputs, Notch::shoulder, "large_width", "small_width");
          }};
}

Kind plate_notch_kind() {
  const Parameter angle{.name = "angle",
                        .help = "between the flanks of a V; 0 for a U",
                        .dimension = Dimension::angle,
                        .limits = {0, 170},
                        .fallback = "0"};
  return {"plate-notch", "a flat bar with two opposite U or V notches",
          specimen_table({required_size("large_width", "D", "width of the plate", "50"),
                          required_size("small_width", "d", "width between the roots", "30"),
                          radius_of("root radius", "4"), angle},
                         false),
          [](Inputs& inputs) -> Part {
            return read_specimen(inputs, Notch::groove, "large_width", "small_width");
          }};
}

}  // namespace trunnion
