// SPDX-License-Identifier: GPL-2.0-or-later
#include "analytic/core/units.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <utility>
#include <vector>

#include <fmt/format.h>

#include "analytic/core/errors.hpp"
#include "analytic/core/numbers.hpp"
#include "analytic/core/text.hpp"
#include "analytic/core/vec3.hpp"

namespace trunnion {
namespace {

struct Unit {
  std::string name;
  double factor;  // to internal units
};
using Units = std::vector<Unit>;

// Exact by definition (NIST SP 811, appendix B).
constexpr double inch = 25.4;
constexpr double kgf = 9.80665;
constexpr double pound = 0.45359237;
constexpr double lbf = pound * kgf;
constexpr double psi = lbf / (inch * inch);
constexpr double horsepower = 550 * 12 * inch * lbf * 1e-6;

Units units_of(Dimension dimension);

Units powers_of_length(int exponent) {
  Units units;
  for (const auto& [name, factor] : units_of(Dimension::length)) {
    units.push_back({name + std::to_string(exponent), std::pow(factor, exponent)});
  }
  return units;
}

Units quotients(Dimension top, const Units& bottom) {
  Units units;
  for (const Unit& above : units_of(top)) {
    for (const Unit& below : bottom)
      units.push_back({above.name + "/" + below.name, above.factor / below.factor});
  }
  return units;
}

Units stress_units() {
  Units units = {{"MPa", 1},         {"GPa", 1e3},       {"kPa", 1e-3},       {"Pa", 1e-6},
                 {"psi", psi},       {"ksi", 1e3 * psi}, {"kpsi", 1e3 * psi}, {"Mpsi", 1e6 * psi},
                 {"Msi", 1e6 * psi}, {"bar", 0.1}};
  for (const Unit& unit : quotients(Dimension::force, powers_of_length(2))) units.push_back(unit);
  return units;
}

Units moment_units() {
  Units units;
  const Units arms = {{"mm", 1}, {"cm", 10}, {"m", 1e3}, {"in", inch}, {"ft", 12 * inch}};
  for (const Unit& force : units_of(Dimension::force)) {
    for (const Unit& arm : arms) {
      const double factor = force.factor * arm.factor;
      units.push_back({force.name + "*" + arm.name, factor});
      units.push_back({force.name + arm.name, factor});
      // Only inch-pound units are also written arm first; "mN" would be a millinewton.
      if (arm.name == "in" || arm.name == "ft") {
        units.push_back({arm.name + "*" + force.name, factor});
      }
    }
  }
  return units;
}

Units units_of(Dimension dimension) {
  switch (dimension) {
    case Dimension::ratio:
      return {{"%", 0.01}};
    case Dimension::length:
      return {{"mm", 1},         {"cm", 10},       {"m", 1e3},       {"um", 1e-3},
              {"in", inch},      {"\"", inch},     {"inch", inch},   {"inches", inch},
              {"ft", 12 * inch}, {"thou", 0.0254}, {"micron", 1e-3}, {"microns", 1e-3}};
    case Dimension::area:
      return powers_of_length(2);
    case Dimension::volume:
      return powers_of_length(3);
    case Dimension::force:
      return {{"N", 1},           {"kN", 1e3},         {"MN", 1e6},  {"GN", 1e9}, {"daN", 10},
              {"kgf", kgf},       {"tf", 1e3 * kgf},   {"lbf", lbf}, {"lb", lbf}, {"lbs", lbf},
              {"kip", 1e3 * lbf}, {"kips", 1e3 * lbf}, {"kp", kgf}};
    case Dimension::stress:
      return stress_units();
    case Dimension::moment:
      return moment_units();
    case Dimension::angle:
      return {{"deg", 1}, {"°", 1}, {"degree", 1}, {"degrees", 1}, {"rad", 180 / pi}};
    case Dimension::speed:
      return {{"rpm", 1},    {"rev/min", 1}, {"r/min", 1},       {"1/min", 1},
              {"U/min", 1},  {"r*p*m", 1},   {"rad/s", 30 / pi}, {"Hz", 60},
              {"rev/s", 60}, {"r/s", 60},    {"rps", 60}};
    case Dimension::power:
      return {{"kW", 1}, {"W", 1e-3}, {"MW", 1e3}, {"hp", horsepower}, {"PS", 75 * kgf * 1e-3}};
    case Dimension::mass:
      return {{"kg", 1},      {"g", 1e-3}, {"t", 1e3},     {"lb", pound},
              {"lbm", pound}, {"kgs", 1},  {"tonne", 1e3}, {"tonnes", 1e3}};
    case Dimension::density:
      return {{"kg/m3", 1}, {"g/cm3", 1e3}, {"kg/dm3", 1e3}, {"lb/in3", 1e9 * pound / cube(inch)}};
    case Dimension::line_load:
      return quotients(Dimension::force, units_of(Dimension::length));
    case Dimension::twist_rate:
      return quotients(Dimension::angle, {{"m", 1}, {"mm", 1e-3}, {"ft", 0.012 * inch}});
    case Dimension::velocity:
      return {{"m/s", 1},
              {"mm/s", 1e-3},
              {"m/min", 1 / 60.0},
              {"mm/min", 1e-3 / 60},
              {"km/h", 1 / 3.6},
              {"ft/s", 0.012 * inch},
              {"ft/min", 0.0002 * inch}};
  }
  return {};
}

constexpr size_t dimensions = 15;

struct Wording {
  std::string_view noun, output_unit, us_unit, examples;
};

Wording wording(Dimension dimension) {
  constexpr std::array<Wording, dimensions> table = {{
      {"a plain number", "", "", "no unit, or %"},
      {"a length", "mm", "in", "mm, cm, m, in or ft"},
      {"an area", "mm2", "in2", "mm2, cm2, m2 or in2"},
      {"a volume", "mm3", "in3", "mm3, cm3, m3 or in3"},
      {"a force", "N", "lbf", "N, kN, MN, kgf, lbf or kip"},
      {"a stress", "MPa", "ksi", "MPa, GPa, N/mm2, kgf/mm2, psi or ksi"},
      {"a moment", "N*m", "lbf*in", "N*m, N*mm, kN*m, kgf*m, lbf*in or lbf*ft"},
      {"an angle", "deg", "deg", "deg or rad"},
      {"a speed", "rpm", "rpm", "rpm, Hz or rad/s"},
      {"a power", "kW", "hp", "kW, W or hp"},
      {"a mass", "kg", "lb", "kg, g or lb"},
      {"a density", "kg/m3", "lb/in3", "kg/m3, g/cm3 or lb/in3"},
      {"a force per length", "N/mm", "lbf/in", "N/mm, kN/m, N/m or lbf/in"},
      {"a twist per length", "deg/m", "deg/ft", "deg/m, rad/m or deg/ft"},
      {"a velocity", "m/s", "ft/min", "m/s, m/min or ft/min"},
  }};
  return table.at(static_cast<size_t>(dimension));
}

// "N-m", "N.m", "N m" and "N * m" all become "N*m".
std::string canonical_unit(std::string_view text) {
  if (text.ends_with('.')) text.remove_suffix(1);
  // "N mm-2" and "min^-1" are quotients.
  if (const std::string plain = replaced(std::string(text), "^", "");
      plain.size() > 2 && plain.end()[-2] == '-' && plain.back() >= '1' && plain.back() <= '3') {
    std::string unit = canonical_unit(plain.substr(0, plain.size() - 2)) +
                       (plain.back() == '1' ? "" : plain.substr(plain.size() - 1));
    const size_t last = unit.rfind('*');
    return last == std::string::npos ? "1/" + unit : unit.replace(last, 1, "/");
  }
  std::string unit;
  for (const char c : text) {
    if (c == '^') continue;
    const bool product = c == ' ' || c == '-' || c == '.' || c == '*';
    const bool after_operator = !unit.empty() && (unit.back() == '*' || unit.back() == '/');
    if (c == '/' && !unit.empty() && unit.back() == '*') unit.pop_back();
    if (!product || !after_operator) unit += product ? '*' : c;
  }
  return unit;
}

// Letter case is forgiven ("KN", "Mpa"), except where it tells milli from mega.
bool spells(std::string_view written, std::string_view name) {
  if (written == name) return true;
  if (name.starts_with('M') && written.starts_with('m') && lower_case(written) != "mpa" &&
      name != "Msi")
    return false;
  return written != "mPa" && written != "Mm" && lower_case(written) == lower_case(name);
}

// Each list is made when it is first wanted: a run needs few of them, and a sweep needs those
// often.
const Units& known_units(Dimension dimension) {
  thread_local std::array<Units, dimensions> lists;
  Units& units = lists.at(static_cast<size_t>(dimension));
  if (units.empty()) units = units_of(dimension);
  return units;
}

double factor_of(std::string_view written, Dimension dimension) {
  const std::string unit = canonical_unit(written);
  for (const auto& [name, factor] : known_units(dimension)) {
    if (spells(unit, name)) return factor;
  }
  const Wording words = wording(dimension);
  throw InputError(fmt::format("'{}' is not a unit of {}; use {}", printable(written), words.noun,
                               words.examples));
}

// To 15 figures. Otherwise 0.057 m would be a hair over 57 mm, and could fall in a table's next
// row.
double converted(double value, double factor) {
  if (factor == 1) return value;
  double product = value * factor;
  const std::string text = fmt::format("{:.15g}", product);
  std::from_chars(text.data(), text.data() + text.size(), product);
  return product;
}

thread_local UnitSystem shown_system = UnitSystem::si;

}  // namespace

double parse_value(std::string_view text, Dimension dimension) {
  const Wording words = wording(dimension);
  const std::string plain = plain_text(text);
  std::string_view rest = trimmed(plain);
  if (dimension == Dimension::length && rest.starts_with("Ø")) rest = trimmed(rest.substr(2));
  const std::optional<Numeral> number = leading_number(rest);
  if (!number) {
    throw InputError(
        fmt::format("must be {}: a finite number with {}", words.noun, words.examples));
  }
  const std::string_view unit = trimmed(number->rest);
  // A fraction is far more often of an inch than of a millimetre.
  const bool in_doubt = dimension == Dimension::length && number->fraction;
  if (unit.empty() &&
      (dimension == Dimension::moment || dimension == Dimension::power || in_doubt)) {
    throw InputError(fmt::format("{} must carry its unit, as in \"{} {}\"; use {}",
                                 in_doubt ? "a fraction" : words.noun, printable(rest),
                                 in_doubt ? "in" : words.output_unit, words.examples));
  }
  const double value =
      unit.empty() ? number->value : converted(number->value, factor_of(unit, dimension));
  if (!std::isfinite(value)) throw InputError("must be a finite number");
  return value == 0 ? 0 : value;  // never -0
}

std::string_view output_unit(Dimension dimension) { return wording(dimension).output_unit; }

double to_output(double value, Dimension dimension) {
  return dimension == Dimension::moment ? value / 1000 : value;
}

ShownUnits::ShownUnits(UnitSystem system) : _before(std::exchange(shown_system, system)) {}
ShownUnits::~ShownUnits() { shown_system = _before; }

std::string_view shown_unit(Dimension dimension) {
  return shown_system == UnitSystem::us ? wording(dimension).us_unit : output_unit(dimension);
}

double to_shown(double value, Dimension dimension) {
  if (shown_system == UnitSystem::si || dimension == Dimension::ratio)
    return to_output(value, dimension);
  return value / factor_of(shown_unit(dimension), dimension);
}

std::string shown(double value, Dimension dimension, int digits) {
  return figures(to_shown(value, dimension), digits);
}

std::string column_title(const std::string& name, Dimension dimension) {
  return dimension == Dimension::ratio ? name : fmt::format("{}, {}", name, shown_unit(dimension));
}

std::string drawn_size(double size) {
  return shown(size, Dimension::length) + (shown_system == UnitSystem::us ? "″" : "");
}

std::optional<Dimension> dimension_with(std::string_view unit) {
  for (size_t i = 1; i < dimensions; ++i) {
    if (output_unit(static_cast<Dimension>(i)) == plain_text(unit))
      return static_cast<Dimension>(i);
  }
  return std::nullopt;
}

std::string with_unit(double value, Dimension dimension, int digits) {
  const std::string number = shown(value, dimension, digits);
  return dimension == Dimension::ratio ? number
                                       : fmt::format("{} {}", number, shown_unit(dimension));
}

}  // namespace trunnion
