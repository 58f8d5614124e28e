// SPDX-License-Identifier: GPL-2.0-or-later
#include "analytic/parts/screw/clamp_stiffness.hpp"

#include <algorithm>
#include <functional>

namespace trunnion::screw {
namespace {

double grip_of(const ClampedParts& parts) {
  double grip = 0;
  for (const ClampedLayer& layer : parts.layers) grip += layer.thickness;
  return grip;
}

// Of rings in series. `outer` gives a ring's diameter from its depth under the head or the nut,
// whichever is nearer.
double stiffness_of_rings(const ClampedParts& parts, const std::function<double(double)>& outer) {
  constexpr int slices = 400;
  const double grip = grip_of(parts);
  double compliance = 0;
  double from = 0;
  for (const ClampedLayer& layer : parts.layers) {
    for (int i = 0; i < slices; ++i) {
      const double z = from + layer.thickness * (i + 0.5) / slices;
      const double area = pi / 4 * (square(outer(std::min(z, grip - z))) - square(parts.hole));
      compliance += layer.thickness / slices / (layer.elastic.youngs_modulus * area);
    }
    from += layer.thickness;
  }
  return 1 / compliance;
}

// The pressure spreads at 30° only in thick plates. A thin one slides on its neighbour and passes
// the pressure straight on, so a thin outer layer, or a stack of many, counts as a shorter grip.
// The form and its factors are fitted to the finite-element model; tests/bench/screws.py measures
// the fit.
double cone_tangent(const ClampedParts& parts) {
  constexpr double half_spread_grip = 0.75;  // in bearing diameters
  constexpr double few_layers = 3;
  const double grip = grip_of(parts);
  const double outer = std::min(parts.layers.front().thickness, parts.layers.back().thickness);
  const double spreading = std::sqrt(grip * std::min(grip, 2 * outer)) *
                           std::min(1.0, few_layers / static_cast<double>(parts.layers.size()));
  return std::tan(radians(30)) * spreading / (spreading + half_spread_grip * parts.bearing);
}

}  // namespace

HandbookValue cone_stiffness(const ClampedParts& parts) {
  // The rim of a narrow sleeve is never pressed as hard as the rest.
  constexpr double pressed_overhang = 0.9;
  const double tangent = cone_tangent(parts);
  const auto outer = [&](double depth) {
    const double spread = 2 * tangent * depth;
    if (!parts.diameter) return parts.bearing + spread;
    const double room = pressed_overhang * (*parts.diameter - parts.bearing);
    return room > 0 ? parts.bearing + room * std::tanh(spread / room) : *parts.diameter;
  };
  return {.source = "cones fitted to FE",
          .value = stiffness_of_rings(parts, outer),
          .working = worked("1/∫dz/(E·π/4·(({dw} + 2·z·{tanφ})² − {dh}²))",
                            {{"dw", parts.bearing}, {"tanφ", tangent}, {"dh", parts.hole}})};
}

HandbookValue roetscher_stiffness(const ClampedParts& parts) {
  const auto outer = [&](double depth) {
    const double cone = parts.bearing + 2 * std::tan(radians(30)) * depth;
    return std::min(cone, parts.diameter.value_or(cone));
  };
  return {.source = "Rötscher: cones of 30°",
          .value = stiffness_of_rings(parts, outer),
          .working = {"1/∫dz/(E·A)"}};
}

// Bhandari eq. 7.21 and 7.22, each part with its own thickness.
HandbookValue cylinder_stiffness(const ClampedParts& parts) {
  const double d = parts.bolt;
  const double outer = std::min(3 * d, parts.diameter.value_or(3 * d));
  double compliance = 0;
  for (const ClampedLayer& layer : parts.layers)
    compliance += layer.thickness / layer.elastic.youngs_modulus;
  return {.source = bhandari("eq. 7.22: a cylinder"),
          .value = pi / 4 * (outer * outer - d * d) / compliance,
          .working = worked("π/4·({D}² − {d}²)/{Σ(t/E)}",
                            {{"D", outer}, {"d", d}, {"Σ(t/E)", compliance}})};
}

}  // namespace trunnion::screw
