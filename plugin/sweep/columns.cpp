// SPDX-License-Identifier: GPL-2.0-or-later
#include "plugin/sweep/columns.hpp"

#include <algorithm>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "analytic/core/errors.hpp"
#include "analytic/core/text.hpp"
#include "analytic/core/verdict.hpp"
#include "plugin/worker/client.hpp"

namespace trunnion {
namespace {

using Cells = std::vector<std::pair<std::string, std::string>>;

std::string number_cell(double value, Dimension dimension, int digits = 6) {
  return fmt::format("{:.{}g}", to_output(value, dimension), digits);
}

void add_comparison(Cells& cells, const Comparison& c) {
  const auto add = [&](const std::string& suffix, double value, int digits = 6) {
    cells.emplace_back(column_name(c.name + suffix, c.dimension),
                       number_cell(value, c.dimension, digits));
  };
  if (c.fe) add("_fe", c.fe->value);
  if (c.fe && c.fe->error) add("_fe_error", *c.fe->error, 2);
  if (c.handbook.empty()) return;
  add("_handbook", c.handbook.front().value);
  cells.emplace_back(c.name + "_source", c.handbook.front().source.text);
  cells.emplace_back(c.name + "_in_range", c.handbook.front().in_range ? "true" : "false");
  for (const HandbookValue& handbook : c.handbook) {
    // A safe estimate is never in a range, so its column would stay empty.
    if (handbook.source.origin == Origin::safe_estimate) continue;
    add(": " + handbook.source.text, handbook.value);
    if (!handbook.in_range) cells.back().second.clear();
  }
}

Cells cells_of(const Result& result) {
  Cells cells;
  for (const Comparison& comparison : result.comparisons) add_comparison(cells, comparison);
  for (const Quantity& q : result.results)
    cells.emplace_back(column_name(q.name, q.dimension), number_cell(q.value, q.dimension));
  for (const Check& check : result.checks)
    cells.emplace_back(check.name + "_safety_factor",
                       number_cell(check.safety_factor, Dimension::ratio));
  return cells;
}

Cells verdict_cells(const Result& result) {
  const auto [status, governing] = verdict_of(result);
  // The sentences lose their commas, so that a row can still be split by cut or awk.
  const std::string reservations = fmt::format("{}", fmt::join(result.reservations, " "));
  return {{"verdict", name_of(status)},
          {"governing_check", governing ? governing->name : ""},
          {"reservations", text_cell(replaced(replaced(reservations, ", ", "; "), "\n", "; "))}};
}

// The result has the shape that the solver's will have. Its values are never used.
Result with_placeholders(const Design& design) {
  require_solid_part(design);
  Findings findings;
  for (const std::string& name : design.part.comparison_names())
    findings[name] = {.value = 1, .error = 0};
  return assess(design, findings);
}

// Each new name goes after the one before it.
void merge(Row& names, const Cells& cells) {
  auto after = names.begin();
  for (const auto& [name, value] : cells) {
    const auto found = std::ranges::find(names, name);
    after = (found != names.end() ? found : names.insert(after, name)) + 1;
  }
}

}  // namespace

std::string column_name(const std::string& name, Dimension dimension) {
  return dimension == Dimension::ratio ? name
                                       : fmt::format("{} [{}]", name, output_unit(dimension));
}

Row header_of(const Grid& grid, bool with_fe) {
  Row found;
  std::string first_fault;
  int valid = 0;
  for (int point = 0; point < grid.size(); ++point) {
    try {
      const Design design = design_of(grid.case_at(point));
      if (with_fe) require_solid_part(design);
      ++valid;
      merge(found, cells_of(with_fe ? with_placeholders(design) : assess(design)));
    } catch (const std::runtime_error& error) {
      if (first_fault.empty()) first_fault = error.what();
    }
  }
  if (valid == 0) throw InputError(first_fault);
  Row header = {"point"};
  for (const SweepAxis& axis : grid.axes)
    header.push_back(column_name(axis.name, axis.parameter->dimension));
  header.emplace_back("status");
  header.insert(header.end(), found.begin(), found.end());
  header.insert(header.end(),
                {"verdict", "governing_check", "reservations", "reason", "name", "sweep"});
  return header;
}

std::string fingerprint_of(const Grid& grid, const std::optional<FeOptions>& options) {
  std::map<std::string, std::string> fixed;
  for (const Entry& entry : grid.fixed.entries) {
    fixed[meaning_of(grid.kind->schema, entry.key).name] = entry.text;
  }
  std::string story = grid.kind->name;
  if (options) {
    story += fmt::format(" {} {} {} {} {}", options->tolerance.value_or(0),
                         options->dimension.value_or(0), options->load.value_or(""),
                         options->order.value_or(0), options->mesh_size.value_or(0));
  }
  for (const auto& [name, text] : fixed) story += fmt::format("\n{}={}", name, text);
  for (const SweepAxis& axis : grid.axes)
    story += fmt::format("\n{}={}", axis.name, fmt::join(axis.texts, "\t"));
  // Rows that were worked out from a file's earlier contents must not be kept.
  for (const NamedFile& file : grid.fixed.files) story += '\n' + *file.bytes;
  // FNV-1a, which unlike std::hash is the same on every machine. The letter keeps a spreadsheet
  // from reading a number.
  uint64_t hash = 0xcbf29ce484222325;
  for (const unsigned char byte : story) hash = (hash ^ byte) * 0x100000001b3;
  return fmt::format("s{:012x}", hash >> 16);
}

PointOutcome outcome_of(const Design& design, const Outcome& solved, bool fixed_mesh) {
  PointOutcome outcome{.status = "failed",
                       .name = design.name(),
                       .result = assess(design, solved),
                       .remarks = design.inputs.remarks_on_typing()};
  const Result& result = *outcome.result;
  if (!solved.failures.empty()) {
    outcome.reason = fmt::format("{}", fmt::join(solved.failures, " "));
  } else if (!converged(result) && !fixed_mesh) {
    outcome.reason = "not converged";
  } else if (passes(result) && result.incomplete) {
    outcome.reason = "a check of strength could not be made";
  } else {
    outcome.status = passes(result) ? "ok" : "fails check";
  }
  return outcome;
}

Row row_of(const Grid& grid, int point, const PointOutcome& outcome, const Row& header,
           const std::string& fingerprint) {
  Row row = {std::to_string(point + 1)};
  const std::vector<size_t> steps = grid.steps_of(point);
  for (size_t i = 0; i < grid.axes.size(); ++i) {
    const SweepAxis& axis = grid.axes[i];
    row.push_back(axis.numbers.empty()
                      ? text_cell(printable(axis.texts[steps[i]]))
                      : number_cell(axis.numbers[steps[i]], axis.parameter->dimension, 9));
  }
  row.push_back(outcome.status);
  Cells cells = {{"reason", text_cell(printable(replaced(outcome.reason, "\n", "; ")))},
                 {"name", text_cell(outcome.name)},
                 {"sweep", fingerprint}};
  if (outcome.result) {
    for (const Cells& more : {verdict_cells(*outcome.result), cells_of(*outcome.result)})
      cells.insert(cells.end(), more.begin(), more.end());
  }
  while (row.size() < header.size()) {
    const auto found = std::ranges::find(cells, header[row.size()], &Cells::value_type::first);
    row.push_back(found == cells.end() ? "" : found->second);
  }
  return row;
}

}  // namespace trunnion
