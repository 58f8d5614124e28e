// SPDX-License-Identifier: GPL-2.0-or-later
#include "plugin/kinds/kit/sections.hpp"

#include <algorithm>

namespace trunnion {

std::vector<Parameter> plain_section_table() {
  return {optional_size("diameter", "d", "of a round section",
                        "sized, if there are loads and no rectangle"),
          size_from_zero("bore", "di", "inside diameter of a hollow round section"),
          number_parameter("bore_ratio", "the bore over the diameter, in place of a bore",
                           Dimension::ratio, {0, 0.999}),
          optional_size("width", "b", "of a rectangle", "sized"),
          optional_size("depth", "h", "of a rectangle, in the plane of bending", "sized"),
          number_parameter("depth_ratio", "the depth over the width, in place of a depth",
                           Dimension::ratio, {0.001, 1000}),
          sizes_parameter()};
}

Section read_plain_section(Inputs& inputs, std::optional<LeastSize>& least, bool can_size,
                           const std::function<bool(const Section&)>& safe) {
  const auto ratio = inputs.optional("depth_ratio");
  const bool round = !inputs.given("width") && !inputs.given("depth") && !ratio;
  for (const char* key : {"diameter", "bore", "bore_ratio"})
    inputs.require(round || !inputs.given(key), key,
                   "is for a round section, but a rectangle's size is given too");
  inputs.require(!ratio || !inputs.given("depth"), "depth_ratio", "give either this or depth");
  inputs.require(!inputs.given("bore_ratio") || !inputs.given("bore"), "bore_ratio",
                 "give either this or bore");
  const std::string free = round                               ? "diameter"
                           : ratio || inputs.optional("depth") ? "width"
                                                               : "depth";
  const double other = round || ratio ? 0 : inputs.number(free == "width" ? "depth" : "width");
  const double bore = inputs.number("bore");
  const double bore_ratio = inputs.optional("bore_ratio").value_or(0);
  const auto section_at = [&](double size) -> Section {
    if (round) return {true, size, 0, bore + bore_ratio * size};
    if (free == "depth") return {false, size, other};
    return {false, ratio ? *ratio * size : other, size};
  };
  if (!inputs.optional(free)) {
    inputs.require(can_size, free, "must be given; sizing it needs a load and a strength");
    least = size_by(inputs, free, bore, [&](double size) { return safe(section_at(size)); });
  }
  if (round)
    inputs.require(bore < inputs.number(free), "bore", "must be less than " + inputs.cite(free));
  return section_at(inputs.number(free));
}

const std::vector<std::string>& section_names() {
  static const std::vector<std::string> names = {"rectangle", "circle", "trapezoid", "tee", "i"};
  return names;
}

std::vector<Parameter> shaped_section_table(bool flanged) {
  std::vector<Parameter> table = {optional_size("inner_width", "bi", "at the inner fibre", ""),
                                  optional_size("outer_width", "bo", "at the outer fibre", "")};
  if (flanged) {
    append(table, {optional_size("web_thickness", "t", "of a tee or I", ""),
                   optional_size("inner_flange_thickness", "ti", "of a tee or I", ""),
                   optional_size("outer_flange_thickness", "to", "of an I", "")});
  }
  table.push_back(size_from_zero("corner_radius", "", "at every corner of the section"));
  return table;
}

BeamSection read_beam_section(Inputs& inputs) {
  const std::string name = inputs.text("section");
  BeamSection s{static_cast<SectionShape>(std::ranges::find(section_names(), name) -
                                          section_names().begin())};
  std::vector<std::string> used;
  const auto size = [&](const std::string& key, const std::string& instead = "") {
    const bool other = !instead.empty() && !inputs.optional(key) && inputs.optional(instead);
    return inputs.number(used.emplace_back(other ? instead : key));
  };
  const bool flanged = s.shape == SectionShape::tee || s.shape == SectionShape::i;
  s.depth = s.shape == SectionShape::circle ? size("diameter", "depth") : size("depth");
  if (s.shape == SectionShape::rectangle) s.inner_width = s.outer_width = size("width");
  if (s.shape == SectionShape::trapezoid || flanged)
    s.inner_width = size("inner_width", flanged ? "width" : "");
  if (s.shape == SectionShape::trapezoid || s.shape == SectionShape::i)
    s.outer_width = size("outer_width", flanged ? "width" : "");
  if (flanged) {
    s.web = size("web_thickness");
    s.inner_flange = size("inner_flange_thickness");
    if (s.shape == SectionShape::i) s.outer_flange = size("outer_flange_thickness");
    inputs.require(s.web < s.inner_width && (s.shape == SectionShape::tee || s.web < s.outer_width),
                   "web_thickness", "must be less than the width of each flange");
    inputs.require(s.inner_flange + s.outer_flange < s.depth, "inner_flange_thickness",
                   "the flanges must leave some of " + inputs.cite("depth") + " for the web");
  }
  for (const char* key : {"depth", "diameter", "width", "inner_width", "outer_width",
                          "web_thickness", "inner_flange_thickness", "outer_flange_thickness"}) {
    if (!inputs.takes(key) || std::ranges::count(used, key) > 0) continue;
    inputs.require(!inputs.optional(key), key,
                   "is one size too many for section = " + name + "; leave it out");
  }
  s.corner_radius = inputs.number("corner_radius");
  if (s.corner_radius > 0) {
    inputs.require(s.shape != SectionShape::circle, "corner_radius",
                   "a circle has no corners; leave it out");
    const double most = 0.99 * largest_corner_radius(s);
    inputs.require(
        s.corner_radius <= most, "corner_radius",
        "must be at most " + with_unit(most, Dimension::length) + ", to fit the section's sides");
  }
  return s;
}

}  // namespace trunnion
