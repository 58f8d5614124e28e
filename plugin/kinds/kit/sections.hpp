// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include "analytic/strength/beam_section.hpp"
#include "plugin/kinds/kit/parameters.hpp"

// The keys of a cross-section.
namespace trunnion {

namespace section_key {

constexpr NumberKey diameter{.name = "diameter",
                             .symbol = "d",
                             .help = "of a round section",
                             .derived = "sized, if there are loads and no rectangle"};
constexpr NumberKey bore{.name = "bore",
                         .symbol = "di",
                         .help = "inside diameter of a hollow round section",
                         .limits = {0, size_limits.most},
                         .fallback = "0"};
constexpr NumberKey bore_ratio{.name = "bore_ratio",
                               .help = "the bore over the diameter, in place of a bore",
                               .dimension = Dimension::ratio,
                               .limits = {0, 0.999}};
constexpr NumberKey width{
    .name = "width", .symbol = "b", .help = "of a rectangle", .derived = "sized"};
constexpr NumberKey depth{.name = "depth",
                          .symbol = "h",
                          .help = "of a rectangle, in the plane of bending",
                          .derived = "sized"};
constexpr NumberKey depth_ratio{.name = "depth_ratio",
                                .help = "the depth over the width, in place of a depth",
                                .dimension = Dimension::ratio,
                                .limits = {0.001, 1000}};

constexpr ChoiceKey<SectionShape> shape{.name = "section",
                                        .help = "the shape of the cross-section",
                                        .words = {{"rectangle", SectionShape::rectangle},
                                                  {"circle", SectionShape::circle},
                                                  {"trapezoid", SectionShape::trapezoid},
                                                  {"tee", SectionShape::tee},
                                                  {"i", SectionShape::i}},
                                        .derived = "rectangle or circle, by the sizes given"};
constexpr NumberKey inner_width{
    .name = "inner_width", .symbol = "bi", .help = "at the inner fibre"};
constexpr NumberKey outer_width{
    .name = "outer_width", .symbol = "bo", .help = "at the outer fibre"};
constexpr NumberKey web{.name = "web_thickness", .symbol = "t", .help = "of a tee or I"};
constexpr NumberKey inner_flange{
    .name = "inner_flange_thickness", .symbol = "ti", .help = "of a tee or I"};
constexpr NumberKey outer_flange{
    .name = "outer_flange_thickness", .symbol = "to", .help = "of an I"};
constexpr NumberKey corner_radius{.name = "corner_radius",
                                  .help = "at every corner of the section",
                                  .limits = {0, size_limits.most},
                                  .fallback = "0"};

}  // namespace section_key

/// A round or rectangular section. Reading it sizes the one dimension that is left out.
std::vector<Parameter> plain_section_table();
Section read_plain_section(Inputs& in, std::optional<LeastSize>& least, bool can_size,
                           const std::function<bool(const Section&)>& safe);

/// The sizes of a trapezoid, and with `flanged` of a tee or an I, besides their depth and width.
std::vector<Parameter> shaped_section_table(bool flanged);
BeamSection read_beam_section(const Inputs& in);

}  // namespace trunnion
