// SPDX-License-Identifier: GPL-2.0-or-later
// Does the error bound hold? Each default result is set against a much better one.
//   error_bound 2d [COUNT [FIRST_SEED]]   against a run at a tenth of the tolerance, and one at a
//   hundredth error_bound 3d [COUNT [FIRST_SEED]]   --model 3d against the 2D solver

#include <chrono>
#include <thread>

#include "solvers/sparse.hpp"
#include "tests/specimens.hpp"

namespace trunnion {
namespace {

struct Tally {
  int values = 0;
  int faults = 0;
  double worst = 0;  // true error over the bound
  double seconds = 0;
  double slowest = 0;
};

void try_case(const std::string& line, bool solid, Tally& tally) {
  const auto start = std::chrono::steady_clock::now();
  const Findings found = findings_of(line, {.dimension = solid ? 3 : 2});
  const double seconds =
      std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
  tally.seconds += seconds;
  tally.slowest = std::max(tally.slowest, seconds);
  std::vector<Findings> references = {findings_of(line, {.tolerance = 1e-4})};
  if (!solid) references.push_back(findings_of(line, {.tolerance = 1e-5}));

  double worst = 0;
  bool converged = true;
  for (const auto& [name, fe] : found) {
    ++tally.values;
    converged = converged && fe.converged && references.front().at(name).converged;
    for (const Findings& reference : references) {
      worst =
          std::max(worst, std::abs(fe.value - reference.at(name).value) / fe.error.value_or(1e300));
    }
  }
  tally.worst = std::max(tally.worst, worst);
  tally.faults += worst > 1 || !converged ? 1 : 0;
  const std::vector<Level>& history = found.begin()->second.history;
  fmt::print("{:6.2f} s {} meshes {:7} unknowns  error/bound {:.3f}  {}{}\n", seconds,
             history.size(), history.back().unknowns, worst, converged ? "" : "NOT CONVERGED ",
             line);
}

int run(const std::vector<std::string>& words) {
  use_threads(static_cast<int>(std::thread::hardware_concurrency()));
  const bool solid = !words.empty() && words[0] == "3d";
  const int count = words.size() > 1 ? std::stoi(words[1]) : solid ? 20 : 200;
  const int first = words.size() > 2 ? std::stoi(words[2]) : 0;
  Tally tally;
  for (int seed = first; seed < first + count; ++seed) {
    const std::string line = solid ? random_shaft_notch(seed) : random_specimen(seed);
    try {
      try_case(line, solid, tally);
    } catch (const std::exception& error) {
      fmt::print("FAILED {}: {}\n", line, error.what());
      ++tally.faults;
    }
    std::fflush(stdout);
  }
  fmt::print(
      "{} geometries, {} values, {} faults; largest error/bound {:.3f}; mean {:.2f} s, slowest "
      "{:.2f} s\n",
      count, tally.values, tally.faults, tally.worst, tally.seconds / count, tally.slowest);
  return tally.faults == 0 ? 0 : 1;
}

}  // namespace
}  // namespace trunnion

int main(int count, char** arguments) { return trunnion::run({arguments + 1, arguments + count}); }
