// SPDX-License-Identifier: GPL-2.0-or-later
#include "plugin/kinds/kit/keys.hpp"

#include <string_view>

namespace trunnion {

Parameter parameter_of(const NumberKey& key) {
  return {.name = key.name,
          .symbol = key.symbol,
          .help = key.help,
          .dimension = key.dimension,
          .limits = key.limits,
          .required = key.required,
          .fallback = key.fallback,
          .derived = key.derived,
          .example = key.example,
          .beyond_handbook = key.beyond_handbook};
}

Parameter parameter_of(const CountKey& key) {
  return {.name = key.name,
          .symbol = key.symbol,
          .help = key.help,
          .limits = {1.0 * key.least, 1.0 * key.most},
          .required = key.required,
          .fallback = key.fallback ? std::to_string(*key.fallback) : "",
          .derived = key.derived,
          .example = key.example,
          .is_count = true};
}

Parameter parameter_of(const FlagKey& key) {
  return {.name = key.name,
          .help = key.help,
          .is_text = true,
          .choices = {"false", "true"},
          .derived = key.otherwise ? "true" : "false"};
}

Parameter parameter_of(const PathKey& key) {
  return {.name = key.name,
          .help = key.help,
          .is_text = true,
          .required = key.required,
          .example = key.example,
          .largest_file = key.largest_file};
}

double read(const Inputs& in, const NumberKey& key) { return in.number(key.name); }

std::optional<double> read_optional(const Inputs& in, const NumberKey& key) {
  return in.optional(key.name);
}

double read_or(Inputs& in, const NumberKey& key, double value) {
  return in.number_or(key.name, value);
}

int read(const Inputs& in, const CountKey& key) { return static_cast<int>(in.number(key.name)); }

std::optional<int> read_optional(const Inputs& in, const CountKey& key) {
  return in.optional(key.name) ? std::optional(read(in, key)) : std::nullopt;
}

bool read(const Inputs& in, const FlagKey& key) {
  const std::string text = in.text(key.name);
  return text.empty() ? key.otherwise : text == "true";
}

const NamedFile& read(const Inputs& in, const PathKey& key) {
  const NamedFile* file = in.file(key.name);
  if (file == nullptr) in.refuse_as_missing(key.name);
  return *file;
}

bool operator==(const NumberKey& one, const NumberKey& other) {
  return std::string_view(one.name) == other.name;
}

NumberKey one_of(const Inputs& in, const NumberKey& first, const NumberKey& second,
                 const std::string& rule) {
  require(in, given(in, first) != given(in, second), first,
          rule.empty() ? "give either this or " + std::string(second.name) : rule);
  return given(in, first) ? first : second;
}

}  // namespace trunnion
