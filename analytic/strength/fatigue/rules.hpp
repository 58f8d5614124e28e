// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include <array>
#include <cmath>
#include <optional>
#include <vector>

#include "analytic/strength/loads.hpp"
#include "analytic/strength/materials.hpp"

// The inputs of the fatigue model that every part shares (Bhandari chapter 5).
namespace trunnion {

/// Nominal stresses. They rise and fall together.
struct StressCycles {
  ByLoad<Cycle> of_load;
  Cycle transverse;  ///< a second normal stress, across the first
};

/// A part of the working life, for Miner's sum.
struct Block {
  double share = 1;  ///< of all the cycles
  double load_factor = 1;
  std::optional<StressCycles> stresses;  ///< instead of the part's own
};

enum class Finish { polished, ground, machined, cold_drawn, hot_rolled, forged };
enum class KfPlace { endurance_limit, amplitude, both, mean };
enum class Criterion { modified_goodman, goodman, soderberg, gerber };
/// Of normal and shear stress. All but the first turn each into an equivalent steady stress first.
enum class Combination { von_mises, max_shear, max_normal, quadrature };

/// An optional value is one that the user may give; the book's rule stands in without it.
struct FatigueRules {
  Family family = Family::steel;
  std::optional<double> endurance_limit;  ///< of the rotating-beam specimen
  std::optional<double> endurance_ratio;  ///< the same, over the tensile strength
  std::optional<double> corrected_limit;  ///< the part's in bending, before Kf
  std::optional<double> axial_ratio;      ///< the specimen's in tension, over the tensile strength
  std::optional<double> torsion_ratio;
  Finish finish = Finish::machined;
  std::optional<double> surface_factor;
  bool size_by_formula = false;
  std::optional<double> size_factor;
  double reliability = 0.9;
  std::optional<double> reliability_factor;
  double axial_factor = 0.8;
  double torsion_factor = 0.577;
  double shear_yield_ratio = 0.577;
  std::optional<double> notch_sensitivity;
  std::optional<double> neuber_constant;
  std::optional<double> kf;
  std::optional<double> kfs;  ///< in torsion, where that differs from `kf`
  KfPlace kf_place = KfPlace::endurance_limit;
  Criterion criterion = Criterion::modified_goodman;
  Combination combination = Combination::von_mises;
  bool mean_shear = true;
  bool constant_minimum = false;  ///< the safety factor is on the load added to a preload
  double amplitude_margin = 1;    ///< the endurance limit's safety factor over the general one
  bool yield_check = true;
  bool rotating = false;
  std::optional<double> cycles;  ///< to be survived; without it, any number
  std::vector<Block> blocks;
  /// A part's loads have been multiplied by this, and its blocks' factors divided.
  double heaviest_block = 1;
};

/// The point of a part that is checked.
struct Spot {
  StressCycles stresses;
  ByLoad<double> kt = {1, 1, 1};  ///< infinite at a sharp corner
  std::optional<double> notch_radius;
  std::optional<double> diameter;  ///< for the size factor
  bool round = true;               ///< or else `diameter` is the effective one
  bool both_fibres = true;         ///< the mean bending stress is a tension on one side
  /// Where torsion can peak on a blunter edge than `notch_radius`, as on the rim of a keyseat.
  std::optional<double> torsion_radius;
};

/// Bhandari eq. 5.26.
inline double effective_diameter(double width, double depth) {
  return 0.808 * std::sqrt(width * depth);
}

}  // namespace trunnion
