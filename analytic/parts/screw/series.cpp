// SPDX-License-Identifier: GPL-2.0-or-later
#include "analytic/parts/screw/series.hpp"

#include <algorithm>

namespace trunnion::screw {
namespace {

// A diameter and a pitch, or inches and threads per inch.
using Sizes = std::vector<std::array<double, 2>>;

struct SeriesTable {
  ThreadForm form;
  bool inch;
  Sizes first, second;
};

// clang-format off
SeriesTable table_of(ThreadSeries series) {
  switch (series) {
    case ThreadSeries::coarse:  // Bhandari table 7.1, and ISO 262
      return {ThreadForm::metric, false,
          {{3, 0.5}, {4, 0.7}, {5, 0.8}, {6, 1}, {8, 1.25}, {10, 1.5}, {12, 1.75}, {16, 2},
           {20, 2.5}, {24, 3}, {30, 3.5}, {36, 4}, {42, 4.5}, {48, 5}, {56, 5.5}, {64, 6}, {72, 6},
           {80, 6}, {90, 6}, {100, 6}},
          {{1.6, 0.35}, {2, 0.4}, {2.5, 0.45}, {3.5, 0.6}, {7, 1}, {14, 2}, {18, 2.5}, {22, 2.5},
           {27, 3}, {33, 3.5}, {39, 4}, {45, 4.5}, {52, 5}, {60, 5.5}, {68, 6}}};
    case ThreadSeries::fine:  // Bhandari table 7.2, and ISO 262
      return {ThreadForm::metric, false,
          {{6, 0.75}, {8, 1}, {10, 1.25}, {10, 1}, {12, 1.5}, {12, 1.25}, {16, 1.5}, {16, 1},
           {20, 2}, {20, 1.5}, {24, 2}, {24, 1.5}, {30, 3}, {30, 2}, {36, 3}, {36, 2}, {42, 4},
           {42, 3}, {48, 4}, {48, 3}, {56, 4}, {64, 4}},
          {{14, 1.5}, {18, 2}, {18, 1.5}, {22, 2}, {22, 1.5}, {27, 2}, {33, 2}, {39, 3}, {45, 3},
           {52, 4}, {60, 4}}};
    case ThreadSeries::unc:  // ASME B1.1
      return {ThreadForm::unified, true,
          {{0.112, 40}, {0.138, 32}, {0.164, 32}, {0.19, 24}, {0.25, 20}, {0.3125, 18}, {0.375, 16},
           {0.4375, 14}, {0.5, 13}, {0.5625, 12}, {0.625, 11}, {0.75, 10}, {0.875, 9}, {1, 8},
           {1.125, 7}, {1.25, 7}, {1.375, 6}, {1.5, 6}, {1.75, 5}, {2, 4.5}, {2.25, 4.5}, {2.5, 4},
           {2.75, 4}, {3, 4}, {3.25, 4}, {3.5, 4}, {3.75, 4}, {4, 4}},
          {{0.073, 64}, {0.086, 56}, {0.099, 48}, {0.125, 40}, {0.216, 24}}};
    case ThreadSeries::unf:
      return {ThreadForm::unified, true,
          {{0.112, 48}, {0.138, 40}, {0.164, 36}, {0.19, 32}, {0.25, 28}, {0.3125, 24}, {0.375, 24},
           {0.4375, 20}, {0.5, 20}, {0.5625, 18}, {0.625, 18}, {0.75, 16}, {0.875, 14}, {1, 12},
           {1.125, 12}, {1.25, 12}, {1.375, 12}, {1.5, 12}},
          {{0.06, 80}, {0.073, 72}, {0.086, 64}, {0.099, 56}, {0.125, 44}, {0.216, 28}}};
    case ThreadSeries::square:  // Bhandari table 6.1
      return {ThreadForm::square, false,
          {{22, 5}, {24, 5}, {26, 5}, {28, 5}, {30, 6}, {32, 6}, {36, 6}, {40, 7}, {44, 7}, {48, 8},
           {50, 8}, {52, 8}, {55, 9}, {60, 9}, {65, 10}, {70, 10}, {75, 10}, {80, 10}, {85, 12},
           {90, 12}, {95, 12}, {100, 12}}};
    case ThreadSeries::acme:  // ASME B1.5
      return {ThreadForm::acme, true,
          {{0.25, 16}, {0.3125, 14}, {0.375, 12}, {0.4375, 12}, {0.5, 10}, {0.625, 8}, {0.75, 6},
           {0.875, 6}, {1, 5}, {1.125, 5}, {1.25, 5}, {1.375, 4}, {1.5, 4}, {1.75, 4}, {2, 4},
           {2.25, 3}, {2.5, 3}, {2.75, 3}, {3, 2}, {3.5, 2}, {4, 2}, {4.5, 2}, {5, 2}}};
    default:  // Bhandari table 6.2, and ISO 2902. DIN 513 has the same sizes from 10 mm.
      SeriesTable table{ThreadForm::trapezoidal, false,
          {{8, 1.5}, {10, 2}, {12, 3}, {16, 4}, {20, 4}, {24, 5}, {28, 5}, {32, 6}, {36, 6},
           {40, 7}, {44, 7}, {48, 8}, {52, 8}, {60, 9}, {70, 10}, {80, 10}, {90, 12}, {100, 12},
           {120, 14}, {140, 14}, {160, 16}},
          {{14, 3}, {18, 4}, {22, 5}, {26, 5}, {30, 6}, {34, 6}, {38, 7}, {42, 7}, {46, 8}, {50, 8},
           {55, 9}, {65, 10}, {75, 10}, {85, 12}, {95, 12}}};
      if (series == ThreadSeries::buttress) {
        table.form = ThreadForm::buttress;
        table.first.erase(table.first.begin());
      }
      return table;
  }
}
// clang-format on

void add(std::vector<Thread>& threads, const SeriesTable& table, const Sizes& sizes) {
  for (const auto& [diameter, pitch] : sizes) {
    threads.push_back({.form = table.form,
                       .diameter = table.inch ? 25.4 * diameter : diameter,
                       .pitch = table.inch ? 25.4 / pitch : pitch,
                       .inch = table.inch});
  }
}

}  // namespace

std::vector<Thread> preferred_threads(ThreadSeries series) {
  const SeriesTable table = table_of(series);
  std::vector<Thread> threads;
  add(threads, table, table.first);
  return threads;
}

std::vector<Thread> threads_of(ThreadSeries series) {
  const SeriesTable table = table_of(series);
  std::vector<Thread> threads = preferred_threads(series);
  add(threads, table, table.second);
  return threads;
}

std::vector<Thread> standard_threads() {
  std::vector<Thread> all;
  for (int series = 0; series <= static_cast<int>(ThreadSeries::buttress); ++series) {
    const std::vector<Thread> threads = threads_of(static_cast<ThreadSeries>(series));
    all.insert(all.end(), threads.begin(), threads.end());
  }
  return all;
}

bool same_size(const Thread& one, const Thread& other) {
  return one.form == other.form && std::abs(one.diameter / other.diameter - 1) < 1e-6 &&
         std::abs(one.pitch / other.pitch - 1) < 1e-6;
}

bool is_standard(Thread thread) {
  if (thread.form == ThreadForm::stub_acme) thread.form = ThreadForm::acme;
  return is_in(standard_threads(), thread);
}

bool is_in(const std::vector<Thread>& threads, const Thread& thread) {
  return std::ranges::any_of(threads, [&](const Thread& one) { return same_size(one, thread); });
}

}  // namespace trunnion::screw
