// SPDX-License-Identifier: GPL-2.0-or-later
#include <algorithm>

#include "plugin/kinds/kit/material.hpp"
#include "plugin/kinds/screw/thread_keys.hpp"

namespace trunnion::screw {
namespace {

void read_shank(Inputs& inputs, Bolt& bolt) {
  const double root = root_diameter(bolt.thread);
  const double d = bolt.thread.diameter;
  bolt.shank = inputs.choice_or("shank", BoltShank::full);
  if (bolt.shank == BoltShank::full) {
    inputs.require(!inputs.optional("shank_diameter"), "shank_diameter",
                   "is for shank = waisted, undercut or drilled");
  } else if (bolt.shank == BoltShank::drilled) {
    inputs.require(bolt.head == BoltHead::hex, "shank", "a socket head cannot be drilled through");
    // Bhandari eq. 7.1.
    bolt.shank_diameter = inputs.number_or("shank_diameter", std::sqrt(d * d - root * root));
    inputs.require(bolt.shank_diameter >= 0.05 * d && bolt.shank_diameter <= 0.8 * d,
                   "shank_diameter", "the hole must be from 5 % to 80 % of the thread's diameter");
  } else {
    // An undercut is about as deep as that of DIN 76.
    bolt.shank_diameter = inputs.number_or("shank_diameter", bolt.shank == BoltShank::waisted
                                                                 ? 0.9 * root
                                                                 : root - 0.3 * bolt.thread.pitch);
    const double most = root - 0.02 * bolt.thread.pitch;
    inputs.require(bolt.shank_diameter >= root / 2 && bolt.shank_diameter <= most, "shank_diameter",
                   "must be from " + with_unit(root / 2, Dimension::length) + " to " +
                       with_unit(0.9995 * most, Dimension::length) +
                       ", just under the thread's root");
  }
}

// ISO 4014 and ISO 4762.
double usual_thread_length(const Bolt& bolt) {
  const double extra = bolt.head == BoltHead::socket ? 12
                       : bolt.length <= 125          ? 6
                       : bolt.length <= 200          ? 12
                                                     : 25;
  return 2 * bolt.thread.diameter + extra;
}

Bolt single_bolt(Inputs& inputs, const Thread& thread) {
  Bolt bolt = read_bolt(inputs, thread);
  bolt.force = inputs.optional("force").value_or(0);
  bolt.shear_force = std::abs(inputs.optional("shear_force").value_or(0));
  bolt.torque = std::abs(inputs.optional("torque").value_or(0));
  if (bolt.shear_force > 0 || bolt.torque > 0)
    bolt.theory = inputs.choice_or(
        "theory", bolt.strength.brittle() ? Theory::max_normal : Theory::max_shear);
  bolt.with_washer = inputs.text("washer") == "true";
  bolt.with_nut = inputs.flag_or("nut", bolt.with_washer || inputs.given("grip"));
  read_bolt_lengths(inputs, bolt, inputs.optional("grip"));
  return bolt;
}

Part read_single_bolt(Inputs& inputs) {
  const Thread thread = read_thread(inputs, [](Inputs& trial, const Thread& size) {
    const Bolt bolt = single_bolt(trial, size);
    trial.require(bolt.loaded() && bolt.strength.known(), "thread",
                  "name one, or give a force and a property_class or material to size it by");
    return passes(assess(bolt, {}));
  });
  const Bolt bolt = single_bolt(inputs, thread);
  require_few_turns(inputs, inputs.given("thread_length") ? "thread_length" : "length",
                    bolt.thread_length / thread.pitch);
  return with_solid(bolt);
}

}  // namespace

Parameter class_parameter() {
  Parameter parameter =
      choice_parameter("property_class", "of ISO 898-1; it sets the strengths", {}, "");
  for (const PropertyClass& grade : property_classes()) parameter.choices.push_back(grade.name);
  parameter.example = "8.8";
  return parameter;
}

std::optional<BoltClass> read_class(Inputs& inputs, const Thread& thread) {
  const auto grade =
      std::ranges::find(property_classes(), inputs.text("property_class"), &PropertyClass::name);
  if (grade == property_classes().end()) return std::nullopt;
  for (const char* key : {"yield_strength", "tensile_strength"})
    inputs.require(!inputs.optional(key), key, "give either this or property_class");
  inputs.require(inputs.text("material") == "steel", "material",
                 "give either this or property_class");
  const BoltClass found = class_at_size(*grade, thread);
  if (!found.beyond_standard.empty()) inputs.caution(found.beyond_standard);
  const double yield = inputs.number_or("yield_strength", found.strengths.yield);
  inputs.number_or("tensile_strength", found.strengths.tensile);
  const auto normal = inputs.optional("allowable_stress");
  inputs.require(normal.value_or(2 * inputs.optional("allowable_shear").value_or(0)) <= yield,
                 normal ? "allowable_stress" : "allowable_shear",
                 "allows more than the class bears, which is " +
                     with_unit(yield, Dimension::stress) + " in tension");
  return found;
}

std::vector<Parameter> bolt_parameters(const std::string& example) {
  std::vector<Parameter> table = thread_parameters(false, example);
  append(
      table,
      {class_parameter(),
       optional_size("length", "L", "of the bolt, from under the head",
                     "to suit the grip; else about 4 d"),
       choice_parameter("head", "the hexagon of ISO 4014, or the socket head of ISO 4762",
                        {"hex", "socket"}, "hex"),
       optional_size("thread_length", "b", "of full thread; at most, it runs to the head",
                     "the standard's, or what the nut needs"),
       optional_size("fillet", "r", "radius under the head", "the least in ISO 4014"),
       choice_parameter("shank", "a waisted, undercut or drilled one makes the bolt more resilient",
                        {"full", "waisted", "undercut", "drilled"}, "full"),
       optional_size("shank_diameter", "", "of the waist, the undercut or the hole",
                     "waist 0.9 d3; undercut d3 − 0.3 p; hole √(d² − d3²)"),
       choice_parameter("area", "of the thread, for its stress", {"stress", "core"}, "stress")});
  append(table, thread_shape_parameters());
  return for_the_solid(table, {"length", "head", "thread_length", "fillet"});
}

Bolt read_bolt(Inputs& inputs, const Thread& thread) {
  inputs.require(thread.vee(), "thread",
                 "a bolt has a metric or a unified thread; see power-screw");
  Bolt bolt{thread, fastener_sizes(thread), inputs.choice_or("head", BoltHead::hex)};
  inputs.require(thread.pitch <= thread.diameter / 4.2, "thread", "is too coarse for a bolt's nut");
  bolt.sizes.fillet = inputs.number_or("fillet", bolt.sizes.fillet);
  inputs.require(
      bolt.sizes.fillet >= thread.diameter / 500 && bolt.sizes.fillet <= 0.15 * thread.diameter,
      "fillet", "must be from 0.2 % to 15 % of the thread's diameter");
  // A larger fillet needs a countersunk hole.
  bolt.sizes.hole = std::max(bolt.sizes.hole, thread.diameter + 2 * bolt.sizes.fillet);
  read_shank(inputs, bolt);
  bolt.plain = inputs.text("plain_shank") == "true";
  bolt.section = inputs.text("area") == "core" ? BoltSection::core : BoltSection::stress;
  bolt.grade = read_class(inputs, thread);
  bolt.elastic = read_elastic(inputs);
  bolt.strength = read_strength(inputs);
  return bolt;
}

void read_bolt_lengths(Inputs& inputs, Bolt& bolt, std::optional<double> grip) {
  const double pitch = bolt.thread.pitch;
  const double shank = shortest_shank(bolt);
  const double washer = nut_seat(bolt) - bolt.grip;
  const double beyond = washer + bolt.sizes.nut_height + 2 * pitch;
  const double usual = grip ? *grip + beyond : std::max(4 * bolt.thread.diameter, shank + beyond);
  bolt.length = inputs.number_or("length", 5 * std::ceil(usual / 5));
  inputs.require(bolt.length >= shank + 2 * pitch, "length",
                 "must be at least " + with_unit(1.001 * (shank + 2 * pitch), Dimension::length) +
                     ", for the shank and two turns of thread");
  bolt.grip = grip.value_or(std::max(bolt.length - beyond, shank - washer));
  const double wanted = std::max(usual_thread_length(bolt), bolt.length - nut_seat(bolt) + pitch);
  bolt.thread_length =
      std::min(inputs.number_or("thread_length", std::min(wanted, bolt.length - shank)),
               bolt.length - shank);
  inputs.require(
      inputs.number("thread_length") <= bolt.length && bolt.thread_length >= 2 * pitch - 1e-9,
      "thread_length", "must be from two pitches to " + inputs.cite("length"));
  if (!grip) bolt.grip = std::max(bolt.grip, bolt.length - bolt.thread_length - washer);
  if ((!grip && !bolt.with_nut && !bolt.with_washer) || nut_fits(bolt)) return;
  const double from = bolt.length - bolt.thread_length;
  const bool early = nut_seat(bolt) < from;
  inputs.require(false,
                 inputs.given("thread_length") && (early || !grip) ? "thread_length"
                 : early                                           ? "grip"
                                                                   : "length",
                 "the nut would lie from " + with_unit(nut_seat(bolt), Dimension::length) + " to " +
                     with_unit(nut_seat(bolt) + bolt.sizes.nut_height, Dimension::length) +
                     " from the head, but the full thread runs from " +
                     with_unit(from, Dimension::length) + " to " +
                     with_unit(bolt.length - pitch, Dimension::length));
}

Kind bolt_kind() {
  std::vector<Parameter> table = bolt_parameters("M12");
  append(table,
         {positive_force("force", "a steady tension"),
          signed_parameter("shear_force", Dimension::force,
                           "a steady force across the bolt, in single shear"),
          signed_parameter("torque", Dimension::moment, "a steady torque that twists the shank"),
          theory_parameter("max-shear; max-normal for a brittle material"),
          flag_parameter("nut", "whether the solid has a nut, of ISO 4032",
                         "only with a grip or a washer"),
          flag_parameter("washer", "whether the solid has a washer under the nut, of ISO 7089",
                         "false"),
          optional_size("grip", "", "from the head to the washer or the nut",
                        "so that two pitches stand out")});
  table = for_the_solid(with_common(table),
                        {"nut", "washer", "grip", "youngs_modulus", "poisson_ratio"});
  return {"bolt",
          "a hexagon or socket-head bolt, with its nut and washer",
          {with_examples(table, {{"length", "40"}, {"force", "10 kN"}, {"material", ""}})},
          read_single_bolt};
}

}  // namespace trunnion::screw
