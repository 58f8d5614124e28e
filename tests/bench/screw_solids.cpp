// SPDX-License-Identifier: GPL-2.0-or-later
// Builds threaded solids, sends them through STEP, and measures what comes back.
//   screw_solids standard [COUNT [FIRST]]   every standard size, with its nut
//   screw_solids random [COUNT [FIRST]]     seeded forms, starts, hands and lengths

#include "tests/screw_solids.hpp"

int main(int count, char** words) {
  using namespace trunnion;
  using namespace trunnion::screw;
  const std::string set = count > 1 ? words[1] : "";
  if (set != "standard" && set != "random") {
    fmt::print(stderr, "usage: screw_solids standard|random [COUNT [FIRST]]\n");
    return 2;
  }
  const std::vector<Thread> threads = standard_threads();
  const int all = set == "random" ? 100 : static_cast<int>(threads.size());
  const int first = count > 3 ? std::atoi(words[3]) : 0;
  const int cases = count > 2 ? std::atoi(words[2]) : all;
  SolidErrors worst;
  int failures = 0;
  for (int i = first; i < first + cases; ++i) {
    const std::string line = set == "random" ? random_screw(i) : short_screw(threads[i % all]);
    try {
      const SolidErrors errors = errors_of(line);
      worst = {std::max(worst.helix, errors.helix), std::min(worst.gap, errors.gap)};
      if (!errors.good()) {
        throw Failure(
            fmt::format("off the helix by {:.2g}, with a gap of {:.2g}", errors.helix, errors.gap));
      }
    } catch (const std::exception& error) {
      fmt::print("{}: {}: {}\n", i, line, error.what());
      std::fflush(stdout);
      ++failures;
    }
  }
  fmt::print(
      "{} of {} are good. Faces are within {:.2g} pitches of the helix, and nuts at least {:.2g} "
      "pitches clear.\n",
      cases - failures, cases, worst.helix, worst.gap);
  return failures == 0 ? 0 : 1;
}
