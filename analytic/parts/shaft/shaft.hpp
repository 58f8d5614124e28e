// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include <algorithm>
#include <complex>
#include <map>

#include "analytic/core/sketch.hpp"
#include "analytic/parts/fit/tolerance.hpp"
#include "analytic/strength/failure.hpp"
#include "analytic/strength/section.hpp"
#include "analytic/strength/stock.hpp"

// A stepped shaft as the user describes it (Bhandari chapter 9). It lies along z, from 0.
namespace trunnion::shaft {

/// A vector across the shaft, as x + iy. Both planes of bending obey one equation.
using Across = std::complex<double>;

struct Wrench {
  Across force;
  Across couple;  ///< My − iMx: its real part turns the shaft in the xz plane, from z towards x
  double axial = 0;
  double torque = 0;

  bool operator==(const Wrench&) const = default;
};

inline Wrench& operator+=(Wrench& sum, const Wrench& term) {
  return sum = {sum.force + term.force, sum.couple + term.couple, sum.axial + term.axial,
                sum.torque + term.torque};
}

inline Wrench operator*(double s, const Wrench& w) {
  return {s * w.force, s * w.couple, s * w.axial, s * w.torque};
}

struct ShaftLoad {
  std::string name;  ///< none for the shaft's weight, or a torque from end to end
  double from = 0;   ///< equal to `to`, for a load at a point
  double to = 0;
  ByExtreme<Wrench> total;
  double mass = 0;  ///< for the critical speed; its weight is in `total`
  std::optional<double> deflection_limit;
  std::vector<Quantity> steps;  ///< to a belt's or a gear's forces
  bool mass_unknown = false;    ///< a gear or a pulley whose mass is not given

  double middle() const { return (from + to) / 2; }
};

struct Bearing {
  double at = 0;
  bool clamped = false;   ///< at an end; it holds slope, twist and axial force too
  bool locating = false;  ///< it takes the axial force
};

/// DIN 509.
enum class Undercut { none, form_e, form_f };

/// A diameter that follows another segment's.
struct Link {
  size_t segment = 0;
  double ratio = 1;
  double step = 0;
};

struct Segment {
  std::string entry;  ///< in the part file, for messages
  double diameter = 0;
  double length = 0;
  double bore = 0;
  double bore_ratio = 0;  ///< instead of `bore`
  double chamfer = 0;     ///< on each outer corner that it has
  // Of the step to the next segment.
  std::optional<double> fillet;
  Undercut undercut = Undercut::none;
  GivenKt kt;

  bool automatic = false;  ///< sized, from `diameter` up
  std::optional<Link> link;
  std::optional<fit::ToleranceClass> tolerance;  ///< of the diameter

  Section section() const { return {true, diameter, 0, bore + bore_ratio * diameter}; }
};

enum class FeatureKind { groove, ring_groove, keyseat, cross_hole };

/// A size that is left out comes from the standard for the diameter.
struct Feature {
  FeatureKind kind = FeatureKind::groove;
  std::string entry;
  double at = 0;                ///< its middle
  std::optional<double> width;  ///< a hole's diameter
  std::optional<double> depth, radius, length, key_height, key_torque;
  GivenKt kt;
};

/// Bhandari 9.4.
struct AsmeCode {
  bool checked = false;
  double bending_factor = 1.5;
  double torsion_factor = 1;
  bool keyways = false;
};

struct KeyStrength {
  double shear = 0;
  double crushing = 0;  ///< the key's or the shaft's, whichever is less
};

enum class StandardSizes { bar, bearing, millimetre, r5, r10, r20, r40, r80, inch };
/// In rising order.
std::vector<double> standard_diameters(StandardSizes sizes);

/// Bearings, loads and features are in order along z.
struct Shaft {
  std::vector<Segment> segments;
  std::vector<Feature> features;
  std::vector<Bearing> bearings;
  std::vector<ShaftLoad> loads;
  /// A shaft that only carries a torque needs no bearings, and no segments. It is then taken as a
  /// plain bar that rests on its ends, and whatever would depend on that guess is left out.
  bool supported = true;
  bool laid_out = true;

  Elastic elastic;
  double shear_modulus = 0;
  double density = 0;
  double own_weight = 0;  ///< the factor on it, as a load

  Strength strength;
  Theory theory = Theory::max_shear;
  bool static_kt = false;  ///< the static check is on the notch's peak, not its section
  bool static_check = true;
  std::optional<FatigueRules> fatigue;
  bool fatigue_unknown = false;  ///< it should be checked, but there is no tensile strength
  bool rotating = true;
  AsmeCode asme;
  std::optional<KeyStrength> key_strength;

  std::optional<double> deflection_limit, slope_limit, twist_limit, speed;
  double critical_speed_ratio = 1;

  StandardSizes sizes = StandardSizes::bar;
  std::optional<LeastSize> least;  ///< where one diameter was sized
};

/// With each automatic diameter at the least standard size that passes every check by the handbook,
/// or with findings, by FE. Throws InputError where no size will do.
Shaft sized(Shaft shaft, const Findings& findings = {});

/// Those of a shaft whose loads are all solved.
std::vector<std::string> comparison_names(const Shaft& shaft);

Result assess(const Shaft& shaft, const Findings& findings);

std::vector<SketchView> sketch_of(const Shaft& shaft);

/// A turned part is taken to be cut from a solid bar of its largest diameter.
inline std::optional<Stock> stock_of(const Shaft& shaft, Bodies /*bodies*/) {
  return Stock{std::ranges::max(shaft.segments, {}, &Segment::diameter).diameter};
}

}  // namespace trunnion::shaft
