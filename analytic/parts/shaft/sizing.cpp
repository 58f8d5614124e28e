// SPDX-License-Identifier: GPL-2.0-or-later
#include <algorithm>
#include <set>

#include "analytic/core/errors.hpp"
#include "analytic/core/preferred.hpp"
#include "analytic/parts/shaft/checks.hpp"

// Automatic diameters: each grows through the standard sizes until nothing that it governs fails.
namespace trunnion::shaft {
namespace {

constexpr double largest_diameter = 2000;
// Trying each segment a size smaller takes time in the square of their number.
constexpr size_t most_trimmed = 12;

Shaft with_diameter(Shaft shaft, size_t segment, double diameter) {
  shaft.segments[segment].diameter = diameter;
  for (Segment& other : shaft.segments) {
    if (other.link)
      other.diameter =
          other.link->ratio * shaft.segments[other.link->segment].diameter + other.link->step;
  }
  return shaft;
}

// What is wrong with a shaft.
struct Wants {
  std::set<size_t> larger;  // automatic segments that must grow
  bool stiffer = false;
  size_t faults = 0;  // of all kinds, those that no automatic segment can mend too
  std::string reason;
  bool made = false;  // its shape is sound, so the reason is a check
};

double stiffness_margin(const LoadedShaft& s, const Corrections& corrections) {
  double least = unlimited;
  for (const LocalCheck& local : stiffness_checks(s, corrections))
    least = std::min(least, local.check.margin());
  return least;
}

Wants wants_of(const Shaft& shaft, const Corrections& corrections) {
  Wants wants;
  const auto blame = [&](size_t segment, const std::string& reason) {
    const auto& link = shaft.segments[segment].link;
    const size_t leader = link ? link->segment : segment;
    ++wants.faults;
    if (!shaft.segments[leader].automatic) return false;
    wants.larger.insert(leader);
    wants.reason = reason;
    return true;
  };
  const Layout layout = layout_of(shaft);
  for (const Fault& fault : layout.faults) {
    if (fault.cure) blame(*fault.cure, fault.message);
  }
  if (wants.faults > 0) return wants;
  wants.made = true;

  const LoadedShaft s = loaded(shaft, layout);
  for (const auto& [check, segment] : strength_checks(s, places_of(s, corrections))) {
    if (check.passes() ||
        !blame(segment.value_or(0), "the " + check.name + " check fails at " + check.place))
      continue;
    const auto notch = std::ranges::find(layout.notches, check.place, &ShaftNotch::name);
    if (check.safety_factor == 0 && notch != layout.notches.end() && notch->sharp()) {
      throw InputError(notch->entry +
                       ": its step is a sharp corner, which has no finite Kt, so no "
                       "diameter passes the " +
                       check.name + " check; give it a fillet");
    }
  }
  wants.stiffer = stiffness_margin(s, corrections) < 1 - 1e-12;
  wants.faults += wants.stiffer ? 1 : 0;
  return wants;
}

struct Sizer {
  std::vector<double> sizes;
  Corrections corrections;
  std::vector<size_t> automatic;

  std::optional<Shaft> grown(const Shaft& shaft, size_t segment) const {
    const auto next = std::ranges::upper_bound(sizes, shaft.segments[segment].diameter);
    if (next == sizes.end()) return std::nullopt;
    return with_diameter(shaft, segment, *next);
  }

  // The step that buys the most stiffness for its metal. Where a fixed segment is what bends, none
  // buys much, and the check is left to fail.
  std::optional<Shaft> stiffened(const Shaft& shaft) const {
    const auto margin_of = [&](const Shaft& trial) {
      return stiffness_margin(loaded(trial, layout_of(trial)), corrections);
    };
    const double before = margin_of(shaft);
    std::optional<Shaft> best;
    double best_rate = 0;
    for (const size_t i : automatic) {
      const std::optional<Shaft> trial = grown(shaft, i);
      if (!trial) continue;
      const double from = shaft.segments[i].diameter;
      const double to = trial->segments[i].diameter;
      const double gain = margin_of(*trial) / before - 1;
      const double rate = gain / ((square(to) - square(from)) * shaft.segments[i].length);
      if (gain < 0.01 * (to / from - 1) || rate <= best_rate) continue;
      best = trial;
      best_rate = rate;
    }
    return best;
  }

  Shaft grown_to_pass(Shaft shaft) const {
    std::string failure;
    while (true) {
      const Wants wants = wants_of(shaft, corrections);
      if (wants.made) failure = wants.reason + "; and on a larger shaft, ";
      for (const size_t i : wants.larger) {
        const std::optional<Shaft> larger = grown(shaft, i);
        if (!larger)
          throw InputError(shaft.segments[i].entry + ": no diameter up to 2000 mm will do: " +
                           (wants.made ? "" : failure) + wants.reason);
        shaft = *larger;
      }
      if (!wants.larger.empty()) continue;
      const std::optional<Shaft> stiffer = wants.stiffer ? stiffened(shaft) : std::nullopt;
      if (!stiffer) return shaft;
      shaft = *stiffer;
    }
  }

  bool passes(const Shaft& shaft) const {
    try {
      return wants_of(shaft, corrections).faults == 0;
    } catch (const InputError&) {
      return false;  // it has gained a sharp step
    }
  }

  // A segment may have grown for the sake of a neighbour that has since grown too.
  Shaft trimmed(Shaft shaft, const Shaft& least) const {
    for (const size_t i : automatic) {
      for (auto size = std::ranges::lower_bound(sizes, shaft.segments[i].diameter);
           size != sizes.begin() && size[-1] >= least.segments[i].diameter; --size) {
        const Shaft trial = with_diameter(shaft, i, size[-1]);
        if (!passes(trial) || !layout_of(trial).faults.empty()) break;
        shaft = trial;
      }
    }
    return shaft;
  }
};

}  // namespace

std::vector<double> standard_diameters(StandardSizes sizes) {
  if (sizes == StandardSizes::inch) return inch_sizes(largest_diameter);
  if (sizes >= StandardSizes::r5)
    return preferred_numbers(5 << (static_cast<int>(sizes) - static_cast<int>(StandardSizes::r5)),
                             1, largest_diameter);
  // Bhandari table 9.1, and the bores of ISO 15.
  std::vector<double> all = {5,  6,  8,  10, 12, 14, 16, 18, 20, 22, 25, 28,  30,  32,
                             35, 40, 45, 50, 55, 60, 65, 70, 75, 80, 90, 100, 110, 120};
  if (sizes == StandardSizes::bearing) all = {5, 6, 8, 10, 12, 15, 17, 20};
  if (sizes == StandardSizes::millimetre) all = {1};
  while (all.back() < largest_diameter) {
    const double d = all.back();
    const double bearing = d < 110 ? 5 : d < 200 ? 10 : 20;
    all.push_back(d + (sizes == StandardSizes::bar       ? 20
                       : sizes == StandardSizes::bearing ? bearing
                                                         : 1));
  }
  return all;
}

Shaft sized(Shaft shaft, const Findings& findings) {
  Sizer sizer{standard_diameters(shaft.sizes)};
  if (!findings.empty())
    sizer.corrections = corrections_from(loaded(shaft, layout_of(shaft)), findings);
  for (size_t i = 0; i < shaft.segments.size(); ++i) {
    Segment& segment = shaft.segments[i];
    if (!segment.automatic) continue;
    sizer.automatic.push_back(i);
    const auto first = std::ranges::lower_bound(sizer.sizes, segment.diameter);
    if (first != sizer.sizes.end()) segment.diameter = *first;
  }
  Shaft least = with_diameter(shaft, 0, shaft.segments[0].diameter);
  if (sizer.automatic.empty()) return least;
  shaft = sizer.grown_to_pass(least);
  if (sizer.automatic.size() <= most_trimmed) shaft = sizer.trimmed(shaft, least);

  if (const size_t i = sizer.automatic.front(); sizer.automatic.size() == 1 && findings.empty()) {
    const double found = shaft.segments[i].diameter;
    const Test holds = [&](double d) { return sizer.passes(with_diameter(shaft, i, d)); };
    if (found > least.segments[i].diameter && holds(found)) {
      shaft.least = {"diameter",
                     bisected(std::ranges::lower_bound(sizer.sizes, found)[-1], found, holds)};
    }
  }
  return shaft;
}

}  // namespace trunnion::shaft
