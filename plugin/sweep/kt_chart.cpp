// SPDX-License-Identifier: GPL-2.0-or-later
#include "plugin/sweep/kt_chart.hpp"

#include <algorithm>
#include <utility>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "analytic/core/errors.hpp"
#include "analytic/core/text.hpp"
#include "plugin/report/svg.hpp"

namespace trunnion {
namespace {

constexpr size_t most_curves = 10;

std::string without_unit(const std::string& column) { return column.substr(0, column.find(" [")); }

// Of a column such as "kt_tension: Pilkey".
std::string source_in(const std::string& column) {
  const size_t colon = column.find(": ");
  return colon == std::string::npos ? "" : without_unit(column.substr(colon + 2));
}

bool is_called(const std::string& source, const std::string& asked) {
  return !source.empty() && folded(source).starts_with(folded(asked));
}

size_t bottom_axis(const Grid& grid) {
  const auto rank = [](const SweepAxis& axis) {
    return std::tuple(!axis.numbers.empty(), axis.parameter->name == "radius", axis.numbers.size());
  };
  return std::ranges::max_element(grid.axes, {}, rank) - grid.axes.begin();
}

// An axis's label and what its values are divided by: r/d where the kind has such a size and it is
// fixed.
std::pair<std::string, double> presentation(const Grid& grid, const Design& sample,
                                            const SweepAxis& axis) {
  const Parameter& own = *axis.parameter;
  const std::string symbol = own.symbol.empty() || axis.name != own.name ? axis.name : own.symbol;
  const Parameter* reference = meaning_of(grid.kind->schema, grid.kind->reference).parameter;
  if (reference && own.dimension == Dimension::length &&
      std::ranges::count(grid.axes, reference, &SweepAxis::parameter) == 0) {
    return {symbol + "/" + reference->symbol, sample.inputs.number(reference->name)};
  }
  return {own.dimension == Dimension::ratio
              ? symbol
              : fmt::format("{} ({})", symbol, output_unit(own.dimension)),
          1 / to_output(1, own.dimension)};
}

struct CurveFamily {
  std::string label;
  std::vector<std::pair<double, const Row*>> points;
};

// One curve for each combination of the other axes; of more than can be told apart, an even choice.
std::vector<CurveFamily> families_of(const Grid& grid, const Design& sample,
                                     const std::map<int, Row>& rows) {
  const size_t bottom = bottom_axis(grid);
  std::map<std::vector<size_t>, CurveFamily> families;
  for (const auto& [point, row] : rows) {
    std::vector<size_t> steps = grid.steps_of(point);
    std::vector<std::string> labels;
    double x = 0;
    for (size_t i = 0; i < steps.size(); ++i) {
      const SweepAxis& axis = grid.axes[i];
      const auto [label, divisor] = presentation(grid, sample, axis);
      if (i == bottom) {
        x = axis.numbers[std::exchange(steps[i], 0)] / divisor;
      } else {
        labels.push_back(axis.numbers.empty()
                             ? printable(axis.texts[steps[i]])
                             : label + " = " + figures(axis.numbers[steps[i]] / divisor));
      }
    }
    CurveFamily& family = families[steps];
    family.label = fmt::format("{}", fmt::join(labels, ", "));
    family.points.emplace_back(x, &row);
  }
  std::vector<CurveFamily> all;
  for (auto& [steps, family] : families) {
    std::ranges::sort(family.points);
    all.push_back(family);
  }
  if (all.size() <= most_curves) return all;
  std::vector<CurveFamily> chosen(most_curves);
  for (size_t i = 0; i < most_curves; ++i)
    chosen[i] = all[i * (all.size() - 1) / (most_curves - 1)];
  return chosen;
}

Series series_of(const CurveFamily& family, size_t column, size_t status) {
  Series series;
  for (const auto& [x, row] : family.points) {
    if (column < row->size() && !(*row)[column].empty() && (*row)[status] != "failed")
      series.points.push_back({x, parse_value((*row)[column], Dimension::ratio)});
  }
  return series;
}

Chart panel_of(const std::string& name, const Row& header, const std::vector<CurveFamily>& families,
               const std::string& handbook) {
  const auto column_where = [&](auto wanted) {
    return static_cast<size_t>(std::ranges::find_if(header, wanted) - header.begin());
  };
  const size_t status = column_where([](const std::string& column) { return column == "status"; });
  const size_t fe =
      column_where([&](const std::string& column) { return without_unit(column) == name + "_fe"; });
  // By default, the handbook that the checks use most often.
  const size_t source =
      column_where([&](const std::string& column) { return column == name + "_source"; });
  std::map<std::string, int> uses;
  for (const CurveFamily& family : families) {
    for (const auto& [x, row] : family.points) {
      if (source < row->size() && !(*row)[source].empty()) ++uses[(*row)[source]];
    }
  }
  const std::string wanted =
      !handbook.empty() || uses.empty()
          ? handbook
          : std::ranges::max_element(uses, {}, [](const auto& use) { return use.second; })->first;
  const size_t book = column_where([&](const std::string& column) {
    return column.starts_with(name + ": ") && is_called(source_in(column), wanted);
  });

  Chart chart;
  std::array<bool, 2> drawn{};
  for (int i = 0; i < families.size(); ++i) {
    std::string label = families[i].label;
    for (const bool dashed : {false, true}) {
      Series series = series_of(families[i], dashed ? book : fe, status);
      if (series.points.empty()) continue;
      chart.series.push_back({std::exchange(label, ""), series.points, dashed,
                              !dashed || series.points.size() == 1, i});
      drawn[dashed] = true;
    }
  }
  const std::string by_book =
      drawn[1] ? source_in(header[book]) + " dashed, within its range" : "no handbook in range";
  chart.title = name + (drawn[0] ? ": FE in full lines; " : ": ") + by_book;
  return chart;
}

std::vector<std::string> handbooks_in(const Row& header) {
  std::vector<std::string> sources;
  for (const std::string& column : header) {
    if (!source_in(column).empty() && std::ranges::count(sources, source_in(column)) == 0)
      sources.push_back(source_in(column));
  }
  return sources;
}

}  // namespace

void require_chartable(const Grid& grid, const Row& header, const std::string& handbook) {
  if (grid.axes[bottom_axis(grid)].numbers.empty())
    throw InputError("--chart needs a swept number to run along the bottom");
  const std::vector<std::string> sources = handbooks_in(header);
  if (!handbook.empty() && std::ranges::none_of(sources, [&](const std::string& source) {
        return is_called(source, handbook);
      })) {
    throw InputError(fmt::format("--handbook {}: must be one of: {}", printable(handbook),
                                 fmt::join(sources, "; ")));
  }
}

std::string kt_chart(const Grid& grid, const Row& header, const std::map<int, Row>& rows,
                     const std::string& handbook) {
  const size_t status = std::ranges::find(header, "status") - header.begin();
  const auto valid = std::ranges::find_if(
      rows, [&](const auto& entry) { return entry.second[status] != "invalid"; });
  if (valid == rows.end()) throw Failure("there is no valid point to chart");
  const Design sample = design_of(grid.case_at(valid->first));
  const std::vector<CurveFamily> families = families_of(grid, sample, rows);
  const SweepAxis& bottom = grid.axes[bottom_axis(grid)];

  constexpr int width = 520;
  constexpr int height = 460;
  std::string panels;
  int count = 0;
  require_solid_part(sample);
  const std::vector<Comparison> comparisons = assess(sample).comparisons;
  for (const std::string& name : sample.part.comparison_names()) {
    Chart chart = panel_of(name, header, families, handbook);
    if (chart.series.empty()) continue;
    chart.x.name = presentation(grid, sample, bottom).first;
    const auto compared = std::ranges::find(comparisons, name, &Comparison::name);
    if (compared != comparisons.end()) chart.y.name = output_unit(compared->dimension);
    if (name.find("kt_") != std::string::npos) chart.y.name = "Kt";
    chart.log_x = bottom.logarithmic;
    panels += fmt::format("<g transform=\"translate({} 32)\">{}</g>\n", width * count++,
                          svg_of(chart, width, height));
  }
  return fmt::format(
      "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<svg xmlns=\"http://www.w3.org/2000/svg\" "
      "viewBox=\"0 0 {0} {1}\" width=\"{0}\" height=\"{1}\">\n"
      "<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/><text x=\"12\" y=\"22\" "
      "font-family=\"sans-serif\" font-size=\"16\" font-weight=\"bold\">{2}</text>\n{3}</svg>\n",
      width * std::max(count, 1), height + 36, escaped(sample.name()), panels);
}

}  // namespace trunnion
