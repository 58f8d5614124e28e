// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include "analytic/parts/shaft/statics.hpp"
#include "solvers/fe/load_case.hpp"

// Putting a shaft's loads and reactions on its surface.
namespace trunnion::shaft {

/// A ring of surface that can take a load: a piece of plain cylinder, or an end.
struct Seat {
  std::string face;
  double from = 0, to = 0;  ///< along z
  double inner = 0, outer = 0;
};

/// Cuts the outline's cylinders where the loads and bearings bear on them, clear of the notches.
/// The first and last seats are the ends.
std::vector<Seat> cut_seats(Outline& outline, const Layout& layout, const Shaft& shaft);

/// The two ends alone.
std::vector<Seat> end_seats(const Outline& outline);

/// A load on one seat, spread as a rigid hub would spread it. It must belong to one harmonic.
Traction traction_of(const Seat& seat, const Wrench& wrench);

/// The part that this harmonic takes of the loads at one extreme, and of the reactions to them. A
/// load at a point is spread over half a diameter, with a couple that keeps its moment where it
/// cannot be centred. `plane` is the direction that becomes +x.
std::vector<Traction> tractions_of(const std::vector<Seat>& seats, const Shaft& shaft,
                                   size_t extreme, const std::vector<Wrench>& reactions,
                                   Formulation harmonic, Across plane);

}  // namespace trunnion::shaft
