// SPDX-License-Identifier: GPL-2.0-or-later
#include "plugin/kinds/kinds.hpp"

namespace trunnion {

Parameter required_size(std::string name, std::string symbol, std::string help,
                        std::string example) {
  return {std::move(name),
          std::move(symbol),
          std::move(help),
          Dimension::length,
          size_limits,
          false,
          {},
          true,
          "",
          "",
          std::move(example)};
}

Parameter optional_size(std::string name, std::string symbol, std::string help,
                        std::string derived) {
  Parameter size{std::move(name), std::move(symbol), std::move(help), Dimension::length,
                 size_limits};
  size.derived = std::move(derived);
  return size;
}

Parameter size_from_zero(std::string name, std::string symbol, std::string help) {
  Parameter size{std::move(name),
                 std::move(symbol),
                 std::move(help),
                 Dimension::length,
                 {0, size_limits.most}};
  size.fallback = "0";
  return size;
}

Parameter load_parameter(std::string name, std::string help, std::string example) {
  const bool force = name == "force";
  const double most = force ? 1e12 : 1e15;
  Parameter load{std::move(name),
                 "",
                 std::move(help),
                 force ? Dimension::force : Dimension::moment,
                 {-most, most}};
  load.example = std::move(example);
  return load;
}

std::vector<Parameter> with_common(std::vector<Parameter> own) {
  std::vector<std::string> names;
  for (const Material& material : materials()) names.push_back(material.name);
  own.insert(own.end(), {
                            {.name = "material",
                             .help = "sets the elastic constants and the strengths",
                             .is_text = true,
                             .choices = names,
                             .fallback = "steel",
                             .example = "40C8"},
                            {.name = "youngs_modulus",
                             .symbol = "E",
                             .help = "Young's modulus",
                             .dimension = Dimension::stress,
                             .limits = {0.01, 2e6},
                             .derived = "the material's"},
                            {.name = "poisson_ratio",
                             .symbol = "nu",
                             .help = "Poisson's ratio",
                             .limits = {0, 0.49},
                             .derived = "the material's"},
                            {.name = "yield_strength",
                             .help = "with a load, turns the yield check on",
                             .dimension = Dimension::stress,
                             .limits = {0.001, 1e5},
                             .derived = "the material's, if known"},
                            {.name = "tensile_strength",
                             .help = "with no yield strength, the part is checked as brittle",
                             .dimension = Dimension::stress,
                             .limits = {0.001, 1e5},
                             .derived = "the material's, if known"},
                            {.name = "safety_factor",
                             .help = "the least that passes a check",
                             .limits = {0.1, 1000},
                             .fallback = "1",
                             .example = "1.5"},
                            {.name = "name",
                             .help = "the part's name in files and reports",
                             .is_text = true,
                             .derived = "the kind"},
                        });
  return own;
}

Elastic read_elastic(Inputs& inputs) {
  const Elastic named = find_material(inputs.text("material"))->elastic;
  return {inputs.number_or("youngs_modulus", named.youngs_modulus),
          inputs.number_or("poisson_ratio", named.poisson_ratio)};
}

Strength read_strength(Inputs& inputs) {
  const Material& material = *find_material(inputs.text("material"));
  if (material.yield_strength) inputs.number_or("yield_strength", *material.yield_strength);
  if (material.tensile_strength) inputs.number_or("tensile_strength", *material.tensile_strength);
  const Strength strength{inputs.optional("yield_strength"), inputs.optional("tensile_strength"),
                          inputs.number("safety_factor")};
  // Passing silently, with no check made, would read as a safe part.
  inputs.require(
      strength.known() || strength.safety_factor == 1, "safety_factor",
      "there is no strength to check it against; give yield_strength, or a material such as 40C8");
  return strength;
}

}  // namespace trunnion
