// SPDX-License-Identifier: GPL-2.0-or-later
#include "solvers/study/reading.hpp"

#include <algorithm>

namespace trunnion {

bool is_axial(Reading reading) {
  return reading == Reading::tension_z || reading == Reading::compression_z;
}

double sign_of(Reading reading) { return reading == Reading::compression_z ? -1 : 1; }

std::pair<double, double> extremes_over(const Stress& stress, double nominal) {
  const auto [largest, middle, least] = principal_stresses(stress);
  return {std::max(largest / nominal, least / nominal),
          std::max(-largest / nominal, -least / nominal)};
}

Measure measure_of(Reading reading, double nominal, bool reversible) {
  if (is_axial(reading))
    return [scale = sign_of(reading) / nominal](const Stress& stress) { return scale * stress[2]; };
  if (reading == Reading::von_mises)
    return [nominal](const Stress& stress) { return von_mises(stress) / std::abs(nominal); };
  return [reading, nominal, reversible](const Stress& stress) {
    const auto [tension, compression] = extremes_over(stress, nominal);
    if (reading == Reading::shear) return (tension + compression) / 2;
    return reversible ? std::max(tension, compression) : tension;
  };
}

Stress stress_at_angle(const Stress& amplitudes, double angle) {
  Stress stress{0, 0, 0, std::sin(angle) * amplitudes[3], std::sin(angle) * amplitudes[4], 0};
  add_scaled(stress, std::cos(angle), cosine_part(amplitudes));
  return stress;
}

double worst_angle(const Stress& amplitudes, const Measure& measure) {
  constexpr int steps = 24;
  const auto value_at = [&](double angle) { return measure(stress_at_angle(amplitudes, angle)); };
  std::array<double, steps + 1> samples{};
  for (int i = 0; i <= steps; ++i) samples[i] = value_at(pi * i / steps);
  double worst = 0;
  double largest = samples[0];
  // Every summit is climbed, since the highest need not have the highest sample.
  for (int i = 0; i <= steps; ++i) {
    if (samples[i] < samples[std::max(i - 1, 0)] || samples[i] < samples[std::min(i + 1, steps)])
      continue;
    double angle = pi * i / steps;
    double value = samples[i];
    for (int halving = 1; halving <= 12; ++halving) {
      const double step = std::ldexp(pi / steps, -halving);
      for (const double trial : {std::max(angle - step, 0.0), std::min(angle + step, pi)}) {
        if (const double there = value_at(trial); there > value) {
          value = there;
          angle = trial;
        }
      }
    }
    // Of two that differ only by rounding, the first is kept.
    if (value > largest + 1e-7 * std::abs(largest)) {
      largest = value;
      worst = angle;
    }
  }
  return worst;
}

Measure all_round(Measure measure) {
  return [measure = std::move(measure)](const Stress& amplitudes) {
    return measure(stress_at_angle(amplitudes, worst_angle(amplitudes, measure)));
  };
}

}  // namespace trunnion
