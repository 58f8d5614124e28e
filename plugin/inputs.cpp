// SPDX-License-Identifier: GPL-2.0-or-later
#include "plugin/inputs.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "analytic/errors.hpp"
#include "analytic/text.hpp"

namespace trunnion {
namespace {

std::string label_of(const Parameter& parameter) {
  return parameter.symbol.empty() ? parameter.name
                                  : fmt::format("{} ({})", parameter.symbol, parameter.name);
}

std::string fault_in(const Entry& entry, const Parameter* parameter, const std::string& rule) {
  const std::string also =
      parameter && entry.key == parameter->symbol ? " (" + parameter->name + ")" : "";
  return fmt::format("{}{} = {}{}: {}", entry.origin.empty() ? "" : entry.origin + ": ",
                     printable(entry.key), printable(entry.text), also, rule);
}

std::string unknown_key(const std::vector<Parameter>& parameters, const std::string& kind,
                        const std::string& key) {
  std::vector<std::string> names;
  std::vector<std::string> labels;
  for (const Parameter& parameter : parameters) {
    names.push_back(parameter.name);
    if (!parameter.symbol.empty()) names.push_back(parameter.symbol);
    labels.push_back(label_of(parameter));
  }
  return fmt::format("unknown key.{} {} takes {}", suggestion(key, names), kind,
                     fmt::join(labels, ", "));
}

std::string read_text(const Parameter& parameter, const std::string& text) {
  if (parameter.choices.empty()) {
    if (trimmed(text).empty() || printable(text) != text)
      throw InputError("must be one line of UTF-8 text, of 1 to 200 bytes");
    return text;
  }
  for (const std::string& choice : parameter.choices) {
    if (folded(choice) == folded(text)) return choice;
  }
  throw InputError(fmt::format("must be one of {}.{}", allowed_values(parameter),
                               suggestion(text, parameter.choices)));
}

double read_number(const Parameter& parameter, const std::string& text) {
  const double value = parse_value(text, parameter.dimension);
  if (value >= parameter.limits.least && value <= parameter.limits.most) return value;
  const bool positive = value <= 0 && parameter.limits.least > 0;
  throw InputError(fmt::format("must be {}from {}", positive ? "greater than 0: " : "",
                               allowed_values(parameter)));
}

void read_value(Input& input, const std::string& text) {
  const Parameter& parameter = *input.parameter;
  if (parameter.is_text) {
    input.text = read_text(parameter, text);
  } else if (folded(text) != "auto") {
    input.number = read_number(parameter, text);
  } else if (parameter.derived.empty()) {
    throw InputError("there is no procedure that sizes it; give a value");
  }
}

}  // namespace

const Parameter* find_parameter(const std::vector<Parameter>& parameters, const std::string& key) {
  const auto found = std::ranges::find_if(parameters, [&](const Parameter& parameter) {
    return !key.empty() && (key == parameter.symbol || folded(key) == folded(parameter.name));
  });
  return found == parameters.end() ? nullptr : &*found;
}

Inputs::Inputs(const std::vector<Parameter>& parameters, const Case& asked) {
  for (const Parameter& parameter : parameters) _inputs.push_back({&parameter});
  std::vector<std::string> faults;
  for (const Entry& entry : asked.entries) {
    const Parameter* parameter = find_parameter(parameters, entry.key);
    if (parameter == nullptr) {
      faults.push_back(fault_in(entry, nullptr, unknown_key(parameters, asked.kind, entry.key)));
      continue;
    }
    std::optional<Entry>& kept = _inputs[parameter - parameters.data()].entry;
    if (kept && !entry.origin.empty())
      faults.push_back(fault_in(entry, parameter, "already given at " + kept->origin));
    kept = entry;
  }
  for (Input& input : _inputs) {
    const Parameter& parameter = *input.parameter;
    if (input.entry) {
      try {
        read_value(input, input.entry->text);
      } catch (const InputError& error) {
        faults.push_back(fault_in(*input.entry, &parameter, error.what()));
      }
    } else if (parameter.required) {
      faults.push_back(fmt::format("{} is missing: {}", label_of(parameter), parameter.help));
    } else if (!parameter.fallback.empty()) {
      read_value(input, parameter.fallback);
    }
  }
  if (!faults.empty()) throw InputError(fmt::format("{}", fmt::join(faults, "\n")));
}

size_t Inputs::index_of(const std::string& name) const {
  const auto found =
      std::ranges::find(_inputs, name, [](const Input& input) { return input.parameter->name; });
  if (found == _inputs.end()) throw std::logic_error("no parameter is named " + name);
  return found - _inputs.begin();
}

bool Inputs::takes(const std::string& name) const {
  return std::ranges::any_of(_inputs,
                             [&](const Input& input) { return input.parameter->name == name; });
}

double Inputs::number(const std::string& name) const {
  const Input& input = at(name);
  if (!input.number)
    throw InputError(
        fmt::format("{} is missing: {}", label_of(*input.parameter), input.parameter->help));
  return *input.number;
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

void Inputs::require(bool holds, const std::string& name, const std::string& rule) const {
  if (holds) return;
  const Input& input = at(name);
  if (input.entry) throw InputError(fault_in(*input.entry, input.parameter, rule));
  throw InputError(
      fmt::format("{}: {}", input.number ? cite(name) : label_of(*input.parameter), rule));
}

std::string Inputs::cite(const std::string& name) const {
  const Parameter& parameter = *at(name).parameter;
  return fmt::format("{} = {}", parameter.symbol.empty() ? name : parameter.symbol,
                     with_unit(number(name), parameter.dimension, 7));
}

}  // namespace trunnion
