// SPDX-License-Identifier: GPL-2.0-or-later
#include "analytic/parts/bar/eccentric_bar.hpp"

#include <algorithm>

#include "analytic/core/physics.hpp"
#include "analytic/core/search.hpp"
#include "analytic/parts/bar/impact.hpp"
#include "plugin/kinds/kit/material.hpp"
#include "plugin/kinds/kit/sections.hpp"

// Straight bars: under an eccentric load, and under a blow.
namespace trunnion::bar {
namespace {

const std::vector<std::string>& shaped_keys() {
  static const std::vector<std::string> keys = {"inner_width",
                                                "outer_width",
                                                "web_thickness",
                                                "inner_flange_thickness",
                                                "outer_flange_thickness",
                                                "scale"};
  return keys;
}

// It leaves a little of each side straight.
double largest_corner(const Section& rectangle) {
  return 0.99 * std::min(rectangle.width, rectangle.depth) / 2;
}

Parameter ends_parameter(const char* fallback) {
  return {.name = "ends",
          .help = "how a bar that is pushed is held, for its buckling",
          .is_text = true,
          .choices = {"pinned", "fixed-free"},
          .fallback = fallback};
}

EccentricBar read_bar(Inputs& inputs) {
  EccentricBar bar{.length = inputs.optional("length"),
                   .ends = inputs.choice_or("ends", ColumnEnds::pinned),
                   .elastic = read_elastic(inputs),
                   .strength = read_strength(inputs)};
  bar.checks_compression = inputs.text("compression_check") != "false";
  const double force = inputs.number("force");
  const double angle = radians(inputs.number("angle"));
  inputs.require(force != 0, "force", "must not be zero");
  inputs.require(angle != 0 || inputs.number("arm") == 0, "arm",
                 "matters only to an inclined load; give its angle too");
  inputs.require(angle == 0 || inputs.given("arm"), "angle",
                 "give arm with it: how far along the bar the load acts");
  inputs.require(inputs.given("eccentricity") != inputs.given("offset"), "eccentricity",
                 "give either this, from the centroid, or offset, from the inner fibre");
  bar.force = force * std::cos(angle);
  bar.shear_force = std::abs(force * std::sin(angle));
  const auto with_section = [&](const BeamSection& section, double bore) {
    EccentricBar trial = bar;
    trial.section = section;
    trial.bore = bore;
    trial.eccentricity =
        inputs.number("arm") * std::tan(angle) +
        (inputs.given("offset") ? inputs.number("offset") + properties_of(trial).centroid
                                : inputs.number("eccentricity"));
    return trial;
  };
  const double corner = inputs.number("corner_radius");
  const auto with_plain = [&](const Section& s) {
    return with_section({.shape = s.round ? SectionShape::circle : SectionShape::rectangle,
                         .depth = s.depth,
                         .inner_width = s.width,
                         .outer_width = s.width,
                         .corner_radius = s.round ? 0 : corner},
                        s.bore);
  };
  const auto safe = [&](const EccentricBar& trial) {
    return safety_factor_of(trial) >= bar.strength.safety_factor;
  };

  const std::string shape = inputs.text("section");
  const bool plain = shape.empty() || shape == "rectangle" || shape == "circle";
  for (const std::string& key :
       plain ? shaped_keys() : std::vector<std::string>{"bore", "bore_ratio", "depth_ratio"})
    inputs.require(
        !inputs.given(key), key,
        plain ? "is for section = trapezoid, tee or i" : "is for a rectangle or a circle");
  if (plain) {
    const Section section =
        read_plain_section(inputs, bar.least, bar.strength.known(), [&](const Section& trial) {
          return (trial.round || corner <= largest_corner(trial)) && safe(with_plain(trial));
        });
    inputs.require(corner == 0 || !section.round, "corner_radius",
                   "a circle has no corners; leave it out");
    inputs.require(corner <= largest_corner(section), "corner_radius",
                   "must be at most " + with_unit(largest_corner(section), Dimension::length) +
                       ", to fit the section's sides");
    inputs.require(shape.empty() || section.round == (shape == "circle"), "section",
                   "a circle takes a diameter, and a rectangle a width and a depth or depth_ratio");
    return with_plain(section);
  }
  const BeamSection section = read_beam_section(inputs);
  if (!inputs.optional("scale")) {
    inputs.require(bar.strength.known(), "scale", "sizing needs a strength");
    const Test holds = [&](double scale) { return safe(with_section(scaled(section, scale), 0)); };
    const std::optional<double> least =
        least_size(0.01 / section.depth, 1e5 / section.depth, holds);
    inputs.require(least.has_value(), "scale", "no depth up to 100 m is safe");
    bar.least_scale = least;
    inputs.set_sized("scale", standard_size(inputs, least.value_or(0), holds));
  }
  return with_section(scaled(section, inputs.number("scale")), 0);
}

Impact read_impact(Inputs& inputs) {
  Impact impact{inputs.choice_or("member", Struck::bar), {}, inputs.number("length")};
  inputs.require(inputs.given("mass") != inputs.given("weight"), "mass",
                 "give either this or weight");
  impact.weight = inputs.given("mass") ? gravity * inputs.number("mass") : inputs.number("weight");
  inputs.require(inputs.given("height") != inputs.given("velocity"), "height",
                 "give either this or velocity; 0 is a load applied suddenly");
  impact.height = inputs.given("height") ? inputs.number("height")
                                         : 1000 * square(inputs.number("velocity")) / (2 * gravity);
  impact.falling = inputs.text("direction") == "down";
  inputs.require(impact.falling || inputs.optional("velocity") > 0, "direction",
                 "a level blow needs a velocity");
  impact.spring_stiffness = inputs.optional("spring_stiffness");
  impact.kt = inputs.optional("kt").value_or(1);
  if (inputs.given("sense")) impact.pushed = inputs.text("sense") == "push";
  impact.ends = inputs.choice_or("ends", impact.ends);
  for (const char* key : {"sense", "ends"})
    inputs.require(impact.member == Struck::bar || !inputs.given(key), key,
                   "is only for member = bar, which is struck along its axis");
  impact.elastic = read_elastic(inputs);
  impact.density = read_density(inputs);
  impact.strength = read_strength(inputs);
  impact.section =
      read_plain_section(inputs, impact.least, impact.strength.known(),
                         [trial = impact](const Section& section) mutable {
                           trial.section = section;
                           return safety_factor_of(trial) >= trial.strength.safety_factor;
                         });
  return impact;
}

}  // namespace

Kind eccentric_bar_kind() {
  constexpr Limits either_way{-size_limits.most, size_limits.most};
  std::vector<Parameter> table = {
      signed_parameter("force", Dimension::force, "tension is positive"),
      number_parameter("eccentricity", "of the load from the centroid, towards the inner fibre",
                       Dimension::length, either_way),
      number_parameter("offset", "of the load beyond the inner fibre, in place of eccentricity",
                       Dimension::length, either_way),
      {.name = "angle",
       .help = "of the load to the bar; positive where that adds to the moment",
       .dimension = Dimension::angle,
       .limits = {-85, 85},
       .fallback = "0"},
      size_from_zero("arm", "", "along the bar, from the section to an inclined load"),
      choice_parameter("section", "the shape of the cross-section", section_names(),
                       "rectangle or circle, by the sizes given")};
  table[0].required = true;
  table[1].symbol = "e";
  append(table, plain_section_table());
  append(table, shaped_section_table(true));
  Parameter length = optional_size("length", "l", "between the arms; turns the column check on",
                                   "6 times the section; 10 for a tube, tee or I");
  length.beyond_handbook = true;
  append(table,
         {{.name = "scale",
           .help = "multiplies a trapezoid, tee or I; auto finds the least that is safe",
           .limits = {1e-6, 1e6},
           .fallback = "1",
           .derived = "sized"},
          length,
          ends_parameter("pinned"),
          flag_parameter("compression_check", "false checks only a fibre in tension", "true")});
  return {
      "eccentric-bar",
      "a link, frame, column or bracket whose load misses its centroid",
      {with_common(with_examples(
          table, {{"force", "25 kN"}, {"eccentricity", "40"}, {"width", "20"}, {"depth", "60"}}))},
      [](Inputs& inputs) { return with_solid(read_bar(inputs)); }};
}

Kind impact_kind() {
  std::vector<Parameter> table = {
      choice_parameter(
          "member",
          "a bar is struck along its axis, a cantilever at its end, the others at mid-span",
          {"bar", "cantilever", "simply-supported", "fixed-ends"}, "bar"),
      required_size("length", "l", "of the member", "")};
  append(table, plain_section_table());
  append(
      table,
      {number_parameter("mass", "of the body that strikes", Dimension::mass, {1e-9, 1e9}),
       number_parameter("weight", "of the body that strikes, in place of mass", Dimension::force,
                        {1e-8, 1e10}),
       number_parameter("height", "of its fall; 0 is a load applied suddenly", Dimension::length,
                        {0, size_limits.most}),
       number_parameter("velocity", "of the body at the blow, in place of height",
                        Dimension::velocity, {0, 1000}),
       {.name = "direction",
        .help = "of the blow; in a level one the weight does no work",
        .is_text = true,
        .choices = {"down", "level"},
        .fallback = "down"},
       choice_parameter("sense", "whether the blow pulls a bar, or pushes it so that it may buckle",
                        {"pull", "push"}, "pull"),
       ends_parameter("fixed-free"),
       number_parameter("spring_stiffness", "of a cushion between the body and the member",
                        Dimension::line_load, {1e-6, 1e12}),
       number_parameter("kt", "of a notch at the worst section", Dimension::ratio, {1, 100}, "1")});
  return {
      "impact",
      "a bar or beam struck by a falling or moving body",
      {with_common(with_examples(
          table, {{"length", "2000"}, {"diameter", "auto"}, {"mass", "50"}, {"height", "25"}}))},
      [](Inputs& inputs) { return handbook_only(read_impact(inputs)); }};
}

}  // namespace trunnion::bar
