// SPDX-License-Identifier: GPL-2.0-or-later
#include "analytic/parts/shaft/diagrams.hpp"

#include <algorithm>
#include <functional>
#include <numeric>

#include <fmt/format.h>

#include "analytic/core/text.hpp"

namespace trunnion::shaft {
namespace {

using Reader = std::function<Across(const Response&, size_t span, size_t end)>;

bool is_flat(const Series& series) {
  return std::ranges::all_of(series.points, [](const auto& point) { return point[1] == 0; });
}

// Each plane, and their resultant where there are two. The other extreme of the loads is dashed.
Chart chart_along(const LoadedShaft& s, const std::string& title, Dimension dimension, bool across,
                  const Reader& read) {
  Chart chart{
      .title = title, .x = {"z", Dimension::length}, .y = {.dimension = dimension}, .wide = true};
  std::array<std::vector<Series>, 2> lines;
  for (size_t extreme = 0; extreme < 2; ++extreme) {
    std::vector<Series>& own = lines[extreme] = {{.label = across ? "xz plane" : "", .colour = 0},
                                                 {.label = "yz plane", .colour = 2},
                                                 {.label = "resultant", .colour = 1}};
    for (size_t k = 0; k < 2 * s.beam.spans.size(); ++k) {
      const Across value = read(s.responses[extreme], k / 2, k % 2);
      const double z = s.beam.stations[(k + 1) / 2];
      if (k % 2 == 0 && k > 0 && value == read(s.responses[extreme], k / 2 - 1, 1)) continue;
      own[0].points.push_back({z, value.real()});
      own[1].points.push_back({z, value.imag()});
      own[2].points.push_back({z, std::abs(value)});
    }
    if (is_flat(own[0]) || is_flat(own[1])) own.pop_back();
    std::erase_if(own, is_flat);
  }
  chart.series = lines[0];
  if (std::ranges::equal(lines[0], lines[1], {}, &Series::points, &Series::points)) return chart;
  for (Series series : lines[1]) {
    series.dashed = true;
    series.label += series.label.empty() ? "at the _min loads" : ", _min";
    chart.series.push_back(series);
  }
  return chart;
}

std::string cell(double value, Dimension dimension, int digits = 4) {
  return std::isfinite(value) ? shown(value, dimension, digits) : "-";
}

}  // namespace

std::vector<Chart> diagrams_of(const LoadedShaft& s) {
  std::vector<Chart> charts = {
      chart_along(s, "Shear force", Dimension::force, true,
                  [](const Response& r, size_t i, size_t end) { return r.carried[i][end].shear; }),
      chart_along(s, "Bending moment", Dimension::moment, true,
                  [](const Response& r, size_t i, size_t end) {
                    return r.carried[i][end].moment / 1000.0;
                  }),
      chart_along(
          s, "Torque", Dimension::moment, false,
          [](const Response& r, size_t i, size_t end) { return r.carried[i][end].torque / 1000; }),
      chart_along(s, "Axial force", Dimension::force, false,
                  [](const Response& r, size_t i, size_t end) { return r.carried[i][end].axial; }),
      chart_along(s, "Deflection, by beam theory", Dimension::length, true,
                  [](const Response& r, size_t i, size_t end) { return r.deflection[i + end]; })};
  std::erase_if(charts, [](const Chart& chart) { return chart.series.empty(); });
  return charts;
}

Wrench largest_reaction(const LoadedShaft& s, size_t bearing) {
  const Wrench& a = s.responses[0].reactions[bearing];
  const Wrench& b = s.responses[1].reactions[bearing];
  const auto larger = [](auto one, auto other) {
    return std::abs(other) > std::abs(one) ? other : one;
  };
  return {larger(a.force, b.force), larger(a.couple, b.couple), larger(a.axial, b.axial),
          larger(a.torque, b.torque)};
}

double largest_slope(const LoadedShaft& s, size_t bearing) {
  const Movement slope{"", {s.beam.station_at(s.shaft.bearings[bearing].at)}, true};
  return largest_movement(slope, s);
}

Table bearing_table(const LoadedShaft& s) {
  using enum Dimension;
  Table table = {{"reaction", column_title("z", length), column_title("x", force),
                  column_title("y", force), column_title("radial", force),
                  column_title("axial", force), "slope, deg"}};
  for (size_t b = 0; b < s.shaft.bearings.size(); ++b) {
    const Wrench reaction = largest_reaction(s, b);
    const Bearing& bearing = s.shaft.bearings[b];
    table.push_back({fmt::format("bearing_{}", b + 1), cell(bearing.at, length, 5),
                     cell(reaction.force.real(), force), cell(reaction.force.imag(), force),
                     cell(std::abs(reaction.force), force), cell(reaction.axial, force),
                     bearing.clamped ? "clamped" : cell(largest_slope(s, b), angle, 3)});
  }
  return table;
}

Table place_table(const std::vector<ShaftPlace>& places,
                  const std::vector<ShaftPlace>& by_handbook) {
  using enum Dimension;
  Table table = {{"place", column_title("z", length), column_title("d", length),
                  column_title("M", moment), column_title("T", moment), "Kt bending", "Kt torsion",
                  "static n", "fatigue n"}};
  if (!by_handbook.empty()) table[0].emplace_back("by handbook");
  std::vector<size_t> order(places.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::stable_sort(order, {}, [&](size_t i) { return places[i].cut.z; });
  for (const size_t i : order) {
    const ShaftPlace& place = places[i];
    const auto [axial, bending, torque] = place.cut.largest();
    const auto kt = [&](size_t load) {
      return place.notch == nullptr                               ? ""
             : place.notch->sharp() && std::isinf(place.kt[load]) ? "sharp"
                                                                  : cell(place.kt[load], ratio, 3);
    };
    table.push_back({place.name, cell(place.cut.z, length), cell(place.section.depth, length),
                     cell(bending, moment), cell(torque, moment), kt(1), kt(2),
                     cell(place.static_factor, ratio, 3), cell(place.fatigue_factor, ratio, 3)});
    if (!by_handbook.empty()) table.back().push_back(cell(by_handbook[i].fatigue_factor, ratio, 3));
  }
  return table;
}

}  // namespace trunnion::shaft
