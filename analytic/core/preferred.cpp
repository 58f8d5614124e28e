// SPDX-License-Identifier: GPL-2.0-or-later
#include "analytic/core/preferred.hpp"

#include <array>

#include "analytic/core/errors.hpp"

namespace trunnion {
namespace {

// R80, in hundredths. Every second one is R40, and so on.
constexpr std::array<int, 80> r80 = {
    100, 103, 106, 109, 112, 115, 118, 122, 125, 128, 132, 136, 140, 145, 150, 155,
    160, 165, 170, 175, 180, 185, 190, 195, 200, 206, 212, 218, 224, 230, 236, 243,
    250, 258, 265, 272, 280, 290, 300, 307, 315, 325, 335, 345, 355, 365, 375, 387,
    400, 412, 425, 437, 450, 462, 475, 487, 500, 515, 530, 545, 560, 580, 600, 615,
    630, 650, 670, 690, 710, 730, 750, 775, 800, 825, 850, 875, 900, 925, 950, 975};

}  // namespace

std::vector<double> preferred_numbers(int series, double from, double to) {
  std::vector<double> numbers;
  for (int decade = static_cast<int>(std::floor(std::log10(from))); std::pow(10, decade) <= to;
       ++decade) {
    // Dividing by a whole power of ten gives the double that the printed number reads as.
    const double shift = std::pow(10, std::abs(decade - 2));
    for (size_t i = 0; i < r80.size(); i += r80.size() / series) {
      const double number = decade < 2 ? r80[i] / shift : r80[i] * shift;
      if (number >= from * (1 - 1e-9) && number <= to) numbers.push_back(number);
    }
  }
  return numbers;
}

double preferred_size(int series, double least, const Test& holds) {
  for (const double size : preferred_numbers(series, least, 100 * least)) {
    if (holds(size)) return size;
  }
  throw InputError("standard_sizes: no number of that series is a safe size");
}

std::vector<double> inch_sizes(double to) {
  std::vector<double> sizes;
  // Multiplied before it is divided, so that 9/8 in is the same number as 28.575.
  for (int n = 1; n * 254 / 160.0 <= to; n += n < 40 ? 1 : n < 64 ? 2 : 4)
    sizes.push_back(n * 254 / 160.0);
  return sizes;
}

double inch_size(double least, const Test& holds) {
  for (const double size : inch_sizes(4 * least + 25.4)) {
    if (size >= least * (1 - 1e-9) && holds(size)) return size;
  }
  throw InputError("no inch size near the least one is safe; give the size yourself");
}

}  // namespace trunnion
