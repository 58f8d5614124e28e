// SPDX-License-Identifier: GPL-2.0-or-later
// The Kt that a check takes where the published fits end. A fit that is extrapolated can turn down,
// and make a worse notch look safer. Each rule here instead stays above converged FE values, and
// rises as the notch gets deeper or sharper. `tests/bench/run safe-side` measures both.
#include <algorithm>
#include <cmath>

#include "analytic/core/search.hpp"
#include "analytic/parts/notch/kt.hpp"
#include "analytic/parts/notch/kt_fits.hpp"

namespace trunnion::notch {
namespace {

HandbookValue estimate(double value, std::string reason, Working working = {}) {
  return {cited(Origin::safe_estimate), value, false, std::move(reason), std::move(working)};
}

Specimen with_radius(Specimen s, double radius) {
  s.radius = radius;
  return s;
}

// Neuber's rule blends the Kt of a shallow notch, which grows with h/r, and that of a deep one,
// which grows with d/r. The constants are ours: the least that keep it above FE for D/d from 1.003
// to 15 and r/d from 0.0004 to 3.
double neuber_bound(const Specimen& s, Load load) {
  struct Rule {
    double shallow, deep, power, blend;
  };
  using Rules = ByLoad<Rule>;
  constexpr Rules round_shoulder = {
      {{1.24, 0.63, 0.47, 3}, {1.22, 0.46, 0.47, 4}, {0.68, 0.23, 0.45, 3}}};
  constexpr Rules round_groove = {
      {{2.24, 0.75, 0.5, 3}, {2.22, 0.56, 0.5, 3}, {1.18, 0.35, 0.5, 3}}};
  constexpr Rules flat_shoulder = {{{1.24, 0.81, 0.47, 2.5}, {1.24, 0.5, 0.47, 3}}};
  constexpr Rules flat_notch = {{{2.3, 0.96, 0.5, 2.5}, {2.24, 0.64, 0.5, 2.5}}};
  const Rules& rules = s.notch == Notch::shoulder ? (s.round ? round_shoulder : flat_shoulder)
                                                  : (s.round ? round_groove : flat_notch);
  const Rule& rule = rules.at(static_cast<size_t>(load));
  const double shallow = rule.shallow * std::pow((s.large - s.small) / (2 * s.radius), rule.power);
  const double deep =
      rule.deep * std::pow(s.small / s.radius, rule.power) / std::sqrt(1 + 2 * s.radius / s.small);
  return 1 +
         std::pow(std::pow(shallow, -rule.blend) + std::pow(deep, -rule.blend), -1 / rule.blend);
}

// Where a fit's range begins, for a notch of this depth.
struct Edge {
  double radius = 0;
  double kt = 0;
};

// The radius nearest to the specimen's at which fit `i` holds. None if the depth rules it out.
std::optional<Edge> edge_of(const Specimen& s, Load load, size_t i) {
  const auto fit = [&](double radius) { return fits_of(with_radius(s, radius), load).at(i); };
  // Every range is more than eight times as wide as its least radius, so no step jumps over one.
  for (int power = 1; power < 10; ++power) {
    const double step = std::pow(8, power);
    for (const double inside : {s.radius * step, s.radius / step}) {
      if (!fit(inside).in_range) continue;
      const bool sharper = inside > s.radius;
      const double edge = bisected(std::min(inside, s.radius), std::max(inside, s.radius),
                                   [&](double radius) { return fit(radius).in_range == sharper; });
      return Edge{edge, fit(edge).value};
    }
  }
  return std::nullopt;
}

// A notch that is too blunt for fit `i` is milder than the sharper one at the fit's edge, and
// milder than the deeper one with the same h/r.
double ceiling_from(const Edge& edge, const Specimen& s, Load load, size_t i) {
  // The excess over 1 truly falls as fast as 1/√r, or faster.
  const double sharper = 1 + (edge.kt - 1) * std::cbrt(edge.radius / s.radius);
  Specimen deeper = s;
  deeper.large = s.small + (s.large - s.small) * s.radius / edge.radius;
  const HandbookValue kt = fits_of(deeper, load).at(i);
  // A step of more than a fifth of the size is past where the cubics can be trusted to rise.
  const bool trusted = kt.in_range && kt.value > 1 && deeper.large < 1.4 * s.small;
  return trusted ? std::min(sharper, kt.value) : sharper;
}

// The torsion of a shoulder has two good fits, and the second goes on where the first ends.
std::optional<HandbookValue> past_first_torsion_fit(const Specimen& s,
                                                    const HandbookValue& second) {
  constexpr double sharpest = 4;  // h/r
  const double edge = (s.large - s.small) / (2 * sharpest);
  if (s.radius >= edge || !second.in_range) return std::nullopt;
  HandbookValue first = fits_of(with_radius(s, edge), Load::torsion).front();
  if (second.value >= first.value) return second;
  first.source.text += " at h/r = 4";
  first.range = "a blunter fillet than this, for which it is above " + second.source.text;
  return first;
}

// A shoulder, or a U groove or notch, in a solid bar.
HandbookValue filleted_kt(const Specimen& s, Load load, const std::vector<HandbookValue>& fits) {
  if (!s.round && s.notch == Notch::groove && s.large > 4 * s.small) {
    // The cubics in the depth turn down before the notches meet.
    Specimen narrower = s;
    narrower.large = 4 * s.small;
    const double kt =
        std::max(filleted_kt(narrower, load, fits_of(narrower, load)).value, neuber_bound(s, load));
    return estimate(kt, "the fits fall with depth beyond D/d = 4");
  }
  if (fits.front().in_range) return fits.front();
  if (s.round && s.notch == Notch::shoulder && load == Load::torsion) {
    if (const auto kt = past_first_torsion_fit(s, fits[1])) return *kt;
  }

  const double bound = neuber_bound(s, load);
  const std::string reason = fits.front().source.text + " holds for " + fits.front().range;
  double ceiling = INFINITY;  // from a sharper notch that a fit covers
  for (size_t i = 0; i < 2; ++i) {
    if (fits[i].in_range) return fits[i].value <= ceiling ? fits[i] : estimate(ceiling, reason);
    const std::optional<Edge> edge = edge_of(s, load, i);
    if (!edge && s.large > 2 * s.small) break;
    if (edge && edge->radius > s.radius) {
      // It climbs from the fit to the bound without a step, which a change of depth could cross
      // in either direction.
      const double climbing = edge->kt * square(edge->radius / s.radius);
      return estimate(std::min(ceiling, std::clamp(bound, edge->kt, climbing)), reason);
    }
    if (edge) ceiling = std::min(ceiling, ceiling_from(*edge, s, load, i));
  }
  return estimate(std::min(bound, ceiling), reason);
}

// A thin wall bends at the notch, which adds up to 13 % to the normal stress but nothing in
// torsion.
std::optional<HandbookValue> hollow_kt(const Specimen& s, Load load,
                                       const std::vector<HandbookValue>& fits) {
  const double ratio = s.bore / s.small;
  if (!within(ratio, 0, 0.93)) return std::nullopt;
  Specimen solid = s;
  solid.bore = 0;
  // The fits for a shoulder are within 3 % of FE, but those for a groove can be 14 % low.
  const double kt = std::max(filleted_kt(solid, load, fits).value,
                             s.notch == Notch::groove ? neuber_bound(solid, load) : 1);
  const double rise = load == Load::torsion ? 0 : 0.17;
  return estimate(kt * (1.03 + rise * square(ratio)), "the fits hold for solid shafts",
                  worked("{Kt,solid}·(1.03 + {k}·({di/d})²)",
                         {{"Kt,solid", kt}, {"k", rise}, {"di/d", ratio}}));
}

// The fits for a V lower a U notch's Kt over a narrow range, and there by more than FE does.
HandbookValue v_notch_kt(Specimen s, Load load) {
  s.angle = 0;
  HandbookValue kt = filleted_kt(s, load, fits_of(s, load));
  kt.source.text = "U notch by " + kt.source.text;
  kt.range += "; a V is never worse than a U";
  return kt;
}

HandbookValue plate_hole_kt(const Specimen& s, Load load) {
  HandbookValue first = fits_of(s, load).front();
  const double x = s.small / s.large;
  const double y = s.small / s.hole_length;
  if (first.in_range) return first;
  const std::string reason = first.source.text + " holds for " + first.range;

  Specimen circle = s;
  circle.hole_length = s.small;
  const double round = fits_of(circle, load).front().value;
  if (load == Load::bending)
    return y < 1 ? estimate(round, reason) : estimate(first.value, reason, first.working);
  // Beside a long ellipse each ligament is a tapered strip, whose Kt stays under 1 + d/w.
  if (y < 1) {
    return estimate(1.01 * std::lerp(1 + x, round, y), reason,
                    worked("1.01·((1 + {d/w})·(1 − {a/b}) + {Kt,circle}·{a/b})",
                           {{"d/w", x}, {"a/b", y}, {"Kt,circle", round}}));
  }
  // On the net section Kt falls as the hole widens. At its edge the fit is up to 4 % low.
  Specimen edge = s;
  edge.large = std::max(s.large, s.small / 0.9);
  return estimate(1.05 * fits_of(edge, load).front().value, reason);
}

// What is left beside a large hole is two slivers, whose modulus goes as the square of D − d. The
// exponent is a little over that, for the way there.
std::optional<HandbookValue> cross_hole_kt(const Specimen& s, Load load) {
  HandbookValue first = fits_of(s, load).front();
  if (first.in_range) return first;
  const double x = s.small / s.large;
  if (!within(x, 0, 0.85) || !within(s.bore / s.large, 0, 0.9)) return std::nullopt;
  const double widest = load == Load::tension ? 0.45 : 0.4;
  Specimen edge = s;
  edge.small = widest * s.large;
  const double kt = fits_of(edge, load).front().value;
  return estimate(kt * std::pow((1 - widest) / (1 - x), 2.4),
                  first.source.text + " holds for " + first.range,
                  worked("{Kt,edge}·((1 − {edge})/(1 − {d/D}))^2.4",
                         {{"Kt,edge", kt}, {"edge", widest}, {"d/D", x}}));
}

// Peterson's charts are for one shape of seat, and FE is up to a sixth above them even there.
std::optional<HandbookValue> keyseat_kt(const Specimen& s, Load load) {
  HandbookValue first = fits_of(s, load).front();
  const double width = s.small / s.large;
  const double depth = s.depth / s.large;
  const double wall = (s.large - s.bore) / 2 - s.depth;
  if (!within(width, 0, 0.6) || !within(depth, 0, 0.35) || wall < 0.04 * s.large)
    return std::nullopt;
  if (load == Load::tension) {
    const double bending = keyseat_kt(s, Load::bending).value_or(first).value;
    first.value = 1.15 * bending / (1 - 2 * depth);
    first.working = worked("1.15·{Kt,bending}/(1 − 2·{t1}/{D})",
                           {{"Kt,bending", bending}, {"t1", s.depth}, {"D", s.large}});
    return first;
  }
  if (first.in_range && s.bore == 0) return first;

  // How far past the charts it lies, on the harsh side. A narrow seat has tight ends, which tell in
  // torsion.
  const bool torsion = load == Load::torsion;
  const double shape =
      std::max({1.0, width / 0.3125, depth / 0.15625, torsion ? 0.1875 / width : 1});
  const bool harsher = !within(shape, 0, 1) || !within(0.005, 0, s.radius / s.large);
  const double margin = harsher ? 1.2 * std::pow(shape, 0.4) : 1;
  const double hollow = s.bore > 0 ? 1.07 + 0.2 * square(s.bore / s.large) : 1;
  const double chart = first.value;
  return estimate(
      chart * margin * hollow, first.source.text + " holds for solid shafts, " + first.range,
      worked("{Kt,chart}·{margin}", {{"Kt,chart", chart}, {"margin", margin * hollow}}));
}

// Smaller holes on the centre line of a hole only ease it. Any others can be the worse notch.
bool relief_only_eases(const Specimen& s, const ReliefHoles& holes) {
  return s.notch == Notch::hole && holes.offset == 0 && holes.diameter <= s.small &&
         s.hole_length <= s.small;
}

}  // namespace

std::optional<HandbookValue> kt_for_checks(const Specimen& s, Load load,
                                           const std::vector<HandbookValue>& fits) {
  if (s.relief) {
    if (!relief_only_eases(s, *s.relief)) return std::nullopt;
    HandbookValue kt = plate_hole_kt(s, load);
    restrict(kt, false, "no relief holes");
    return kt;
  }
  switch (s.notch) {
    case Notch::hole:
      return plate_hole_kt(s, load);
    case Notch::cross_hole:
      return cross_hole_kt(s, load);
    case Notch::keyseat:
      return keyseat_kt(s, load);
    case Notch::shoulder:
    case Notch::groove:
      break;
  }
  if (s.bore > 0) return hollow_kt(s, load, fits);
  return s.angle > 0 && has_flanks(s) ? v_notch_kt(s, load) : filleted_kt(s, load, fits);
}

}  // namespace trunnion::notch
