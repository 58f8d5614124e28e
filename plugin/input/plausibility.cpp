// SPDX-License-Identifier: GPL-2.0-or-later
#include "plugin/input/plausibility.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "analytic/core/text.hpp"
#include "plugin/input/material_file.hpp"
#include "plugin/kinds/kit/material.hpp"

namespace trunnion {
namespace {

// In MPa. Maraging steel stops at about 2500, and tungsten carbide in compression at 7000.
constexpr double strongest = 3000;
constexpr double beyond_any_strength = 20000;

// What is odd about one value, or "".
std::string oddity_of(const Inputs& inputs, const Parameter& parameter, double value) {
  const std::string& name = parameter.name;
  if (name.ends_with("youngs_modulus") || name == "shear_modulus") {
    // With no material named the part may be of plastic, and steel is only the default.
    const bool named = name == "youngs_modulus" && inputs.takes("material") &&
                       inputs.given("material") &&
                       !(inputs.takes("material_family") && inputs.given("material_family"));
    const double usual = named ? read_material(inputs, "material").elastic.youngs_modulus : value;
    if (value < usual / 2 || value > 2 * usual)
      return fmt::format("is far from the {} of {}", with_unit(usual, Dimension::stress),
                         inputs.text("material"));
    if (value < 700) return "is softer than any metal or hard plastic, and steel's is 207 GPa";
  } else if (parameter.dimension == Dimension::stress &&
             (name.ends_with("strength") || name.ends_with("allowable_stress") ||
              name.ends_with("endurance_limit"))) {
    if (value > strongest) return "is more than any steel bears";
    if (value < 2) return "is less than any metal or hard plastic bears";
  } else if (parameter.dimension == Dimension::density && value > 0 && value < 100) {
    return "is lighter than any solid, and steel's is 7.85 g/cm3";
  }
  return "";
}

// Loads that are out by a thousand show in the checks, or with no strength in the stresses.
std::string oddity_of(const Result& result) {
  const Check* worst = nullptr;
  for (const Check& check : result.checks) {
    if (check.safety_factor > 0 && (worst == nullptr || check.safety_factor < worst->safety_factor))
      worst = &check;
  }
  if (worst != nullptr && worst->safety_factor < 0.02)
    return fmt::format("The {} check fails {} times over", worst->name,
                       figures(1 / worst->safety_factor, 3));
  if (worst != nullptr && worst->safety_factor > 1000 && std::isfinite(worst->safety_factor))
    return fmt::format("The least safety factor is {}", figures(worst->safety_factor, 3));
  for (const Quantity& step : result.results) {
    if (step.dimension == Dimension::stress && step.name.find("stress") != std::string::npos &&
        std::abs(step.value) > beyond_any_strength)
      return fmt::format("{} is {}, which no material bears", step.name,
                         with_unit(step.value, Dimension::stress));
  }
  return "";
}

}  // namespace

std::vector<std::string> doubts_about_units(const Inputs& inputs, const Result& result) {
  const OwnMaterials materials(
      material_table(inputs.takes(material_file_key) ? inputs.file(material_file_key) : nullptr));
  std::vector<std::string> doubts;
  int sizes = 0;
  double largest_size = 0;
  const auto look_at = [&](const Inputs& own) {
    for (const Input& input : own.own()) {
      if (!input.entry || !input.number || input.sized) continue;
      const Dimension dimension = input.parameter->dimension;
      if (dimension == Dimension::length && input.parameter->limits.least > 0) {
        ++sizes;
        largest_size = std::max(largest_size, *input.number);
      }
      const std::string oddity = oddity_of(own, *input.parameter, *input.number);
      if (!oddity.empty())
        doubts.push_back(fmt::format("{} = {} {}. Check its unit: a bare number is in {}.",
                                     input.key, with_unit(*input.number, dimension), oddity,
                                     output_unit(dimension)));
    }
  };
  look_at(inputs);
  std::ranges::for_each(inputs.entries(), look_at);
  // One small size, such as a notch's radius, is nothing odd; a whole part in metres is.
  if (sizes > 2 && largest_size < 0.3)
    doubts.push_back(fmt::format("The largest size is {}. Check the units: a bare number is in mm.",
                                 with_unit(largest_size, Dimension::length)));
  if (const std::string oddity = oddity_of(result); !oddity.empty())
    doubts.push_back(oddity +
                     ". Check the units of the loads and sizes: a bare number is in N, mm or MPa.");
  return doubts;
}

}  // namespace trunnion
