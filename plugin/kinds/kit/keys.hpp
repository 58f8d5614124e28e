// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include <algorithm>
#include <concepts>
#include <initializer_list>
#include <optional>
#include <stdexcept>
#include <string>
#include <vector>

#include "plugin/input/inputs.hpp"

// A kind declares each key once, as a constant. Its table and its reader both use that constant, so
// a misspelt key or choice does not compile.
namespace trunnion {

/// Any value above zero that a machine could have, in internal units.
constexpr Limits positive_limits(Dimension dimension) {
  return dimension == Dimension::length ? size_limits : Limits{1e-9, 1e15};
}

/// For a load, a stress or a distance that may point either way.
constexpr Limits signed_limits(Dimension dimension) {
  const double most = dimension == Dimension::moment                                     ? 1e15
                      : dimension == Dimension::length || dimension == Dimension::stress ? 1e6
                                                                                         : 1e12;
  return {-most, most};
}

/// The members that keys share mean what they do in Parameter.
struct NumberKey {
  const char* name;
  const char* symbol = "";
  const char* help;
  Dimension dimension = Dimension::length;
  Limits limits = positive_limits(dimension);
  bool required = false;
  const char* fallback = "";
  const char* derived = "";  ///< it also lets the user write auto
  const char* example = "";
  bool beyond_handbook = false;
};

/// A whole number.
struct CountKey {
  const char* name;
  const char* symbol = "";
  const char* help;
  int least = 1;
  int most = 10000;
  bool required = false;
  std::optional<int> fallback;
  const char* derived = "";
  const char* example = "";
};

/// True or false.
struct FlagKey {
  const char* name;
  const char* help;
  bool otherwise = false;  ///< where it is not given
};

/// One of a few words, each of which stands for a value of `Choice`.
template <class Choice>
struct ChoiceKey {
  struct Word {
    const char* text;
    Choice choice;
  };

  const char* name;
  const char* help;
  std::initializer_list<Word> words;
  bool required = false;
  std::optional<Choice> fallback;
  const char* derived = "";

  std::string text_of(Choice choice) const {
    const auto word = std::ranges::find(words, choice, &Word::choice);
    if (word == words.end())
      throw std::logic_error(std::string(name) + " has no word for a choice");
    return word->text;
  }
};

/// The path of a file. It starts at the part file's folder, or on the command line at the current
/// one.
struct PathKey {
  const char* name;
  const char* help;
  size_t largest_file;  ///< in bytes
  bool required = false;
  const char* example = "";
};

template <class Key>
concept TypedKey = std::same_as<decltype(Key::name), const char*>;

// A key's row in its kind's table.

Parameter parameter_of(const NumberKey& key);
Parameter parameter_of(const CountKey& key);
Parameter parameter_of(const FlagKey& key);
Parameter parameter_of(const PathKey& key);
template <class Choice>
Parameter parameter_of(const ChoiceKey<Choice>& key) {
  Parameter parameter{.name = key.name,
                      .help = key.help,
                      .is_text = true,
                      .required = key.required,
                      .fallback = key.fallback ? key.text_of(*key.fallback) : "",
                      .derived = key.derived};
  for (const auto& word : key.words) parameter.choices.emplace_back(word.text);
  // `new` must write a part that can be read.
  if (key.required) parameter.example = parameter.choices.front();
  return parameter;
}

inline void append(std::vector<Parameter>& table, const std::vector<Parameter>& more) {
  table.insert(table.end(), more.begin(), more.end());
}
void append(std::vector<Parameter>& table, const TypedKey auto& key) {
  table.push_back(parameter_of(key));
}

/// From keys and from shared tables, in the order that `list` and `new` are to show them.
std::vector<Parameter> table_of(const auto&... rows) {
  std::vector<Parameter> table;
  (append(table, rows), ...);
  return table;
}

// read() is for a key that must have a value, and throws InputError if it has none. read_optional()
// is for one that need not. read_or() takes the kind's own value where the user gives none, and
// records it among the inputs that the result shows.

double read(const Inputs& in, const NumberKey& key);
std::optional<double> read_optional(const Inputs& in, const NumberKey& key);
double read_or(Inputs& in, const NumberKey& key, double value);

int read(const Inputs& in, const CountKey& key);
std::optional<int> read_optional(const Inputs& in, const CountKey& key);

bool read(const Inputs& in, const FlagKey& key);

/// The file as it was when the run began.
const NamedFile& read(const Inputs& in, const PathKey& key);

template <class Choice>
std::optional<Choice> read_optional(const Inputs& in, const ChoiceKey<Choice>& key) {
  const std::string text = in.text(key.name);
  for (const auto& word : key.words) {
    if (text == word.text) return word.choice;
  }
  return std::nullopt;
}

template <class Choice>
Choice read(const Inputs& in, const ChoiceKey<Choice>& key) {
  if (const std::optional<Choice> choice = read_optional(in, key)) return *choice;
  in.refuse_as_missing(key.name);
}

template <class Choice>
Choice read_or(Inputs& in, const ChoiceKey<Choice>& key, Choice value) {
  in.text_or(key.name, key.text_of(value));
  return read(in, key);
}

/// Whether the user wrote it, even as auto.
bool given(const Inputs& in, const TypedKey auto& key) { return in.given(key.name); }

/// Throws InputError, naming the key and its value, unless `holds`.
void require(const Inputs& in, bool holds, const TypedKey auto& key, const std::string& rule) {
  in.require(holds, key.name, rule);
}

/// Throws InputError if the user gave any of the keys.
void refuse(const Inputs& in, const std::string& why, const TypedKey auto&... keys) {
  (require(in, !given(in, keys), keys, why), ...);
}

/// "D = 45 mm", for messages.
inline std::string cite(const Inputs& in, const NumberKey& key) { return in.cite(key.name); }

/// Records the result of a sizing procedure. An exported part file keeps it.
inline void set_sized(Inputs& in, const NumberKey& key, double value) {
  in.set_sized(key.name, value);
}

bool operator==(const NumberKey& one, const NumberKey& other);

/// The one of the two that the user gave. Throws InputError for both or neither; `rule` replaces
/// the usual words.
NumberKey one_of(const Inputs& in, const NumberKey& first, const NumberKey& second,
                 const std::string& rule = "");

}  // namespace trunnion
