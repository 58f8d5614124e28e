// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include <functional>
#include <map>

#include "analytic/core/errors.hpp"
#include "analytic/strength/section.hpp"
#include "plugin/kinds/kit/keys.hpp"
#include "plugin/kinds/kit/kind.hpp"

namespace trunnion {

// What the kinds' tables share.

Parameter required_size(std::string name, std::string symbol, std::string help,
                        std::string example);

/// `derived` says in words what is taken when it is left out.
Parameter optional_size(std::string name, std::string symbol, std::string help,
                        std::string derived);

/// A size that may be zero, and is by default.
Parameter size_from_zero(std::string name, std::string symbol, std::string help);

/// A force, a moment or a stress of either sign.
Parameter signed_parameter(std::string name, Dimension dimension, std::string help,
                           std::string example = "");
/// The same, then NAME_min, NAME_max, NAME_mean and NAME_amplitude for one that fluctuates.
std::vector<Parameter> fluctuating(const std::string& name, Dimension dimension,
                                   const std::string& help, const std::string& example = "");
Parameter number_parameter(std::string name, std::string help, Dimension dimension, Limits limits,
                           std::string derived = "");
Parameter choice_parameter(std::string name, std::string help, std::vector<std::string> choices,
                           std::string derived);
Parameter flag_parameter(std::string name, std::string help, std::string derived);
Parameter theory_parameter(std::string derived);
Parameter material_parameter(std::string name, std::string help, std::string derived);
Parameter name_parameter();
/// standard_sizes, which standard_size() reads.
Parameter sizes_parameter();
/// kt_tension, kt_bending and, with torsion, kt_torsion.
std::vector<Parameter> kt_parameters(bool torsion = true);

/// Replaces the examples for `new`. A name that is not in the table throws std::logic_error.
std::vector<Parameter> with_examples(std::vector<Parameter> table,
                                     const std::map<std::string, std::string>& examples);

/// The kind's own parameters, then the material, the strength, the safety factor and the name.
std::vector<Parameter> with_common(std::vector<Parameter> own);
/// The same, then the rules of fatigue and its load blocks. A block may have `block_extras` too.
Schema with_fatigue(std::vector<Parameter> own, const std::vector<Parameter>& block_extras = {});

Elastic read_elastic(Inputs& inputs);
/// Refuses a safety factor that has no strength to go with it.
Strength read_strength(Inputs& inputs);
Strength read_any_strength(Inputs& inputs);
Family read_family(const Inputs& inputs);
GivenKt read_kt(const Inputs& inputs);
/// The two extremes of NAME, of NAME_max and NAME_min in that order, or of NAME_mean and
/// NAME_amplitude.
std::optional<ByExtreme<double>> read_extremes(const Inputs& inputs, const std::string& name);
/// The same as a mean and an amplitude. The least must not be above the most.
std::optional<Cycle> read_cycle(const Inputs& inputs, const std::string& name);
/// A turning part reverses its whole bending moment.
inline Cycle as_turning(Cycle moment) { return {0, std::abs(moment.extreme())}; }

/// Throws InputError if the strengths are not enough for the rules.
FatigueRules read_fatigue(Inputs& inputs, const Strength& strength, bool rotating);
/// The first key of fatigue that the user wrote, if any, leaving out `except`.
std::optional<std::string> fatigue_key(Inputs& inputs, std::string_view except = "");
/// The largest load_factor of the blocks, and at least 1. A part's loads must be multiplied by it,
/// so that its other checks see the worst that it meets.
double heaviest_block(Inputs& inputs);
/// The rules for such loads, where one fluctuates. Where none does, any key of fatigue is refused.
std::optional<FatigueRules> read_fatigue_if(bool fluctuates, Inputs& inputs,
                                            const Strength& strength, bool rotating);

/// The answer of `read`, whose InputError has the reason alone and is put down to the key `name`.
template <class Read>
auto blaming(const Inputs& inputs, const std::string& name, Read read) {
  try {
    return read();
  } catch (const InputError& error) {
    inputs.require(false, name, error.what());
    throw;
  }
}

/// The next size up that is safe: a preferred number if the kind takes standard_sizes and the user
/// names a series, and otherwise as rounded_size() has it.
double standard_size(const Inputs& inputs, double least, const std::function<bool(double)>& safe);

/// Finds the least value of `size` that is safe and over `above`, rounds it up and records it.
LeastSize size_by(Inputs& inputs, const NumberKey& size, double above,
                  const std::function<bool(double)>& safe);

}  // namespace trunnion
