// SPDX-License-Identifier: GPL-2.0-or-later
#include "analytic/core/text.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>
#include <utility>

#include <fmt/format.h>

namespace trunnion {
namespace {

// Levenshtein's distance, one row at a time.
size_t edit_distance(std::string_view a, std::string_view b) {
  std::vector<size_t> row(b.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  for (const char letter : a) {
    size_t diagonal = row[0]++;
    for (size_t j = 1; j <= b.size(); ++j) {
      const size_t best = std::min({row[j] + 1, row[j - 1] + 1, diagonal + (letter != b[j - 1])});
      diagonal = std::exchange(row[j], best);
    }
  }
  return row.back();
}

// The bytes in the first character, or 0 if it is a control character or ill-formed (Unicode table
// 3-7).
size_t character_length(std::string_view text) {
  const auto byte = [&](size_t i) {
    return i < text.size() ? static_cast<unsigned char>(text[i]) : 0;
  };
  const int first = byte(0);
  if (first < 0x80) return first >= 0x20 && first != 0x7F ? 1 : 0;
  if (first < 0xC2 || first > 0xF4) return 0;
  const size_t length = first < 0xE0 ? 2 : first < 0xF0 ? 3 : 4;
  const int least = first == 0xC2 || first == 0xE0 ? 0xA0 : first == 0xF0 ? 0x90 : 0x80;
  const int most = first == 0xED ? 0x9F : first == 0xF4 ? 0x8F : 0xBF;
  for (size_t i = 1; i < length; ++i) {
    if (byte(i) < (i == 1 ? least : 0x80) || byte(i) > (i == 1 ? most : 0xBF)) return 0;
  }
  return length;
}

}  // namespace

std::string_view trimmed(std::string_view text) {
  const size_t first = text.find_first_not_of(" \t\r\n");
  if (first == std::string_view::npos) return {};
  return text.substr(first, text.find_last_not_of(" \t\r\n") - first + 1);
}

std::string replaced(std::string text, std::string_view from, std::string_view to) {
  size_t at = text.find(from);
  if (at == std::string::npos) return text;
  std::string made;
  size_t done = 0;
  for (; at != std::string::npos; at = text.find(from, done)) {
    made.append(text, done, at - done).append(to);
    done = at + from.size();
  }
  return made.append(text, done);
}

std::vector<std::string> split(std::string_view text, char separator) {
  std::vector<std::string> pieces;
  for (size_t start = 0; start <= text.size(); start += pieces.back().size() + 1) {
    pieces.emplace_back(text.substr(start, text.find(separator, start) - start));
  }
  return pieces;
}

std::string lower_case(std::string_view text) {
  std::string lower(text);
  for (char& c : lower) {
    if (c >= 'A' && c <= 'Z') c = static_cast<char>(c - 'A' + 'a');
  }
  return lower;
}

std::string folded(std::string_view name) {
  const bool typeset =
      std::ranges::any_of(name, [](char c) { return c == '\t' || (c & 0x80) != 0; });
  std::string plain = lower_case(typeset ? plain_text(name) : name);
  std::erase_if(plain, [](char c) { return c == ' ' || c == '-' || c == '_'; });
  return plain;
}

std::string plain_text(std::string_view text) {
  // clang-format off
  constexpr auto table = std::to_array<std::pair<std::string_view, std::string_view>>({
      {"\t", " "}, {"\u00a0", " "}, {"\u2002", " "}, {"\u2003", " "}, {"\u2007", " "}, {"\u2009", " "},
      {"\u200a", " "}, {"\u202f", " "}, {"\u3000", " "}, {"\u200b", ""}, {"\ufeff", ""},
      {"\u2010", "-"}, {"\u2011", "-"}, {"\u2012", "-"}, {"\u2013", "-"}, {"\u2212", "-"},
      {"·", "*"}, {"\u22c5", "*"}, {"\u2219", "*"}, {"•", "*"}, {"×", "*"}, {"\u2215", "/"}, {"\u2044", "/"},
      {"\u00b5", "u"}, {"\u03bc", "u"}, {"º", "°"}, {"’", "'"}, {"''", "\""}, {"″", "\""}, {"”", "\""},
      {"ø", "Ø"}, {"⌀", "Ø"}, {"∅", "Ø"}, {"Φ", "Ø"}, {"φ", "Ø"}, {"ϕ", "Ø"},
      {"½", " 1/2"}, {"¼", " 1/4"}, {"¾", " 3/4"}, {"⅛", " 1/8"}, {"⅜", " 3/8"}, {"⅝", " 5/8"}, {"⅞", " 7/8"},
      {"⁰", "^0"}, {"¹", "^1"}, {"²", "^2"}, {"³", "^3"}, {"⁴", "^4"}, {"⁵", "^5"}, {"⁶", "^6"},
      {"⁷", "^7"}, {"⁸", "^8"}, {"⁹", "^9"}, {"⁻", "^-"}});
  // clang-format on
  std::string plain;
  bool raised = false;
  while (!text.empty()) {
    const bool ordinary = text[0] >= ' ' && text[0] <= '~' && text[0] != '\'';
    const auto* const found =
        ordinary ? table.end() : std::ranges::find_if(table, [&](const auto& row) {
          return text.starts_with(row.first);
        });
    std::string_view typed = found != table.end() ? found->second : text.substr(0, 1);
    text.remove_prefix(found != table.end() ? found->first.size() : 1);
    // A run of raised digits is one exponent, and a run of spaces one space.
    const bool raises = found != table.end() && typed.starts_with('^');
    if ((raises && raised) || (typed.starts_with(' ') && plain.ends_with(' ')))
      typed.remove_prefix(1);
    raised = raises;
    plain += typed;
  }
  return plain;
}

bool is_utf8(std::string_view text) {
  while (!text.empty()) {
    const size_t length = static_cast<unsigned char>(text[0]) < 0x80 ? 1 : character_length(text);
    // U+0080 to U+009F are controls, but well formed.
    const bool control = text.size() > 1 && text[0] == '\xC2' && (text[1] & 0xE0) == 0x80;
    if (length == 0 && !control) return false;
    text.remove_prefix(control ? 2 : length);
  }
  return true;
}

std::string printable(std::string_view text) {
  std::string clean;
  for (size_t i = 0; i < text.size() && clean.size() < 200;) {
    const size_t length = character_length(text.substr(i));
    clean += length > 0 ? text.substr(i, length) : "?";
    i += std::max<size_t>(length, 1);
  }
  return clean;
}

std::string suggestion(std::string_view word, const std::vector<std::string>& names) {
  if (word.size() > 100) return "";
  std::string nearest;
  size_t least = std::min<size_t>(word.size() / 3 + 1, 3) + 1;
  for (const std::string& name : names) {
    const size_t distance = edit_distance(folded(word), folded(name));
    if (distance < least && distance < name.size()) {
      least = distance;
      nearest = name;
    }
  }
  return nearest.empty() ? "" : fmt::format(" Did you mean '{}'?", nearest);
}

std::string figures(double value, int digits) {
  if (value == 0) return "0";
  const double size = std::abs(value);
  if (size >= std::pow(10, digits) - 0.5 && size < 1e9) return fmt::format("{:.0f}", value);
  return fmt::format("{:.{}g}", value, digits);
}

}  // namespace trunnion
