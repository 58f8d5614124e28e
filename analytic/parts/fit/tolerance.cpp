// SPDX-License-Identifier: GPL-2.0-or-later
#include "analytic/parts/fit/tolerance.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "analytic/core/errors.hpp"
#include "analytic/core/text.hpp"
#include "analytic/core/units.hpp"

namespace trunnion::fit {
namespace {

// In every table the first column is the largest size of the row in mm, and the rest are in µm.
constexpr double no = -1;

// clang-format off
// ISO 286-1 table 1: IT1 to IT11. From IT7 on, five grades multiply the tolerance by ten.
constexpr auto grades = std::to_array<std::array<double, 12>>({
    {3, 0.8, 1.2, 2, 3, 4, 6, 10, 14, 25, 40, 60},
    {6, 1, 1.5, 2.5, 4, 5, 8, 12, 18, 30, 48, 75},
    {10, 1, 1.5, 2.5, 4, 6, 9, 15, 22, 36, 58, 90},
    {18, 1.2, 2, 3, 5, 8, 11, 18, 27, 43, 70, 110},
    {30, 1.5, 2.5, 4, 6, 9, 13, 21, 33, 52, 84, 130},
    {50, 1.5, 2.5, 4, 7, 11, 16, 25, 39, 62, 100, 160},
    {80, 2, 3, 5, 8, 13, 19, 30, 46, 74, 120, 190},
    {120, 2.5, 4, 6, 10, 15, 22, 35, 54, 87, 140, 220},
    {180, 3.5, 5, 8, 12, 18, 25, 40, 63, 100, 160, 250},
    {250, 4.5, 7, 10, 14, 20, 29, 46, 72, 115, 185, 290},
    {315, 6, 8, 12, 16, 23, 32, 52, 81, 130, 210, 320},
    {400, 7, 9, 13, 18, 25, 36, 57, 89, 140, 230, 360},
    {500, 8, 10, 15, 20, 27, 40, 63, 97, 155, 250, 400},
    {630, 9, 11, 16, 22, 32, 44, 70, 110, 175, 280, 440},
    {800, 10, 13, 18, 25, 36, 50, 80, 125, 200, 320, 500},
    {1000, 11, 15, 21, 28, 40, 56, 90, 140, 230, 360, 560},
    {1250, 13, 18, 24, 33, 47, 66, 105, 165, 260, 420, 660},
    {1600, 15, 21, 29, 39, 55, 78, 125, 195, 310, 500, 780},
    {2000, 18, 25, 35, 46, 65, 92, 150, 230, 370, 600, 920},
    {2500, 22, 30, 41, 55, 78, 110, 175, 280, 440, 700, 1100},
    {3150, 26, 36, 50, 68, 96, 135, 210, 330, 540, 860, 1350}});

// Table 4: how far a shaft's upper deviation lies below the zero line.
constexpr auto loose_letters = std::to_array<std::string_view>({
    "a", "b", "c", "cd", "d", "e", "ef", "f", "fg", "g"});
constexpr auto loose = std::to_array<std::array<double, 11>>({
    {3, 270, 140, 60, 34, 20, 14, 10, 6, 4, 2},
    {6, 270, 140, 70, 46, 30, 20, 14, 10, 6, 4},
    {10, 280, 150, 80, 56, 40, 25, 18, 13, 8, 5},
    {18, 290, 150, 95, no, 50, 32, no, 16, no, 6},
    {30, 300, 160, 110, no, 65, 40, no, 20, no, 7},
    {40, 310, 170, 120, no, 80, 50, no, 25, no, 9},
    {50, 320, 180, 130, no, 80, 50, no, 25, no, 9},
    {65, 340, 190, 140, no, 100, 60, no, 30, no, 10},
    {80, 360, 200, 150, no, 100, 60, no, 30, no, 10},
    {100, 380, 220, 170, no, 120, 72, no, 36, no, 12},
    {120, 410, 240, 180, no, 120, 72, no, 36, no, 12},
    {140, 460, 260, 200, no, 145, 85, no, 43, no, 14},
    {160, 520, 280, 210, no, 145, 85, no, 43, no, 14},
    {180, 580, 310, 230, no, 145, 85, no, 43, no, 14},
    {200, 660, 340, 240, no, 170, 100, no, 50, no, 15},
    {225, 740, 380, 260, no, 170, 100, no, 50, no, 15},
    {250, 820, 420, 280, no, 170, 100, no, 50, no, 15},
    {280, 920, 480, 300, no, 190, 110, no, 56, no, 17},
    {315, 1050, 540, 330, no, 190, 110, no, 56, no, 17},
    {355, 1200, 600, 360, no, 210, 125, no, 62, no, 18},
    {400, 1350, 680, 400, no, 210, 125, no, 62, no, 18},
    {450, 1500, 760, 440, no, 230, 135, no, 68, no, 20},
    {500, 1650, 840, 480, no, 230, 135, no, 68, no, 20},
    {630, no, no, no, no, 260, 145, no, 76, no, 22},
    {800, no, no, no, no, 290, 160, no, 80, no, 24},
    {1000, no, no, no, no, 320, 170, no, 86, no, 26},
    {1250, no, no, no, no, 350, 195, no, 98, no, 28},
    {1600, no, no, no, no, 390, 220, no, 110, no, 30},
    {2000, no, no, no, no, 430, 240, no, 120, no, 32},
    {2500, no, no, no, no, 480, 260, no, 130, no, 34},
    {3150, no, no, no, no, 520, 290, no, 145, no, 38}});

// Table 5: how far a shaft's lower deviation lies above it.
constexpr auto tight_letters = std::to_array<std::string_view>({
    "k", "m", "n", "p", "r", "s", "t", "u", "v", "x", "y", "z", "za", "zb", "zc"});
constexpr auto tight = std::to_array<std::array<double, 16>>({
    {3, 0, 2, 4, 6, 10, 14, no, 18, no, 20, no, 26, 32, 40, 60},
    {6, 1, 4, 8, 12, 15, 19, no, 23, no, 28, no, 35, 42, 50, 80},
    {10, 1, 6, 10, 15, 19, 23, no, 28, no, 34, no, 42, 52, 67, 97},
    {14, 1, 7, 12, 18, 23, 28, no, 33, no, 40, no, 50, 64, 90, 130},
    {18, 1, 7, 12, 18, 23, 28, no, 33, 39, 45, no, 60, 77, 108, 150},
    {24, 2, 8, 15, 22, 28, 35, no, 41, 47, 54, 63, 73, 98, 136, 188},
    {30, 2, 8, 15, 22, 28, 35, 41, 48, 55, 64, 75, 88, 118, 160, 218},
    {40, 2, 9, 17, 26, 34, 43, 48, 60, 68, 80, 94, 112, 148, 200, 274},
    {50, 2, 9, 17, 26, 34, 43, 54, 70, 81, 97, 114, 136, 180, 242, 325},
    {65, 2, 11, 20, 32, 41, 53, 66, 87, 102, 122, 144, 172, 226, 300, 405},
    {80, 2, 11, 20, 32, 43, 59, 75, 102, 120, 146, 174, 210, 274, 360, 480},
    {100, 3, 13, 23, 37, 51, 71, 91, 124, 146, 178, 214, 258, 335, 445, 585},
    {120, 3, 13, 23, 37, 54, 79, 104, 144, 172, 210, 254, 310, 400, 525, 690},
    {140, 3, 15, 27, 43, 63, 92, 122, 170, 202, 248, 300, 365, 470, 620, 800},
    {160, 3, 15, 27, 43, 65, 100, 134, 190, 228, 280, 340, 415, 535, 700, 900},
    {180, 3, 15, 27, 43, 68, 108, 146, 210, 252, 310, 380, 465, 600, 780, 1000},
    {200, 4, 17, 31, 50, 77, 122, 166, 236, 284, 350, 425, 520, 670, 880, 1150},
    {225, 4, 17, 31, 50, 80, 130, 180, 258, 310, 385, 470, 575, 740, 960, 1250},
    {250, 4, 17, 31, 50, 84, 140, 196, 284, 340, 425, 520, 640, 820, 1050, 1350},
    {280, 4, 20, 34, 56, 94, 158, 218, 315, 385, 475, 580, 710, 920, 1200, 1550},
    {315, 4, 20, 34, 56, 98, 170, 240, 350, 425, 525, 650, 790, 1000, 1300, 1700},
    {355, 4, 21, 37, 62, 108, 190, 268, 390, 475, 590, 730, 900, 1150, 1500, 1900},
    {400, 4, 21, 37, 62, 114, 208, 294, 435, 530, 660, 820, 1000, 1300, 1650, 2100},
    {450, 5, 23, 40, 68, 126, 232, 330, 490, 595, 740, 920, 1100, 1450, 1850, 2400},
    {500, 5, 23, 40, 68, 132, 252, 360, 540, 660, 820, 1000, 1250, 1600, 2100, 2600},
    {560, 0, 26, 44, 78, 150, 280, 400, 600, no, no, no, no, no, no, no},
    {630, 0, 26, 44, 78, 155, 310, 450, 660, no, no, no, no, no, no, no},
    {710, 0, 30, 50, 88, 175, 340, 500, 740, no, no, no, no, no, no, no},
    {800, 0, 30, 50, 88, 185, 380, 560, 840, no, no, no, no, no, no, no},
    {900, 0, 34, 56, 100, 210, 430, 620, 940, no, no, no, no, no, no, no},
    {1000, 0, 34, 56, 100, 220, 470, 680, 1050, no, no, no, no, no, no, no},
    {1120, 0, 40, 66, 120, 250, 520, 780, 1150, no, no, no, no, no, no, no},
    {1250, 0, 40, 66, 120, 260, 580, 840, 1300, no, no, no, no, no, no, no},
    {1400, 0, 48, 78, 140, 300, 640, 960, 1450, no, no, no, no, no, no, no},
    {1600, 0, 48, 78, 140, 330, 720, 1050, 1600, no, no, no, no, no, no, no},
    {1800, 0, 58, 92, 170, 370, 820, 1200, 1850, no, no, no, no, no, no, no},
    {2000, 0, 58, 92, 170, 400, 920, 1350, 2000, no, no, no, no, no, no, no},
    {2240, 0, 68, 110, 195, 440, 1000, 1500, 2300, no, no, no, no, no, no, no},
    {2500, 0, 68, 110, 195, 460, 1100, 1650, 2500, no, no, no, no, no, no, no},
    {2800, 0, 76, 135, 240, 550, 1250, 1900, 2900, no, no, no, no, no, no, no},
    {3150, 0, 76, 135, 240, 580, 1400, 2100, 3200, no, no, no, no, no, no, no}});

// How far j5, j6, j7 and j8 reach below the zero line, and J6, J7 and J8 above it.
constexpr auto astride = std::to_array<std::array<double, 8>>({
    {3, 2, 2, 4, 6, 2, 4, 6},          {6, 2, 2, 4, no, 5, 6, 10},
    {10, 2, 2, 5, no, 5, 8, 12},       {18, 3, 3, 6, no, 6, 10, 15},
    {30, 4, 4, 8, no, 8, 12, 20},      {50, 5, 5, 10, no, 10, 14, 24},
    {80, 7, 7, 12, no, 13, 18, 28},    {120, 9, 9, 15, no, 16, 22, 34},
    {180, 11, 11, 18, no, 18, 26, 41}, {250, 13, 13, 21, no, 22, 30, 47},
    {315, 16, 16, 26, no, 25, 36, 55}, {400, 18, 18, 28, no, 29, 39, 60},
    {500, 20, 20, 32, no, 33, 43, 66}});
// clang-format on

// A size that has been worked out may lie a rounding error past the end of its row.
double looked_up(const auto& table, double size, size_t column) {
  const auto row = std::ranges::find_if(table, [&](const auto& r) { return size <= r[0] + 1e-9; });
  return row == table.end() ? no : row->at(column);
}

// From 1; 0 for a name that is not there.
size_t column_of(const auto& names, const std::string& letters) {
  const auto found = std::ranges::find(names, letters);
  return found == names.end() ? 0 : found - names.begin() + 1;
}

double tolerance_of(int grade, double size) {
  return grade > 11 ? 10 * tolerance_of(grade - 5, size) : looked_up(grades, size, grade);
}

// Table 3. A fine hole is moved up by Δ, so that P7/h6 is the same fit as H7/p6.
std::optional<double> tight_hole_upper(const ToleranceClass& c, double size, double shaft_lower) {
  if (c.letters == "k" && c.grade > 8 && size > 3) return std::nullopt;
  if (c.letters == "n" && c.grade > 8 && size <= 1) return std::nullopt;
  if (size <= 3 || size > 500) return -shaft_lower;
  if (c.grade < 3) return std::nullopt;
  if (c.letters == "m" && c.grade == 6 && size > 250 && size <= 315) return -9;
  if (c.letters == "n" && c.grade > 8) return 0;
  const bool fine = c.grade <= (c.letters < "p" ? 8 : 7);
  return (fine ? tolerance_of(c.grade, size) - tolerance_of(c.grade - 1, size) : 0) - shaft_lower;
}

// In µm.
std::optional<double> lower_deviation(const ToleranceClass& c, double size, double tolerance) {
  if (c.letters == "js") return -tolerance / 2;
  if (c.letters == "j") {
    if (c.grade < (c.hole ? 6 : 5) || c.grade > 8) return std::nullopt;
    const double reach = looked_up(astride, size, c.grade - (c.hole ? 1 : 4));
    if (reach == no) return std::nullopt;
    return c.hole ? reach - tolerance : -reach;
  }
  if (const size_t column = column_of(tight_letters, c.letters)) {
    const double above = looked_up(tight, size, column);
    if (above == no) return std::nullopt;
    if (!c.hole) return c.letters == "k" && (c.grade < 4 || c.grade > 7) ? 0 : above;
    const std::optional<double> upper = tight_hole_upper(c, size, above);
    return upper ? std::optional(*upper - tolerance) : std::nullopt;
  }
  const double gap =
      c.letters == "h" ? 0 : looked_up(loose, size, column_of(loose_letters, c.letters));
  if (gap == no || (size <= 1 && c.letters < "c")) return std::nullopt;
  return c.hole ? gap : -gap - tolerance;
}

bool is_letter(char c) { return (c | 32) >= 'a' && (c | 32) <= 'z'; }
bool is_digit(char c) { return c >= '0' && c <= '9'; }

// Takes the last class off the end of the text, if it ends in one.
std::optional<ToleranceClass> take_class(std::string_view& text) {
  size_t digits = text.size();
  while (digits > 0 && is_digit(text[digits - 1])) --digits;
  size_t start = digits;
  while (start > 0 && is_letter(text[start - 1])) --start;
  if (digits == text.size() || start == digits) return std::nullopt;
  const std::string name(text.substr(start));
  ToleranceClass read{lower_case(text.substr(start, digits - start)), 0, text[start] < 'a'};
  if (column_of(loose_letters, read.letters) + column_of(tight_letters, read.letters) == 0 &&
      read.letters != "h" && read.letters != "j" && read.letters != "js") {
    throw InputError(
        fmt::format("ISO 286 has no class {}. The letters are {}, h, js, j, {}; capitals are holes",
                    name, fmt::join(loose_letters, ", "), fmt::join(tight_letters, ", ")));
  }
  std::from_chars(text.data() + digits, text.data() + text.size(), read.grade);
  if (read.grade < 1 || read.grade > 18 || text[digits] == '0')
    throw InputError("the grade of " + name + " must be from 1 to 18");
  text = text.substr(0, text.substr(0, start).find_last_not_of(" /-") + 1);
  return read;
}

}  // namespace

std::string ToleranceClass::name() const {
  std::string text = letters;
  for (char& c : text) c = static_cast<char>(hole ? c - 'a' + 'A' : c);
  return text + std::to_string(grade);
}

FitDesignation parse_fit(std::string_view text) {
  const std::string plain = plain_text(text);
  std::string_view rest = trimmed(plain);
  FitDesignation fit;
  while (const std::optional<ToleranceClass> read = take_class(rest)) {
    std::optional<ToleranceClass>& kept = read->hole ? fit.hole : fit.shaft;
    if (kept)
      throw InputError("write the hole in capitals and the shaft in small letters, as in 40 H7/g6");
    kept = read;
  }
  if (!fit.hole && !fit.shaft)
    throw InputError("must be a size and its classes, as in 40 H7/g6, or one class, as in 40 g6");
  if (!rest.empty()) fit.size = parse_value(rest, Dimension::length);
  return fit;
}

Zone zone_of(const ToleranceClass& tolerance, double size) {
  if (!(size > 0 && size <= grades.back()[0]))
    throw InputError("ISO 286 covers sizes above 0 and up to 3150 mm");
  const double width = tolerance_of(tolerance.grade, size);
  const std::optional<double> lower = lower_deviation(tolerance, size, width);
  if (!lower || (size <= 1 && tolerance.grade > 13) || size + *lower / 1000 <= 0)
    throw InputError(
        fmt::format("ISO 286 has no class {} at {} mm", tolerance.name(), figures(size, 7)));
  return {*lower / 1000, (*lower + width) / 1000};
}

std::string limit_text(double limit) {
  const double shown = to_shown(limit, Dimension::length);
  std::string text = fmt::format("{:.5f}", std::abs(shown) < 5e-6 ? 0 : shown);
  while (text.ends_with('0') && text.size() - text.find('.') > 4) text.pop_back();
  return text;
}

std::string deviation_text(double deviation) {
  if (std::abs(deviation) < 1e-9) return "0";
  return (deviation > 0 ? "+" : "") + limit_text(deviation);
}

}  // namespace trunnion::fit
