// SPDX-License-Identifier: GPL-2.0-or-later
#include <algorithm>

#include <fmt/format.h>

#include "analytic/core/text.hpp"
#include "analytic/parts/gear/gear.hpp"

// What a gear pair's checks take for granted, and what they leave out.
namespace trunnion::gear {
namespace {

// With no load nothing can break, so a fault of the teeth is then only a warning.
void note(Result& result, const GearPair& p, const std::string& sentence) {
  if (p.torque > 0) {
    caution(result, sentence);
  } else {
    result.warnings.push_back(sentence);
  }
}

void caution_on_tooth(Result& result, const GearPair& p, size_t member) {
  const Wheel wheel = wheel_of(p, member);
  const GearMember& own = p.members[member];
  const ToothFoot foot = foot_of(wheel);
  // The book lets 17 teeth pass, where the undercut is too slight to see.
  if (foot.undercut && foot.roll > 0.005)
    note(result, p,
         fmt::format("With {} teeth the {} is undercut, which weakens it and shortens the contact.",
                     own.teeth, own.name));
  if (p.members.size() > 1 && !foot.undercut && meets_fillet(p, member))
    note(result, p,
         fmt::format("The mate's tip runs into the {}'s fillet; use a smaller fillet_radius.",
                     own.name));
  // ISO 6336-3 raises the root stress below this.
  if (own.bore > 0 &&
      wheel.root_radius() - own.bore / 2 < 1.2 * (wheel.rack.addendum + wheel.rack.dedendum))
    note(result, p,
         fmt::format("The {}'s rim is thinner than 1.2 tooth depths. Unless its shaft holds it "
                     "rigidly, as both Lewis and FE assume, the root stress is higher.",
                     own.name));
}

void caution_on_mesh(Result& result, const GearPair& p) {
  const Wheel pinion = wheel_of(p, 0);
  if (p.convention == GearConvention::transverse && p.helix_angle != 0)
    note(result, p,
         fmt::format("The transverse convention puts the transverse module in Lewis's equation, "
                     "though the tooth is only {} as thick across itself. That overstates its "
                     "strength.",
                     figures(std::cos(pinion.helix), 2)));
  const double overlap =
      p.face_width * std::abs(std::sin(pinion.helix)) / (pi * pinion.rack.module);
  if (p.members.size() > 1 && contact_ratio(p) + overlap < 1)
    note(result, p, "The contact ratio is below 1: one pair of teeth parts before the next meets.");
  if (p.helix_angle != 0 && overlap < 1)
    result.warnings.emplace_back(
        "The face is narrower than the axial pitch, so the teeth do not overlap (Bhandari eq. "
        "18.14).");
  if (p.face_width > (p.helix_angle != 0 ? 30 : 16) * p.module)
    note(result, p,
         fmt::format("The face is {} modules wide. The load is unlikely to spread evenly over it, "
                     "as the equations assume.",
                     figures(p.face_width / p.module, 3)));
}

void caution_on_bending(Result& result, const GearPair& p, size_t member) {
  const GearMember& own = p.members[member];
  if (!own.allowable_stress) {
    caution(result, fmt::format("The {}'s beam strength is not checked: it has no tensile strength "
                                "and no allowable stress.",
                                own.name));
  }
  const HandbookValue peak = peak_root_stress(p, member);
  GearPair usual = p;
  usual.tip_radius.reset();
  const double rise = peak.value / peak_root_stress(usual, member).value - 1;
  if (own.allowable_stress && rise > 0.05) {
    caution(result,
            fmt::format("The small fillet_radius raises the {}'s root stress by {:.0f} %, which "
                        "Lewis's equation does not see. Lower the allowable stress by as much.",
                        own.name, 100 * rise));
  }
  if (own.strength.known() && !peak.in_range && !result.comparisons[member].fe) {
    caution(result, fmt::format("The {}'s fillet is outside the range of DIN 3990's factors, so "
                                "its root stress is extrapolated. Run verify.",
                                own.name));
  }
}

void caution_on_wear(Result& result, const GearPair& p) {
  if (p.members.size() < 2) {
    return caution(result,
                   "No mating gear is given, so neither its teeth nor the wear of the flanks is "
                   "checked. Give gear_teeth or ratio.");
  }
  if (p.surface_strength || p.load_stress_factor) return;
  constexpr double hardest_steel = 650;
  if (!p.hardness) {
    const double needed = least_hardness(p);
    caution(result,
            fmt::format(
                "Wear is not checked, since no hardness is given. Steel teeth would need {:.0f} "
                "BHN{}.",
                std::ceil(needed),
                needed > hardest_steel ? ", which is more than hardening gives" : ""));
  } else if (*p.hardness > hardest_steel) {
    caution(result,
            "The wear check rests on a hardness above 650 BHN, which is more than "
            "hardening gives.");
  }
  for (const GearMember& own : p.members) {
    if (is_steel(own)) continue;
    caution(result, fmt::format("Niemann's rule for hardness is for steel, and the {} is not; give "
                                "surface_strength or load_stress_factor.",
                                own.name));
    // The rule is a rough guide for the other alloys of iron, and none at all for the rest.
    const bool ferrous = own.family == Family::grey_iron || own.family == Family::ductile_iron ||
                         own.family == Family::stainless_steel;
    if (p.hardness && !ferrous) result.incomplete = true;
  }
}

// The books pick the velocity factor by the speed, as if a faster gear were always cut better. So
// the safety factor jumps up at each step of the rule.
void caution_on_cut(Result& result, const GearPair& p) {
  if (p.velocity_rule || p.velocity_factor || p.by_buckingham) return;
  GearPair slow = p;
  slow.velocity = 0;
  GearPair plain = p;
  plain.velocity_rule = velocity_rule_of(slow);
  const double share = effective_load(p) / effective_load(plain);
  if (share >= 1) return;
  const VelocityRule rule = velocity_rule_of(p);
  caution(result,
          fmt::format("At {} a better-cut gear is assumed than at a low speed: the velocity factor "
                      "is that of {} teeth. Without them, each safety factor is {} of what is "
                      "shown. Give velocity_rule, or a grade, to say how the teeth are cut.",
                      with_unit(pitch_line_velocity(p).value, Dimension::velocity),
                      rule == VelocityRule::hobbed      ? "accurately hobbed"
                      : rule == VelocityRule::precision ? "ground, precision"
                                                        : "high-speed",
                      figures(share, 2)));
}

void caution_on_speed(Result& result, const GearPair& p) {
  if (p.speed == 0 && (p.by_buckingham || !p.velocity_factor)) {
    return caution(result,
                   "No speed is given, so the teeth are checked at rest, with no dynamic load. "
                   "Give speed.");
  }
  caution_on_cut(result, p);
  if (!p.by_buckingham && (p.grade || p.tooth_error)) {
    const double ratio = buckingham_steps(p).back().value / effective_load(p);
    if (ratio > 1)
      caution(result,
              fmt::format("With these tooth errors, Buckingham's effective load is {} times "
                          "the one that the checks take. Leave dynamic_load out to use it.",
                          figures(ratio, 3)));
  }
  // The last step of the books' velocity factors, which has no upper end.
  constexpr double high_velocity = 20;
  if (pitch_line_velocity(p).value >= high_velocity) {
    caution(result,
            "At so high a pitch-line velocity the teeth may scuff or resonate, and neither is "
            "checked. Rate the pair by ISO 6336 or AGMA 2001.");
  }
}

}  // namespace

void add_cautions(Result& result, const GearPair& p) {
  for (size_t i = 0; i < p.members.size(); ++i) caution_on_tooth(result, p, i);
  caution_on_mesh(result, p);
  if (p.torque == 0) return;
  for (size_t i = 0; i < p.members.size(); ++i) caution_on_bending(result, p, i);
  caution_on_wear(result, p);
  caution_on_speed(result, p);
}

}  // namespace trunnion::gear
