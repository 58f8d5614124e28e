// SPDX-License-Identifier: GPL-2.0-or-later
#include "analytic/parts/shaft/drives.hpp"

namespace trunnion::shaft {

// The two runs are taken as parallel, which gives the largest pull.
Wrench wrench_of(const Pulley& pulley, double torque, std::vector<Quantity>& steps) {
  const double ratio = pulley.tension_ratio;
  const double slack = 2 * std::abs(torque) / (pulley.diameter * (ratio - 1));
  const Source source = bhandari("example 9.2");
  steps.push_back({"slack_tension", slack, Dimension::force, source,
                   worked("2·{T}/({D}·({P1/P2} − 1))",
                          {{"T", std::abs(torque)}, {"D", pulley.diameter}, {"P1/P2", ratio}})});
  steps.push_back({"tight_tension", ratio * slack, Dimension::force, source,
                   worked("({P1/P2})·{P2}", {{"P1/P2", ratio}, {"P2", slack}})});
  return {std::polar((ratio + 1) * slack, radians(pulley.direction)), {}, 0, torque};
}

Wrench wrench_of(const Gear& gear, double torque, std::vector<Quantity>& steps) {
  const double arm = gear.pitch_diameter / 2;
  const double tangential = torque / arm;
  const double helix = radians(gear.helix_angle);
  const double cone = radians(gear.cone_angle);
  const double parting =
      std::abs(tangential) * std::tan(radians(gear.pressure_angle)) / std::cos(helix);
  const double radial = parting * std::cos(cone);
  const double axial = parting * std::sin(cone) - tangential * std::tan(helix);

  const std::vector<Symbol> symbols = {{"T", torque},           {"d'", gear.pitch_diameter},
                                       {"Pt", tangential},      {"α", gear.pressure_angle},
                                       {"ψ", gear.helix_angle}, {"γ", gear.cone_angle}};
  const Source source = cone != 0    ? bhandari("ch. 19")
                        : helix != 0 ? bhandari("ch. 18")
                                     : bhandari("ch. 17");
  steps.push_back({"tangential_force", std::abs(tangential), Dimension::force, source,
                   worked("2·|{T}|/{d'}", symbols)});
  steps.push_back({"radial_force", radial, Dimension::force, source,
                   worked(std::string("|{Pt}|·tan {α}°") + (cone != 0    ? "·cos {γ}°"
                                                            : helix != 0 ? "/cos {ψ}°"
                                                                         : ""),
                          symbols)});
  if (axial != 0) {
    steps.push_back({"axial_force", axial, Dimension::force, source,
                     worked(cone != 0 ? "|{Pt}|·tan {α}°·sin {γ}°" : "−{Pt}·tan {ψ}°", symbols)});
  }
  const Across outwards = std::polar(1.0, radians(gear.direction));
  return {outwards * Across(-radial, tangential), -axial * arm * outwards, axial, torque};
}

}  // namespace trunnion::shaft
