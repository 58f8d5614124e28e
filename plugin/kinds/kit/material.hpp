// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include "analytic/core/result.hpp"
#include "analytic/strength/grades.hpp"
#include "plugin/input/inputs.hpp"

// The keys of a part's material and strength, which every kind that is loaded takes.
namespace trunnion {

/// The kind's own parameters, then the material, the strength, the safety factor and the name.
std::vector<Parameter> with_common(std::vector<Parameter> own);

Parameter material_parameter(std::string name, std::string help, std::string derived);

Elastic read_elastic(Inputs& inputs);
/// Refuses a safety factor that has no strength to go with it.
Strength read_strength(Inputs& inputs);
Strength read_any_strength(Inputs& inputs);
Family read_family(const Inputs& inputs);

/// The material that `key` names, which must be given or have a default. `inputs` are the part's,
/// or those of one of its entries. Its strengths are those of the stock's size, or of the weakest
/// size where that is not known.
Material read_material(const Inputs& inputs, const std::string& key);

double read_density(Inputs& inputs);

/// The key of the size that a material's strengths go by: gear_stock_size for gear_material.
std::string stock_key(const std::string& material_key);

/// The keys of the materials that the part names and that have a stock_key().
std::vector<std::string> stock_materials(const Inputs& inputs);

/// Warns of a condition or a size that had to be assumed, and of a size beyond the table.
void remark_on_material(Inputs& inputs, const std::string& key);

/// Adds to the conclusions each named material's condition, size, strengths and source.
void state_materials(Result& result, const Inputs& inputs);

}  // namespace trunnion
