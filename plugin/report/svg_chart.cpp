// SPDX-License-Identifier: GPL-2.0-or-later
#include <algorithm>

#include <fmt/format.h>

#include "analytic/core/text.hpp"
#include "plugin/report/svg.hpp"
#include "plugin/scene/colours.hpp"

namespace trunnion {
namespace {

// Okabe and Ito's colours, which colour-blind readers tell apart, and two more.
constexpr std::array palette = {"#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00",
                                "#56b4e9", "#000000", "#882255", "#777777", "#999933"};

struct Axis {
  double low = 1e300, high = -1e300;
  bool log = false;
  std::vector<double> ticks;

  std::string label(double tick) const {
    const double power = std::log10(tick);
    constexpr std::array raised = {"³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹"};
    const bool decade = log && high / low > 500 && power > 2.9 && power < 9.1;
    return decade ? std::string("10") + raised.at(std::lround(power) - 3) : figures(tick, 6);
  }

  double share(double value) const {
    return log ? std::log(value / low) / std::log(high / low) : (value - low) / (high - low);
  }
};

void add_log_ticks(Axis& axis) {
  const bool wide = axis.high / axis.low > 500;
  for (int power = static_cast<int>(std::floor(std::log10(axis.low)));
       std::pow(10, power) <= axis.high; ++power) {
    for (const int digit : {1, 2, 5}) {
      const double tick = digit * std::pow(10, power);
      if ((digit == 1 || !wide) && tick >= axis.low * 0.999 && tick <= axis.high * 1.001)
        axis.ticks.push_back(tick);
    }
  }
}

Axis axis_of(const Chart& chart, int which, int most_ticks) {
  Axis axis;
  for (const Series& series : chart.series) {
    for (const auto& point : series.points) {
      axis.low = std::min(axis.low, point[which]);
      axis.high = std::max(axis.high, point[which]);
    }
  }
  if (axis.low > axis.high) axis = {0, 1};
  if ((which == 0 ? chart.log_x : chart.log_y) && axis.low > 0 && axis.high > 3 * axis.low) {
    axis = {axis.low / 1.1, axis.high * 1.1, true};
    add_log_ticks(axis);
    return axis;
  }
  const double span = std::max({axis.high - axis.low, 1e-4 * std::abs(axis.high), 1e-12});
  const double step = round_step(span, most_ticks);
  const auto first = static_cast<long>(std::floor(axis.low / step + 1e-6));
  const auto last = std::max(static_cast<long>(std::ceil(axis.high / step - 1e-6)), first + 1);
  for (long i = first; i <= last; ++i) axis.ticks.push_back(static_cast<double>(i) * step);
  return {axis.ticks.front(), axis.ticks.back(), false, axis.ticks};
}

std::string stroke_of(const Series& series) {
  return fmt::format(R"(stroke="{}" stroke-width="{}"{})",
                     palette.at(series.colour % palette.size()), series.dashed ? 1.3 : 1.8,
                     series.dashed ? R"( stroke-dasharray="5 3")" : "");
}

// In rows under the plot. Returns the markup and its height.
std::pair<std::string, int> legend_of(const Chart& chart, int left, int width) {
  std::string svg;
  int x = left;
  int y = 0;
  for (const Series& series : chart.series) {
    if (series.label.empty() || chart.series.size() == 1) continue;
    const int length = 38 + static_cast<int>(6.5 * series.label.size());
    if (x + length > width && x > left) {
      x = left;
      y += 15;
    }
    svg += fmt::format(R"(<path d="M{} {}h20" {}/><text x="{}" y="{}">{}</text>)", x, y + 6,
                       stroke_of(series), x + 25, y + 10, escaped(series.label));
    x += length;
  }
  return {svg, svg.empty() ? 0 : y + 17};
}

// "z, mm", or the name or the unit alone.
std::string label_of(const ChartAxis& axis) {
  if (!axis.dimension) return axis.name;
  std::string unit(shown_unit(*axis.dimension));
  if (unit == output_unit(*axis.dimension)) unit = replaced(unit, "*", "·");
  return axis.name.empty() ? unit : axis.name + ", " + unit;
}

}  // namespace

std::string escaped(std::string_view text) {
  std::string safe(text);
  for (const auto& [from, to] :
       {std::pair{"&", "&amp;"}, {"<", "&lt;"}, {">", "&gt;"}, {"\"", "&quot;"}, {"'", "&#39;"}})
    safe = replaced(safe, from, to);
  return safe;
}

std::string svg_of(const Chart& chart, int width, int height) {
  constexpr int left = 58;
  constexpr int top = 26;
  const int right = width - 14;
  const auto [legend, legend_height] = legend_of(chart, left, width);
  const int bottom = height - 38 - legend_height;
  const Axis across = axis_of(chart, 0, std::max(3, width / 50));
  const Axis up = axis_of(chart, 1, std::max(3, height / 40));
  const auto x_of = [&](double value) { return std::lerp(left, right, across.share(value)); };
  const auto y_of = [&](double value) { return std::lerp(bottom, top, up.share(value)); };

  std::string svg = fmt::format(
      R"(<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {0} {1}" width="{0}" height="{1}" font-family="sans-serif" font-size="11" fill="#222">)",
      width, height);
  svg += fmt::format(R"(<text x="{}" y="15" font-weight="bold">{}</text>)", left,
                     escaped(chart.title));
  for (const double tick : across.ticks) {
    svg += fmt::format(
        R"(<path d="M{0:.1f} {1}V{2}" stroke="#e2e2e2"/><text x="{0:.1f}" y="{3}" text-anchor="middle">{4}</text>)",
        x_of(tick), top, bottom, bottom + 14, across.label(tick));
  }
  for (const double tick : up.ticks) {
    svg += fmt::format(
        R"(<path d="M{1} {0:.1f}H{2}" stroke="#e2e2e2"/><text x="{3}" y="{0:.1f}" dy="4" text-anchor="end">{4}</text>)",
        y_of(tick), left, right, left - 5, figures(tick, 6));
  }
  svg += fmt::format(R"(<rect x="{}" y="{}" width="{}" height="{}" fill="none" stroke="#555"/>)",
                     left, top, right - left, bottom - top);
  svg += fmt::format(R"(<text x="{}" y="{}" text-anchor="middle">{}</text>)", (left + right) / 2,
                     bottom + 30, escaped(label_of(chart.x)));
  svg += fmt::format(
      R"svg(<text transform="translate(11 {}) rotate(-90)" text-anchor="middle">{}</text>)svg",
      (top + bottom) / 2, escaped(label_of(chart.y)));
  for (const Series& series : chart.series) {
    std::string points;
    for (const auto& [x, y] : series.points) {
      points += fmt::format("{:.1f},{:.1f} ", x_of(x), y_of(y));
      if (series.marked)
        svg += fmt::format(R"(<circle cx="{:.1f}" cy="{:.1f}" r="2.2" fill="{}"/>)", x_of(x),
                           y_of(y), palette.at(series.colour % palette.size()));
    }
    svg += fmt::format(R"(<polyline points="{}" fill="none" stroke-linejoin="round" {}/>)", points,
                       stroke_of(series)) +
           '\n';
  }
  return svg +
         fmt::format(R"svg(<g transform="translate(0 {})">{}</g></svg>)svg", bottom + 38, legend) +
         '\n';
}

}  // namespace trunnion
