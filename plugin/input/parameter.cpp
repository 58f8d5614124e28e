// SPDX-License-Identifier: GPL-2.0-or-later
#include "plugin/input/parameter.hpp"

#include <algorithm>
#include <charconv>
#include <cmath>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "analytic/core/text.hpp"
#include "plugin/input/synonyms.hpp"

namespace trunnion {
namespace {

const EntryList* list_named(const Schema& schema, const std::string& name) {
  const auto found = std::ranges::find(schema.lists, name,
                                       [](const EntryList& list) { return folded(list.name); });
  return found != schema.lists.end() ? &*found : nullptr;
}

const Parameter* parameter_named(const std::vector<Parameter>& parameters,
                                 const std::string& word) {
  const std::string name = folded(word);
  if (name.empty()) return nullptr;
  for (const Parameter& parameter : parameters) {
    if (word == parameter.symbol || name == folded(parameter.name)) return &parameter;
  }
  return parameter_called(word, parameters);
}

}  // namespace

KeyMeaning meaning_of(const Schema& schema, const std::string& key) {
  const std::vector<std::string> words = split(key, '.');
  KeyMeaning meaning;
  if (words.size() == 3) {
    const EntryList* list = list_named(schema, folded(words[0]));
    if (list == nullptr) list = list_named(schema, usual_list_name(words[0]));
    const char* end = words[1].data() + words[1].size();
    if (list == nullptr || std::from_chars(words[1].data(), end, meaning.number).ptr != end ||
        meaning.number < 1 || meaning.number > 1000 * most_entries)
      return {};
    meaning.list = list;
    meaning.name = fmt::format("{}.{}.", list->name, meaning.number);
  } else if (words.size() != 1) {
    return {};
  }
  meaning.parameter = parameter_named(
      meaning.list != nullptr ? meaning.list->parameters : schema.parameters, words.back());
  if (meaning.parameter != nullptr) meaning.name += meaning.parameter->name;
  return meaning;
}

std::string allowed_values(const Parameter& parameter) {
  if (parameter.names_material) return "the names that `trunnion list materials` shows";
  if (parameter.is_text) return fmt::format("{}", fmt::join(parameter.choices, ", "));
  const auto [least, most] = parameter.limits;
  if (std::isinf(least) && std::isinf(most)) return "";
  return fmt::format("{} to {}", figures(to_output(least, parameter.dimension)),
                     with_unit(most, parameter.dimension));
}

std::string default_of(const Parameter& parameter) {
  if (parameter.required) return "required";
  if (!parameter.fallback.empty()) return parameter.fallback;
  return parameter.derived.empty() ? "optional" : parameter.derived;
}

}  // namespace trunnion
