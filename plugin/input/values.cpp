// SPDX-License-Identifier: GPL-2.0-or-later
#include "plugin/input/values.hpp"

#include <algorithm>
#include <cmath>

#include <fmt/format.h>

#include "analytic/core/errors.hpp"
#include "analytic/core/numbers.hpp"
#include "analytic/core/text.hpp"
#include "analytic/core/vec3.hpp"

namespace trunnion {
namespace {

bool names_any(const Parameter& parameter, std::initializer_list<std::string_view> words) {
  const std::vector<std::string> own = split(parameter.name, '_');
  return std::ranges::find_first_of(own, words) != own.end();
}

std::string without_brinell_sign(std::string text) {
  for (const std::string_view sign : {"bhn", "hbw", "hbs", "hb", "brinell"}) {
    const std::string lower = lower_case(text);
    if (lower.starts_with(sign)) return text.substr(sign.size());
    if (lower.ends_with(sign)) return text.substr(0, text.size() - sign.size());
  }
  for (const std::string_view sign : {"hr", "hv"}) {
    if (lower_case(text).find(sign) != std::string::npos)
      throw InputError("must be a Brinell hardness, as in 310 BHN; convert this one by ISO 18265");
  }
  return text;
}

// "4:1" or "1 in 32".
std::optional<double> proportion_in(const std::string& text) {
  const std::vector<std::string> terms = split(replaced(lower_case(text), " in ", ":"), ':');
  if (terms.size() != 2) return std::nullopt;
  const double below = parse_value(terms[1], Dimension::ratio);
  if (below <= 0) throw InputError("that is no proportion; write one as in 4:1 or 1 in 32");
  return parse_value(terms[0], Dimension::ratio) / below;
}

// With the weight of a mass for a force: "25 kgf/mm2" for "25 kg/mm2".
std::optional<std::string> as_weight(const std::string& text, Dimension dimension) {
  if (dimension != Dimension::force && dimension != Dimension::stress &&
      dimension != Dimension::moment && dimension != Dimension::line_load)
    return std::nullopt;
  const std::optional<Numeral> number = leading_number(text);
  if (!number) return std::nullopt;
  const std::string unit = lower_case(trimmed(number->rest));
  if (unit.starts_with("kgf") || unit.starts_with("tf")) return std::nullopt;
  if (unit.starts_with("ton") && !unit.starts_with("tonne"))
    throw InputError("a ton may be 1000 kg, 2000 lb or 2240 lb; use t, kN or lbf");
  for (const std::string mass : {"kgs", "kg", "tonnes", "tonne", "t"}) {
    if (!unit.starts_with(mass)) continue;
    const std::string weight = text.substr(0, text.size() - number->rest.size()) +
                               (mass[0] == 'k' ? " kgf" : " tf") + unit.substr(mass.size());
    try {
      parse_value(weight, dimension);
      return weight;
    } catch (const InputError&) {
      break;  // the unit is wrong in some other way, which is said in the user's own words
    }
  }
  return std::nullopt;
}

std::string tidied(const std::string& text) { return std::string(trimmed(plain_text(text))); }

// A number of the form 12.500, which is 12 500 in much of the world.
struct PointedNumber {
  std::string whole, decimals, unit;
};

std::optional<PointedNumber> pointed_number_in(const std::string& text) {
  constexpr const char* digits = "0123456789";
  const size_t start = text.find_first_of(digits);
  const size_t point = text.find_first_not_of(digits, start);
  if (point == std::string::npos || text[point] != '.' || text[start] == '0' || point - start > 3 ||
      std::min(text.find_first_not_of(digits, point + 1), text.size()) != point + 4)
    return std::nullopt;
  // A further mark or an exponent shows what the point is.
  const std::string_view rest = trimmed(std::string_view(text).substr(point + 4));
  if (rest.find_first_of(".,eExX*") == 0) return std::nullopt;
  return PointedNumber{text.substr(start, point - start), text.substr(point + 1, 3),
                       std::string(rest)};
}

// Whether thousandths of this unit are a likelier meaning than a value a thousand times larger.
bool decimals_are_usual(const Parameter& parameter, const PointedNumber& number, double value) {
  constexpr double longest_part = 20'000;
  // The size of the unit, in internal units.
  const double unit = value / parse_value(number.whole + "." + number.decimals, Dimension::ratio);
  const bool padded = number.decimals.ends_with('0');
  switch (parameter.dimension) {
    case Dimension::length:
      // A fit's limits are given to the micrometre.
      return 1000 * value > longest_part || names_any(parameter, {"min", "max"}) ||
             (!padded && !names_any(parameter, {"length", "at", "from", "to", "distance", "offset",
                                                "arm", "lift", "height"}));
    case Dimension::ratio:
      return !number.decimals.ends_with("00");
    case Dimension::angle:
      return true;
    case Dimension::speed:
    case Dimension::force:
    case Dimension::mass:
      return !padded && unit > 10;  // 4.905 kN, but not 4.905 N or kgf
    case Dimension::moment:
      return !padded && unit > 1e4;  // 1.125 kN*m, but not 1.125 N*m or kgf*m
    case Dimension::power:
      return !padded && unit > 0.1;  // 7.457 kW, but not 7.457 W
    default:
      return !padded;
  }
}

}  // namespace

double number_for(const Parameter& parameter, const std::string& text) {
  std::string plain = tidied(text);
  const Dimension dimension = parameter.dimension;
  if (names_any(parameter, {"hardness"})) plain = without_brinell_sign(plain);
  if (dimension == Dimension::length && plain.find_first_of("Rr") == 0 &&
      leading_number(trimmed(std::string_view(plain).substr(1)))) {
    if (!names_any(parameter, {"radius", "fillet"}))
      throw InputError("R marks a radius, and this size is not one");
    plain.erase(0, 1);
  }
  if (dimension == Dimension::ratio) {
    if (const auto proportion = proportion_in(plain)) return *proportion;
  } else if (dimension == Dimension::angle && names_any(parameter, {"slope"})) {
    if (const auto slope = proportion_in(plain)) return std::atan(*slope) * 180 / pi;
  }
  return parse_value(as_weight(plain, dimension).value_or(plain), dimension);
}

bool means_unlimited(const std::string& text) {
  const std::string word = folded(text);
  return word == "unlimited" || word == "infinite" || word == "infinity" || word == "inf" ||
         word == "∞";
}

std::string as_flag(const std::string& text) {
  const std::string word = folded(text);
  if (word == "yes" || word == "y" || word == "on" || word == "1") return "true";
  if (word == "no" || word == "n" || word == "off" || word == "0") return "false";
  return text;
}

bool may_mark_thousands(const Parameter& parameter, const Entry& entry) {
  const auto number = pointed_number_in(tidied(entry.typed.value_or(entry.text)));
  if (!number) return false;
  // Of the texts, only a fit's designation starts with a size.
  if (parameter.is_text)
    return parameter.name == "fit" && number->whole.size() == 1 && number->decimals.ends_with('0');
  const double value = number_for(parameter, entry.text);
  return 1000 * value >= parameter.limits.least && 1000 * value <= parameter.limits.most &&
         !decimals_are_usual(parameter, *number, std::abs(value));
}

std::vector<Remark> remarks_on(const Parameter& parameter, const Entry& entry) {
  const std::string typed = tidied(entry.typed.value_or(entry.text));
  std::vector<Remark> remarks;
  if (const auto number = pointed_number_in(typed);
      number && may_mark_thousands(parameter, entry)) {
    const std::string whole = (typed.starts_with('-') ? "-" : "") + number->whole;
    const std::string decimal = whole + "." + number->decimals;
    const std::string shortest = figures(parse_value(decimal, Dimension::ratio), 7);
    remarks.push_back(
        {.sentence = fmt::format(
             "{} = {} is read as {}, but its point may be a thousands sign. Write {}{} if it is, "
             "or {} if it is not.",
             printable(entry.key), printable(typed), shortest, whole, number->decimals,
             shortest == decimal ? decimal + "0" : shortest),
         .reservation = true});
  }
  if (!parameter.is_text && as_weight(tidied(entry.text), parameter.dimension)) {
    remarks.push_back(
        {.sentence = fmt::format(
             "{} = {} is given as a mass. It is read as the weight under standard gravity, {}.",
             printable(entry.key), printable(tidied(entry.text)),
             with_unit(number_for(parameter, entry.text), parameter.dimension))});
  }
  return remarks;
}

}  // namespace trunnion
