// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "plugin/input/inputs.hpp"
#include "plugin/kinds/kit/part.hpp"

namespace trunnion {

struct Kind {
  std::string name;
  std::string summary;
  Schema schema;

  /// Checks the values against each other, and records defaults and sizes in them.
  Part (*read)(Inputs& inputs);

  /// The size that a chart divides other sizes by, as in r/d.
  std::string reference;
  /// For a kind that sizes again by FE: the pairs that raise its automatic sizes to what they need.
  std::vector<Entry> (*raise)(const Part& part, const Findings& findings) = nullptr;
};

/// How a kind joins the catalogue. A run builds only the kind that it names, since all their tables
/// together would take longer than a check.
struct KindMaker {
  std::string_view name;
  Kind (*make)();
  /// The name of another family's kind that this one follows in lists.
  std::string_view listed_after;
};

}  // namespace trunnion
