// SPDX-License-Identifier: GPL-2.0-or-later
#include "plugin/input/idle_keys.hpp"

#include <algorithm>
#include <functional>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "analytic/core/errors.hpp"
#include "plugin/input/part_file.hpp"

namespace trunnion {
namespace {

// A shaft with hundreds of entries must not be worked out once more for each of them.
constexpr size_t most_tried = 30;

// The places, sizes and loads of a list's entries are too many to try, and are what the part is.
bool is_doubtful(const Input& input) {
  const Parameter& parameter = *input.parameter;
  if (!input.entry || input.sized || parameter.required || parameter.names_material) return false;
  if (parameter.is_text) return !parameter.choices.empty();
  const bool listed = input.key != parameter.name;
  return input.number && (!listed || parameter.dimension == Dimension::ratio ||
                          parameter.dimension == Dimension::angle);
}

// Such a key describes the part, so giving it is no mistake even where no formula needs it.
bool describes_part(const Parameter& parameter, bool solid) {
  const bool size = parameter.dimension == Dimension::length && parameter.group.empty();
  return parameter.name == "tensile_strength" || (solid && (parameter.beyond_handbook || size));
}

std::string sentence_on(const std::vector<std::string>& keys) {
  return fmt::format("{}: given, but {} nothing in the handbook's calculation.",
                     fmt::join(keys, ", "), keys.size() > 1 ? "they change" : "it changes");
}

// Near values and far ones, since a rule may be flat on one side of a step.
std::vector<std::string> other_values(const Input& input) {
  const Parameter& parameter = *input.parameter;
  std::vector<std::string> values = parameter.choices;
  if (input.text) {
    std::erase(values, *input.text);
    return values;
  }
  const double given = input.number.value_or(0);
  const auto [least, most] = parameter.limits;
  for (const double wanted : {0.9 * given, 1.1 * given, given + 1, given / 1000, given * 1000}) {
    const double value = std::clamp(wanted, least, most);
    if (value != given) values.push_back(exact_text(value, parameter.dimension));
  }
  return values;
}

// All that the user could see change, as one text.
std::string outcome_of(const Design& design) {
  const Result result = assess(design);
  std::string all;
  const auto add = [&](double value) { all += fmt::format("{:.10g} ", value); };
  for (const Input& input : design.inputs.all()) {
    if (input.sized) all += input.text.value_or("");
    if (input.sized) add(input.number.value_or(0));
  }
  for (const Quantity& quantity : result.results) add(quantity.value);
  for (const Check& check : result.checks) {
    add(check.safety_factor);
    add(check.required);
  }
  for (const Comparison& comparison : result.comparisons) {
    // A Kt of the user's own is listed even where no load is there to use it.
    for (const HandbookValue& handbook : comparison.handbook) {
      if (handbook.source.origin != Origin::user) add(handbook.value);
    }
  }
  return fmt::format("{}{}{}", all, fmt::join(result.conclusions, ""), result.reservations.size());
}

// A part file, with its outcome.
struct Trial {
  Case asked;
  std::string outcome;
};

Trial trial_of(const Design& design, const std::string& part_file) {
  Case asked = parse_part_file(part_file, "the part");
  asked.files = design.files;
  return {asked, outcome_of(design_of(asked))};
}

enum class Effect { none, some, unknown };

// A value that is refused shows nothing either way.
Effect effect_of(const Input& input, const Trial& trial, bool one_value = false) {
  Effect effect = Effect::unknown;
  Case asked = trial.asked;
  asked.entries.push_back({input.key});
  for (const std::string& value : other_values(input)) {
    asked.entries.back().text = value;
    try {
      if (outcome_of(design_of(asked)) != trial.outcome) return Effect::some;
      effect = Effect::none;
      if (one_value) break;
    } catch (const InputError&) {
      continue;
    } catch (const Failure&) {
      return Effect::some;
    }
  }
  return effect;
}

// Sizing takes many times as long as checking, and most keys show their effect without it.
std::vector<Input> idle_among(std::vector<Input> keys, const Design& design) {
  const bool automatic = std::ranges::any_of(design.inputs.all(), &Input::sized);
  if (!keys.empty() && automatic) {
    const Trial sized = trial_of(design, part_file_of(design));
    std::erase_if(keys, [&](const Input& key) { return effect_of(key, sized) == Effect::some; });
  }
  if (keys.empty()) return keys;
  const Trial whole = trial_of(design, part_file_as_asked(design));
  std::erase_if(keys, [&](const Input& key) {
    // What is only to be an assumption is not worth sizing the part again and again.
    const bool once = automatic && describes_part(*key.parameter, has_solid(design));
    return effect_of(key, whole, once) != Effect::none;
  });
  return keys;
}

}  // namespace

void warn_of_idle_keys(Result& result, const Design& design) {
  std::vector<Input> doubtful = design.inputs.all();
  std::erase_if(doubtful, std::not_fn(is_doubtful));
  if (doubtful.size() > most_tried) doubtful.resize(most_tried);

  std::vector<std::string> idle;
  std::vector<std::string> descriptive;
  for (const Input& input : idle_among(doubtful, design)) {
    (describes_part(*input.parameter, has_solid(design)) ? descriptive : idle).push_back(input.key);
  }
  if (!idle.empty()) result.warnings.push_back(sentence_on(idle));
  if (!descriptive.empty()) result.assumptions.push_back(sentence_on(descriptive));
}

}  // namespace trunnion
