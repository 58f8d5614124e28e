// SPDX-License-Identifier: GPL-2.0-or-later
// Does the error bound hold? Each default result is set against a much better one.
//   error_bound MODE [COUNT [FIRST_SEED]]
// 2d      against runs at a tenth and a hundredth of the tolerance
// 3d      --model 3d against the 2D solver
// parts   cross holes, keyseats and curved beams against at least one more mesh
// shafts  whole shafts by harmonics, against a tenth of the tolerance

#include <chrono>
#include <thread>

#include "solvers/linear/sparse.hpp"
#include "tests/shafts.hpp"

namespace trunnion {
namespace {

struct Tally {
  int values = 0;
  int faults = 0;
  double worst = 0;  // true error over the bound
  double seconds = 0;
  double slowest = 0;
};

std::string random_part(unsigned seed) {
  Dice dice(seed);
  const double bore = dice.chance(0.3) ? dice.between(15, 25) : 0;
  if (seed % 4 == 0)
    return fmt::format("cross-hole D=40 d={:.3g} bore={:.3g}", dice.log_between(1, 14), bore);
  if (seed % 8 == 1)
    return fmt::format("keyseat D=40 r={:.3g} bore={:.3g}", dice.log_between(0.7, 2), bore);
  const double width = dice.log_between(15, 80);
  const double corner = dice.chance(0.3) ? 0.08 * width : 0;
  const std::array sections = {
      fmt::format("rectangle b={:.3g} corner_radius={:.3g}", width, corner), std::string("circle"),
      fmt::format("trapezoid bi={:.3g} bo={:.3g} corner_radius={:.3g}", width,
                  width * dice.between(0.3, 1), corner),
      fmt::format("tee bi={:.3g} t={:.3g} ti=12 corner_radius={:.3g}", width, width / 4,
                  corner / 2),
      fmt::format("i b={:.3g} t={:.3g} ti=10 to=8 corner_radius={:.3g}", width, width / 4,
                  corner / 2)};
  const int section = static_cast<int>(dice.between(0, 5));
  const char* kind = seed % 4 == 2                  ? "c-frame offset=100"
                     : section < 3 && seed % 4 == 3 ? "crane-hook"
                                                    : "curved-beam";
  return fmt::format("{} section={} h=50 Ri={:.3g} force=1kN", kind, sections.at(section),
                     dice.log_between(12, 250));
}

Findings solved(const std::string& line, const FeOptions& options) {
  if (!line.starts_with("seed ")) return findings_of(line, options);
  return findings_of(shaft_of(random_shaft(std::stoi(line.substr(5)))), options);
}

std::vector<Findings> references_for(const std::string& line, const std::string& mode,
                                     const Findings& found) {
  if (mode == "shafts") return {solved(line, {.tolerance = 1e-4, .dimension = 2})};
  if (mode == "3d") return {findings_of(line, {.tolerance = 1e-4})};
  if (mode == "2d")
    return {findings_of(line, {.tolerance = 1e-4}), findings_of(line, {.tolerance = 1e-5})};
  double reached = 0;
  for (const auto& [name, fe] : found)
    reached = std::max(reached, std::abs(fe.error.value_or(1) / fe.value));
  return {findings_of(line, {.tolerance = 0.99 * reached})};
}

void try_case(const std::string& line, const std::string& mode, Tally& tally) {
  const auto start = std::chrono::steady_clock::now();
  const Findings found = solved(line, {.dimension = mode == "2d" || mode == "shafts" ? 2 : 3});
  const double seconds =
      std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
  tally.seconds += seconds;
  tally.slowest = std::max(tally.slowest, seconds);
  const std::vector<Findings> references = references_for(line, mode, found);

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
  const std::string mode = words.empty() ? "2d" : words[0];
  const int count = words.size() > 1 ? std::stoi(words[1]) : mode == "2d" ? 200 : 20;
  const int first = words.size() > 2 ? std::stoi(words[2]) : 0;
  Tally tally;
  for (int seed = first; seed < first + count; ++seed) {
    const std::string line = mode == "2d"       ? random_specimen(seed)
                             : mode == "3d"     ? random_shaft_notch(seed)
                             : mode == "shafts" ? "seed " + std::to_string(seed)
                                                : random_part(seed);
    try {
      try_case(line, mode, tally);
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
