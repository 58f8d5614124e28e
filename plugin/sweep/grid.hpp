// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include "plugin/kinds/catalogue.hpp"

namespace trunnion {

/// One swept key.
struct SweepAxis {
  const Parameter* parameter = nullptr;
  std::string key;                 ///< as the user wrote it
  std::string name;                ///< in full
  std::vector<std::string> texts;  ///< each value as it is given to the kind
  std::vector<double> numbers;     ///< in internal units; empty for a text
  bool is_range = false;
  bool logarithmic = false;
  std::vector<Remark> remarks;  ///< on how it was typed
};

/// Every combination of the swept values. The last axis changes fastest.
struct Grid {
  const Kind* kind = nullptr;
  Case fixed;
  std::vector<SweepAxis> axes;

  int size() const;

  /// Which of each axis's values a point has.
  std::vector<size_t> steps_of(int point) const;
  Case case_at(int point) const;
};

constexpr int most_sweep_points = 100'000;

/// Takes FROM:TO:COUNT, FROM:TO:COUNT:log and A,B,C out of the command line's pairs.
Grid grid_of(const Case& asked);

}  // namespace trunnion
