// SPDX-License-Identifier: GPL-2.0-or-later
#include "geometry/kernel/step_names.hpp"

#include <algorithm>
#include <bit>
#include <charconv>
#include <cstdint>

#include <fmt/format.h>

namespace trunnion {
namespace {

// UTF-8 as the inside of a string of ISO 10303-21, which has ASCII alone.
std::string escaped(std::string_view text) {
  std::string ascii;
  size_t end_of_run = std::string::npos;
  while (!text.empty()) {
    const auto first = static_cast<unsigned char>(text[0]);
    const size_t length = std::clamp<size_t>(std::countl_one(first), 1, text.size());
    uint32_t code = length == 1 ? first : first & (0x7F >> length);
    for (const char next : text.substr(1, length - 1)) code = code << 6 | (next & 0x3F);
    text.remove_prefix(length);
    // Open CASCADE's reader ends a string at any apostrophe that a comma or a bracket follows.
    const size_t after = text.find_first_not_of(' ');
    const bool false_end = code == '\'' && after != std::string_view::npos &&
                           (text[after] == ',' || text[after] == ')');
    if (code > 0xFFFF) {
      ascii += fmt::format(R"(\X4\{:08X}\X0\)", code);
    } else if (code > '~' || code < ' ' || false_end) {
      // A run of such characters shares one escape.
      const bool in_run = ascii.size() == end_of_run;
      if (in_run) ascii.resize(ascii.size() - 4);
      ascii += fmt::format(R"({}{:04X}\X0\)", in_run ? "" : R"(\X2\)", code);
      end_of_run = ascii.size();
    } else {
      ascii.append(code == '\'' || code == '\\' ? 2 : 1, static_cast<char>(code));
    }
  }
  return ascii;
}

bool is_plain_name(const std::string& name) {
  // With its quotes, it fits on one of Open CASCADE's lines.
  constexpr size_t longest = 60;
  const auto plain = [](char byte) {
    return byte > ' ' && byte <= '~' && byte != '\'' && byte != '\\';
  };
  return name.size() <= longest && std::ranges::all_of(name, plain) &&
         name.find(StepNames::whole) == std::string::npos;
}

}  // namespace

std::string StepNames::stand_in(const std::string& name) {
  if (is_plain_name(name)) return name;
  _names.push_back(name);
  return fmt::format("{}{}", whole, _names.size() - 1);
}

// In one pass, since a name may itself look like a stand-in.
std::string StepNames::restored(std::string_view text) const {
  const std::string_view mark = whole;
  std::string file;
  for (size_t at = text.find(mark); at != std::string_view::npos; at = text.find(mark)) {
    file += text.substr(0, at);
    text.remove_prefix(at + mark.size());
    size_t number = 0;  // the whole's stand-in has none
    text.remove_prefix(std::from_chars(text.data(), text.data() + text.size(), number).ptr -
                       text.data());
    file += escaped(_names.at(number));
  }
  return file.append(text);
}

}  // namespace trunnion
