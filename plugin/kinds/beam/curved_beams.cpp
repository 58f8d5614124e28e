// SPDX-License-Identifier: GPL-2.0-or-later
#include <algorithm>
#include <map>

#include "analytic/parts/beam/curved_beam.hpp"
#include "plugin/kinds/kit/fatigue_rules.hpp"
#include "plugin/kinds/kit/material.hpp"
#include "plugin/kinds/kit/sections.hpp"

namespace trunnion::beam {
namespace {

Schema beam_table(BeamForm form, const std::map<std::string, std::string>& examples) {
  const bool hook = form == BeamForm::hook;
  std::vector<std::string> shapes = parameter_of(section_key::shape).choices;
  if (hook) shapes.resize(3);  // a hook has no flanges
  std::vector<Parameter> table = {
      {.name = "section",
       .help = "the shape of the cross-section",
       .is_text = true,
       .choices = shapes,
       .required = true},
      required_size("inner_radius", "Ri", "radius of the inner fibre", ""),
      optional_size("depth", "h", "of the section, along the radius", ""),
      optional_size("diameter", "d", "of a circle; the same as its depth", ""),
      optional_size("width", "b", "of a rectangle, or of equal flanges", "")};
  append(table, shaped_section_table(!hook));
  append(table, fluctuating("force", Dimension::force, "positive when it opens the beam"));
  std::ranges::find(table, "force", &Parameter::name)->derived = "the load capacity";
  if (form == BeamForm::half_ring) {
    table.push_back({.name = "offset",
                     .help = "of the force's line beyond the centre of curvature",
                     .dimension = Dimension::length,
                     .limits = {-size_limits.most, size_limits.most},
                     .fallback = "0"});
    table.push_back(
        signed_parameter("moment", Dimension::moment, "positive when it opens the beam"));
  }
  if (form == BeamForm::c_frame)
    table.push_back(size_from_zero(
        "offset", "", "length of the arms, from the centre of curvature to the force"));
  if (hook)
    table.push_back(optional_size("shank_diameter", "ds", "of the plain shank", "0.75 √area"));
  table.push_back({.name = "scale",
                   .help = "multiplies the sizes; auto finds the least that is safe",
                   .limits = {1e-6, 1e6},
                   .fallback = "1",
                   .derived = "sized"});
  table.push_back(
      {.name = "scale_applies_to",
       .help = "what scale multiplies: the section alone, or all sizes with the inner radius",
       .is_text = true,
       .choices = {"all", "section"},
       .fallback = "all"});
  table.push_back(sizes_parameter());
  return with_fatigue(with_examples(table, examples));
}

// To two figures: 20.1 becomes 21, and 99.2 becomes 100.
double rounded_up(double value) {
  const double step = std::pow(10, std::floor(std::log10(value)) - 1);
  return step >= 1 ? std::ceil(value / step) * step
                   : std::ceil(value / step) / std::round(1 / step);
}

// In fatigue, rounding up can cross a step of the size factor and make the beam weaker.
double rounded_scale(double least, const std::function<bool(double)>& safe) {
  double scale = rounded_up(least);
  for (int step = 0; step < 20 && !safe(scale); ++step) scale = rounded_up(1.001 * scale);
  return scale;
}

CurvedBeam read_beam(Inputs& inputs, BeamForm form) {
  const Cycle force = heaviest_block(inputs) * read_cycle(inputs, "force").value_or(Cycle{});
  CurvedBeam beam{form, read_beam_section(inputs), inputs.number("inner_radius"), force.extreme()};
  if (inputs.takes("offset")) beam.offset = inputs.number("offset");
  if (inputs.takes("moment")) beam.moment = inputs.optional("moment").value_or(0);
  beam.elastic = read_elastic(inputs);
  beam.strength = read_strength(inputs);
  beam.fatigue = read_fatigue_if(force.amplitude > 0, inputs, beam.strength, false);
  if (force.amplitude > 0) {
    inputs.require(beam.moment == 0, "force_min",
                   "a force that fluctuates takes no moment beside it; use offset");
    inputs.require(beam.fatigue && !beam.fatigue->constant_minimum, "load_line",
                   "must be proportional, for a curved beam");
    beam.other_extreme = 2 * force.mean / beam.force - 1;
  }
  const bool loaded = beam.force != 0 || beam.moment != 0;
  inputs.require(loaded || (!inputs.optional("force") && beam.strength.known()), "force",
                 "give a load that is not zero, or leave it out and give a strength to find the "
                 "load capacity");

  const bool with_radius = inputs.text("scale_applies_to") == "all";
  if (!inputs.optional("scale")) {
    inputs.require(loaded && beam.strength.known(), "scale", "sizing needs a load and a strength");
    beam.least_scale = least_scale(beam, with_radius);
    const double least = *beam.least_scale;
    const auto safe = [&](double scale) {
      return safety_factor_of(scaled(beam, scale, with_radius)) >= beam.strength.safety_factor;
    };
    inputs.set_sized("scale", inputs.text("standard_sizes").starts_with('R')
                                  ? standard_size(inputs, least, safe)
                                  : rounded_scale(least, safe));
  }
  beam = scaled(beam, inputs.number("scale"), with_radius);
  inputs.require(beam.section.depth >= size_limits.least && beam.section.depth <= size_limits.most,
                 "scale",
                 "makes the depth " + with_unit(beam.section.depth, Dimension::length) +
                     ", outside 0.0001 to 1000000 mm");
  if (form == BeamForm::hook) {
    const double side = std::sqrt(properties_of(beam.section, beam.inner_radius).area);
    beam.shank_diameter = inputs.number_or("shank_diameter", 0.75 * side);
    inputs.require(
        beam.shank_diameter >= 0.2 * side && beam.shank_diameter <= 1.3 * side, "shank_diameter",
        "must be from " + with_unit(0.2 * side, Dimension::length) + " to " +
            with_unit(1.3 * side, Dimension::length) + ", for the neck to blend into it");
  }
  if (!loaded) {
    beam.force = 1;
    beam.force = safety_factor_of(beam) / beam.strength.safety_factor;
    inputs.set_sized("force", beam.force);
  }
  return beam;
}

}  // namespace

Kind curved_beam_kind() {
  return {"curved-beam", "a half ring opened by two forces or couples",
          beam_table(BeamForm::half_ring, {{"section", "rectangle"},
                                           {"inner_radius", "50"},
                                           {"depth", "40"},
                                           {"width", "20"},
                                           {"force", "10 kN"}}),
          [](Inputs& inputs) { return with_solid(read_beam(inputs, BeamForm::half_ring)); }};
}

Kind crane_hook_kind() {
  return {"crane-hook", "a hook with bowl, shank and tip",
          beam_table(BeamForm::hook, {{"section", "trapezoid"},
                                      {"inner_radius", "50"},
                                      {"depth", "90"},
                                      {"inner_width", "70"},
                                      {"outer_width", "30"},
                                      {"corner_radius", "10"},
                                      {"force", "50 kN"}}),
          [](Inputs& inputs) { return with_solid(read_beam(inputs, BeamForm::hook)); }};
}

Kind c_frame_kind() {
  return {"c-frame", "a press frame or clamp: a half ring with two straight arms",
          beam_table(BeamForm::c_frame, {{"section", "rectangle"},
                                         {"inner_radius", "60"},
                                         {"depth", "60"},
                                         {"width", "30"},
                                         {"offset", "120"},
                                         {"force", "10 kN"}}),
          [](Inputs& inputs) { return with_solid(read_beam(inputs, BeamForm::c_frame)); }};
}

std::vector<KindMaker> kinds() {
  return {{"curved-beam", curved_beam_kind},
          {"crane-hook", crane_hook_kind},
          {"c-frame", c_frame_kind}};
}

}  // namespace trunnion::beam
