// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include <algorithm>

#include "tests/specimens.hpp"

// Shafts for the tests and the benchmarks.
namespace trunnion {

/// From a part file without its kind, then any pairs.
inline Design shaft_of(const std::string& toml, const std::string& pairs = "") {
  Case asked = parse_part_file("kind = 'shaft'\n" + toml, "test.toml");
  for (const Entry& entry :
       case_of(split("shaft" + (pairs.empty() ? "" : " " + pairs), ' ')).entries)
    asked.entries.push_back(entry);
  return design_of(asked);
}

/// One to seven segments from 8 to 150 mm, solid or hollow, with every kind of step and feature.
inline std::string random_shaft(unsigned seed) {
  Dice dice(seed);
  const double size = dice.log_between(12, 90);
  const int count = 1 + static_cast<int>(dice.between(0, 7));
  const double bore = dice.chance(0.3) ? std::round(size * dice.between(0.1, 0.35)) : 0;
  std::vector<double> diameters = {std::round(size)};
  for (int i = 1; i < count; ++i) {
    const double last = diameters.back();
    const bool up = last < 1.05 * size || (last < 1.4 * size && dice.chance(0.5));
    diameters.push_back(std::round(last + (up ? 1 : -1) * size * dice.between(0.1, 0.3)));
  }
  std::string toml = "material = '40C8'\n";
  std::string features;
  double z = 0;
  for (int i = 0; i < count; ++i) {
    const double d = diameters[i];
    const double length = std::round(size * dice.between(1.6, 4));
    toml += fmt::format("[[segment]]\ndiameter = {}\nlength = {}\nbore = {}\n", d, length,
                        i > 3 && seed % 2 == 0 ? 0 : bore);
    if (i + 1 < count) {
      const double step = std::abs(diameters[i + 1] - d) / 2;
      toml += step > 0.07 * std::max(d, 35.0) + 0.01 * size && dice.chance(0.4)
                  ? fmt::format("undercut = '{}'\n",
                                step > 0.09 * std::max(d, 35.0) + 0.01 * size ? "F" : "E")
                  : fmt::format("fillet = {:.3f}\n",
                                std::min(size * dice.log_between(0.01, 0.2), 2 * step));
    }
    if (count == 1 || dice.chance(0.15)) toml += fmt::format("chamfer = {:.3f}\n", 0.01 * size);
    const double at = z + length * dice.between(0.45, 0.55);
    const std::array entries = {
        fmt::format("[[groove]]\nat = {}\ndepth = {}\nradius = {}\n", at,
                    d * dice.between(0.02, 0.1), d * dice.log_between(0.02, 0.1)),
        fmt::format("[[ring_groove]]\nat = {}\ndepth = {}\nwidth = {}\n", at, 0.03 * d, 0.05 * d),
        fmt::format("[[keyseat]]\nat = {}\nlength = {}\n", at, 0.45 * length),
        fmt::format("[[cross_hole]]\nat = {}\ndiameter = {:.2f}\n", at,
                    d * dice.between(0.1, 0.3) + 0.005),
        std::string()};
    features += entries.at(static_cast<size_t>(dice.between(0, 5)));
    z += length;
  }
  toml += fmt::format("[[bearing]]\nat = {}\n[[bearing]]\nat = {}\n", 0.3 * size,
                      z * dice.between(0.7, 1));
  toml += fmt::format("[[load]]\nat = {}\nforce_x = {}\nforce_y = {}\ntorque = '{} N*mm'\n",
                      z * dice.between(0.3, 0.6), square(size) * dice.between(-1, 1), square(size),
                      4 * cube(size));
  return toml + fmt::format("[[load]]\nat = {}\nforce_z = {}\ntorque = 'auto'\n", z, square(size)) +
         features;
}

}  // namespace trunnion
