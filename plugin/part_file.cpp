// SPDX-License-Identifier: GPL-2.0-or-later
#include "plugin/part_file.hpp"

#include <fmt/format.h>

#include "analytic/text.hpp"

namespace trunnion {
namespace {

// Texts have no control characters, so two escapes are enough.
std::string toml_string(const std::string& text) {
  return '"' + replaced(replaced(text, "\\", "\\\\"), "\"", "\\\"") + '"';
}

std::string toml_value(const Input& input) {
  if (input.text) return toml_string(*input.text);
  const std::string text = exact_text(input.number.value_or(0), input.parameter->dimension);
  return text.find(' ') == std::string::npos ? text : toml_string(text);
}

std::string heading(const Kind& kind) {
  return fmt::format("format = {}\nkind = \"{}\"\n\n", file_format, kind.name);
}

}  // namespace

std::string exact_text(double value, Dimension dimension) {
  if (dimension == Dimension::ratio || dimension == Dimension::length)
    return fmt::format("{}", value);
  const std::string usual =
      fmt::format("{} {}", to_output(value, dimension), output_unit(dimension));
  return parse_value(usual, dimension) == value ? usual : fmt::format("{} N*mm", value);
}

std::string new_part_file(const Kind& kind) {
  std::string file = fmt::format(
      "# {}: {}.\n# A bare number is mm, N, MPa or degrees. Other units go in quotes: \"1.75 "
      "in\".\n{}",
      kind.name, kind.summary, heading(kind));
  for (const Parameter& parameter : kind.parameters) {
    const bool shown = !parameter.example.empty();
    const std::string value = shown                         ? parameter.example
                              : !parameter.fallback.empty() ? parameter.fallback
                              : parameter.is_text           ? kind.name
                                                            : "auto";
    const bool bare =
        !parameter.is_text && value.find_first_not_of("0123456789.") == std::string::npos;
    const std::string line = fmt::format("{}{} = {}", shown ? "" : "# ", parameter.name,
                                         bare ? value : toml_string(value));
    file += fmt::format(
        "{:<29} # {}{}{}\n", line, parameter.symbol.empty() ? "" : parameter.symbol + ": ",
        parameter.help,
        shown || parameter.derived.empty() ? "" : " (default: " + parameter.derived + ")");
  }
  return file;
}

std::string part_file_of(const Design& design) {
  std::string file = heading(*design.kind);
  for (const Input& input : design.inputs.all()) {
    const bool given = input.entry && (input.text || folded(input.entry->text) != "auto");
    if (given || input.sized)
      file += fmt::format("{} = {}\n", input.parameter->name, toml_value(input));
  }
  return file;
}

}  // namespace trunnion
