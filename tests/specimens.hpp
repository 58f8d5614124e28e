// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include <algorithm>
#include <random>
#include <stdexcept>
#include <string>

#include <fmt/format.h>

#include "analytic/core/text.hpp"
#include "plugin/worker/modelling.hpp"
#include "solvers/study/study.hpp"

// Cases for the tests and the benchmarks.
namespace trunnion {

template <class Item>
Item named(const std::vector<Item>& items, const std::string& name) {
  const auto found = std::ranges::find(items, name, &Item::name);
  if (found == items.end()) throw std::runtime_error("nothing is named " + name);
  return *found;
}

/// From "shoulder D=45 d=30 r=3".
inline Design design_of(const std::string& line) { return design_of(case_of(split(line, ' '))); }

inline Model model_of(const std::string& line, const FeOptions& options = {}) {
  return model_of(design_of(line), options);
}

inline Findings findings_of(const std::string& line, const FeOptions& options = {}) {
  return run_study(model_of(line, options), options).findings;
}

/// Every model of a part, solved.
inline Findings findings_of(const Design& design, const FeOptions& options = {}) {
  Findings findings = run_study(model_of(design, options), options).findings;
  for (const Submodel& submodel : submodels_of(design, options)) {
    for (const auto& [name, fe] : run_study(submodel.build(), options).findings)
      findings[name] = fe;
  }
  return findings;
}

/// In its output unit. Throws if there is none.
inline double value_of(const Result& result, const std::string& name) {
  const Quantity found = named(result.results, name);
  return to_output(found.value, found.dimension);
}

/// In internal units.
inline double result_of(const std::string& line, const std::string& name) {
  return named(assess(design_of(line)).results, name).value;
}

inline HandbookValue handbook(const std::string& line, const std::string& comparison,
                              const std::string& source) {
  for (const HandbookValue& value :
       named(assess(design_of(line)).comparisons, comparison).handbook) {
    if (value.source.text.starts_with(source)) return value;
  }
  throw std::out_of_range(source);
}

inline Check check_of(const Result& result, const std::string& name) {
  return named(result.checks, name);
}

/// The same numbers from every standard library, which std's distributions do not promise.
struct Dice {
  std::mt19937 engine;

  explicit Dice(unsigned seed) : engine(seed) {}
  double between(double low, double high) {
    return low + (high - low) * static_cast<double>(engine()) / 4294967296.0;
  }
  double log_between(double low, double high) {
    return std::exp(between(std::log(low), std::log(high)));
  }
  bool chance(double probability) { return between(0, 1) < probability; }
};

/// Any of the five 2D kinds: r/d from 0.002 to 0.5, D/d from 1.01 to 6, r below, equal to or above
/// the step, solid or hollow, from 0.4 mm to 3 m.
inline std::string random_specimen(unsigned seed) {
  Dice dice(seed);
  const double d = dice.log_between(0.4, 3000);
  const double large = d * (1 + dice.log_between(0.01, 5));
  const double step = (large - d) / 2;
  const double r = dice.chance(0.15) && step <= d / 2 ? step : d * dice.log_between(0.002, 0.5);
  const std::string material = fmt::format(" nu={:.3f}", dice.between(0.2, 0.45));
  const std::string kind =
      std::array{"shoulder", "groove", "plate-shoulder", "plate-notch", "plate-hole"}[seed % 5];
  if (kind == "plate-hole") {
    const double hole = d * dice.log_between(0.01, 0.95);
    return fmt::format("plate-hole w={} d={} hole_length={}{}", d, hole,
                       hole * (dice.chance(0.5) ? 1 : dice.log_between(0.1, 4)), material);
  }
  std::string line = fmt::format("{} D={} d={} r={}{}", kind, large, d, r, material);
  if (seed % 5 < 2 && dice.chance(0.3))
    line += fmt::format(" bore={}", d * dice.between(0.05, 0.95));
  if (kind == "plate-notch" && dice.chance(0.5))
    line += fmt::format(" angle={:.1f}", dice.between(10, 150));
  return line;
}

/// A shoulder or a groove of the proportions that shafts have.
inline std::string random_shaft_notch(unsigned seed) {
  Dice dice(seed);
  const double d = dice.log_between(5, 200);
  const double large = d * (1 + dice.log_between(0.05, 1.5));
  const double r = d * dice.log_between(0.02, 0.3);
  const double bore = dice.chance(0.25) ? d * dice.between(0.2, 0.7) : 0;
  return fmt::format("{} D={:.4g} d={:.4g} r={:.4g} bore={:.4g}",
                     seed % 2 == 0 ? "shoulder" : "groove", large, d, r, bore);
}

}  // namespace trunnion
