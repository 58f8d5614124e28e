// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include <algorithm>

#include <fmt/ranges.h>
#include <gtest/gtest.h>

#include "analytic/core/errors.hpp"
#include "tests/shafts.hpp"

// Worked examples, given as a command line would give them.
namespace trunnion {

/// The tolerance for an answer that differs from ours only by rounding.
constexpr double to_rounding = 1e-9;

/// Each name is a result's, in its output unit, or a check's, for its safety factor.
inline void expect_answers(const std::string& line,
                           const std::vector<std::pair<std::string, double>>& answers,
                           double tolerance = 0.002) {
  const Result result = assess(design_of(line));
  for (const auto& [name, answer] : answers) {
    const bool is_check = std::ranges::count(result.checks, name, &Check::name) > 0;
    EXPECT_NEAR(is_check ? check_of(result, name).safety_factor : value_of(result, name), answer,
                tolerance * std::abs(answer))
        << name << " of " << line;
  }
}

inline void expect_refusal(const std::string& line, const std::string& phrase) {
  try {
    design_of(line);
    ADD_FAILURE() << "accepted: " << line;
  } catch (const InputError& error) {
    EXPECT_NE(std::string(error.what()).find(phrase), std::string::npos)
        << line << ": " << error.what();
  }
}

/// Whether a warning or a conclusion has the phrase.
inline bool says(const std::string& line, const std::string& phrase) {
  const Result result = assess(design_of(line));
  return fmt::format("{} {}", fmt::join(result.warnings, " "), fmt::join(result.conclusions, " "))
             .find(phrase) != std::string::npos;
}

}  // namespace trunnion
