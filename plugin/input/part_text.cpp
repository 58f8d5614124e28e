// SPDX-License-Identifier: GPL-2.0-or-later
#include "plugin/input/part_text.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "analytic/core/errors.hpp"
#include "analytic/core/text.hpp"

namespace trunnion {
namespace {

using namespace std::string_view_literals;

void add_character(std::string& text, char32_t code) {
  if ((code >= 0xD800 && code < 0xE000) || code > 0x10FFFF) code = 0xFFFD;
  const int more = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
  text += static_cast<char>((more > 0 ? 0xFF80 >> more : 0) | code >> (6 * more));
  for (int i = more - 1; i >= 0; --i) text += static_cast<char>(0x80 | (code >> (6 * i) & 0x3F));
}

std::string from_wide(std::string_view bytes, size_t width, bool big_endian) {
  const auto unit_at = [&](size_t start) {
    char32_t code = 0;
    for (size_t i = 0; i < width && start + width <= bytes.size(); ++i)
      code =
          code << 8 | static_cast<unsigned char>(bytes[start + (big_endian ? i : width - 1 - i)]);
    return code;
  };
  std::string text;
  for (size_t at = 0; at < bytes.size(); at += width) {
    char32_t code = unit_at(at);
    if (width == 2 && code >> 10 == 0x36 && unit_at(at + 2) >> 10 == 0x37)
      code = 0x10000 + ((code & 0x3FF) << 10) + (unit_at(at += 2) & 0x3FF);
    add_character(text, code);
  }
  return text;
}

std::string from_windows_1252(std::string_view bytes) {
  // From 0x80 to 0x9F it differs from Unicode.
  constexpr std::u32string_view middle = U"€?‚ƒ„…†‡ˆ‰Š‹Œ?Ž??‘’“”•–—˜™š›œ?žŸ";
  std::string text;
  for (const unsigned char byte : bytes)
    add_character(text, byte >> 5 == 4 ? middle[byte - 0x80] : byte);
  return text;
}

// In a Western language, bytes past ASCII come in ones and twos. In any other they come in runs.
bool is_western(std::string_view line) {
  line = line.substr(0, line.find('#'));
  for (size_t at = 0; at < line.size(); ++at) {
    if (std::ranges::count_if(line.substr(at, 6), [](char c) { return (c & 0x80) != 0; }) >= 4)
      return false;
  }
  return true;
}

// Line by line, since a file that has been through two editors may have some of each.
std::string from_narrow(std::string_view bytes, const std::string& source) {
  std::string text;
  for (int number = 1; !bytes.empty(); ++number) {
    const std::string_view line = bytes.substr(0, std::min(bytes.find('\n'), bytes.size() - 1) + 1);
    bytes.remove_prefix(line.size());
    if (is_utf8(line)) {
      text += line;
    } else if (is_western(line)) {
      text += from_windows_1252(line);
    } else {
      throw InputError(fmt::format(
          "{}:{}: this text is not in UTF-8, UTF-16 or Windows-1252; save the file as UTF-8",
          source, number));
    }
  }
  return text;
}

// With no byte-order mark, a wide encoding shows by the zeros of its first character.
std::string as_utf8(std::string_view bytes, const std::string& source) {
  if (bytes.starts_with("\0\0"sv)) return from_wide(bytes, 4, true);
  if (bytes.size() >= 4 && bytes.substr(2, 2) == "\0\0"sv) return from_wide(bytes, 4, false);
  if (bytes.starts_with("\xFE\xFF") || bytes.starts_with('\0')) return from_wide(bytes, 2, true);
  if (bytes.starts_with("\xFF\xFE") || (bytes.size() > 1 && bytes[1] == 0))
    return from_wide(bytes, 2, false);
  if (bytes.starts_with("\ufeff")) bytes.remove_prefix(3);
  // What has a zero in it is no text at all, which is said later.
  return bytes.find('\0') == std::string_view::npos ? from_narrow(bytes, source)
                                                    : std::string(bytes);
}

// The parser follows brackets and the dots of a key by recursion. Quotes and comments are not
// told apart here, so that no way of writing them can hide either; no real line comes near.
void require_shallow(std::string_view text, const std::string& source) {
  int line = 1;
  int depth = 0;
  int dots = 0;
  int dots_in_line = 0;
  char last = 0;
  for (const char c : text) {
    if (c == '\n') {
      ++line;
      dots_in_line = 0;
    }
    dots = c == '\n' || c == '=' ? 0 : dots + (c == '.' && last != '.');
    dots_in_line += c == '.' && last != '.' && (last < '0' || last > '9');
    depth = std::max(0, depth + (c == '[' || c == '{') - (c == ']' || c == '}'));
    if (depth > deepest_nesting || std::max(dots, dots_in_line) > deepest_nesting)
      throw InputError(fmt::format(
          "{}:{}: brackets or dotted keys are nested more than {} deep, which is the limit", source,
          line, deepest_nesting));
    last = c;
  }
}

bool is_bare(std::string_view key) {
  return std::ranges::all_of(lower_case(key), [](char c) {
    return (c >= 'a' && c <= 'z') || (c >= '0' && c <= '9') || c == '_' || c == '-' || c == '.';
  });
}

std::string quoted_line(std::string line) {
  const std::string_view start = trimmed(line);
  if (start.starts_with('#')) return line;
  for (const auto& [from, to] :
       {std::pair{"\u00a0", " "}, {"\u202f", " "}, {"\u200b", ""}, {"\ufeff", ""}})
    line = replaced(line, from, to);
  const size_t equals = line.find_first_of("=#[{\"'");
  if (equals == std::string::npos || line[equals] != '=') return line;
  std::string key(trimmed(line.substr(0, equals)));
  if (!is_bare(key)) key = toml_string(key);
  std::string value(trimmed(std::string_view(line).substr(equals + 1)));
  if (value.empty() || value.find_first_of("\"'[{#") == 0) return key + " = " + value;
  value = trimmed(value.substr(0, value.find('#')));
  for (const auto& [open, close] : {std::pair{"“"sv, "”"sv}, {"„", "“"}, {"‘", "’"}, {"”", "”"}}) {
    if (value.size() >= 6 && value.starts_with(open) && value.ends_with(close))
      value = value.substr(3, value.size() - 6);
  }
  return key + " = " + toml_string(value);
}

}  // namespace

std::string decoded_part_file(std::string_view bytes, const std::string& source) {
  std::string text;
  char last = 0;
  for (const char c : as_utf8(bytes, source)) {
    if (c != '\n' || last != '\r') text += c == '\r' ? '\n' : c;
    last = c;
  }
  if (text.starts_with("\ufeff")) text.erase(0, 3);
  // DOS editors end a file with Ctrl-Z.
  if (text.ends_with('\x1a')) text.pop_back();
  if (text.find('\0') != std::string::npos)
    throw InputError(source + " is not a text file; `trunnion new KIND` prints a part file");
  require_shallow(text, source);
  return text;
}

std::string with_quotes(std::string_view text) {
  std::string quoted;
  for (size_t start = 0, end = 0; start < text.size(); start = end + 1) {
    end = std::min(text.find('\n', start), text.size());
    quoted += quoted_line(std::string(text.substr(start, end - start))) + '\n';
  }
  return quoted;
}

std::string toml_string(const std::string& text) {
  std::string quoted = "\"";
  for (const char c : text) {
    if (c == '"' || c == '\\') quoted += '\\';
    quoted += c;
  }
  return quoted + '"';
}

}  // namespace trunnion
