// SPDX-License-Identifier: GPL-2.0-or-later
#include "plugin/kinds/kit/fatigue_rules.hpp"
#include "plugin/kinds/shaft/shaft.hpp"

// What a shaft's part file may hold.
namespace trunnion::shaft {
namespace {

constexpr Limits any_length{-size_limits.most, size_limits.most};

Parameter position(const char* name, const char* help, bool required = true) {
  return {.name = name,
          .help = help,
          .dimension = Dimension::length,
          .limits = any_length,
          .required = required};
}

Parameter size(const char* name, const char* help, const char* derived = "") {
  return optional_size(name, "", help, derived);
}

Parameter angle(const char* name, const char* help, Limits limits, const char* fallback) {
  return {.name = name,
          .help = help,
          .dimension = Dimension::angle,
          .limits = limits,
          .fallback = fallback};
}

Parameter power(const char* help) { return signed_parameter("power", Dimension::power, help); }

EntryList notch_list(const char* name, const char* help, std::vector<Parameter> sizes) {
  sizes.insert(sizes.begin(), position("at", "z of its middle"));
  append(sizes, kt_parameters());
  return {name, help, sizes};
}

EntryList segments() {
  EntryList list{
      "segment",
      "a length of one diameter, in order from z = 0",
      {size("diameter", "outside", "sized"),
       required_size("length", "", "along z", ""),
       number_parameter("bore", "inside diameter", Dimension::length, {0, size_limits.most}),
       number_parameter("bore_ratio", "the bore over the diameter, in place of a bore",
                        Dimension::ratio, {0, 0.999}),
       number_parameter("fillet", "radius at the step to the next segment", Dimension::length,
                        {0, size_limits.most}, "sharp; with an undercut, DIN 509's"),
       choice_parameter("undercut", "DIN 509 form at that step", {"none", "E", "F"}, "none"),
       number_parameter("chamfer", "at 45°, on each outer corner that it has", Dimension::length,
                        {0, size_limits.most}),
       {.name = "tolerance",
        .help = "the ISO 286 class of the diameter, such as k6",
        .is_text = true},
       size("min_diameter", "where sizing starts; verify raises it if FE asks for more"),
       number_parameter("diameter_step", "how much larger the diameter is than another segment's",
                        Dimension::length, any_length),
       number_parameter("diameter_ratio", "the diameter over another segment's", Dimension::ratio,
                        {0.01, 100}),
       number_parameter("diameter_from", "the number of the segment that this diameter follows",
                        Dimension::ratio, {1, most_entries}, "the last before with its own")},
      {"diameter = 30\nlength = 60\nfillet = 2  # at the step to the next segment",
       "diameter = 40\nlength = 120\nfillet = 2", "diameter = \"auto\"\nlength = 60"}};
  append(list.parameters, kt_parameters());
  return list;
}

// What loads, pulleys and gears all take.
std::vector<Parameter> with_drive(std::vector<Parameter> own, const char* without_torque) {
  std::vector<Parameter> torque = fluctuating(
      "torque", Dimension::moment, "put into the shaft, about +z; auto balances the others");
  torque.front().derived = without_torque;
  append(own, torque);
  append(own, {power("instead of a torque: positive where it enters the shaft"),
               number_parameter("mass", "for the critical speed; its weight acts along −y",
                                Dimension::mass, {0, 1e9}),
               size("deflection_limit", "at this place")});
  return own;
}

EntryList loads() {
  std::vector<Parameter> table = {position("at", "z", false),
                                  position("from", "z where a spread load starts", false),
                                  position("to", "z where a spread load ends", false)};
  for (const std::string axis : {"x", "y", "z"})
    append(table, fluctuating("force_" + axis, Dimension::force,
                              "along " + axis + "; the total, if it is spread"));
  for (const std::string axis : {"x", "y"}) {
    table.push_back(
        signed_parameter("force_per_length_" + axis, Dimension::line_load,
                         "along " + axis + ", for a spread load, in place of its total"));
    append(table, fluctuating("moment_" + axis, Dimension::moment, "a couple about " + axis));
  }
  return {"load",
          "forces, couples, a torque or a mass",
          with_drive(table, "none"),
          {"at = 130\nforce_y = \"-4 kN\""}};
}

EntryList pulleys() {
  return {
      "pulley", "a belt drive",
      with_drive(
          {position("at", "z"), required_size("diameter", "", "of the pulley", ""),
           angle("direction", "of the belt's pull, from +x towards +y", {-360, 360}, "270"),
           number_parameter("tension_ratio", "tight side over slack", Dimension::ratio,
                            {1.001, 1000}, "from friction"),
           number_parameter("friction", "of the belt", Dimension::ratio, {0.01, 2}),
           angle("wrap_angle", "of the belt, with friction", {10, 360}, "180"),
           number_parameter("tight_tension",
                            "instead of a torque: it drives the shaft, or if negative is driven",
                            Dimension::force, {-1e12, 1e12})},
          "auto")};
}

EntryList gears() {
  return {"gear", "a spur, helical or bevel gear",
          with_drive(
              {position("at", "z"),
               required_size("pitch_diameter", "", "of a bevel gear, the mean one", ""),
               angle("direction", "in which its mate lies, from +x towards +y", {-360, 360}, "90"),
               angle("pressure_angle", "normal to the tooth", {0, 45}, "20"),
               angle("helix_angle", "positive for a right hand", {-60, 60}, "0"),
               angle("cone_angle", "pitch angle of a bevel gear; positive with its apex towards −z",
                     {-90, 90}, "0")},
              "auto")};
}

std::vector<Parameter> own_keys() {
  const auto code_factor = [](const char* name, const char* help, const char* derived) {
    return number_parameter(name, help, Dimension::ratio, {1, 10}, derived);
  };
  std::vector<Parameter> table = {
      number_parameter("speed", "of rotation, about +z", Dimension::speed, {1e-6, 1e7}),
      flag_parameter("rotating", "the shaft turns, so the bending stress reverses",
                     "true, unless an end is clamped and there is no speed"),
      power("passes along the whole shaft, from end to end")};
  append(table, fluctuating("torque", Dimension::moment,
                            "passes along the whole shaft, in place of a power"));
  append(
      table,
      {number_parameter("diameter",
                        "of a plain shaft with no segments, which only carries a torque",
                        Dimension::length, size_limits, "sized, if there are no segments"),
       number_parameter("bore_ratio",
                        "the bore over the diameter, for a plain shaft with no segments",
                        Dimension::ratio, {0, 0.999}),
       {.name = "min_factor",
        .help =
            "each load with no _min of its own falls to this times itself: 0 repeats, −1 reverses",
        .limits = {-1, 1},
        .derived = "1"},
       flag_parameter("own_weight", "the shaft's weight is a load, along −y", "false"),
       choice_parameter("standard_sizes", "for automatic diameters",
                        {"bar", "bearing", "mm", "R5", "R10", "R20", "R40", "R80", "inch"},
                        "bar; mm with no segments"),
       theory_parameter("max-shear; max-normal if brittle"),
       flag_parameter("static_kt", "the static check is on each notch's elastic peak",
                      "true if brittle"),
       flag_parameter("static_check", "false leaves the static check out of the verdict", "true"),
       flag_parameter("fatigue_check", "false leaves fatigue out", "true"),
       flag_parameter("asme_check", "the ASME code counts in the verdict",
                      "true if one of its keys is given"),
       code_factor("asme_kb", "shock and fatigue factor on the moment", "1.5"),
       code_factor("asme_kt", "shock and fatigue factor on the torque", "1"),
       flag_parameter("asme_keyways", "takes a quarter off the code's stress",
                      "true with a keyseat"),
       number_parameter("key_yield_strength", "of the keys", Dimension::stress, {0.001, 1e5},
                        "the shaft's"),
       number_parameter("shear_modulus", "G", Dimension::stress, {0.001, 1e6}, "E/2(1 + nu)"),
       size("deflection_limit", "anywhere"),
       number_parameter("slope_limit", "at any bearing", Dimension::angle, {1e-9, 45}),
       number_parameter("twist_limit", "anywhere", Dimension::twist_rate, {1e-9, 1000}),
       number_parameter("critical_speed_ratio", "the least critical speed over speed that passes",
                        Dimension::ratio, {0, 100}, "1.25")});
  return with_examples(table, {{"speed", "1440"}, {"power", "15 kW"}});
}

}  // namespace

Schema shaft_schema() {
  Schema schema = with_fatigue(own_keys());
  schema.lists.insert(
      schema.lists.begin(),
      {segments(),
       {"bearing",
        "a rigid support; two or more, or one that is clamped",
        {position("at", "z"), flag_parameter("clamped", "an end that is built in", "false"),
         flag_parameter("locating", "it takes the axial force", "the first bearing")},
        {"at = 10", "at = 230"}},
       loads(),
       pulleys(),
       gears(),
       notch_list("groove", "a relief groove",
                  {required_size("depth", "", "from the surface", ""),
                   required_size("radius", "", "at the root", ""),
                   size("width", "at the surface, for a flat floor", "a U")}),
       notch_list(
           "ring_groove", "for a retaining ring",
           {size("depth", "from the surface", "DIN 471"), size("width", "along z", "DIN 471"),
            size("radius", "in its corners", "0.09 of the width")}),
       notch_list("keyseat", "end-milled in the +x side",
                  {size("length", "over the round ends", "sized for the key"),
                   size("width", "b", "ISO 773"), size("depth", "t1", "ISO 773"),
                   size("radius", "at the floor", "the least in ISO 773"),
                   size("key_height", "h", "ISO 773; twice any other depth"),
                   number_parameter("torque", "on the key", Dimension::moment, {0, 1e15},
                                    "that of the loads on it, or else the shaft's there")}),
       notch_list("cross_hole", "through the shaft, along x",
                  {required_size("diameter", "", "of the hole", "")})});
  return schema;
}

}  // namespace trunnion::shaft
