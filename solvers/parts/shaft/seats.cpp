// SPDX-License-Identifier: GPL-2.0-or-later
#include "solvers/parts/shaft/seats.hpp"

#include <algorithm>

namespace trunnion::shaft {
namespace {

struct Applied {
  double from, to;
  Wrench wrench;
};

std::vector<Applied> applied_on(const Shaft& shaft, size_t extreme,
                                const std::vector<Wrench>& reactions) {
  std::vector<Applied> all;
  for (const ShaftLoad& load : loads_on(shaft))
    all.push_back({load.from, load.to, load.total[extreme]});
  for (size_t b = 0; b < reactions.size(); ++b)
    all.push_back({shaft.bearings[b].at, shaft.bearings[b].at, reactions[b]});
  return all;
}

std::array<double, 2> reach_of(const Applied& load, double radius) {
  const double middle = (load.from + load.to) / 2;
  return {std::min(load.from, middle - radius / 2), std::max(load.to, middle + radius / 2)};
}

// Where a traction ends, the stress is weakly singular; the margin keeps that off the notches.
std::vector<double> cuts_along(const Curve& cylinder, const std::vector<Applied>& loads,
                               double length) {
  const double radius = cylinder.start.x();
  const double margin = std::min(0.2 * radius, (cylinder.end.z() - cylinder.start.z()) / 4);
  const double first = cylinder.start.z() + margin;
  const double last = cylinder.end.z() - margin;
  std::vector<double> wanted;
  for (const Applied& load : loads) {
    if (load.from == load.to && (load.from == 0 || load.from == length)) continue;
    const auto [from, to] = reach_of(load, radius);
    wanted.insert(wanted.end(), {from, to});
    if (to > first - 2 * radius && from < first) wanted.push_back(std::max(to, first + radius / 2));
    if (from < last + 2 * radius && to > last) wanted.push_back(std::min(from, last - radius / 2));
  }
  std::ranges::sort(wanted);
  std::vector<double> cuts = {first};
  for (const double z : wanted) {
    if (z > cuts.back() + 0.2 * radius && z < last - 0.2 * radius) cuts.push_back(z);
  }
  cuts.push_back(last);
  return cuts;
}

std::vector<size_t> seats_under(const std::vector<Seat>& seats, const Applied& load) {
  if (load.to == seats.front().from) return {0};
  if (load.from == seats.back().from) return {seats.size() - 1};
  std::vector<size_t> under;
  size_t nearest = 1;
  const auto distance = [&](size_t i) {
    return std::max(seats[i].from - load.to, load.from - seats[i].to);
  };
  for (size_t i = 1; i + 1 < seats.size(); ++i) {
    const auto [from, to] = reach_of(load, seats[i].outer);
    const double middle = (seats[i].from + seats[i].to) / 2;
    if (middle >= from && middle <= to) under.push_back(i);
    if (distance(i) < distance(nearest)) nearest = i;
  }
  return under.empty() ? std::vector{nearest} : under;
}

}  // namespace

std::vector<Seat> end_seats(const Outline& outline) {
  std::vector<Seat> ends;
  for (const Curve& curve : outline.outer) {
    if (!curve.name.starts_with("end_")) continue;
    const auto [inner, outer] = std::minmax({curve.start.x(), curve.end.x()});
    ends.push_back({curve.name, curve.start.z(), curve.start.z(), inner, outer});
  }
  return ends;
}

std::vector<Seat> cut_seats(Outline& outline, const Layout& layout, const Shaft& shaft) {
  const std::vector<Applied> loads =
      applied_on(shaft, 0, std::vector<Wrench>(shaft.bearings.size()));
  std::vector<Seat> seats = end_seats(outline);
  Loop loop;
  for (const Curve& curve : outline.outer) {
    const double radius = curve.start.x();
    if (!curve.name.starts_with("segment_")) {
      loop.push_back(curve);
      continue;
    }
    const std::vector<double> cuts = cuts_along(curve, loads, layout.to);
    loop.push_back({curve.name, curve.start, {radius, 0, cuts.front()}});
    for (size_t i = 1; i < cuts.size(); ++i) {
      const std::string face = "seat_" + std::to_string(seats.size() - 1);
      line_to(loop, face, {radius, 0, cuts[i]});
      seats.insert(seats.end() - 1, {face, cuts[i - 1], cuts[i], radius, radius});
    }
    line_to(loop, curve.name, curve.end);
  }
  outline.outer = loop;
  return seats;
}

Traction traction_of(const Seat& seat, const Wrench& wrench) {
  const auto [face, from, to, inner, outer] = seat;
  const bool end = from == to;
  const double area = end ? pi * (square(outer) - square(inner)) : 2 * pi * outer * (to - from);
  const double second_moment = area * (square(outer) + square(inner)) / 4;
  const double shear = wrench.force.real() / area;
  const double bending = -wrench.couple.real() / second_moment;
  const double axial = wrench.axial / area;
  const double twist = wrench.torque / (2 * second_moment);
  // As amplitudes of harmonic 1, a traction along x is cos θ outwards and −sin θ round the axis.
  return {face, [=](Vec3 p, Vec3) {
            return Vec3{shear - twist * p.y(), twist * p.x() - shear, axial + bending * p.x()};
          }};
}

std::vector<Traction> tractions_of(const std::vector<Seat>& seats, const Shaft& shaft,
                                   size_t extreme, const std::vector<Wrench>& reactions,
                                   Formulation harmonic, Across plane) {
  std::vector<Wrench> sums(seats.size());
  const double length = seats.back().to - seats.front().from;
  double noise = 0;  // what is left where a load and its reaction cancel, as a force
  for (const Applied& load : applied_on(shaft, extreme, reactions)) {
    const std::vector<size_t> under = seats_under(seats, load);
    const auto width = [&](size_t i) {
      return under.size() == 1 ? 1 : seats[i].to - seats[i].from;
    };
    double total = 0;
    double centre = 0;
    for (const size_t i : under) {
      total += width(i);
      centre += width(i) * (seats[i].from + seats[i].to) / 2;
    }
    noise = std::max(noise,
                     1e-9 * (std::abs(load.wrench.force) + std::abs(load.wrench.couple) / length));
    Wrench moved = load.wrench;
    moved.couple += ((load.from + load.to) / 2 - centre / total) * moved.force;
    for (const size_t i : under) sums[i] += width(i) / total * moved;
  }
  const auto clean = [&](Across value, double arm) {
    const double part = (value / plane).real();
    return std::abs(part) > noise * arm ? part : 0;
  };
  std::vector<Traction> tractions;
  for (size_t i = 0; i < seats.size(); ++i) {
    const Wrench& sum = sums[i];
    const Wrench part = harmonic == Formulation::bending
                            ? Wrench{clean(sum.force, 1), clean(sum.couple, length)}
                        : harmonic == Formulation::torsion ? Wrench{.torque = sum.torque}
                                                           : Wrench{.axial = sum.axial};
    if (part != Wrench{}) tractions.push_back(traction_of(seats[i], part));
  }
  return tractions;
}

}  // namespace trunnion::shaft
