// SPDX-License-Identifier: GPL-2.0-or-later
#include "plugin/input/inputs.hpp"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <map>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "analytic/core/errors.hpp"
#include "analytic/core/numbers.hpp"
#include "analytic/core/text.hpp"
#include "analytic/strength/grades.hpp"
#include "plugin/input/named_files.hpp"
#include "plugin/input/synonyms.hpp"
#include "plugin/input/values.hpp"

namespace trunnion {
namespace {

constexpr size_t most_faults = 20;

std::string label_of(const Parameter& parameter) {
  return parameter.symbol.empty() ? parameter.name
                                  : fmt::format("{} ({})", parameter.symbol, parameter.name);
}

std::string fault_in(const Entry& entry, const Parameter* parameter, const std::string& rule) {
  const std::string also =
      parameter && entry.key == parameter->symbol ? " (" + parameter->name + ")" : "";
  const bool is_retyped = entry.typed && !entry.typed->empty();
  return fmt::format("{}{} = {}{}: {}", entry.origin.empty() ? "" : entry.origin + ": ",
                     printable(entry.key), printable(is_retyped ? *entry.typed : entry.text), also,
                     rule);
}

std::string unknown_key(const Schema& schema, const std::string& kind, const std::string& key) {
  const EntryList* list = meaning_of(schema, key).list;
  std::vector<std::string> labels;
  for (const Parameter& parameter : list != nullptr ? list->parameters : schema.parameters) {
    if (parameter.group.empty()) labels.push_back(label_of(parameter));
  }
  const std::vector<std::string> words = split(key, '.');
  if (list != nullptr) {
    // In TOML, whatever follows a [[table]] belongs to it.
    const bool strayed = meaning_of(schema, words.back()).parameter != nullptr;
    return fmt::format("unknown key.{} A {} takes {}",
                       strayed ? " The part's own keys go above the first [[...]]."
                               : key_hint(words.back(), list->parameters),
                       list->name, fmt::join(labels, ", "));
  }
  std::string hint = words.size() == 1 ? key_hint(key, schema.parameters) : "";
  if (hint.empty()) hint = list_hint(words.front(), schema.lists);
  for (const EntryList& other : schema.lists) {
    if (hint.empty() && usual_list_name(words.front()) == folded(other.name)) {
      hint = fmt::format(" That is a list, whose keys are like {}.1.{}.", other.name,
                         other.parameters.front().name);
    }
    labels.push_back(fmt::format("[[{0}]] or {0}.N.KEY", other.name));
  }
  return fmt::format("unknown key.{} {} takes {}, and more; see `trunnion list {}`", hint, kind,
                     fmt::join(labels, ", "), kind);
}

// Counted before any entry is made, since each takes some kB.
std::map<const EntryList*, int> list_lengths(const Schema& schema, const Case& asked) {
  std::map<const EntryList*, int> lengths;
  int total = 0;
  for (const Entry& entry : asked.entries) {
    if (entry.key.find('.') == std::string::npos) continue;
    const KeyMeaning meaning = meaning_of(schema, entry.key);
    if (meaning.parameter == nullptr || meaning.list == nullptr) continue;
    int& length = lengths[meaning.list];
    total += std::max(0, meaning.number - length);
    length = std::max(length, meaning.number);
    if (total > most_entries)
      throw InputError(
          fault_in(entry, nullptr,
                   fmt::format("a part may have {} entries in all its lists, which is the limit",
                               most_entries)));
  }
  return lengths;
}

// A choice such as the property class 8.8 may be written 8,8 or 8.80.
bool same_number(const std::string& choice, const std::string& text) {
  const auto wanted = leading_number(choice);
  if (!wanted || !wanted->rest.empty()) return false;
  const std::string plain = plain_text(text);
  const auto written = leading_number(plain);
  return written && written->rest.empty() && written->value == wanted->value;
}

std::string read_text(const Parameter& parameter, const std::string& text) {
  if (parameter.largest_file) {
    const auto is_control = [](unsigned char c) { return c < ' ' || c == 127; };
    if (trimmed(text).empty() || !is_utf8(text) || std::ranges::any_of(text, is_control))
      throw InputError("must be the path of a file, as one line of UTF-8 text");
    return text;
  }
  if (parameter.choices.empty()) {
    if (trimmed(text).empty() || printable(text) != text)
      throw InputError("must be one line of UTF-8 text, of 1 to 200 bytes");
    return text;
  }
  if (parameter.names_material) {
    if (const Material* material = find_material(text)) return material->name;
    throw InputError(unknown_material(text));
  }
  for (const std::string& choice : parameter.choices) {
    if (folded(choice) == folded(text) || same_number(choice, text)) return choice;
  }
  throw InputError(fmt::format("must be one of {}.{}", allowed_values(parameter),
                               suggestion(text, parameter.choices)));
}

double read_number(const Parameter& parameter, const Entry& entry) {
  const double value = number_for(parameter, entry.text);
  if (parameter.is_count && value != std::round(value)) throw InputError("must be a whole number");
  if (value >= parameter.limits.least && value <= parameter.limits.most) return value;
  const bool positive = value <= 0 && parameter.limits.least > 0;
  throw InputError(fmt::format(
      "must be {}from {}{}", positive ? "greater than 0: " : "", allowed_values(parameter),
      may_mark_thousands(parameter, entry) ? ". A single point is a decimal sign" : ""));
}

// A life is unlimited where none is given, unless blocks count their cycles: it is then their sum.
void read_unlimited_life(Input& life, const Schema& schema, const Case& asked) {
  std::optional<Entry>& cycles = life.entry;
  if (!cycles || !means_unlimited(cycles->text)) return;
  const bool counted = std::ranges::any_of(asked.entries, [&](const Entry& entry) {
    return meaning_of(schema, entry.key).name.ends_with(".cycles");
  });
  cycles->text = figures(life.parameter->limits.most);
  if (!counted) cycles.reset();
}

void read_value(Input& input, const Entry& entry) {
  const Parameter& parameter = *input.parameter;
  const bool is_flag = std::ranges::count(parameter.choices, "true") > 0;
  const std::string text = is_flag ? as_flag(entry.text) : entry.text;
  if (parameter.is_text) {
    input.text = read_text(parameter, text);
  } else if (folded(text) != "auto") {
    input.number = read_number(parameter, entry);
  } else if (parameter.derived.empty()) {
    throw InputError("there is no procedure that sizes it; give a value");
  }
}

}  // namespace

Inputs::Inputs(const std::vector<Parameter>& parameters, std::string list, int number)
    : _list(std::move(list)), _number(number) {
  const std::string prefix = _list.empty() ? "" : fmt::format("{}.{}.", _list, number);
  for (const Parameter& parameter : parameters)
    _inputs.push_back({&parameter, prefix + parameter.name});
}

Inputs::Inputs(const Schema& schema, const Case& asked) : Inputs(schema.parameters, "", 0) {
  if (!asked.source.empty()) _source = asked.source + ": ";
  std::vector<std::string> faults = asked.faults;
  std::map<const EntryList*, std::vector<Inputs>> lists;
  for (const auto& [list, count] : list_lengths(schema, asked)) {
    for (int number = 1; number <= count; ++number)
      lists[list].push_back({list->parameters, list->name, number});
  }
  for (const Entry& entry : asked.entries) {
    if (faults.size() > most_faults) break;
    const auto [parameter, list, number, name] = meaning_of(schema, entry.key);
    if (parameter == nullptr) {
      faults.push_back(fault_in(entry, nullptr, unknown_key(schema, asked.kind, entry.key)));
      continue;
    }
    Inputs& owner = list != nullptr ? lists[list][number - 1] : *this;
    std::optional<Entry>& kept = owner._inputs[owner.index_of(parameter->name)].entry;
    if (kept && !entry.origin.empty())
      faults.push_back(fault_in(entry, parameter, "already given at " + kept->origin));
    kept = entry;
  }
  if (takes("cycles")) read_unlimited_life(_inputs[index_of("cycles")], schema, asked);
  _remarks = asked.remarks;
  // A key may be on a line that could not be read.
  const bool complete = asked.faults.empty() && faults.size() <= most_faults;
  read(asked, faults, complete);
  for (auto& [list, entries] : lists) {
    for (Inputs& entry : entries) {
      entry.read(asked, faults, complete);
      _entries.push_back(std::move(entry));
    }
  }
  // In the order of the file. Those with no line come last.
  std::ranges::stable_sort(faults, {}, [&](std::string_view fault) {
    int line = std::numeric_limits<int>::max();
    if (fault.starts_with(asked.source + ':'))
      std::from_chars(fault.begin() + asked.source.size() + 1, fault.end(), line);
    return line;
  });
  if (faults.size() > most_faults) {
    faults[most_faults] = "and more faults";
    faults.resize(most_faults + 1);
  }
  if (!faults.empty()) throw InputError(fmt::format("{}", fmt::join(faults, "\n")));
  _on_typing = remarks();
}

void Inputs::read(const Case& asked, std::vector<std::string>& faults, bool complete) {
  for (Input& input : _inputs) {
    const Parameter& parameter = *input.parameter;
    if (input.entry) {
      try {
        read_value(input, *input.entry);
        const NamedFile* named =
            parameter.largest_file ? find_file(asked.files, input.entry->text) : nullptr;
        if (named != nullptr) input.file = *named;
        for (const Remark& each : remarks_on(parameter, *input.entry)) remark(each);
      } catch (const InputError& error) {
        faults.push_back(fault_in(*input.entry, &parameter, error.what()));
      }
    } else if (parameter.required && complete) {
      faults.push_back(fmt::format("{} is missing: {}", label(parameter), parameter.help));
    } else if (!parameter.fallback.empty()) {
      read_value(input, {.text = parameter.fallback});
    }
  }
}

std::vector<Input> Inputs::all() const {
  std::vector<Input> inputs = _inputs;
  for (const Inputs& entry : _entries)
    inputs.insert(inputs.end(), entry._inputs.begin(), entry._inputs.end());
  return inputs;
}

std::span<Inputs> Inputs::entries(const std::string& list) {
  const auto first = std::ranges::find(_entries, list, &Inputs::_list);
  return {first, std::find_if(first, _entries.end(),
                              [&](const Inputs& entry) { return entry._list != list; })};
}

std::string Inputs::title() const {
  std::string origin;
  for (const Input& input : _inputs) {
    if (input.entry && origin.empty()) origin = input.entry->origin;
  }
  return fmt::format("{} {}{}", _list, _number, origin.empty() ? "" : " (" + origin + ")");
}

std::string Inputs::label(const Parameter& parameter) const {
  return (_list.empty() ? _source : title() + ": ") + label_of(parameter);
}

size_t Inputs::index_or(const std::string& name, size_t index) {
  Input& input = _inputs[index_of(name)];
  const std::vector<std::string>& choices = input.parameter->choices;
  if (!input.text) input.text = choices.at(index);
  return std::ranges::find(choices, *input.text) - choices.begin();
}

size_t Inputs::index_of(const std::string& name) const {
  const auto found = std::ranges::find(_inputs, name, [](const Input& input) -> const std::string& {
    return input.parameter->name;
  });
  if (found == _inputs.end()) throw std::logic_error("no parameter is named " + name);
  return found - _inputs.begin();
}

bool Inputs::takes(const std::string& name) const {
  return std::ranges::any_of(_inputs,
                             [&](const Input& input) { return input.parameter->name == name; });
}

double Inputs::number(const std::string& name) const {
  const std::optional<double>& number = at(name).number;
  if (!number) refuse_as_missing(name);
  return *number;
}

const NamedFile* Inputs::file(const std::string& name) const {
  const std::optional<NamedFile>& file = at(name).file;
  return file ? &*file : nullptr;
}

void Inputs::refuse_as_missing(const std::string& name) const {
  const Parameter& parameter = *at(name).parameter;
  throw InputError(fmt::format("{} is missing: {}", label(parameter), parameter.help));
}

std::string Inputs::text_or(const std::string& name, const std::string& text) {
  std::optional<std::string>& kept = _inputs[index_of(name)].text;
  if (!kept) kept = text;
  return *kept;
}

double Inputs::number_or(const std::string& name, double value) {
  std::optional<double>& number = _inputs[index_of(name)].number;
  if (!number) number = value;
  return *number;
}

void Inputs::set_sized(const std::string& name, double value) {
  Input& input = _inputs[index_of(name)];
  input.number = value;
  input.sized = true;
}

void Inputs::set_sized(const std::string& name, std::string text) {
  Input& input = _inputs[index_of(name)];
  input.text = std::move(text);
  input.sized = true;
}

void Inputs::require(bool holds, const std::string& name, const std::string& rule) const {
  if (holds) return;
  const Input& input = at(name);
  if (input.entry) throw InputError(fault_in(*input.entry, input.parameter, rule));
  throw InputError(fmt::format(
      "{}: {}", input.number && _list.empty() ? _source + cite(name) : label(*input.parameter),
      rule));
}

void Inputs::remark(const Remark& remark) {
  if (std::ranges::count(_remarks, remark.sentence, &Remark::sentence) == 0)
    _remarks.push_back(remark);
}

std::vector<Remark> Inputs::remarks() const {
  std::vector<Remark> all = _remarks;
  for (const Inputs& entry : _entries)
    all.insert(all.end(), entry._remarks.begin(), entry._remarks.end());
  // A worker is handed those on the typing all together, and must list them in the same order.
  std::stable_partition(all.begin(), all.end(), [&](const Remark& remark) {
    return std::ranges::count(_on_typing, remark.sentence, &Remark::sentence) > 0;
  });
  return all;
}

std::string Inputs::cite(const std::string& name) const {
  const Parameter& parameter = *at(name).parameter;
  return fmt::format("{} = {}", parameter.symbol.empty() ? name : parameter.symbol,
                     with_unit(number(name), parameter.dimension, 7));
}

}  // namespace trunnion
