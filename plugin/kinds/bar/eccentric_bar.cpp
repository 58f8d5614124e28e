// SPDX-License-Identifier: GPL-2.0-or-later
#include "analytic/parts/bar/eccentric_bar.hpp"

#include <algorithm>

#include "analytic/core/search.hpp"
#include "plugin/kinds/kit/material.hpp"
#include "plugin/kinds/kit/sections.hpp"

namespace trunnion::bar {

namespace {
namespace eccentric_key {

constexpr NumberKey force{.name = "force",
                          .help = "tension is positive",
                          .dimension = Dimension::force,
                          .limits = signed_limits(Dimension::force),
                          .required = true,
                          .example = "25 kN"};
constexpr NumberKey eccentricity{.name = "eccentricity",
                                 .symbol = "e",
                                 .help = "of the load from the centroid, towards the inner fibre",
                                 .limits = signed_limits(Dimension::length),
                                 .example = "40"};
constexpr NumberKey offset{.name = "offset",
                           .help = "of the load beyond the inner fibre, in place of eccentricity",
                           .limits = signed_limits(Dimension::length)};
constexpr NumberKey angle{.name = "angle",
                          .help = "of the load to the bar; positive where that adds to the moment",
                          .dimension = Dimension::angle,
                          .limits = {-85, 85},
                          .fallback = "0"};
constexpr NumberKey arm{.name = "arm",
                        .help = "along the bar, from the section to an inclined load",
                        .limits = {0, size_limits.most},
                        .fallback = "0"};
constexpr NumberKey scale{
    .name = "scale",
    .help = "multiplies a trapezoid, tee or I; auto finds the least that is safe",
    .dimension = Dimension::ratio,
    .limits = {1e-6, 1e6},
    .fallback = "1",
    .derived = "sized"};
constexpr NumberKey length{.name = "length",
                           .symbol = "l",
                           .help = "between the arms; turns the column check on",
                           .derived = "6 times the section; 10 for a tube, tee or I",
                           .beyond_handbook = true};
constexpr ChoiceKey<ColumnEnds> ends{
    .name = "ends",
    .help = "how a bar that is pushed is held, for its buckling",
    .words = {{"pinned", ColumnEnds::pinned}, {"fixed-free", ColumnEnds::fixed_free}},
    .fallback = ColumnEnds::pinned};
constexpr FlagKey compression_check{
    .name = "compression_check", .help = "false checks only a fibre in tension", .otherwise = true};

}  // namespace eccentric_key

// A bar that has its load but no section yet.
struct LoadedBar {
  EccentricBar bar;
  double lever = 0;  // that an inclined load adds to the eccentricity
  double distance = 0;
  bool from_inner_fibre = false;  // the distance is, so the eccentricity depends on the section

  EccentricBar with(const BeamSection& section, double bore = 0) const {
    EccentricBar whole = bar;
    whole.section = section;
    whole.bore = bore;
    whole.eccentricity =
        lever + (from_inner_fibre ? distance + properties_of(whole).centroid : distance);
    return whole;
  }
};

bool is_safe(const EccentricBar& bar) {
  return safety_factor_of(bar) >= bar.strength.safety_factor;
}

LoadedBar read_load(Inputs& in) {
  using namespace eccentric_key;
  EccentricBar bar{.length = read_optional(in, length),
                   .ends = read(in, ends),
                   .elastic = read_elastic(in),
                   .strength = read_strength(in),
                   .checks_compression = read(in, compression_check)};
  const double slant = radians(read(in, angle));
  require(in, read(in, force) != 0, force, "must not be zero");
  require(in, slant != 0 || read(in, arm) == 0, arm,
          "matters only to an inclined load; give its angle too");
  require(in, slant == 0 || given(in, arm), angle,
          "give arm with it: how far along the bar the load acts");
  const NumberKey distance =
      one_of(in, eccentricity, offset,
             "give either this, from the centroid, or offset, from the inner fibre");
  bar.force = read(in, force) * std::cos(slant);
  bar.shear_force = std::abs(read(in, force) * std::sin(slant));
  return {.bar = bar,
          .lever = read(in, arm) * std::tan(slant),
          .distance = read(in, distance),
          .from_inner_fibre = distance == offset};
}

// It leaves a little of each side straight.
double largest_corner(const Section& rectangle) {
  return 0.99 * std::min(rectangle.width, rectangle.depth) / 2;
}

// A rectangle or a circle. One size may be left to be found.
EccentricBar read_plain_bar(Inputs& in, LoadedBar loaded) {
  using namespace section_key;
  refuse(in, "is for section = trapezoid, tee or i", inner_width, outer_width, web, inner_flange,
         outer_flange, eccentric_key::scale);
  const double corner = read(in, corner_radius);
  const auto with = [&](const Section& s) {
    return loaded.with({.shape = s.round ? SectionShape::circle : SectionShape::rectangle,
                        .depth = s.depth,
                        .inner_width = s.width,
                        .outer_width = s.width,
                        .corner_radius = s.round ? 0 : corner},
                       s.bore);
  };
  const auto safe = [&](const Section& trial) {
    return (trial.round || corner <= largest_corner(trial)) && is_safe(with(trial));
  };
  const Section section =
      read_plain_section(in, loaded.bar.least, loaded.bar.strength.known(), safe);
  require(in, corner == 0 || !section.round, corner_radius,
          "a circle has no corners; leave it out");
  require(in, corner <= largest_corner(section), corner_radius,
          "must be at most " + with_unit(largest_corner(section), Dimension::length) +
              ", to fit the section's sides");
  require(in, !given(in, shape) || section.round == (read(in, shape) == SectionShape::circle),
          shape, "a circle takes a diameter, and a rectangle a width and a depth or depth_ratio");
  return with(section);
}

// A trapezoid, a tee or an I. Its scale may be left to be found.
EccentricBar read_shaped_bar(Inputs& in, LoadedBar loaded) {
  using eccentric_key::scale;
  refuse(in, "is for a rectangle or a circle", section_key::bore, section_key::bore_ratio,
         section_key::depth_ratio);
  const BeamSection section = read_beam_section(in);
  if (!read_optional(in, scale)) {
    require(in, loaded.bar.strength.known(), scale, "sizing needs a strength");
    const Test safe = [&](double factor) { return is_safe(loaded.with(scaled(section, factor))); };
    const std::optional<double> least = least_size(0.01 / section.depth, 1e5 / section.depth, safe);
    require(in, least.has_value(), scale, "no depth up to 100 m is safe");
    loaded.bar.least_scale = least;
    set_sized(in, scale, standard_size(in, least.value_or(0), safe));
  }
  return loaded.with(scaled(section, read(in, scale)));
}

Part read_eccentric_bar(Inputs& in) {
  const LoadedBar loaded = read_load(in);
  const SectionShape shape =
      read_optional(in, section_key::shape).value_or(SectionShape::rectangle);
  const bool plain = shape == SectionShape::rectangle || shape == SectionShape::circle;
  return with_solid(plain ? read_plain_bar(in, loaded) : read_shaped_bar(in, loaded));
}

}  // namespace

Kind eccentric_bar_kind() {
  using namespace eccentric_key;
  const std::vector<Parameter> plain = with_examples(
      plain_section_table(), {{section_key::width.name, "20"}, {section_key::depth.name, "60"}});
  return {.name = "eccentric-bar",
          .summary = "a link, frame, column or bracket whose load misses its centroid",
          .schema = {with_common(table_of(force, eccentricity, offset, angle, arm,
                                          section_key::shape, plain, shaped_section_table(true),
                                          scale, length, ends, compression_check))},
          .read = read_eccentric_bar};
}

}  // namespace trunnion::bar
