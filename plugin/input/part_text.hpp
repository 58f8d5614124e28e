// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include <string>
#include <string_view>

// From the bytes of a part file to text that a TOML parser takes. Every line keeps its number.
namespace trunnion {

constexpr size_t largest_part_file = 1 << 20;
constexpr int deepest_nesting = 64;

/// As UTF-8 with '\n' for its line ends, from UTF-8, UTF-16, UTF-32 or Windows-1252. Throws
/// InputError for what is no text, or is nested too deeply.
std::string decoded_part_file(std::string_view bytes, const std::string& source);

/// With quotes round each key and value that lacks them, as in force = 20 kN, and with plain
/// quotes and spaces for a word processor's.
std::string with_quotes(std::string_view text);

/// The text as a TOML string. It must have no control characters.
std::string toml_string(const std::string& text);

}  // namespace trunnion
