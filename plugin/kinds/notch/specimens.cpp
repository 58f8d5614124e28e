// SPDX-License-Identifier: GPL-2.0-or-later
#include "plugin/kinds/notch/specimens.hpp"

#include "analytic/parts/notch/standards.hpp"
#include "plugin/kinds/kit/fatigue_rules.hpp"
#include "plugin/kinds/kit/material.hpp"

namespace trunnion::notch {
namespace {

constexpr NumberKey plate_thickness{.name = "thickness",
                                    .symbol = "t",
                                    .help = "of the plate",
                                    .derived = "sized for the load; with none, 1/20 of the width"};

Schema specimen_table(std::vector<Parameter> shape, bool round) {
  shape.push_back(round ? size_from_zero("bore", "di", "inside diameter of a hollow shaft")
                        : parameter_of(plate_thickness));
  if (!round) shape.back().example = "5";
  shape.push_back(optional_size("length", "L", "overall, with the notch in the middle",
                                "so long that the ends do not matter"));
  shape.push_back(number_parameter(
      "end_fixity", "for buckling: 1 for pinned ends, 4 for clamped ones, 0.25 with one end free",
      Dimension::ratio, {0.25, 4}, "1"));
  if (!round) shape.push_back(sizes_parameter());
  append(shape, specimen_load_parameters(round));
  return with_fatigue(shape);
}

std::vector<Parameter> with_relief(std::vector<Parameter> shape) {
  append(shape,
         {optional_size("relief_diameter", "", "of holes that lead the stress round the notch", ""),
          optional_size("relief_distance", "",
                        "from the notch to their centres, each way along the plate", ""),
          size_from_zero("relief_offset", "", "from the centre line to their centres, each way")});
  return shape;
}

void read_thickness(Inputs& inputs, Specimen& s) {
  const bool loaded = s.loads[0].value_or(0) != 0 || s.loads[1].value_or(0) != 0;
  if (!inputs.optional("thickness") && loaded) {
    inputs.require(s.strength.known(), "thickness",
                   "must be given, since the stress under a load depends on it; or give a strength "
                   "to size it");
    s.thickness = s.large;
    inputs.require(!assess(s, {}).incomplete, "thickness",
                   "must be given, since no handbook Kt reaches this shape");
    s.least = size_by(inputs, plate_thickness, 0, [trial = s](double thickness) mutable {
      trial.thickness = thickness;
      return passes(assess(trial, {}));
    });
  }
  s.thickness = inputs.number_or("thickness", s.large / 20);
}

// `solid` is the key of the diameter that a bore must stay inside.
Specimen with_the_rest(Inputs& inputs, Specimen s, const std::string& solid) {
  if (s.round) {
    s.bore = inputs.number("bore");
    inputs.require(s.bore < inputs.number(solid), "bore",
                   "must be less than " + inputs.cite(solid));
  }
  if (inputs.takes("relief_diameter") &&
      (inputs.given("relief_diameter") || inputs.given("relief_distance") ||
       inputs.given("relief_offset")))
    s.relief = {inputs.number("relief_diameter"), inputs.number("relief_distance"),
                inputs.number("relief_offset")};
  s.length = inputs.number_or("length", long_enough(s));
  const double shortest = 2.02 * notch_reach(s);
  inputs.require(
      s.length > shortest, "length",
      "must be more than " + with_unit(shortest, Dimension::length) + ", to clear the notch");
  if (!relief_fits(s))
    inputs.require(
        false, "relief_diameter",
        "the relief holes must keep clear of each other, the notch and the plate's edges");
  s.elastic = read_elastic(inputs);
  s.strength = read_strength(inputs);
  s.given_kt = read_kt(inputs);
  read_specimen_loads(inputs, s);
  s.strut = {inputs.optional("end_fixity").value_or(1), inputs.given("length")};
  if (!s.round) read_thickness(inputs, s);
  return s;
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
  return with_the_rest(inputs, s, small);
}

Specimen read_cross_hole(Inputs& inputs) {
  Specimen s{Notch::cross_hole, true, inputs.number("diameter"), inputs.number("hole_diameter")};
  s.hole_length = s.small;
  inputs.require(s.small < s.large, "hole_diameter",
                 "must be less than " + inputs.cite("diameter"));
  // Equal cylinders touch at two points, where the wall between them thins to nothing.
  inputs.require(std::abs(s.small / inputs.number("bore") - 1) > 0.01, "hole_diameter",
                 "must differ by more than 1 % from " + inputs.cite("bore"));
  return with_the_rest(inputs, s, "diameter");
}

Specimen read_keyseat(Inputs& inputs) {
  Specimen s{Notch::keyseat, true, inputs.number("diameter")};
  const std::optional<Keyseat> standard = standard_keyseat(s.large);
  inputs.require(
      standard ||
          (inputs.optional("width") && inputs.optional("depth") && inputs.optional("radius")),
      "diameter",
      "the table of ISO 773 runs from 6 to 200 mm; outside it, give width, depth and radius");
  const Keyseat seat = standard.value_or(Keyseat{});
  s.small = inputs.number_or("width", seat.width);
  s.depth = inputs.number_or("depth", seat.depth);
  s.radius = inputs.number_or("radius", seat.radius);
  s.hole_length = inputs.number_or("keyseat_length", 3 * s.small);
  s.bore = inputs.number("bore");
  if (const auto fault = keyseat_fault(s))
    inputs.require(false, fault->key == "length" ? "keyseat_length" : fault->key, fault->rule);
  return with_the_rest(inputs, s, "diameter");
}

Parameter radius_of(const std::string& what, const std::string& example) {
  return required_size("radius", "r", what + "; a sharp corner has no finite Kt", example);
}

}  // namespace

std::vector<Parameter> specimen_load_parameters(bool round) {
  std::vector<Parameter> table;
  append(table, fluctuating("force", Dimension::force, "axial; tension is positive", "5 kN"));
  append(table, fluctuating("moment", Dimension::moment,
                            round ? "bending moment" : "bending moment in the plate's plane",
                            round ? "150 N*m" : "20 N*m"));
  if (round) {
    append(table, fluctuating("torque", Dimension::moment, "about the axis", "200 N*m"));
    table.push_back(
        flag_parameter("rotating", "the shaft turns, so the bending stress reverses", "false"));
  }
  append(table, kt_parameters(round));
  return table;
}

void read_specimen_loads(Inputs& inputs, Specimen& s) {
  const bool rotating = s.round && inputs.text("rotating") == "true";
  bool fluctuates = false;
  for (const Load load : loads_of(s)) {
    const auto i = static_cast<size_t>(load);
    const std::optional<Cycle> given =
        read_cycle(inputs, std::array{"force", "moment", "torque"}[i]);
    if (!given) continue;
    const Cycle cycle = heaviest_block(inputs) * *given;
    s.loads[i] = cycle.extreme();
    s.cycles[i] = rotating && load == Load::bending ? as_turning(cycle) : cycle;
    fluctuates |= s.cycles[i].amplitude > 0;
  }
  s.fatigue = read_fatigue_if(fluctuates, inputs, s.strength, rotating);
}

Kind shoulder_kind() {
  return {"shoulder", "a stepped shaft with a fillet, solid or hollow",
          specimen_table({required_size("large_diameter", "D", "diameter of the large side", "45"),
                          required_size("small_diameter", "d", "diameter of the small side", "30"),
                          radius_of("fillet radius", "3")},
                         true),
          [](Inputs& inputs) {
            return with_solid(
                read_specimen(inputs, Notch::shoulder, "large_diameter", "small_diameter"));
          },
          "small_diameter"};
}

Kind groove_kind() {
  return {
      "groove", "a shaft with a U groove, solid or hollow",
      specimen_table({required_size("large_diameter", "D", "diameter of the shaft", "36"),
                      required_size("small_diameter", "d", "diameter at the root", "30"),
                      radius_of("root radius", "3")},
                     true),
      [](Inputs& inputs) {
        return with_solid(read_specimen(inputs, Notch::groove, "large_diameter", "small_diameter"));
      },
      "small_diameter"};
}

Kind plate_hole_kind() {
  return {"plate-hole", "a flat bar with a central hole, round or elliptical",
          specimen_table(
              with_relief(
                  {required_size("width", "w", "width of the plate", "50"),
                   required_size("hole_diameter", "d", "size of the hole across the plate", "10"),
                   optional_size("hole_length", "", "size of an elliptical hole along the plate",
                                 "d")}),
              false),
          [](Inputs& inputs) {
            return with_solid(read_specimen(inputs, Notch::hole, "width", "hole_diameter"));
          },
          "width"};
}

Kind plate_shoulder_kind() {
  return {"plate-shoulder", "a stepped flat bar with two fillets",
          specimen_table({required_size("large_width", "D", "width of the wide side", "45"),
                          required_size("small_width", "d", "width of the narrow side", "30"),
                          radius_of("fillet radius", "5")},
                         false),
          [](Inputs& inputs) {
            return with_solid(read_specimen(inputs, Notch::shoulder, "large_width", "small_width"));
          },
          "small_width"};
}

Kind plate_notch_kind() {
  const Parameter angle{.name = "angle",
                        .help = "between the flanks of a V; 0 for a U",
                        .dimension = Dimension::angle,
                        .limits = {0, 170},
                        .fallback = "0"};
  return {"plate-notch", "a flat bar with two opposite U or V notches",
          specimen_table(
              with_relief({required_size("large_width", "D", "width of the plate", "50"),
                           required_size("small_width", "d", "width between the roots", "30"),
                           radius_of("root radius", "4"), angle}),
              false),
          [](Inputs& inputs) {
            return with_solid(read_specimen(inputs, Notch::groove, "large_width", "small_width"));
          },
          "small_width"};
}

Kind cross_hole_kind() {
  return {"cross-hole", "a shaft with a hole through it in the plane of bending, solid or hollow",
          specimen_table({required_size("diameter", "D", "of the shaft", "40"),
                          required_size("hole_diameter", "d", "of the cross hole", "8")},
                         true),
          [](Inputs& inputs) { return with_solid(read_cross_hole(inputs)); }, "diameter"};
}

Kind keyseat_kind() {
  return {
      "keyseat", "a shaft with an end-milled keyseat",
      specimen_table({required_size("diameter", "D", "of the shaft", "40"),
                      optional_size("width", "b", "of the key", "ISO 773"),
                      optional_size("depth", "t1", "from the top of the shaft", "ISO 773"),
                      optional_size("radius", "r", "at the floor; a sharp corner has no finite Kt",
                                    "the least in ISO 773"),
                      optional_size("keyseat_length", "", "over the round ends", "3 b")},
                     true),
      [](Inputs& inputs) { return with_solid(read_keyseat(inputs)); }, "diameter"};
}

std::vector<KindMaker> kinds() {
  return {{"shoulder", shoulder_kind},       {"groove", groove_kind},
          {"plate-hole", plate_hole_kind},   {"plate-shoulder", plate_shoulder_kind},
          {"plate-notch", plate_notch_kind}, {"cross-hole", cross_hole_kind},
          {"keyseat", keyseat_kind}};
}

}  // namespace trunnion::notch
