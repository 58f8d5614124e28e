// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include <array>
#include <optional>
#include <string>
#include <vector>

#include "analytic/core/outline.hpp"
#include "analytic/core/sketch.hpp"
#include "analytic/strength/section.hpp"
#include "analytic/strength/stock.hpp"

// Notch specimens: a bar along z with one notch at z = 0. Bending stretches the +x side.
namespace trunnion::notch {

enum class Notch {
  shoulder,    ///< the small side is z > 0
  groove,      ///< all round a shaft; one on each edge of a plate
  hole,        ///< along y through a plate
  cross_hole,  ///< along x through a shaft
  keyseat,     ///< end-milled in the +x side of a shaft
};

/// Holes in a plate that lead the stress round its notch (Bhandari 5.3). They lie each side of z =
/// 0 and, unless `offset` is zero, each side of x = 0.
struct ReliefHoles {
  double diameter = 0;
  double distance = 0;
  double offset = 0;
};

/// How a specimen stands when it is pushed.
struct Strut {
  double end_fixity = 1;
  bool length_known = false;  ///< or else it is only long enough for Kt
};

struct Specimen {
  Notch notch = Notch::shoulder;
  bool round = true;  ///< a shaft, or else a plate
  double large = 0;   ///< D: the full diameter or width
  double small = 0;   ///< d: the diameter or width at the notch; for a hole or keyseat, its width
  double radius = 0;  ///< r, of a shoulder, a groove or a keyseat's floor
  double angle = 0;   ///< between the flanks of a groove; 0 for a U
  double hole_length = 0;  ///< of a hole or keyseat, along z
  double depth = 0;        ///< of a keyseat
  double bore = 0;         ///< of a shaft
  double thickness = 0;    ///< of a plate
  double length = 0;

  Elastic elastic;
  ByLoad<std::optional<double>>
      loads;  ///< force, moment and torque; of a cycle, the larger extreme
  Strength strength;
  std::optional<ReliefHoles> relief;
  ByLoad<std::optional<double>> given_kt;
  ByLoad<Cycle> cycles;  ///< of the loads
  std::optional<FatigueRules> fatigue;
  std::optional<LeastSize> least;
  std::optional<Strut> strut;  ///< none for a shape that stands for a notch in another part
};

/// A size that cannot be made, and what it must be.
struct SizeFault {
  std::string key, rule;
};
std::optional<SizeFault> keyseat_fault(const Specimen& specimen);
/// Whether the relief holes keep clear of each other, the notch and the edges.
bool relief_fits(const Specimen& specimen);

/// The least radius of curvature where the stress peaks.
double notch_radius(const Specimen& specimen);
/// That of a keyseat's ends, where torsion has a second peak.
std::optional<double> rim_radius(const Specimen& specimen);

/// A keyed shaft's torsional strength over the plain shaft's (Bhandari eq. 5.8).
double moore_ratio(const Specimen& specimen);
/// The factor on the nominal shear that stands for a Kt in torsion in von Mises's sum, with or
/// without a normal stress beside it.
double shear_kt(const Specimen& specimen, double kt, bool with_normal);

/// The loads under which the specimen has a Kt.
std::vector<Load> loads_of(const Specimen& specimen);

/// Whether the part is a solid of revolution or a flat plate.
bool has_plane_model(const Specimen& specimen);

/// How far the notch reaches from z = 0.
double notch_reach(const Specimen& specimen);

/// A length at which the ends no longer affect the notch.
double long_enough(const Specimen& specimen);

/// Whether a groove is deep enough to have straight flanks, or a shoulder to have a flat face.
bool has_flanks(const Specimen& specimen);

/// A shaft's meridian section, before any cross hole or keyseat, or a plate's mid-plane.
/// The ends are "end_minus" and "end_plus"; the notch is "fillet", "root" or "hole".
Outline outline_of(const Specimen& specimen);

/// A keyseat seen from above, with x across the shaft.
Loop keyseat_plan(const Specimen& specimen);

std::string notch_face(const Specimen& specimen);

/// Load over nominal stress: the area or modulus of the section that Kt refers to.
double nominal_section(const Specimen& specimen, Load load);

std::vector<std::string> comparison_names(const Specimen& specimen);

/// The handbook calculation. With findings, the checks rest on them instead.
Result assess(const Specimen& specimen, const Findings& findings);

std::vector<SketchView> sketch_of(const Specimen& specimen);

inline std::optional<Stock> stock_of(const Specimen& s, Bodies /*bodies*/) {
  return Stock{s.large, s.round ? s.large : s.thickness};
}

}  // namespace trunnion::notch
