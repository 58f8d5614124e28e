// SPDX-License-Identifier: GPL-2.0-or-later
#include "plugin/kinds/kit/kind.hpp"

namespace trunnion::bar {

Kind eccentric_bar_kind();
Kind impact_kind();

std::vector<KindMaker> kinds() {
  return {{"eccentric-bar", eccentric_bar_kind},
          {.name = "impact", .make = impact_kind, .listed_after = "fatigue"}};
}

}  // namespace trunnion::bar
