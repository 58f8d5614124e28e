// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include <algorithm>

#include "plugin/kinds/catalogue.hpp"
#include "plugin/kinds/kit/material.hpp"

// The ruling size: that of the stock which a body is made from, and which its strengths go by.
namespace trunnion {

/// The cross-section of the stock. A round bar has its diameter for both sides.
struct Stock {
  double side = 0;
  double other_side = side;
  std::optional<double> cast_wall;  ///< where a casting of the body would be thinner
};

/// The bodies that a material is for.
struct Bodies {
  bool main = true;
  bool second = true;  ///< the gear, the cotter or the pin
};

inline Stock stock_of(const Section& section) {
  return {section.depth, section.round ? section.depth : section.width};
}

inline Stock stock_of(const BeamSection& s) {
  if (s.shape == SectionShape::circle) return {s.depth};
  Stock stock{s.depth, std::max(s.inner_width, s.outer_width)};
  if (s.shape == SectionShape::tee || s.shape == SectionShape::i)
    stock.cast_wall = std::max({s.web, s.inner_flange, s.outer_flange});
  return stock;
}

/// A turned part is taken to be cut from a solid bar of its largest diameter.
inline std::optional<Stock> stock_of(const Shaft& shaft, Bodies /*bodies*/) {
  return Stock{std::ranges::max(shaft.segments, {}, &Segment::diameter).diameter};
}

inline std::optional<Stock> stock_of(const Specimen& s, Bodies /*bodies*/) {
  return Stock{s.large, s.round ? s.large : s.thickness};
}

inline std::optional<Stock> stock_of(const CurvedBeam& beam, Bodies /*bodies*/) {
  const Stock body = stock_of(beam.section);
  return beam.shank_diameter > std::min(body.side, body.other_side) ? Stock{beam.shank_diameter}
                                                                    : body;
}

inline std::optional<Stock> stock_of(const StressState& state, Bodies /*bodies*/) {
  return state.section ? std::optional(stock_of(*state.section)) : std::nullopt;
}

inline std::optional<Stock> stock_of(const FatigueProblem& problem, Bodies /*bodies*/) {
  if (problem.section) return stock_of(*problem.section);
  return problem.spot.diameter ? std::optional(Stock{*problem.spot.diameter}) : std::nullopt;
}

inline std::optional<Stock> stock_of(const GearPair& pair, Bodies bodies) {
  double tip = bodies.main ? wheel_of(pair, 0).tip_radius() : 0;
  if (bodies.second && pair.members.size() > 1) tip = std::max(tip, wheel_of(pair, 1).tip_radius());
  const double face = (pair.herringbone ? 2 : 1) * pair.face_width;
  return Stock{.side = 2 * tip, .cast_wall = std::min(2 * tip, face)};
}

inline std::optional<Stock> stock_of(const CotterJoint& joint, Bodies bodies) {
  return bodies.main ? Stock{std::max({joint.d1, joint.d3, joint.d4})} : Stock{joint.t, joint.b};
}

/// The eye and the fork are forged or cast to shape.
inline std::optional<Stock> stock_of(const KnuckleJoint& joint, Bodies bodies) {
  return Stock{std::max(bodies.main ? std::max({joint.rod, joint.neck, joint.a, joint.b}) : 0,
                        bodies.second ? joint.d1 : 0)};
}

/// Bars, screws and bolts. Any other kind has no ruling size, and so the weakest strengths.
template <class Other>
std::optional<Stock> stock_of(const Other& part, Bodies /*bodies*/) {
  if constexpr (requires { part.thread.diameter; }) {
    return Stock{part.thread.diameter};
  } else if constexpr (requires { part.bolt.thread.diameter; }) {
    return Stock{part.bolt.thread.diameter};
  } else if constexpr (requires { stock_of(part.section); }) {
    return stock_of(part.section);
  } else {
    return std::nullopt;
  }
}

/// For the material that `key` names. The part's own material is also that of a gear, a cotter or a
/// pin that names none.
inline std::optional<double> ruling_size(const Design& design, const std::string& key) {
  const bool main = key == "material";
  const Bodies bodies{.main = main, .second = !main || stock_materials(design.inputs).size() == 1};
  const std::optional<Stock> stock =
      std::visit([&](const auto& part) { return stock_of(part, bodies); }, design.part);
  if (!stock || std::min(stock->side, stock->other_side) <= 0) return std::nullopt;
  const auto [side, other_side, cast_wall] = *stock;
  const Material material = read_material(design.inputs, key);
  if (cast_wall &&
      (material.family == Family::grey_iron || material.family == Family::ductile_iron ||
       material.family == Family::cast_steel))
    return cast_wall;
  // A flat is quenched as slowly as the round bar that has the same area over perimeter.
  if (material.treatment.quenched && side != other_side)
    return 2 * side * other_side / (side + other_side);
  return std::min(side, other_side);
}

}  // namespace trunnion
