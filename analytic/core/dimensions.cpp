// SPDX-License-Identifier: GPL-2.0-or-later
#include "analytic/core/dimensions.hpp"

#include <array>
#include <cmath>

#include "analytic/core/vec3.hpp"

namespace trunnion {

namespace {

// Exact by definition (NIST SP 811, appendix B).
constexpr double inch = 25.4;
constexpr double kgf = 9.80665;
constexpr double pound = 0.45359237;
constexpr double lbf = pound * kgf;
constexpr double psi = lbf / (inch * inch);
constexpr double horsepower = 550 * 12 * inch * lbf * 1e-6;

constexpr double us_gallon = 231 * cube(inch) * 1e-6;  // in litres

Units powers_of_length(int exponent) {
  Units units;
  for (const Unit& unit : units_of(Dimension::length))
    units.push_back({unit.name + std::to_string(exponent), std::pow(unit.factor, exponent)});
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

Units energy_units() {
  Units units = {{"J", 1e3},    {"kJ", 1e6},     {"MJ", 1e9},   {"W*h", 3.6e6},
                 {"Wh", 3.6e6}, {"kW*h", 3.6e9}, {"kWh", 3.6e9}};
  for (const Unit& unit : moment_units()) units.push_back(unit);
  return units;
}

Units temperature_units() {
  Units units = {{"K", 1, -273.15}};
  for (const std::string degree : {"deg", "deg*", "°", "°*", ""}) {
    units.push_back({degree + "C"});
    units.push_back({degree + "F", 5 / 9.0, -32 * 5 / 9.0});
  }
  return units;
}

Units temperature_rise_units() {
  Units units = temperature_units();
  for (Unit& unit : units) unit.zero = 0;
  return units;
}

Units inertia_units() {
  Units units;
  for (const Unit& mass : units_of(Dimension::mass)) {
    for (const Unit& area : units_of(Dimension::area)) {
      for (const char* times : {"*", ""})
        units.push_back({mass.name + times + area.name, 1e-6 * mass.factor * area.factor});
    }
  }
  return units;
}

Units flow_units() {
  Units units = {{"gpm", us_gallon}};
  for (const Unit& time : units_of(Dimension::time)) {
    const double per_minute = 60 / time.factor;
    units.push_back({"l/" + time.name, per_minute});
    units.push_back({"ml/" + time.name, 1e-3 * per_minute});
    units.push_back({"gal/" + time.name, us_gallon * per_minute});
    for (const Unit& volume : units_of(Dimension::volume))
      units.push_back({volume.name + "/" + time.name, 1e-6 * volume.factor * per_minute});
  }
  return units;
}

constexpr auto dimension_table = std::to_array<DimensionRow>({
    {.dimension = Dimension::ratio,
     .noun = "a plain number",
     .output_unit = "",
     .us_unit = "",
     .examples = "no unit, or %",
     .units = []() -> Units {
       return {{"%", 0.01}};
     }},
    {.dimension = Dimension::length,
     .noun = "a length",
     .output_unit = "mm",
     .us_unit = "in",
     .examples = "mm, cm, m, in or ft",
     .units = []() -> Units {
       return {{"mm", 1},         {"cm", 10},       {"m", 1e3},       {"um", 1e-3},
               {"in", inch},      {"\"", inch},     {"inch", inch},   {"inches", inch},
               {"ft", 12 * inch}, {"thou", 0.0254}, {"micron", 1e-3}, {"microns", 1e-3}};
     }},
    {.dimension = Dimension::area,
     .noun = "an area",
     .output_unit = "mm2",
     .us_unit = "in2",
     .examples = "mm2, cm2, m2 or in2",
     .units = []() -> Units { return powers_of_length(2); }},
    {.dimension = Dimension::volume,
     .noun = "a volume",
     .output_unit = "mm3",
     .us_unit = "in3",
     .examples = "mm3, cm3, m3 or in3",
     .units = []() -> Units { return powers_of_length(3); }},
    {.dimension = Dimension::force,
     .noun = "a force",
     .output_unit = "N",
     .us_unit = "lbf",
     .examples = "N, kN, MN, kgf, lbf or kip",
     .units = []() -> Units {
       return {{"N", 1},           {"kN", 1e3},         {"MN", 1e6},  {"GN", 1e9}, {"daN", 10},
               {"kgf", kgf},       {"tf", 1e3 * kgf},   {"lbf", lbf}, {"lb", lbf}, {"lbs", lbf},
               {"kip", 1e3 * lbf}, {"kips", 1e3 * lbf}, {"kp", kgf}};
     }},
    {.dimension = Dimension::stress,
     .noun = "a stress",
     .output_unit = "MPa",
     .us_unit = "ksi",
     .examples = "MPa, GPa, N/mm2, kgf/mm2, psi or ksi",
     .units = stress_units},
    {.dimension = Dimension::moment,
     .noun = "a moment",
     .output_unit = "N*m",
     .us_unit = "lbf*in",
     .examples = "N*m, N*mm, kN*m, kgf*m, lbf*in or lbf*ft",
     .units = moment_units,
     .needs_unit = true,
     .internal_unit = "N*mm",
     .per_output_unit = 1000},
    {.dimension = Dimension::angle,
     .noun = "an angle",
     .output_unit = "deg",
     .us_unit = "deg",
     .examples = "deg or rad",
     .units = []() -> Units {
       return {{"deg", 1}, {"°", 1}, {"degree", 1}, {"degrees", 1}, {"rad", 180 / pi}};
     }},
    {.dimension = Dimension::speed,
     .noun = "a speed",
     .output_unit = "rpm",
     .us_unit = "rpm",
     .examples = "rpm, Hz or rad/s",
     .units = []() -> Units {
       return {{"rpm", 1},    {"rev/min", 1}, {"r/min", 1},       {"1/min", 1},
               {"U/min", 1},  {"r*p*m", 1},   {"rad/s", 30 / pi}, {"Hz", 60},
               {"rev/s", 60}, {"r/s", 60},    {"rps", 60}};
     }},
    {.dimension = Dimension::power,
     .noun = "a power",
     .output_unit = "kW",
     .us_unit = "hp",
     .examples = "kW, W or hp",
     .units = []() -> Units {
       return {{"kW", 1}, {"W", 1e-3}, {"MW", 1e3}, {"hp", horsepower}, {"PS", 75 * kgf * 1e-3}};
     },
     .needs_unit = true},
    {.dimension = Dimension::mass,
     .noun = "a mass",
     .output_unit = "kg",
     .us_unit = "lb",
     .examples = "kg, g or lb",
     .units = []() -> Units {
       return {{"kg", 1},      {"g", 1e-3}, {"t", 1e3},     {"lb", pound},
               {"lbm", pound}, {"kgs", 1},  {"tonne", 1e3}, {"tonnes", 1e3}};
     }},
    {.dimension = Dimension::density,
     .noun = "a density",
     .output_unit = "kg/m3",
     .us_unit = "lb/in3",
     .examples = "kg/m3, g/cm3 or lb/in3",
     .units = []() -> Units {
       return {{"kg/m3", 1}, {"g/cm3", 1e3}, {"kg/dm3", 1e3}, {"lb/in3", 1e9 * pound / cube(inch)}};
     }},
    {.dimension = Dimension::line_load,
     .noun = "a force per length",
     .output_unit = "N/mm",
     .us_unit = "lbf/in",
     .examples = "N/mm, kN/m, N/m or lbf/in",
     .units = []() -> Units { return quotients(Dimension::force, units_of(Dimension::length)); }},
    {.dimension = Dimension::twist_rate,
     .noun = "a twist per length",
     .output_unit = "deg/m",
     .us_unit = "deg/ft",
     .examples = "deg/m, rad/m or deg/ft",
     .units = []() -> Units {
       return quotients(Dimension::angle, {{"m", 1}, {"mm", 1e-3}, {"ft", 0.012 * inch}});
     }},
    {.dimension = Dimension::velocity,
     .noun = "a velocity",
     .output_unit = "m/s",
     .us_unit = "ft/min",
     .examples = "m/s, m/min or ft/min",
     .units = []() -> Units {
       return {{"m/s", 1},
               {"mm/s", 1e-3},
               {"m/min", 1 / 60.0},
               {"mm/min", 1e-3 / 60},
               {"km/h", 1 / 3.6},
               {"ft/s", 0.012 * inch},
               {"ft/min", 0.0002 * inch}};
     }},
    {.dimension = Dimension::energy,
     .noun = "an energy",
     .output_unit = "J",
     .us_unit = "ft*lbf",
     .examples = "J, kJ, N*m, kW*h or ft*lbf",
     .units = energy_units,
     .needs_unit = true,
     .internal_unit = "N*mm",
     .per_output_unit = 1000},
    {.dimension = Dimension::time,
     .noun = "a time",
     .output_unit = "s",
     .us_unit = "s",
     .examples = "s, ms, min or h",
     .units = []() -> Units {
       return {{"s", 1},    {"sec", 1},   {"ms", 1e-3},   {"min", 60},
               {"h", 3600}, {"hr", 3600}, {"hours", 3600}};
     },
     .needs_unit = true},
    {.dimension = Dimension::temperature,
     .noun = "a temperature",
     .output_unit = "degC",
     .us_unit = "degF",
     .examples = "degC, degF or K",
     .units = temperature_units},
    {.dimension = Dimension::temperature_rise,
     .noun = "a difference of temperature",
     .output_unit = "K",
     .us_unit = "degF",
     .examples = "K, degC or degF",
     .units = temperature_rise_units},
    {.dimension = Dimension::inertia,
     .noun = "a moment of inertia",
     .output_unit = "kg*m2",
     .us_unit = "lb*ft2",
     .examples = "kg*m2, kg*mm2, lb*ft2 or lb*in2",
     .units = inertia_units,
     .needs_unit = true},
    {.dimension = Dimension::viscosity,
     .noun = "a dynamic viscosity",
     .output_unit = "cP",
     .us_unit = "ureyn",
     .examples = "cP, mPa*s, Pa*s, N*s/mm2 or reyn",
     .units = []() -> Units {
       return {{"MPa*s", 1e9}, {"N*s/mm2", 1e9},    {"cP", 1},
               {"mPa*s", 1},   {"Pa*s", 1e3},       {"N*s/m2", 1e3},
               {"P", 100},     {"reyn", 1e9 * psi}, {"ureyn", 1e3 * psi}};
     },
     .needs_unit = true},
    {.dimension = Dimension::flow,
     .noun = "a flow",
     .output_unit = "l/min",
     .us_unit = "gal/min",
     .examples = "l/min, l/s, mm3/s, m3/h or gal/min",
     .units = flow_units,
     .needs_unit = true},
    {.dimension = Dimension::torsional_stiffness,
     .noun = "a torsional stiffness",
     .output_unit = "N*m/rad",
     .us_unit = "lbf*in/rad",
     .examples = "N*m/rad, N*mm/rad, N*m/deg or lbf*in/rad",
     .units = []() -> Units {
       return quotients(Dimension::moment, {{"rad", 1}, {"deg", pi / 180}, {"°", pi / 180}});
     },
     .needs_unit = true,
     .internal_unit = "N*mm/rad",
     .per_output_unit = 1000},
});

constexpr bool is_in_order() {
  for (size_t i = 0; i < dimension_table.size(); ++i) {
    if (dimension_table[i].dimension != static_cast<Dimension>(i)) return false;
  }
  return true;
}
static_assert(is_in_order(), "the rows must be in the order of Dimension");

}  // namespace

std::span<const DimensionRow> all_dimensions() { return dimension_table; }

const DimensionRow& row_of(Dimension dimension) {
  return dimension_table.at(static_cast<size_t>(dimension));
}

// Each list is made when it is first wanted: a run needs few of them, and a sweep needs those
// often.
const Units& units_of(Dimension dimension) {
  thread_local std::array<Units, dimension_table.size()> lists;
  Units& units = lists.at(static_cast<size_t>(dimension));
  if (units.empty()) units = row_of(dimension).units();
  return units;
}

}  // namespace trunnion
