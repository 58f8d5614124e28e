// SPDX-License-Identifier: GPL-2.0-or-later
#include "plugin/cli/json_lines.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "plugin/cli/terminal.hpp"
#include "plugin/output/json_output.hpp"

namespace trunnion {

void print_json_line(std::string_view name, const std::string& json) {
  std::string line = fmt::format("{{\"{}\": {}}}", name, json);
  std::erase(line, '\n');  // within a JSON string it is escaped, so these are only layout
  print(line + '\n');
}

void print_text_line(std::string_view name, const std::string& text) {
  print_json_line(name, json_string(text));
}

void print_last_lines(const std::string& error, int status) noexcept {
  try {
    if (!error.empty()) print_text_line("error", error);
    print_json_line("status", std::to_string(status));
  } catch (const std::exception&) {
    // The host has gone, and there is no one left to tell.
  }
}

}  // namespace trunnion
