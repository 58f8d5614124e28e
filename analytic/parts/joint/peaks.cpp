// SPDX-License-Identifier: GPL-2.0-or-later
#include "analytic/parts/joint/peaks.hpp"

#include <algorithm>
#include <utility>

#include <fmt/format.h>

#include "analytic/core/text.hpp"
#include "analytic/strength/fatigue/steps.hpp"

namespace trunnion::joint {
namespace {

// A body's worst point. Its stresses are for a force of 1 N.
struct HotSpot {
  std::string body;
  bool key = false;
  double nominal = 0;
  double kt = 1;
  std::optional<double> notch_radius;
  double size = 0;
  bool reverses = true;  // or else a push leaves it unloaded
};

std::optional<double> found(const Result& result, const std::string& name) {
  const auto comparison = std::ranges::find(result.comparisons, name, &Comparison::name);
  if (comparison == result.comparisons.end() || !comparison->fe) return std::nullopt;
  return comparison->fe->value;
}

// By FE, or else by the handbook's estimates. A rod end is taken to be as badly off under a push as
// under a pull, or the other way round where that is worse.
std::vector<HotSpot> hot_spots(const Result& result, const JointModel& model, const JointDuty& duty,
                               bool by_fe) {
  std::vector<HotSpot> spots;
  for (const JointEnd& end : model.ends) {
    HotSpot spot{
        end.body,         false,   1 / mode_named(model, end.section).area, end.estimate.value,
        end.notch_radius, end.size};
    if (by_fe) {
      const auto kt_of = [&](const std::string& peak, double force) {
        return force > 0 ? found(result, end.body + peak).value_or(0) / (force * spot.nominal) : 0;
      };
      spot.kt =
          std::max(kt_of("_peak_stress", duty.pull()), kt_of("_peak_compression", duty.push()));
      // At a fillet, no relief is claimed for the notch's size.
      if (spot.kt > 1.001 * found(result, end.kt).value_or(0)) spot.notch_radius.reset();
      if (spot.kt < 1) spot.nominal *= std::exchange(spot.kt, 1);
    }
    spots.push_back(spot);
  }
  const std::string bending_name = model.key + "_bending";
  const JointMode& bending = mode_named(model, bending_name);
  if (const double force = force_on(bending, duty); force > 0) {
    const double stress =
        by_fe ? found(result, model.key + "_peak_stress").value_or(0) / force : 1 / bending.area;
    spots.push_back(
        {model.key, true, stress, 1, {}, model.key_size, bending.sense == JointMode::either});
  }
  return spots;
}

// The fatigue model's inputs for the rods and the key, which Fatigue only refers to.
struct Members {
  std::array<Strength, 2> strengths;
  std::array<FatigueRules, 2> rules;

  Members(const JointDuty& duty, const FatigueRules& given)
      : strengths{duty.rods.own_strength, duty.key.own_strength}, rules{given, given} {
    for (Strength& strength : strengths) strength.safety_factor = duty.peak_safety_factor;
    // What the user gave for the rods' notch or their material does not hold for the key.
    rules[1].family = duty.key.family;
    rules[1].kf.reset();
    if (strengths[0].tensile != strengths[1].tensile || duty.key.family != duty.rods.family)
      rules[1].endurance_limit = rules[1].corrected_limit = std::nullopt;
  }

  bool covers(const HotSpot& spot) const {
    return !spot.key ||
           (can_use(rules[1].criterion, strengths[1]) &&
            (strengths[1].tensile || rules[1].corrected_limit || rules[1].endurance_limit));
  }

  Fatigue at(const HotSpot& hot, Cycle force) const {
    if (!hot.reverses)
      force = cycle_between(std::max(0.0, force.mean + force.amplitude),
                            std::max(0.0, force.mean - force.amplitude));
    Spot spot{.notch_radius = hot.notch_radius, .diameter = hot.size};
    spot.stresses.of_load[hot.key ? 1 : 0] = hot.nominal * force;
    spot.kt[0] = hot.kt;
    return {spot, rules[hot.key ? 1 : 0], strengths[hot.key ? 1 : 0]};
  }

  double safety_factor(const HotSpot& hot, Cycle force) const {
    return covers(hot) ? fatigue_safety_factor(at(hot, force), rules[0].criterion) : INFINITY;
  }

  HotSpot worst(const std::vector<HotSpot>& spots, Cycle force) const {
    return std::ranges::min(spots, {},
                            [&](const HotSpot& hot) { return safety_factor(hot, force); });
  }
};

void add_static_check(Result& result, const JointModel& model, const JointDuty& duty) {
  Check check{"peak_stress", INFINITY, duty.peak_safety_factor, CheckBasis::fe};
  const auto take = [&](const std::string& body, const char* peak, const JointMember& member) {
    const auto stress = found(result, body + peak);
    const double factor = stress ? uniaxial_safety_factor(member.own_strength, *stress) : INFINITY;
    if (factor >= check.safety_factor) return;
    check.safety_factor = factor;
    check.place = "the " + body;
  };
  for (const JointEnd& end : model.ends) {
    take(end.body, "_peak_stress", duty.rods);
    take(end.body, "_peak_compression", duty.rods);
  }
  take(model.key, "_peak_stress", duty.key);
  result.checks.push_back(check);
}

// The handbook's safety factor is on averages, and FE leaves only a fraction of it at the peaks.
void caution_on_peaks(Result& result, const JointModel& model, const JointDuty& duty) {
  if (duty.pull() == 0) {
    return caution(result,
                   "Only the average stresses are checked. The peaks, where the bodies bear and at "
                   "the fillets, leave a much lower safety factor. Run verify.");
  }
  const auto peak = [&](const JointEnd& end) {
    return end.estimate.value * duty.pull() / mode_named(model, end.section).area;
  };
  const JointEnd worst = std::ranges::max(model.ends, {}, peak);
  caution(result,
          fmt::format("The safety factor is on average stresses. By a rough Kt, the peak in the {} "
                      "is {}, which leaves {} against {}. FE often finds less; run verify.",
                      worst.body, with_unit(peak(worst), Dimension::stress, 3),
                      figures(uniaxial_safety_factor(duty.rods.own_strength, peak(worst)), 2),
                      check_name(duty.rods.own_strength)));
}

void add_fatigue(Result& result, const JointModel& model, const JointDuty& duty,
                 const FatigueRules& rules) {
  const Members members(duty, rules);
  const std::vector<HotSpot> estimated = hot_spots(result, model, duty, false);
  const HotSpot by_handbook = members.worst(estimated, duty.force);
  const HotSpot worst = has_fe(result)
                            ? members.worst(hot_spots(result, model, duty, true), duty.force)
                            : by_handbook;
  std::optional<Fatigue> by_fe;
  if (has_fe(result)) by_fe.emplace(members.at(worst, duty.force));
  add_fatigue_check(result, members.at(by_handbook, duty.force), by_fe);
  std::ranges::find(result.checks, "fatigue", &Check::name)->place = "the " + worst.body;
  if (!by_fe)
    caution(result,
            "The fatigue check rests on a rough estimate of Kt, which FE may find far too low. Run "
            "verify.");
  if (!members.covers(estimated.back()))
    caution(result, "The " + model.key + " is not checked in fatigue; give " + model.key +
                        "_tensile_strength.");
}

// What a steady load would do if it came and went: not in the verdict.
void add_repeated_load(Result& result, const JointModel& model, const JointDuty& duty) {
  if (!duty.rods.own_strength.tensile) {
    result.conclusions.emplace_back(
        "For the safety factor in fatigue, give tensile_strength or a material.");
    return;
  }
  const Members members(
      duty, {.family = duty.rods.family,
             .kf_place = is_brittle(duty.rods.family) ? KfPlace::both : KfPlace::endurance_limit});
  const Cycle repeated = cycle_between(duty.force.mean, 0);
  const HotSpot worst = members.worst(hot_spots(result, model, duty, true), repeated);
  result.results.push_back(
      {"repeated_load_safety_factor",
       members.safety_factor(worst, repeated),
       Dimension::ratio,
       "FE, in fatigue at the " + worst.body + ", if the force came and went",
       {"modified Goodman, from 0 to P; machined, 90 % reliable, unlimited life"}});
}

}  // namespace

const JointMode& mode_named(const JointModel& model, const std::string& name) {
  return *std::ranges::find_if(model.modes,
                               [&](const JointMode& mode) { return name == mode.name; });
}

FeValue as_factor(FeValue fe, double nominal) {
  fe.value /= nominal;
  if (fe.error) *fe.error /= nominal;
  fe.von_mises = 0;
  for (Level& level : fe.history) level.value /= nominal;
  for (ProfilePoint& point : fe.profile) point.value /= nominal;
  return fe;
}

void add_peak_checks(Result& result, const JointModel& model, const JointDuty& duty) {
  if (!duty.rods.own_strength.known()) {
    return caution(result,
                   "Only the average stresses are checked, and the peaks are several times as "
                   "high. To check those, name the material as well and run verify.");
  }
  if (has_fe(result)) {
    add_static_check(result, model, duty);
  } else {
    caution_on_peaks(result, model, duty);
  }
  if (duty.fatigue) {
    add_fatigue(result, model, duty, *duty.fatigue);
  } else if (has_fe(result)) {
    add_repeated_load(result, model, duty);
  }
}

}  // namespace trunnion::joint
