// SPDX-License-Identifier: GPL-2.0-or-later
#include <algorithm>

#include <fmt/format.h>

#include "analytic/core/search.hpp"
#include "analytic/parts/gear/gear.hpp"

// Lewis's and Buckingham's equations.
namespace trunnion::gear {
namespace {

constexpr Dimension force = Dimension::force;

bool is_helical(const GearPair& p) { return p.helix_angle != 0; }
bool is_transverse(const GearPair& p) { return p.convention == GearConvention::transverse; }
double helix_cosine(const GearPair& p) { return std::cos(radians(p.helix_angle)); }
double pitch_diameter(const GearPair& p, size_t member) {
  return 2 * wheel_of(p, member).pitch_radius();
}

// The index of the system in table 17.1: 14.5° full depth, 20° full depth, 20° stub.
std::optional<size_t> system_of(const GearPair& p) {
  if (std::abs(p.pressure_angle - 20) < 1e-6) return p.stub ? 2 : 1;
  if (std::abs(p.pressure_angle - 14.5) < 1e-6 && !p.stub) return 0;
  return std::nullopt;
}

// Table 17.3, for 15 teeth or more.
double tabled_form_factor(double teeth) {
  // clang-format off
  constexpr auto table = std::to_array<std::array<double, 2>>({
      {15, 0.289}, {16, 0.295}, {17, 0.302}, {18, 0.308}, {19, 0.314}, {20, 0.320}, {21, 0.326},
      {22, 0.330}, {23, 0.333}, {24, 0.337}, {25, 0.340}, {26, 0.344}, {27, 0.348}, {28, 0.352},
      {29, 0.355}, {30, 0.358}, {32, 0.364}, {33, 0.367}, {35, 0.373}, {37, 0.380}, {39, 0.386},
      {40, 0.389}, {45, 0.399}, {50, 0.408}, {55, 0.415}, {60, 0.421}, {65, 0.425}, {70, 0.429},
      {75, 0.433}, {80, 0.436}, {90, 0.442}, {100, 0.446}, {150, 0.458}, {200, 0.463}, {300, 0.471}});
  // clang-format on
  constexpr double rack = 0.484;
  const auto* const above =
      std::ranges::find_if(table, [&](const auto& row) { return row[0] > teeth; });
  const auto [z, y] = above[-1];
  if (above == table.end()) return std::lerp(rack, y, z / teeth);
  return std::lerp(y, (*above)[1], (teeth - z) / ((*above)[0] - z));
}

Quantity velocity_factor(const GearPair& p) {
  if (p.velocity_factor)
    return {"velocity_factor", *p.velocity_factor, Dimension::ratio, cited(Origin::user)};
  const double v = pitch_line_velocity(p).value;
  struct Rule {
    double value;
    const char* pattern;
    Source source;
  };
  const Rule rule =
      std::array<Rule, 6>{
          {{3 / (3 + v), "3/(3 + {v})", bhandari("eq. 17.20: ordinary cut teeth")},
           {6 / (6 + v), "6/(6 + {v})", bhandari("eq. 17.21: accurately hobbed teeth")},
           {5.6 / (5.6 + std::sqrt(v)), "5.6/(5.6 + √{v})",
            is_helical(p) ? bhandari("eq. 18.20") : bhandari("eq. 17.22: ground teeth")},
           {15 / (15 + v), "15/(15 + {v})", "the rule for fast teeth"},
           {0.75 / (0.75 + std::sqrt(v)), "0.75/(0.75 + √{v})", "the rule for very fast teeth"},
           {0.75 / (1 + v) + 0.25, "0.75/(1 + {v}) + 0.25", "the rule for non-metallic gears"}}}
          .at(static_cast<size_t>(velocity_rule_of(p)));
  return {"velocity_factor", rule.value, Dimension::ratio, rule.source,
          worked(rule.pattern, {{"v", v}})};
}

Quantity tooth_error(const GearPair& p) {
  if (p.tooth_error) return {"tooth_error", *p.tooth_error, Dimension::length, cited(Origin::user)};
  // Table 17.8, in µm.
  constexpr std::array<std::array<double, 2>, 12> table = {{{0.8, 0.06},
                                                            {1.25, 0.1},
                                                            {2, 0.16},
                                                            {3.2, 0.25},
                                                            {5, 0.4},
                                                            {8, 0.63},
                                                            {11, 0.9},
                                                            {16, 1.25},
                                                            {22, 1.8},
                                                            {32, 2.5},
                                                            {45, 3.55},
                                                            {63, 5}}};
  const auto [constant, slope] = table.at(p.grade.value_or(0) - 1);
  const double module = wheel_of(p, 0).rack.module;
  const double phi =
      2 * module + 0.25 * (std::sqrt(pitch_diameter(p, 0)) + std::sqrt(pitch_diameter(p, 1)));
  return {"tooth_error",
          (2 * constant + slope * phi) / 1000,
          Dimension::length,
          bhandari("table 17.8, both gears"),
          {fmt::format("Σ ({} + {}·(m + 0.25·√d))/1000", constant, slope)}};
}

double compliance_of(const GearPair& p) {
  return 1 / p.members.front().elastic.youngs_modulus + 1 / p.members.back().elastic.youngs_modulus;
}

// Steel or grey iron with its usual modulus.
bool is_tabled(const GearMember& m) {
  return (is_steel(m) || m.family == Family::grey_iron) &&
         std::abs(m.elastic.youngs_modulus / elastic_of(m.family).youngs_modulus - 1) < 0.02;
}

Quantity deformation_factor(const GearPair& p) {
  const char* name = "deformation_factor";
  if (p.deformation_factor)
    return {name, *p.deformation_factor, Dimension::stress, cited(Origin::user)};
  const auto system = system_of(p);
  if (system && std::ranges::all_of(p.members, is_tabled)) {
    constexpr std::array<std::array<double, 3>, 3> table = {
        {{5500, 5700, 5900}, {7600, 7900, 8100}, {11000, 11400, 11900}}};
    const int steels = is_steel(p.members.front()) + is_steel(p.members.back());
    return {name, table.at(steels).at(*system), Dimension::stress, bhandari("table 17.7")};
  }
  // A system that the book lacks takes the largest k, which gives the largest load.
  const double k = std::array{0.107, 0.111, 0.115}.at(system.value_or(2));
  return {name, k / compliance_of(p), Dimension::stress, bhandari("eq. 17.27"),
          worked("{k}/(1/{Ep} + 1/{Eg})", {{"k", k},
                                           {"Ep", p.members.front().elastic.youngs_modulus},
                                           {"Eg", p.members.back().elastic.youngs_modulus}})};
}

Quantity load_stress_factor(const GearPair& p) {
  const char* name = "load_stress_factor";
  if (p.load_stress_factor)
    return {name, *p.load_stress_factor, Dimension::stress, cited(Origin::user)};
  const double angle = wheel_of(p, 0).rack.pressure_angle;
  const double hardness = p.hardness.value_or(0);
  if (!p.surface_strength && std::abs(angle - radians(20)) < 1e-6 &&
      std::ranges::all_of(p.members, is_steel) && std::ranges::all_of(p.members, is_tabled)) {
    return {name, 0.16 * square(hardness / 100), Dimension::stress, bhandari("eq. 17.35"),
            worked("0.16·({BHN}/100)²", {{"BHN", hardness}})};
  }
  // Niemann's surface endurance strength of steel.
  const double strength = p.surface_strength.value_or(0.27 * 9.81 * hardness);
  return {name, square(strength) * std::sin(angle) * std::cos(angle) * compliance_of(p) / 1.4,
          Dimension::stress, bhandari("eq. 17.32"),
          worked("{σc}²·sin {α}°·cos {α}°·(1/{Ep} + 1/{Eg})/1.4",
                 {{"σc", strength},
                  {"α", angle / radians(1)},
                  {"Ep", p.members.front().elastic.youngs_modulus},
                  {"Eg", p.members.back().elastic.youngs_modulus}})};
}

}  // namespace

// Table 17.1. The cutter's corner is as round as the clearance allows.
Wheel wheel_of(const GearPair& p, size_t member) {
  const double to_normal = is_transverse(p) ? helix_cosine(p) : 1;
  const double dedendum = p.stub ? 1 : system_of(p) == 0 ? 1.157 : 1.25;
  Rack rack{p.module * to_normal, std::atan(std::tan(radians(p.pressure_angle)) * to_normal),
            (p.stub ? 0.8 : 1) * p.module, dedendum * p.module};
  rack.tip_radius = p.tip_radius.value_or(
      std::min((rack.dedendum - rack.addendum) / (1 - std::sin(rack.pressure_angle)),
               0.95 * full_tip_radius(rack)));
  return {rack, p.members.at(member).teeth, radians(member == 0 ? p.helix_angle : -p.helix_angle),
          p.members[member].bore};
}

double centre_distance_of(const GearPair& p) {
  return (pitch_diameter(p, 0) + pitch_diameter(p, 1)) / 2;
}

double first_tooth_angle(const GearPair& p, size_t member) {
  return member == 0 ? 0 : pi + pi / p.members.at(member).teeth;
}

// The book's table runs from 1 to 20 mm. The rest are from ISO 54.
std::vector<double> standard_modules(bool second_choice) {
  std::vector<double> all = {1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10, 12, 16, 20, 25, 32, 40, 50};
  if (second_choice)
    all.insert(all.end(),
               {1.125, 1.375, 1.75, 2.25, 2.75, 3.5, 4.5, 5.5, 7, 9, 11, 14, 18, 22, 28, 36, 45});
  std::ranges::sort(all);
  return all;
}

Quantity tangential_force(const GearPair& p) {
  const double d = pitch_diameter(p, 0);
  return {"tangential_force", (p.herringbone ? 1 : 2) * p.torque / d, force,
          p.herringbone ? bhandari("18.9: on each half") : bhandari("17.11"),
          worked(p.herringbone ? "{Mt}/{d}" : "2·{Mt}/{d}", {{"Mt", p.torque}, {"d", d}})};
}

Quantity pitch_line_velocity(const GearPair& p) {
  const double d = pitch_diameter(p, 0);
  return {"velocity", p.velocity.value_or(pi * d * p.speed / 60000), Dimension::velocity,
          bhandari("eq. 17.23"), worked("π·{d}·{n}/60000", {{"d", d}, {"n", p.speed}})};
}

Quantity form_factor(const GearPair& p, size_t member) {
  const std::string name = p.members[member].name + "_form_factor";
  if (const auto given = p.members[member].form_factor)
    return {name, *given, Dimension::ratio, cited(Origin::user)};
  const Wheel spur = virtual_wheel(wheel_of(p, member));
  const auto system = system_of(p);
  if (system == 1 && spur.teeth >= 15 && !is_transverse(p))
    return {name, tabled_form_factor(spur.teeth), Dimension::ratio, bhandari("table 17.3")};
  const auto by_parabola = [&] {
    return Quantity{name,
                    inscribed_form_factor(spur),
                    Dimension::ratio,
                    "the parabola in the tooth",
                    {"t²/(6·h·m)"}};
  };
  if (!system) return by_parabola();
  const auto [limit, fall] =
      std::array<std::array<double, 2>, 3>{{{0.124, 0.684}, {0.154, 0.912}, {0.175, 0.841}}}.at(
          *system);
  const double by_formula = pi * (limit - fall / spur.teeth);
  // Lewis's formulas start at 12 teeth. With fewer, the tooth's own shape may give less.
  if (spur.teeth < 12 && inscribed_form_factor(spur) < by_formula) return by_parabola();
  return {name, by_formula, Dimension::ratio, "Lewis's y, times π",
          worked(fmt::format("π·({} − {}/{{z'}})", limit, fall), {{"z'", spur.teeth}})};
}

VelocityRule velocity_rule_of(const GearPair& p) {
  using enum VelocityRule;
  if (p.velocity_rule) return *p.velocity_rule;
  const double velocity = pitch_line_velocity(p).value;
  if (is_transverse(p)) return velocity <= 10 ? hobbed : velocity <= 20 ? fast : very_fast;
  if (is_helical(p)) return precision;
  return velocity < 10 ? ordinary : velocity < 20 ? hobbed : precision;
}

std::vector<Quantity> velocity_steps(const GearPair& p) {
  const Quantity factor = velocity_factor(p);
  const double tangential = tangential_force(p).value;
  return {
      factor,
      {"effective_load", p.service_factor * tangential / factor.value, force, bhandari("eq. 17.24"),
       worked("{Cs}·{Pt}/{Cv}",
              {{"Cs", p.service_factor}, {"Pt", tangential}, {"Cv", factor.value}})}};
}

std::vector<Quantity> buckingham_steps(const GearPair& p) {
  const Quantity error = tooth_error(p);
  const Quantity stiffness = deformation_factor(p);
  const double tangential = tangential_force(p).value;
  const double v = pitch_line_velocity(p).value;
  const double cosine = helix_cosine(p);
  const double blow = stiffness.value * error.value * p.face_width * square(cosine) + tangential;
  const double dynamic = 21 * v * blow * cosine / (21 * v + std::sqrt(blow));
  const auto with = [&](const char* pattern) {
    return worked(pattern, {{"v", v},
                            {"C", stiffness.value},
                            {"e", error.value},
                            {"b", p.face_width},
                            {"Pt", tangential},
                            {"ψ", std::abs(p.helix_angle)},
                            {"Cs", p.service_factor},
                            {"Pd", dynamic}});
  };
  return {error,
          stiffness,
          {"dynamic_load", dynamic, force,
           is_helical(p) ? bhandari("eq. 18.21") : bhandari("eq. 17.26"),
           with(is_helical(p) ? "21·{v}·({C}·{e}·{b}·cos² {ψ}° + {Pt})·cos {ψ}°/(21·{v} + "
                                "√({C}·{e}·{b}·cos² {ψ}° + {Pt}))"
                              : "21·{v}·({C}·{e}·{b} + {Pt})/(21·{v} + √({C}·{e}·{b} + {Pt}))")},
          {"effective_load", p.service_factor * tangential + dynamic, force, bhandari("eq. 17.25"),
           with("{Cs}·{Pt} + {Pd}")}};
}

double effective_load(const GearPair& p) {
  return (p.by_buckingham ? buckingham_steps(p) : velocity_steps(p)).back().value;
}

std::optional<Quantity> beam_strength(const GearPair& p, size_t member) {
  const GearMember& own = p.members[member];
  if (!own.allowable_stress) return std::nullopt;
  const double y = form_factor(p, member).value;
  return Quantity{
      own.name + "_beam_strength", p.module * p.face_width * *own.allowable_stress * y, force,
      is_helical(p) && !is_transverse(p) ? bhandari("eq. 18.18") : bhandari("eq. 17.16"),
      worked("{m}·{b}·{σb}·{Y}",
             {{"m", p.module}, {"b", p.face_width}, {"σb", *own.allowable_stress}, {"Y", y}})};
}

std::vector<Quantity> wear_steps(const GearPair& p) {
  if (p.members.size() < 2 || !(p.hardness || p.surface_strength || p.load_stress_factor))
    return {};
  const double pinion = p.members[0].teeth;
  const double gear = p.members[1].teeth;
  const double q = 2 * gear / (gear + pinion);
  const double d = pitch_diameter(p, 0);
  const Quantity k = load_stress_factor(p);
  return {{"ratio_factor", q, Dimension::ratio, bhandari("eq. 17.31"),
           worked("2·{zg}/({zg} + {zp})", {{"zg", gear}, {"zp", pinion}})},
          k,
          {"wear_strength", p.face_width * q * d * k.value / square(helix_cosine(p)), force,
           is_helical(p) ? bhandari("eq. 18.24") : bhandari("eq. 17.33"),
           worked(is_helical(p) ? "{b}·{Q}·{d}·{K}/cos² {ψ}°" : "{b}·{Q}·{d}·{K}",
                  {{"b", p.face_width},
                   {"Q", q},
                   {"d", d},
                   {"K", k.value},
                   {"ψ", std::abs(p.helix_angle)}})}};
}

HandbookValue peak_root_stress(const GearPair& p, size_t member) {
  const Wheel spur = virtual_wheel(wheel_of(p, member));
  const RootFactors din = root_factors_of(spur);
  const double load = tooth_load(p, member);
  return {cited(Origin::din_3990, ", load at the tip"),
          load * din.form * din.stress / (spur.rack.module * p.face_width),
          din.notch >= 1 && din.notch < 8, "1 <= qs < 8",
          worked("{Peff}·{YFa}·{YSa}/({mn}·{b})", {{"Peff", load},
                                                   {"YFa", din.form},
                                                   {"YSa", din.stress},
                                                   {"mn", spur.rack.module},
                                                   {"b", p.face_width}})};
}

std::vector<Check> ratings_of(const GearPair& p) {
  const double load = effective_load(p);
  std::vector<Check> checks;
  for (size_t i = 0; i < p.members.size(); ++i) {
    const std::optional<Quantity> strength = beam_strength(p, i);
    if (!strength) continue;
    const Check check{"bending", strength->value / load,    p.safety_factor, CheckBasis::handbook,
                      {},        "the " + p.members[i].name};
    if (checks.empty() || check.safety_factor < checks[0].safety_factor) checks = {check};
  }
  if (const std::vector<Quantity> wear = wear_steps(p); !wear.empty())
    checks.push_back({"wear", wear.back().value / load, p.wear_safety_factor});
  return checks;
}

std::optional<Check> root_check(const GearPair& p, size_t member, double stress) {
  const GearMember& own = p.members[member];
  if (!own.strength.known()) return std::nullopt;
  return Check{.name = "root_" + check_name(own.strength),
               .safety_factor = uniaxial_safety_factor(own.strength, stress),
               .required = p.safety_factor,
               .place = "the " + own.name};
}

std::vector<Check> checks_of(const GearPair& p) {
  std::vector<Check> checks = ratings_of(p);
  std::optional<Check> worst;
  for (size_t i = 0; i < p.members.size(); ++i) {
    const std::optional<Check> root = root_check(p, i, peak_root_stress(p, i).value);
    if (root && (!worst || root->safety_factor < worst->safety_factor)) worst = root;
  }
  if (worst) checks.push_back(*worst);
  return checks;
}

bool is_safe(const GearPair& p) { return std::ranges::all_of(checks_of(p), &Check::passes); }

double torque_capacity(GearPair p) {
  const Test fails = [&](double torque) {
    p.torque = torque;
    return !is_safe(p);
  };
  constexpr double least = 1e-9;
  // The search ends just on the side that fails.
  return fails(least) ? 0 : bisected(least, 1e18, fails) * (1 - 1e-10);
}

// The wear strength grows with the square of the hardness.
double least_hardness(GearPair p) {
  p.hardness = 100;
  return 100 * std::sqrt(p.wear_safety_factor * effective_load(p) / wear_steps(p).back().value);
}

double tooth_load(const GearPair& p, size_t member) {
  return p.torque > 0 ? effective_load(p) : p.module * p.face_width * form_factor(p, member).value;
}

}  // namespace trunnion::gear
