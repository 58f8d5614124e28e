// SPDX-License-Identifier: GPL-2.0-or-later
#include "analytic/core/numbers.hpp"

#include <algorithm>
#include <charconv>
#include <string>
#include <utility>
#include <vector>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "analytic/core/errors.hpp"
#include "analytic/core/text.hpp"

namespace trunnion {
namespace {

// Each of these takes what it names off the front of the text.

std::string_view take_digits(std::string_view& text) {
  const std::string_view digits = text.substr(0, text.find_first_not_of("0123456789"));
  text.remove_prefix(digits.size());
  return digits;
}

bool take(std::string_view& text, std::string_view any_of) {
  const bool found = !text.empty() && any_of.find(text.front()) != std::string_view::npos;
  if (found) text.remove_prefix(1);
  return found;
}

bool starts_with_digit(std::string_view text) {
  return !text.empty() && text[0] >= '0' && text[0] <= '9';
}

double value_of(std::string_view plain) {
  double value = 0;
  if (std::from_chars(plain.begin(), plain.end(), value).ec != std::errc{})
    throw InputError("must be a finite number");
  return value;
}

std::optional<double> take_fraction(std::string_view& text) {
  std::string_view rest = text;
  std::string_view whole;
  std::string_view above = take_digits(rest);
  if (!above.empty() && take(rest, " -")) whole = std::exchange(above, take_digits(rest));
  if (above.empty() || !take(rest, "/") || !starts_with_digit(rest)) return std::nullopt;
  const double below = value_of(take_digits(rest));
  if (below == 0 || (!whole.empty() && value_of(above) >= below))
    throw InputError("that is no fraction; write one as in 3/8 or 1-1/2");
  text = rest;
  return (whole.empty() ? 0 : value_of(whole)) + value_of(above) / below;
}

// Thousands come in threes. In India all but the last group come in twos.
bool are_thousands(const std::vector<std::string_view>& runs, std::string_view marks) {
  if (runs.size() == 1) return true;
  const auto middle_is = [&](size_t size) {
    return std::all_of(runs.begin() + 1, runs.end() - 1,
                       [&](std::string_view run) { return run.size() == size; });
  };
  return marks.find_first_not_of(marks[0]) == std::string_view::npos && !runs[0].empty() &&
         runs[0][0] != '0' && runs.back().size() == 3 &&
         ((runs[0].size() <= 3 && middle_is(3)) ||
          (runs[0].size() <= 2 && marks[0] == ',' && middle_is(2)));
}

// With no separators, and a point for its decimal sign. Empty if there is no number.
std::string take_decimal(std::string_view& text) {
  std::vector<std::string_view> runs = {take_digits(text)};
  std::string marks;
  // In "1440 1/min" the digit after the space is part of the unit.
  while (text.size() > 1 && starts_with_digit(text.substr(1)) && !text.starts_with(" 1/")) {
    const char mark = text[0];
    if (!take(text, ".,_' ")) break;
    marks += mark;
    runs.push_back(take_digits(text));
  }
  if (marks.empty()) {
    if (!runs[0].empty()) take(text, ".");
    return std::string(runs[0]);
  }
  if (marks == "," && are_thousands(runs, marks)) {
    throw InputError(
        fmt::format("the comma is ambiguous; write {0}{1} if it marks thousands, or {0}.{1} if it "
                    "is a decimal sign",
                    runs[0], runs[1]));
  }
  std::string_view decimals = "0";
  if ((marks.back() == '.' || marks.back() == ',') &&
      std::ranges::count(marks, marks.back()) == 1) {
    decimals = runs.back();
    runs.pop_back();
    marks.pop_back();
  }
  if (!are_thousands(runs, marks))
    throw InputError("must be one number; its digits are not grouped in thousands, as in 12 500.5");
  return fmt::format("0{}.{}", fmt::join(runs, ""), decimals);
}

// What follows `mark`, as "e-3". Empty if that is no exponent.
std::string take_exponent(std::string_view& text, size_t mark) {
  std::string_view rest = text.substr(mark);
  const bool negative = rest.starts_with('-');
  take(rest, "+-");
  if (!starts_with_digit(rest)) return "";
  text = rest;
  return (negative ? "e-" : "e") + std::string(take_digits(text));
}

std::string take_power_of_ten(std::string_view& text) {
  if (text.starts_with('e') || text.starts_with('E')) return take_exponent(text, 1);
  std::string_view rest = trimmed(text);
  if (!take(rest, "*xX")) return "";
  rest = trimmed(rest);
  return rest.starts_with("10^") ? take_exponent(text, rest.data() + 3 - text.data()) : "";
}

}  // namespace

std::optional<Numeral> leading_number(std::string_view text) {
  const double sign = text.starts_with('-') ? -1 : 1;
  if (take(text, "+-")) text = trimmed(text);
  if (const std::optional<double> fraction = take_fraction(text))
    return Numeral{sign * *fraction, text, true};
  std::string number = text.starts_with("10^") ? take_exponent(text, 3) : "";
  if (!number.empty()) return Numeral{sign * value_of("1" + number), text};
  number = take_decimal(text);
  if (number.empty()) return std::nullopt;
  number += take_power_of_ten(text);
  return Numeral{sign * value_of(number), text};
}

}  // namespace trunnion
