// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include <array>
#include <cmath>
#include <optional>
#include <string>

// The three ways to load a bar, and loads that fluctuate.
namespace trunnion {

enum class Load { tension, bending, torsion };

inline std::string name_of(Load load) {
  return std::array{"tension", "bending", "torsion"}.at(static_cast<size_t>(load));
}

/// A stress or a load that fluctuates.
struct Cycle {
  double mean = 0;
  double amplitude = 0;  ///< half the range; never negative
  double extreme() const { return mean + std::copysign(amplitude, mean); }
};

inline Cycle cycle_between(double one, double other) {
  return {(one + other) / 2, std::abs(one - other) / 2};
}
inline Cycle operator*(double factor, Cycle cycle) {
  return {factor * cycle.mean, std::abs(factor) * cycle.amplitude};
}

/// For tension, bending and torsion, in the order of Load.
template <class Value>
using ByLoad = std::array<Value, 3>;

/// All loads reach one extreme together, and then the other.
template <class Value>
using ByExtreme = std::array<Value, 2>;

/// The Kt values that the user has read from a chart.
using GivenKt = ByLoad<std::optional<double>>;

}  // namespace trunnion
