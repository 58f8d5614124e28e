// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include <string>
#include <vector>

namespace trunnion {

/// Names that mean something in one file format or another, or that become alike once cleaned.
inline std::vector<std::string> awkward_names() {
  std::string accents;
  for (int i = 0; i < 1000; ++i) accents += "é";
  return {"a b",
          "a_b",
          "A_B",
          "a,b",
          "*STEP",
          "two\n*END STEP\r\nlines",
          "\"quoted\"",
          "it's', (')",
          "<a> &amp; \\X2\\ {}",
          "Maß 軸 🔩",
          accents + "1",
          accents + "2",
          "12",
          "all_nodes",
          "body_1",
          "TRUNNION-NAME1",
          "\x01\t\uFFFF",
          " padded "};
}

}  // namespace trunnion
