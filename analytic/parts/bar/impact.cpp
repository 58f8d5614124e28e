// SPDX-License-Identifier: GPL-2.0-or-later
#include "analytic/parts/bar/impact.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "analytic/core/physics.hpp"

namespace trunnion::bar {
namespace {

// A beam's moment is W·l/arm, and its deflection W·l³/(stiffness·E·I).
struct Span {
  double arm, stiffness;
};

Span span_of(Struck member) {
  return std::array<Span, 4>{{{}, {1, 3}, {4, 48}, {8, 192}}}.at(static_cast<size_t>(member));
}

double second_moment_of(const Section& section) {
  return moduli_of(section)[1] * section.depth / 2;
}

Quantity static_stress(const Impact& i) {
  if (i.member == Struck::bar) return nominal_stress("static_stress", i.section, 0, i.weight);
  return nominal_stress("static_stress", i.section, 1, i.weight * i.length / span_of(i.member).arm);
}

double static_deflection(const Impact& i) {
  const double own =
      i.member == Struck::bar
          ? i.length / moduli_of(i.section)[0]
          : cube(i.length) / (span_of(i.member).stiffness * second_moment_of(i.section));
  return i.weight *
         (own / i.elastic.youngs_modulus + (i.spring_stiffness ? 1 / *i.spring_stiffness : 0));
}

// Eq. 5.54, with Wl/AE as the static deflection.
double shock_factor(const Impact& i) {
  const double fall = 2 * i.height / static_deflection(i);
  return i.falling ? 1 + std::sqrt(1 + fall) : std::sqrt(fall);
}

double velocity_of(const Impact& i) { return std::sqrt(2 * gravity * i.height / 1000); }

double impact_force(const Impact& i) { return shock_factor(i) * i.weight; }

bool is_pushed(const Impact& i) { return i.pushed.value_or(false); }

// Under a nominal stress.
double static_factor(const Impact& i, double stress) {
  return uniaxial_safety_factor(i.strength, (is_pushed(i) ? -i.kt : i.kt) * stress);
}

// In the plane of bending, or across it where that is less.
double least_second_moment(const Section& s) {
  return second_moment_of(s) * (s.round ? 1 : std::min(1.0, square(s.width / s.depth)));
}

Column column_of(const Impact& i) {
  return {.area = moduli_of(i.section)[0],
          .second_moment = least_second_moment(i.section),
          .length = i.length,
          .end_fixity = end_fixity(i.ends)};
}

// The blow's peak force is taken as a steady one, which is on the safe side.
void add_buckling(Result& result, const Impact& i) {
  const Quantity load = buckling_load(column_of(i), i.elastic, i.strength);
  const double euler = euler_load(column_of(i), i.elastic);
  if (is_pushed(i)) {
    result.results.push_back(load);
    add_buckling_check(result, load.value, impact_force(i), i.strength);
    caution_on_euler_margin(result, euler, impact_force(i), i.strength);
  } else if (!i.pushed && load.value < i.strength.safety_factor * impact_force(i)) {
    caution(result,
            fmt::format("The blow is taken to pull the bar. If it pushes, the safety factor in "
                        "buckling is {}. Give sense = pull or sense = push.",
                        figures(load.value / impact_force(i), 3)));
  }
}

// A deep, narrow beam tips sideways at about π·√(E·Iy·G·J)/l (Timoshenko and Gere, Theory of
// Elastic Stability, chapter 6). That is for a uniform moment, and is low for a load at one point.
void caution_on_tipping(Result& result, const Impact& i) {
  const Section& s = i.section;
  if (s.round || s.depth <= s.width) return;
  const double torsion_constant = s.depth * cube(s.width) / 3 * (1 - 0.63 * s.width / s.depth);
  const double tipping =
      pi / i.length * i.elastic.youngs_modulus *
      std::sqrt(least_second_moment(s) * torsion_constant / (2 + 2 * i.elastic.poisson_ratio));
  const double moment = impact_force(i) * i.length / span_of(i.member).arm;
  if (tipping < i.strength.safety_factor * moment)
    caution(result,
            "The beam is so deep and narrow that it may buckle sideways, which is not "
            "checked. Brace it, or make it wider.");
}

// The balance of energy takes the member as a spring with no mass.
void caution_on_inertia(Result& result, const Impact& i, double stress) {
  const double mass = 1e-9 * i.density * moduli_of(i.section)[0] * i.length;
  if (i.height > 0 && mass > i.weight / gravity) {
    caution(result,
            fmt::format("The member's mass, {}, is more than the striking body's. The balance of "
                        "energy leaves it out, and is no more than a rough guide here.",
                        with_unit(mass, Dimension::mass, 3)));
  }
  // Timoshenko and Goodier, Theory of Elasticity, art. 169: the wave adds v·√(Eρ) to the peak.
  const double wave = velocity_of(i) * std::sqrt(1e6 * i.elastic.youngs_modulus * i.density) / 1e6;
  if (i.member != Struck::bar || i.spring_stiffness || wave <= 0.1 * stress) return;
  const std::string sentence = fmt::format(
      "A hard blow sends a stress wave of {} along the bar. The balance of energy leaves it out, "
      "and the true peak can be higher by as much.",
      with_unit(wave, Dimension::stress, 3));
  if (i.strength.known() && static_factor(i, stress + wave) < i.strength.safety_factor) {
    caution(result, sentence);
  } else {
    result.warnings.push_back(sentence);
  }
}

}  // namespace

double safety_factor_of(const Impact& i) {
  const double factor = static_factor(i, shock_factor(i) * static_stress(i).value);
  if (!is_pushed(i)) return factor;
  return std::min(factor,
                  buckling_load(column_of(i), i.elastic, i.strength).value / impact_force(i));
}

Result assess(const Impact& i, const Findings& /*findings*/) {
  const Quantity stress = static_stress(i);
  const double deflection = static_deflection(i);
  const double factor = shock_factor(i);
  const auto with = [&](const std::string& pattern) {
    return worked(pattern, {{"W", i.weight},
                            {"h", i.height},
                            {"l", i.length},
                            {"E", i.elastic.youngs_modulus},
                            {"A", moduli_of(i.section)[0]},
                            {"I", second_moment_of(i.section)},
                            {"k", i.spring_stiffness.value_or(0)},
                            {"δs", deflection},
                            {"σs", stress.value},
                            {"P/W", factor},
                            {"Kt", i.kt},
                            {"P", factor * i.weight},
                            {"δ", factor * deflection}});
  };
  const std::string own = i.member == Struck::bar ? "{W}·{l}/({A}·{E})"
                                                  : fmt::format("{{W}}·{{l}}³/({}·{{E}}·{{I}})",
                                                                span_of(i.member).stiffness);
  constexpr const char* book = "Bhandari 5.16";
  Result result{
      {{"weight", i.weight, Dimension::force, book, {"m·g"}},
       {"velocity", velocity_of(i), Dimension::velocity, "at the blow", {"√(2·g·h)"}},
       stress,
       {"static_deflection", deflection, Dimension::length, book,
        with(own + (i.spring_stiffness ? " + {W}/{k}" : ""))},
       {"shock_factor", factor, Dimension::ratio,
        i.falling ? "Bhandari eq. 5.54" : "the kinetic energy",
        with(i.falling ? "1 + √(1 + 2·{h}/{δs})" : "√(2·{h}/{δs})")},
       {"impact_force", factor * i.weight, Dimension::force, "Bhandari eq. 5.53",
        with("({P/W})·{W}")},
       {"impact_deflection", factor * deflection, Dimension::length, book, with("({P/W})·{δs}")},
       {"strain_energy", square(factor) * i.weight * deflection / 2, Dimension::moment, book,
        with("{P}·{δ}/2")},
       {"impact_stress", i.kt * factor * stress.value, Dimension::stress, "Bhandari eq. 5.52",
        with(i.kt > 1 ? "{Kt}·({P/W})·{σs}" : "({P/W})·{σs}")}}};
  if (i.least) result.results.insert(result.results.begin(), step_of(*i.least));
  if (i.strength.known())
    result.checks = {{check_name(i.strength), static_factor(i, factor * stress.value),
                      i.strength.safety_factor, "handbook"}};
  result.assumptions = {
      "The member is linear elastic, has no mass, and takes all the energy of the blow. The body "
      "and the supports are rigid."};
  if (i.member == Struck::bar) {
    add_buckling(result, i);
  } else {
    caution_on_tipping(result, i);
  }
  caution_on_inertia(result, i, factor * stress.value);
  return result;
}

}  // namespace trunnion::bar
