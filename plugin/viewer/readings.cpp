// SPDX-License-Identifier: GPL-2.0-or-later
#include "plugin/viewer/readings.hpp"

#include <algorithm>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "analytic/core/errors.hpp"
#include "analytic/core/text.hpp"
#include "plugin/output/text_output.hpp"

namespace trunnion {
namespace {

constexpr double safest = 1e6;  // stands for the infinite safety factor of an unstressed point

// Where a part has several notches, the Kt values of the one at the worst place.
void keep_nearest(Loading& loading, const StoredField& stored) {
  loading.comparisons.clear();
  std::string notch;
  double least = 0.25 * std::hypot(loading.at.x(), loading.at.y());
  for (const Comparison& c : stored.comparisons) {
    loading.partial |= c.fe && c.fe->model != stored.field.model && stored.field.revolved();
    const size_t end = c.name.find("_kt_");
    if (end == std::string::npos || !c.fe || std::abs(c.fe->at.z() - loading.at.z()) >= least)
      continue;
    least = std::abs(c.fe->at.z() - loading.at.z());
    notch = c.name.substr(0, end) + "_kt_";
  }
  for (const Comparison& c : stored.comparisons) {
    const auto has_its_load = [&](int i) {
      return c.fe && stored.field.loads[i].name.ends_with(c.fe->load);
    };
    if (!notch.empty() && c.name.starts_with(notch) &&
        std::ranges::any_of(loading.loads, has_its_load))
      loading.comparisons.push_back(c);
  }
}

}  // namespace

std::vector<Loading> loadings_of(const StoredField& stored, const Cells& skin) {
  std::vector<Loading> loadings;
  Loading combined{"combined"};
  for (int i = 0; i < stored.field.loads.size(); ++i) {
    const LoadField& load = stored.field.loads[i];
    Loading& loading = loadings.emplace_back(Loading{printable(load.name), {i}, load.given});
    if (load.given) combined.loads.push_back(i);
    for (const Comparison& comparison : stored.comparisons) {
      if (!comparison.fe || comparison.fe->load != load.name) continue;
      // A mean or a movement has no von Mises stress, and no place on the colour scale.
      const bool is_peak = comparison.fe->von_mises > 0;
      if (is_peak || comparison.name.starts_with("kt_")) loading.comparisons.push_back(comparison);
      if (!is_peak || std::abs(comparison.fe->value * load.nominal) <= std::abs(loading.peak))
        continue;
      loading.peak = comparison.fe->value * load.nominal;
      loading.at = comparison.fe->at;
    }
  }
  if (combined.loads.size() > 1) loadings.push_back(combined);
  for (Loading& loading : loadings) {
    if (loading.peak == 0) {
      loading.at = position_of(stored.field, worst_place(stored.field, loading.loads, skin));
      keep_nearest(loading, stored);
    }
    loading.in_assembly = !stored.field.explosion.empty();
    if (loading.in_assembly)
      std::erase_if(loading.comparisons,
                    [&](const Comparison& c) { return norm(c.fe->at - loading.at) > 0; });
    loading.body = body_with_peak(stored.field, loading.loads, loading.at, loading.peak);
  }
  return loadings;
}

size_t loading_named(const std::vector<Loading>& loadings, const std::string& name) {
  // A shaft's loads have no peaks of their own, so it opens on them all together.
  const auto weight = [](const Loading& l) {
    return std::tuple(l.given, std::abs(l.peak), l.loads.size());
  };
  const auto found = name.empty() ? std::ranges::max_element(loadings, {}, weight)
                                  : std::ranges::find(loadings, name, &Loading::name);
  if (found != loadings.end()) return found - loadings.begin();
  std::vector<std::string> names(loadings.size());
  std::ranges::transform(loadings, names.begin(), &Loading::name);
  throw InputError(
      fmt::format("--load {}: the load cases here are {}", name, fmt::join(names, ", ")));
}

bool can_show(Shown shown, const StoredField& stored, const Loading& loading) {
  if (shown == Shown::contact_pressure)
    return !stored.field.loads[loading.loads.front()].pressures.empty();
  return shown != Shown::safety_factor || (stored.strength.known() && loading.given);
}

Shown shown_of(std::optional<Shown> wanted, const StoredField& stored, const Loading& loading) {
  if (wanted && can_show(*wanted, stored, loading)) return *wanted;
  return loading.peak < 0   ? Shown::min_principal
         : loading.peak > 0 ? Shown::principal
                            : Shown::von_mises;
}

double reading_of(Shown shown, const PointState& state, const Strength& strength) {
  const auto [largest, middle, least] = principal_stresses(state.stress);
  switch (shown) {
    case Shown::principal:
      return largest;
    case Shown::min_principal:
      return least;
    case Shown::axial:
      return state.stress[2];
    case Shown::von_mises:
      return von_mises(state.stress);
    case Shown::shear:
      return (largest - least) / 2;
    case Shown::displacement:
      return norm(state.displacement);
    case Shown::contact_pressure:
      return state.pressure;
    case Shown::safety_factor:
      if (!strength.brittle())
        return std::min(safest, uniaxial_safety_factor(strength, von_mises(state.stress)));
      return std::min({safest, uniaxial_safety_factor(strength, largest),
                       uniaxial_safety_factor(strength, least)});
  }
  return 0;
}

std::string title_of(Shown shown) {
  return std::array{"largest principal stress",
                    "least principal stress",
                    "normal stress along z",
                    "von Mises stress",
                    "largest shear stress",
                    "displacement",
                    "safety factor",
                    "contact pressure"}
      .at(static_cast<size_t>(shown));
}

std::string unit_of(Shown shown) {
  return shown == Shown::safety_factor ? "" : shown == Shown::displacement ? "mm" : "MPa";
}

std::string heading_of(Shown shown, const Loading& loading) {
  return fmt::format("{}: {}{}", loading.name, title_of(shown),
                     loading.given ? "" : ", at a nominal stress of 1 MPa");
}

Legend legend_of(Shown shown, const StoredField& stored, const Loading& loading,
                 const Cells& skin) {
  Legend legend;
  double least = 1e300;
  double most = -1e300;
  const auto take = [&](const Place& place) {
    const PointState state = state_at(stored.field, loading.loads, place);
    const double value = reading_of(shown, state, stored.strength);
    least = std::min(least, value);
    most = std::max(most, value);
    legend.largest_displacement = std::max(legend.largest_displacement, norm(state.displacement));
  };
  std::ranges::for_each(skin.places, take);
  if (shown == Shown::safety_factor) {
    legend.scale = {least, std::clamp(most, 1.01 * least, 5 * least)};
  } else if (shown == Shown::contact_pressure) {
    legend.scale = pressure_scale(stored.field.loads[loading.loads.front()].pressures);
  } else if (shown == Shown::min_principal && loading.peak < 0) {
    legend.scale = {loading.peak, -loading.peak, ColourMap::diverging};
  } else if (shown == Shown::principal && loading.in_assembly && loading.peak > 0) {
    // The compression at a contact's edge has no bound, and would take up the scale.
    legend.scale = scale_for(0, most, loading.peak);
  } else {
    legend.scale = scale_for(least, most, shown == Shown::principal ? loading.peak : 0);
  }
  return legend;
}

// Low safety factors are the ones to notice, so they get the bright end.
Vec3 legend_colour(Shown shown, const Scale& scale, double t) {
  return colour_of(scale.map, shown == Shown::safety_factor ? 1 - t : t);
}

std::string beyond_note(const Scale& scale) {
  if (scale.beyond <= 0) return "";
  return fmt::format("\npink: up to {} MPa, away from the reported peak and not converged",
                     figures(scale.beyond, 3));
}

std::string peak_caption(const Loading& loading) {
  std::vector<std::string> lines;
  for (const Comparison& c : loading.comparisons) {
    if (!c.fe) continue;
    const auto [value, bound] = value_and_bound(*c.fe, c.dimension);
    const std::string unit = c.dimension == Dimension::ratio ? "" : " MPa";
    lines.push_back(fmt::format(
        "{}:  FE {} {}{}{}",
        replaced(replaced(printable(c.name), "kt_", loading.in_assembly ? "Kt at the " : "Kt in "),
                 "_", " "),
        value, bound, unit, c.fe->converged ? "" : " (not converged)"));
    if (c.handbook.empty()) continue;
    const HandbookValue& first = c.handbook.front();
    lines.back() +=
        fmt::format(";  {}: {}{}", printable(first.source.text),
                    with_unit(first.value, c.dimension), first.in_range ? "" : " (out of range)");
  }
  if (lines.empty()) lines.emplace_back("largest von Mises stress");
  if (loading.partial)
    lines.emplace_back("(keyseats and holes were solved apart, and are not shown)");
  return fmt::format("{}", fmt::join(lines, "\n"));
}

}  // namespace trunnion
