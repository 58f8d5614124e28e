// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include <gtest/gtest.h>

#include "analytic/core/errors.hpp"
#include "solvers/study/study.hpp"
#include "tests/solvers/fixtures.hpp"

// Small models that are run as a part's are, and set against exact solutions.
namespace trunnion {

/// Of one steel body about as large as the unit, under one load.
inline Model small_model(const Shape& shape, const LoadCase& load,
                         const std::vector<std::string>& notch_faces = {}) {
  return {.shape = shape, .materials = {{}}, .loads = {load}, .grading = {notch_faces, 1, 1}};
}

inline Vec3 polar(double radius, double degrees) {
  return radius * Vec3{std::cos(radians(degrees)), 0, std::sin(radians(degrees))};
}

/// Part of a ring between two angles in degrees, with the straight faces "first" and "last".
inline Shape ring_sector(double inner, double outer, double from, double to) {
  Loop loop = {arc_curve("outer", {{}, outer, outer, radians(from), radians(to)})};
  line_to(loop, "last", polar(inner, to));
  loop.push_back(arc_curve("inner", {{}, inner, inner, radians(to), radians(from)}));
  line_to(loop, "first", loop.front().start);
  return section_of({loop});
}

/// With the default options, each value must converge and have the exact one within its bound.
inline Findings expect_exact(const Model& model, const std::map<std::string, double>& exact) {
  Findings found = run_study(model, {}).findings;
  EXPECT_EQ(found.size(), exact.size());
  for (const auto& [name, value] : exact) {
    const FeValue& fe = found.at(name);
    EXPECT_TRUE(fe.converged) << name;
    EXPECT_NEAR(fe.value, value, fe.error.value_or(0)) << name;
  }
  return found;
}

/// The work must throw that kind of error, with these words in its message.
template <class Error = Failure, class Work>
void expect_refusal(const std::string& words, Work work) {
  try {
    work();
    ADD_FAILURE() << "no error with: " << words;
  } catch (const Error& error) {
    EXPECT_NE(std::string(error.what()).find(words), std::string::npos) << error.what();
  }
}

}  // namespace trunnion
