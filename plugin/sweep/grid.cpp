// SPDX-License-Identifier: GPL-2.0-or-later
#include "plugin/sweep/grid.hpp"

#include <algorithm>
#include <charconv>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "analytic/core/errors.hpp"
#include "analytic/core/text.hpp"
#include "plugin/input/named_files.hpp"
#include "plugin/input/part_file.hpp"
#include "plugin/input/values.hpp"

namespace trunnion {
namespace {

void require_points(double points) {
  if (points > most_sweep_points)
    throw InputError(fmt::format("the sweep has {:.0f} points or more; the limit is {}", points,
                                 most_sweep_points));
}

// `others` is the number of points before this axis is added.
void add_range(SweepAxis& axis, const std::string& text, double others) {
  const std::vector<std::string> parts = split(text, ':');
  axis.logarithmic = parts.size() == 4 && folded(parts[3]) == "log";
  if (parts.size() != 3 && !axis.logarithmic)
    throw InputError("a range is FROM:TO:COUNT or FROM:TO:COUNT:log");
  const Dimension dimension = axis.parameter->dimension;
  const double from = number_for(*axis.parameter, parts[0]);
  const double to = number_for(*axis.parameter, parts[1]);
  int count = 0;
  const std::string_view digits = trimmed(parts[2]);
  if (std::from_chars(digits.begin(), digits.end(), count).ptr != digits.end() || count < 1 ||
      count > most_sweep_points) {
    throw InputError(fmt::format("COUNT must be a whole number from 1 to {}", most_sweep_points));
  }
  require_points(others * count);
  if (axis.logarithmic && (from <= 0 || to <= 0))
    throw InputError("a logarithmic range must be above 0");
  for (const std::string& end : {parts[0], parts[1]}) {
    for (const Remark& remark : remarks_on(*axis.parameter, {axis.key, end}))
      axis.remarks.push_back(remark);
  }
  axis.is_range = true;
  for (int i = 0; i < count; ++i) {
    const double t = count == 1 ? 0 : 1.0 * i / (count - 1);
    const double value = axis.logarithmic ? from * std::pow(to / from, t) : std::lerp(from, to, t);
    // To the figures that the table shows, so that a row can be run again from it.
    axis.numbers.push_back(parse_value(fmt::format("{:.9g}", value), Dimension::ratio));
    axis.texts.push_back(exact_text(axis.numbers.back(), dimension));
  }
}

// As in 10,000 or 1,500. The neighbours in a true list, such as 80,100, are of a size.
bool may_be_thousands(const std::string& before, const std::string& after) {
  constexpr int widest_step = 15;
  const auto whole_number = [](std::string_view digits) {
    int number = 0;
    return std::from_chars(digits.begin(), digits.end(), number).ptr == digits.end() ? number : 0;
  };
  const std::string group = after.substr(0, after.find_first_not_of("0123456789"));
  const int leading = std::abs(whole_number(before));
  return group.size() == 3 && leading > 0 && leading < 1000 &&
         (group[0] == '0' || whole_number(group) > widest_step * leading);
}

// A colon parts a range, but in 4:1 it makes a proportion.
bool is_range(const Parameter& parameter, const std::string& text) {
  const bool takes_proportion = parameter.name.ends_with("ratio") || parameter.name == "taper";
  return !parameter.is_text && std::ranges::any_of(split(text, ','), [&](const std::string& item) {
    const std::vector<std::string> terms = split(item, ':');
    const bool to_one = terms.size() == 2 && std::ranges::count(terms, "1", trimmed) > 0;
    return terms.size() > 1 && !(takes_proportion && to_one);
  });
}

void add_list(SweepAxis& axis, const std::string& text, double others) {
  const std::vector<std::string> items = split(text, ',');
  require_points(others * items.size());
  const auto has_unit = [](const std::string& item) {
    return trimmed(item).find_first_not_of("+-.:0123456789eE") != std::string::npos &&
           !means_unlimited(item);
  };
  if (!axis.parameter->is_text && has_unit(items.back()) && !has_unit(items.front())) {
    throw InputError(
        "that is ambiguous; in a sweep a comma parts the values of a list, and each needs its own "
        "unit");
  }
  for (const std::string& item : items) {
    axis.texts.emplace_back(trimmed(item));
    if (axis.parameter->is_text) continue;
    const bool endless = axis.name == "cycles" && means_unlimited(item);
    axis.numbers.push_back(endless ? INFINITY : number_for(*axis.parameter, item));
  }
  if (!axis.parameter->is_text &&
      std::ranges::adjacent_find(items, may_be_thousands) != items.end()) {
    axis.remarks.push_back(
        {.sentence = fmt::format("{} = {} is read as a list of {} values, but a comma in it may be "
                                 "a thousands sign. In a sweep, write thousands with no sign.",
                                 printable(axis.key), printable(text), items.size()),
         .reservation = true});
  }
}

}  // namespace

int Grid::size() const {
  int count = 1;
  for (const SweepAxis& axis : axes) count *= static_cast<int>(axis.texts.size());
  return count;
}

std::vector<size_t> Grid::steps_of(int point) const {
  std::vector<size_t> steps(axes.size());
  for (size_t i = axes.size(); i-- > 0; point /= static_cast<int>(axes[i].texts.size()))
    steps[i] = point % axes[i].texts.size();
  return steps;
}

Case Grid::case_at(int point) const {
  Case one = fixed;
  const std::vector<size_t> steps = steps_of(point);
  for (size_t i = 0; i < axes.size(); ++i) {
    one.entries.push_back({axes[i].key, axes[i].texts[steps[i]]});
    if (axes[i].is_range) one.entries.back().typed = "";
    one.remarks.insert(one.remarks.end(), axes[i].remarks.begin(), axes[i].remarks.end());
  }
  return one;
}

Grid grid_of(const Case& asked) {
  Grid grid{&kind_named(asked.kind),
            {.kind = asked.kind,
             .source = asked.source,
             .remarks = asked.remarks,
             .folder = asked.folder}};
  if (!asked.faults.empty()) throw InputError(fmt::format("{}", fmt::join(asked.faults, "\n")));
  for (const Entry& entry : asked.entries) {
    const KeyMeaning meaning = meaning_of(grid.kind->schema, entry.key);
    const Parameter* parameter = meaning.parameter;
    // As with any pair, a later one overrides an earlier one.
    std::erase_if(grid.axes, [&](const SweepAxis& axis) { return axis.name == meaning.name; });
    const bool sweepable =
        parameter != nullptr && entry.origin.empty() &&
        (!parameter->is_text || !parameter->choices.empty() || parameter->names_material);
    if (!sweepable ||
        (!is_range(*parameter, entry.text) && entry.text.find(',') == std::string::npos)) {
      grid.fixed.entries.push_back(entry);
      continue;
    }
    SweepAxis axis{parameter, entry.key, meaning.name};
    try {
      (is_range(*parameter, entry.text) ? add_range : add_list)(axis, entry.text, grid.size());
    } catch (const InputError& error) {
      throw InputError(
          fmt::format("{} = {}: {}", printable(entry.key), printable(entry.text), error.what()));
    }
    grid.axes.push_back(axis);
  }
  for (const Entry& entry : grid.fixed.entries) {
    if (meaning_of(grid.kind->schema, entry.key).parameter == nullptr)
      design_of(grid.case_at(0));  // throws, naming the key
  }
  if (grid.axes.empty())
    throw InputError("nothing is swept; give a range such as r=1:5:9, or a list such as r=1,2,5");
  grid.fixed.files = with_named_files(grid.kind->schema, grid.fixed).files;
  return grid;
}

}  // namespace trunnion
