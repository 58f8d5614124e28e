// SPDX-License-Identifier: GPL-2.0-or-later
#include "plugin/kinds/kit/sections.hpp"

#include <algorithm>

namespace trunnion {

std::vector<Parameter> plain_section_table() {
  using namespace section_key;
  return table_of(diameter, bore, bore_ratio, width, depth, depth_ratio,
                  std::vector{sizes_parameter()});
}

Section read_plain_section(Inputs& in, std::optional<LeastSize>& least, bool can_size,
                           const std::function<bool(const Section&)>& safe) {
  using namespace section_key;
  const std::optional<double> ratio = read_optional(in, depth_ratio);
  const bool round = !given(in, width) && !given(in, depth) && !ratio;
  if (!round)
    refuse(in, "is for a round section, but a rectangle's size is given too", diameter, bore,
           bore_ratio);
  require(in, !ratio || !given(in, depth), depth_ratio, "give either this or depth");
  require(in, !given(in, bore_ratio) || !given(in, bore), bore_ratio, "give either this or bore");
  const NumberKey free = round ? diameter : ratio || read_optional(in, depth) ? width : depth;
  const double other = round || ratio ? 0 : read(in, free == width ? depth : width);
  const double fixed_bore = read(in, bore);
  const double bore_share = read_optional(in, bore_ratio).value_or(0);
  const auto section_at = [&](double size) -> Section {
    if (round) return {.round = true, .depth = size, .bore = fixed_bore + bore_share * size};
    if (free == depth) return {.round = false, .depth = size, .width = other};
    return {.round = false, .depth = ratio ? *ratio * size : other, .width = size};
  };
  if (!read_optional(in, free)) {
    require(in, can_size, free, "must be given; sizing it needs a load and a strength");
    least = size_by(in, free, fixed_bore, [&](double size) { return safe(section_at(size)); });
  }
  if (round) require(in, fixed_bore < read(in, free), bore, "must be less than " + cite(in, free));
  return section_at(read(in, free));
}

std::vector<Parameter> shaped_section_table(bool flanged) {
  using namespace section_key;
  return flanged
             ? table_of(inner_width, outer_width, web, inner_flange, outer_flange, corner_radius)
             : table_of(inner_width, outer_width, corner_radius);
}

BeamSection read_beam_section(const Inputs& in) {
  using namespace section_key;
  BeamSection s{.shape = read(in, shape)};
  std::vector<NumberKey> used;
  const auto size = [&](const NumberKey& key) { return read(in, used.emplace_back(key)); };
  const auto size_or = [&](const NumberKey& key, const NumberKey& instead) {
    return size(!read_optional(in, key) && read_optional(in, instead) ? instead : key);
  };
  const bool flanged = s.shape == SectionShape::tee || s.shape == SectionShape::i;
  s.depth = s.shape == SectionShape::circle ? size_or(diameter, depth) : size(depth);
  if (s.shape == SectionShape::rectangle) s.inner_width = s.outer_width = size(width);
  if (s.shape == SectionShape::trapezoid) {
    s.inner_width = size(inner_width);
    s.outer_width = size(outer_width);
  }
  if (flanged) {
    s.inner_width = size_or(inner_width, width);
    if (s.shape == SectionShape::i) s.outer_width = size_or(outer_width, width);
    s.web = size(web);
    s.inner_flange = size(inner_flange);
    if (s.shape == SectionShape::i) s.outer_flange = size(outer_flange);
    require(in, s.web < s.inner_width && (s.shape == SectionShape::tee || s.web < s.outer_width),
            web, "must be less than the width of each flange");
    require(in, s.inner_flange + s.outer_flange < s.depth, inner_flange,
            "the flanges must leave some of " + cite(in, depth) + " for the web");
  }
  for (const NumberKey& key :
       {depth, diameter, width, inner_width, outer_width, web, inner_flange, outer_flange}) {
    if (!in.takes(key.name) || std::ranges::count(used, key) > 0) continue;
    require(in, !read_optional(in, key), key,
            "is one size too many for section = " + shape.text_of(s.shape) + "; leave it out");
  }
  s.corner_radius = read(in, corner_radius);
  if (s.corner_radius > 0) {
    require(in, s.shape != SectionShape::circle, corner_radius,
            "a circle has no corners; leave it out");
    const double most = 0.99 * largest_corner_radius(s);
    require(
        in, s.corner_radius <= most, corner_radius,
        "must be at most " + with_unit(most, Dimension::length) + ", to fit the section's sides");
  }
  return s;
}

}  // namespace trunnion
