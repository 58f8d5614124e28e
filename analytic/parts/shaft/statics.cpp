// SPDX-License-Identifier: GPL-2.0-or-later
#include "analytic/parts/shaft/statics.hpp"

#include <algorithm>
#include <limits>
#include <utility>

#include <Eigen/LU>

#include "analytic/parts/shaft/drives.hpp"

namespace trunnion::shaft {
namespace {

// A smooth maximum that falls between two stations is then missed by about 1e-5 of itself.
constexpr int spans_in_length = 400;

// Loads at each station, and per unit length on each span.
struct Loading {
  std::vector<Wrench> at, along;
  explicit Loading(const Beam& beam) : at(beam.stations.size()), along(beam.spans.size()) {}
};

Loading loading_of(const Beam& beam, const std::vector<ShaftLoad>& loads, size_t extreme) {
  Loading loading(beam);
  for (const ShaftLoad& load : loads) {
    const size_t first = beam.station_at(load.from);
    const size_t last = beam.station_at(load.to);
    if (first == last) loading.at[first] += load.total[extreme];
    for (size_t i = first; i < last; ++i)
      loading.along[i] += 1 / (beam.stations[last] - beam.stations[first]) * load.total[extreme];
  }
  return loading;
}

// Integrates from z = 0, exactly on each span. `left_over` is what a section past the far end would
// carry.
Response march(const Beam& beam, const Loading& loading, Settlement start,
               SectionLoads& left_over) {
  Response r{{}, {start.deflection}, {start.slope}, {0}};
  SectionLoads s;
  for (size_t i = 0;; ++i) {
    const Wrench& point = loading.at[i];
    s = {s.shear + point.force, s.moment - point.couple, s.axial - point.axial,
         s.torque - point.torque};
    if (i == beam.spans.size()) break;
    const Beam::Span& span = beam.spans[i];
    const Wrench& q = loading.along[i];
    const double h = beam.stations[i + 1] - beam.stations[i];
    const Across rate = s.shear - q.couple;
    r.deflection.push_back(r.deflection[i] + h * r.slope[i] +
                           span.bending * h * h *
                               (s.moment / 2.0 + h * (rate / 6.0 + h * q.force / 24.0)) -
                           span.shear * h * (s.shear + h * q.force / 2.0));
    r.slope.push_back(r.slope[i] +
                      span.bending * h * (s.moment + h * (rate / 2.0 + h * q.force / 6.0)));
    r.twist.push_back(r.twist[i] + span.torsion * h * (s.torque - h * q.torque / 2));
    const SectionLoads next{s.shear + h * q.force, s.moment + h * (rate + h * q.force / 2.0),
                            s.axial - h * q.axial, s.torque - h * q.torque};
    r.carried.push_back({s, next});
    s = next;
  }
  left_over = s;
  return r;
}

// The force method. The unknowns are the deflection and slope at z = 0, then each bearing's force
// and each clamp's couple; there is one condition for each.
class Supports {
 public:
  explicit Supports(const Beam& beam) : _beam(beam) {
    const Eigen::Index count = misfit(Loading(beam), {}).size();
    Eigen::MatrixXd influence(count, count);
    for (Eigen::Index j = 0; j < count; ++j) {
      Loading unit(beam);
      const Settlement start = apply(Eigen::VectorXcd::Unit(count, j), unit);
      influence.col(j) = misfit(unit, start).real();
    }
    // The conditions are forces, moments, lengths and angles, many powers of ten apart.
    const double length = beam.stations.back();
    const double force = 1 / (beam.spans.front().bending * square(length));
    Eigen::VectorXd scale = Eigen::VectorXd::Constant(count, 1 / length);
    scale.head<2>() << 1 / force, 1 / (force * length);
    _inverse = (scale.asDiagonal() * influence).eval().inverse() * scale.asDiagonal();
  }

  // Adds the reactions to the loading.
  Settlement react(Loading& loading, const std::vector<Settlement>& settlements,
                   std::vector<Wrench>& reactions) const {
    const Eigen::VectorXcd unknowns = -(_inverse * misfit(loading, {}, settlements));
    return apply(unknowns, loading, &reactions);
  }

  std::vector<Across> deflection_under(Loading loading) const {
    std::vector<Wrench> reactions;
    SectionLoads left_over;
    const Settlement start = react(loading, {}, reactions);
    return march(_beam, loading, start, left_over).deflection;
  }

 private:
  Settlement apply(const Eigen::VectorXcd& unknowns, Loading& loading,
                   std::vector<Wrench>* reactions = nullptr) const {
    Eigen::Index next = 2;
    for (const Bearing& bearing : _beam.bearings) {
      Wrench reaction{unknowns[next++]};
      if (bearing.clamped) reaction.couple = unknowns[next++];
      loading.at[_beam.station_at(bearing.at)] += reaction;
      if (reactions != nullptr) reactions->push_back(reaction);
    }
    return {unknowns[0], unknowns[1]};
  }

  Eigen::VectorXcd misfit(const Loading& loading, Settlement start,
                          const std::vector<Settlement>& settlements = {}) const {
    SectionLoads left_over;
    const Response r = march(_beam, loading, start, left_over);
    std::vector<Across> all = {left_over.shear, left_over.moment};
    for (size_t b = 0; b < _beam.bearings.size(); ++b) {
      const size_t i = _beam.station_at(_beam.bearings[b].at);
      const Settlement wanted = settlements.empty() ? Settlement{} : settlements[b];
      all.push_back(r.deflection[i] - wanted.deflection);
      if (_beam.bearings[b].clamped) all.push_back(r.slope[i] - wanted.slope);
    }
    return Eigen::Map<Eigen::VectorXcd>(all.data(), static_cast<Eigen::Index>(all.size()));
  }

  const Beam& _beam;
  Eigen::MatrixXd _inverse;
};

// Axial force or torque. Two clamps share it so that the length between them does not change.
void hold(const Beam& beam, Loading& loading, std::vector<Wrench>& reactions, double Wrench::*part,
          double Beam::Span::*flexibility) {
  double applied = 0;
  double stretch = 0;
  double total = 0;
  for (size_t i = 0; i < beam.spans.size(); ++i) {
    const double h = beam.stations[i + 1] - beam.stations[i];
    applied += loading.at[i].*part + h * loading.along[i].*part / 2;
    stretch += applied * h * beam.spans[i].*flexibility;
    total += h * beam.spans[i].*flexibility;
    applied += h * loading.along[i].*part / 2;
  }
  applied += loading.at.back().*part;
  const bool both =
      beam.bearings.size() > 1 && beam.bearings.front().clamped && beam.bearings.back().clamped;
  for (size_t b = 0; b < beam.bearings.size(); ++b) {
    const Bearing& bearing = beam.bearings[b];
    if (!bearing.clamped && !(bearing.locating && part == &Wrench::axial)) continue;
    reactions[b].*part = both && b == 0 ? -stretch / total : -applied;
    applied += reactions[b].*part;
    loading.at[beam.station_at(bearing.at)].*part += reactions[b].*part;
  }
}

// Rounding leaves a trace of load on a free overhang, which a sharp corner would magnify.
void clear_noise(Response& r, double length) {
  double most = 0;
  for (const auto& ends : r.carried) {
    most = std::max({most, length * std::abs(ends[0].shear), std::abs(ends[0].moment),
                     length * std::abs(ends[0].axial), std::abs(ends[0].torque)});
  }
  for (const Wrench& reaction : r.reactions)
    most = std::max(most, length * std::abs(reaction.force));
  const auto clean = [most](double value, double arm) {
    return std::abs(value) * arm < 1e-9 * most ? 0 : value;
  };
  const auto both = [&](Across value, double arm) {
    return Across(clean(value.real(), arm), clean(value.imag(), arm));
  };
  for (auto& ends : r.carried) {
    for (SectionLoads& s : ends)
      s = {both(s.shear, length), both(s.moment, 1), clean(s.axial, length), clean(s.torque, 1)};
  }
  for (Wrench& w : r.reactions)
    w = {both(w.force, length), both(w.couple, 1), clean(w.axial, length), clean(w.torque, 1)};
  const auto straight = [](const auto& ends) {
    return ends[0].moment == Across() && ends[1].moment == Across();
  };
  if (std::ranges::all_of(r.carried, straight))
    r.deflection = r.slope = std::vector<Across>(r.slope.size());
}

Beam::Span span_of(const Shaft& shaft, size_t segment, double length, bool with_shear) {
  const Section section = shaft.segments[segment].section();
  const auto [area, modulus, polar] = moduli_of(section);
  const double e = shaft.elastic.youngs_modulus;
  // Cowper's shear coefficient for a tube (J. Appl. Mech. 33, 1966).
  const double nu = shaft.elastic.poisson_ratio;
  const double m2 = square(section.bore / section.depth);
  const double kappa =
      6 * (1 + nu) * square(1 + m2) / ((7 + 6 * nu) * square(1 + m2) + (20 + 12 * nu) * m2);
  return {segment,
          2 / (e * modulus * section.depth),
          with_shear ? 1 / (kappa * shaft.shear_modulus * area) : 0,
          2 / (shaft.shear_modulus * polar * section.depth),
          1 / (e * area),
          1e-9 * shaft.density * area * length};
}

}  // namespace

size_t Beam::station_at(double z) const {
  const auto after = std::ranges::lower_bound(stations.begin() + 1, stations.end() - 1, z);
  return (*after - z < z - after[-1] ? after : after - 1) - stations.begin();
}

Beam beam_of(const Shaft& shaft, const Layout& layout, bool with_shear) {
  std::vector<double> marks;
  for (const Barrel& barrel : layout.barrels) marks.push_back(barrel.to);
  for (const Bearing& bearing : shaft.bearings) marks.push_back(bearing.at);
  for (const ShaftLoad& load : shaft.loads)
    marks.insert(marks.end(), {load.from, load.middle(), load.to});
  for (const ShaftNotch& notch : layout.notches)
    marks.insert(marks.end(), {notch.from, notch.at, notch.to});
  std::ranges::sort(marks);

  Beam beam{{0}, {}, shaft.bearings};
  for (const double mark : marks) {
    const double from = beam.stations.back();
    const double length = std::min(mark, layout.to) - from;
    if (length < 1e-9 * layout.to) continue;
    const int count = static_cast<int>(std::ceil(spans_in_length * length / layout.to));
    const Beam::Span span =
        span_of(shaft, segment_at(layout, from + length / 2), length / count, with_shear);
    for (int i = 1; i <= count; ++i) {
      beam.stations.push_back(from + length * i / count);
      beam.spans.push_back(span);
    }
  }
  return beam;
}

std::vector<ShaftLoad> loads_on(const Shaft& shaft) {
  std::vector<ShaftLoad> loads = shaft.loads;
  double z = 0;
  for (size_t i = 0; i < shaft.segments.size() && shaft.own_weight > 0; ++i) {
    const double length = shaft.segments[i].length;
    const Wrench weight{{0, -shaft.own_weight * gravity * span_of(shaft, i, length, false).mass}};
    loads.push_back({"", z, z + length, {weight, weight}});
    z += length;
  }
  return loads;
}

Response respond(const Beam& beam, const std::vector<ShaftLoad>& loads, size_t extreme,
                 const std::vector<Settlement>& settlements) {
  Loading loading = loading_of(beam, loads, extreme);
  std::vector<Wrench> reactions;
  const Settlement start = Supports(beam).react(loading, settlements, reactions);
  hold(beam, loading, reactions, &Wrench::axial, &Beam::Span::stretch);
  hold(beam, loading, reactions, &Wrench::torque, &Beam::Span::torsion);
  SectionLoads left_over;
  Response response = march(beam, loading, start, left_over);
  response.reactions = reactions;
  clear_noise(response, beam.stations.back());
  return response;
}

// Rayleigh's quotient (Bhandari eq. 9.57), repeated with each curve's own inertia forces until it
// settles on the true first mode. One pass under the weights can be far out on an overhung shaft.
double critical_speed(const Beam& beam, const std::vector<ShaftLoad>& loads) {
  std::vector<double> masses(beam.stations.size());
  const auto share = [&](size_t span, double mass) {
    masses[span] += mass / 2;
    masses[span + 1] += mass / 2;
  };
  for (size_t i = 0; i < beam.spans.size(); ++i) share(i, beam.spans[i].mass);
  for (const ShaftLoad& load : loads) {
    const size_t first = beam.station_at(load.from);
    const size_t last = beam.station_at(load.to);
    if (first == last) masses[first] += load.mass;
    for (size_t i = first; i < last; ++i)
      share(i, load.mass * (beam.stations[i + 1] - beam.stations[i]) / (load.to - load.from));
  }
  for (const Bearing& bearing : beam.bearings) masses[beam.station_at(bearing.at)] = 0;
  if (std::ranges::max(masses) == 0) return std::numeric_limits<double>::infinity();

  // Two lopsided starts, one in each plane, so that no symmetry hides the first mode.
  std::vector<Across> shape(masses.size());
  std::ranges::transform(beam.stations, shape.begin(), [&](double z) {
    return Across(1 + z / beam.stations.back(), std::cos(7 * z / beam.stations.back()));
  });
  const Supports supports(beam);
  double squared = 0;  // in N/(kg·mm), which is 1000/s²
  for (int pass = 0; pass < 500; ++pass) {
    Loading inertia(beam);
    for (size_t i = 0; i < masses.size(); ++i) inertia.at[i].force = masses[i] * shape[i];
    const std::vector<Across> bent = supports.deflection_under(std::move(inertia));
    double work = 0;
    double kinetic = 0;
    for (size_t i = 0; i < masses.size(); ++i) {
      work += masses[i] * (shape[i] * std::conj(bent[i])).real();
      kinetic += masses[i] * std::norm(bent[i]);
    }
    const double before = std::exchange(squared, work / kinetic);
    if (std::abs(squared - before) < 1e-8 * squared) break;
    std::ranges::transform(bent, shape.begin(), [&](Across w) { return w / std::sqrt(kinetic); });
  }
  return 30 / pi * std::sqrt(1000 * squared);
}

// Stodola and Vianello's iteration (Timoshenko and Gere, Theory of Elastic Stability, 2.15): on a
// length that slopes, the push is a couple, and the curve that those couples bend is the next
// guess.
double euler_factor(const Beam& beam, const Response& response) {
  std::vector<double> push(beam.spans.size());
  std::ranges::transform(response.carried, push.begin(), [](const auto& ends) {
    return std::max(0.0, -(ends[0].axial + ends[1].axial) / 2);
  });
  if (std::ranges::max(push) == 0) return std::numeric_limits<double>::infinity();

  // Two lopsided starts, one in each plane, so that no symmetry hides the first mode.
  std::vector<Across> slope(push.size());
  for (size_t i = 0; i < slope.size(); ++i) {
    const double along = beam.stations[i] / beam.stations.back();
    slope[i] = {std::exp(3 * along), std::cos(7 * along)};
  }
  const Supports supports(beam);
  double factor = 0;
  for (int pass = 0; pass < 500; ++pass) {
    Loading couples(beam);
    for (size_t i = 0; i < push.size(); ++i) couples.along[i].couple = push[i] * slope[i];
    const std::vector<Across> bent = supports.deflection_under(std::move(couples));
    double work = 0;
    double shortening = 0;
    for (size_t i = 0; i < push.size(); ++i) {
      const double h = beam.stations[i + 1] - beam.stations[i];
      const Across before = std::exchange(slope[i], (bent[i + 1] - bent[i]) / h);
      work += push[i] * h * (before * std::conj(slope[i])).real();
      shortening += push[i] * h * std::norm(slope[i]);
    }
    if (!(shortening > 0)) return std::numeric_limits<double>::infinity();
    const double last = std::exchange(factor, work / shortening);
    if (std::abs(factor - last) < 1e-8 * factor) break;
    for (Across& value : slope) value /= std::sqrt(shortening);
  }
  return factor;
}

}  // namespace trunnion::shaft
