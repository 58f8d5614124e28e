// SPDX-License-Identifier: GPL-2.0-or-later
#include "plugin/input/material_file.hpp"

#include <algorithm>
#include <array>
#include <filesystem>
#include <mutex>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "analytic/core/errors.hpp"
#include "analytic/core/text.hpp"
#include "plugin/input/parameter.hpp"
#include "plugin/input/part_text.hpp"

namespace trunnion {
namespace {

constexpr size_t most_faults_in_a_table = 20;

constexpr auto columns = std::to_array<std::string_view>(
    {"name", "family", "condition", "up_to", "yield_strength", "tensile_strength", "youngs_modulus",
     "poisson_ratio", "density", "source", "note"});

struct Record {
  int line = 1;
  std::vector<std::string> cells;
};

// RFC 4180: a cell in quotes may hold separators, line ends and doubled quotes.
std::vector<Record> records_of(std::string_view text, char separator) {
  std::vector<Record> records = {{1, {""}}};
  int line = 1;
  bool quoted = false;
  for (size_t at = 0; at < text.size(); ++at) {
    const char c = text[at];
    std::vector<std::string>& cells = records.back().cells;
    if (c == '\n') ++line;
    if (c == '"' && quoted && text.substr(at + 1).starts_with('"')) {
      cells.back() += text[at++];
    } else if (c == '"' && (quoted || trimmed(cells.back()).empty())) {
      quoted = !quoted;
    } else if (c == '\n' && !quoted) {
      records.push_back({line, {""}});
    } else if (c == separator && !quoted) {
      cells.emplace_back();
    } else {
      cells.back() += c == '\n' || c == '\t' ? ' ' : c;
    }
  }
  for (Record& record : records) {
    for (std::string& cell : record.cells)
      cell = std::string(trimmed(replaced(cell, "\u00a0", " ")));
  }
  std::erase_if(records, [](const Record& record) {
    return record.cells.front().starts_with('#') ||
           std::ranges::all_of(record.cells, &std::string::empty);
  });
  return records;
}

// "Yield strength [ksi]" is the column yield_strength, and its bare numbers are in ksi.
struct Heading {
  std::string column;  // empty when it is none of ours
  std::string unit;
};

Heading heading_of(const std::string& cell) {
  const size_t open = std::min(cell.find_first_of("[("), cell.size());
  std::string name = folded(plain_text(cell.substr(0, open)));
  std::erase(name, '\'');
  if (name == "poissonsratio") name = "poissonratio";
  if (name == "notes" || name.starts_with("remark") || name.starts_with("comment")) name = "note";
  const auto* const found = std::ranges::find(columns, name, folded);
  std::string unit = cell.substr(open);
  std::erase_if(unit, [](char c) { return c == '[' || c == ']' || c == '(' || c == ')'; });
  return {std::string(found != columns.end() ? *found : ""), unit == "-" ? "" : unit};
}

bool is_heading(const Record& record) {
  const auto known = [](const std::string& cell) { return !heading_of(cell).column.empty(); };
  return std::ranges::count_if(record.cells, known) > 1;
}

// From the headings on. The separator is the one that parts them; a title above them is left out.
std::vector<Record> table_in(const std::string& text, const std::string& source) {
  for (const char separator : {',', ';', '\t', '|'}) {
    std::vector<Record> records = records_of(text, separator);
    records.erase(records.begin(), std::ranges::find_if(records, is_heading));
    if (!records.empty()) return records;
  }
  throw InputError(source +
                   " is not a table of materials, which is a CSV file with headings such as "
                   "name,family,yield_strength,tensile_strength");
}

// A misspelt heading is refused, because without its column a strength would hold for any size.
std::vector<Heading> headings_of(const Record& record) {
  std::vector<Heading> headings;
  for (const std::string& cell : record.cells) {
    const Heading heading = heading_of(cell);
    if (heading.column.empty() && !cell.empty())
      throw InputError(fmt::format("unknown column '{}'; the columns are {}", printable(cell),
                                   fmt::join(columns, ", ")));
    if (!cell.empty() && std::ranges::count(headings, heading.column, &Heading::column) > 0)
      throw InputError("there are two columns named " + heading.column);
    headings.push_back(heading);
  }
  for (const std::string column : {"name", "family", "tensile_strength"}) {
    if (std::ranges::count(headings, column, &Heading::column) == 0)
      throw InputError("there is no column named " + column);
  }
  return headings;
}

// One line of the table, by column. Its faults are thrown with the reason alone.
class Row {
 public:
  Row(const std::vector<Heading>& headings, const Record& record) {
    for (size_t i = 0; i < record.cells.size(); ++i) {
      const std::string& cell = record.cells[i];
      if (cell.empty()) continue;
      if (i >= headings.size() || headings[i].column.empty())
        throw InputError("'" + printable(cell) +
                         "' is under no heading; a value that has a comma in it needs quotes");
      const bool bare =
          plain_text(cell).find_first_not_of("+-.,0123456789eE ") == std::string::npos;
      _cells[headings[i].column] =
          bare && !headings[i].unit.empty() ? cell + ' ' + headings[i].unit : cell;
    }
  }

  std::string text(const std::string& column) const {
    const auto found = _cells.find(column);
    if (found == _cells.end()) return "";
    require(printable(found->second) == found->second, column, "must be a text of up to 200 bytes");
    return found->second;
  }

  std::optional<double> number(const std::string& column, Dimension dimension,
                               Limits limits) const {
    const std::string cell = text(column);
    if (cell.empty()) return std::nullopt;
    double value = 0;
    try {
      value = parse_value(cell, dimension);
    } catch (const InputError& error) {
      require(false, column, error.what());
    }
    require(value >= limits.least && value <= limits.most, column,
            "must be from " + allowed_values({.dimension = dimension, .limits = limits}));
    return value;
  }

  void require(bool holds, const std::string& column, const std::string& rule) const {
    if (holds) return;
    const auto found = _cells.find(column);
    throw InputError(found == _cells.end()
                         ? fmt::format("{} is missing: {}", column, rule)
                         : fmt::format("{} = {}: {}", column, printable(found->second), rule));
  }

 private:
  std::map<std::string, std::string> _cells;
};

// The limits are those of real solids, so that a value in another unit is caught.
Metal metal_of(const Row& row, const Metal* above) {
  const std::vector<std::string>& names = family_names();
  const std::string family =
      replaced(replaced(folded(row.text("family")), "aluminum", "aluminium"), "gray", "grey");
  const auto named = std::ranges::find(names, family, folded);
  row.require(named != names.end() || (family.empty() && above != nullptr), "family",
              fmt::format("must be one of {}", fmt::join(names, ", ")));
  Metal metal = above != nullptr ? *above : Metal{static_cast<Family>(named - names.begin())};
  const char* once = "differs from the first line of this material; give it there alone";
  row.require(family.empty() || named - names.begin() == static_cast<int>(metal.family), "family",
              once);
  const auto take = [&](double& value, const char* column, Dimension dimension, Limits limits) {
    const double given = row.number(column, dimension, limits).value_or(value);
    row.require(above == nullptr || given == value, column, once);
    value = given;
  };
  take(metal.elastic.youngs_modulus, "youngs_modulus", Dimension::stress, {700, 2e6});
  take(metal.elastic.poisson_ratio, "poisson_ratio", Dimension::ratio, {0, 0.49});
  take(metal.density, "density", Dimension::density, {100, 30000});
  return metal;
}

SizeBand band_of(const Row& row, Family family) {
  constexpr Limits strengths{5, 7000};
  const SizeBand band{
      .up_to = row.number("up_to", Dimension::length, size_limits).value_or(any_size),
      .tensile = row.number("tensile_strength", Dimension::stress, strengths).value_or(0),
      .yield = row.number("yield_strength", Dimension::stress, strengths).value_or(0)};
  row.require(band.tensile > 0, "tensile_strength", "every line needs one");
  if (is_brittle(family)) {
    row.require(band.yield == 0, "yield_strength",
                "this family is brittle, and is checked against fracture; leave it empty");
  } else {
    row.require(band.yield > 0, "yield_strength",
                "only grey-iron and cast-aluminium can do without");
  }
  row.require(band.yield <= band.tensile, "yield_strength", "must not be above tensile_strength");
  return band;
}

// Adds the row to its grade and its condition, or starts them.
void add_row(std::vector<Grade>& grades, const Row& row, const std::string& file_name) {
  const std::string name = row.text("name");
  row.require(!material_key(name).empty(), "name", "every line needs one");
  auto grade = std::ranges::find(grades, material_key(name),
                                 [](const Grade& other) { return material_key(other.name); });
  const Metal metal = metal_of(row, grade != grades.end() ? &grade->metal : nullptr);
  const SizeBand band = band_of(row, metal.family);
  const std::string words = row.text("condition");
  const std::string source = row.text("source");
  if (grade == grades.end()) grade = grades.insert(grade, {.name = name, .metal = metal});

  std::vector<Condition>& conditions = grade->conditions;
  row.require(conditions.empty() || conditions.front().treatment.suffix.empty() == words.empty(),
              "condition", "give one on every line of " + name + ", or on none");
  auto condition = std::ranges::find(conditions, material_key(words), [](const Condition& other) {
    return material_key(other.treatment.suffix);
  });
  if (condition == conditions.end()) {
    const std::string suffix = words.empty() || words.starts_with('+') ? words : ' ' + words;
    condition = conditions.insert(condition, {.treatment = {suffix}, .source = file_name});
  }
  std::vector<SizeBand>& bands = condition->bands;
  row.require(std::ranges::count(bands, band.up_to, &SizeBand::up_to) == 0, "up_to",
              "an earlier line has the same name, condition and size");
  bands.insert(std::ranges::upper_bound(bands, band.up_to, {}, &SizeBand::up_to), band);
  if (condition->source.find(source) == std::string::npos) condition->source += ", " + source;
}

// A name with no condition takes the first.
void put_weakest_first(Grade& grade) {
  std::ranges::stable_sort(grade.conditions, {}, [](const Condition& condition) {
    return std::pair(condition.bands.front().yield, condition.bands.front().tensile);
  });
}

}  // namespace

std::vector<Grade> parse_material_table(std::string_view bytes, const std::string& source) {
  const std::vector<Record> records = table_in(decoded_part_file(bytes, source), source);
  const std::string file_name = printable(std::filesystem::path(source).filename().string());
  std::vector<Heading> headings;
  std::vector<Grade> grades;
  std::vector<std::string> faults;
  for (const Record& record : records) {
    try {
      if (headings.empty()) {
        headings = headings_of(record);
      } else if (record.cells != records.front().cells) {
        add_row(grades, Row(headings, record), file_name);
      }
    } catch (const InputError& error) {
      faults.push_back(fmt::format("{}:{}: {}", source, record.line, error.what()));
      if (headings.empty() || faults.size() == most_faults_in_a_table) break;
    }
  }
  if (!faults.empty()) throw InputError(fmt::format("{}", fmt::join(faults, "\n")));
  if (grades.empty()) throw InputError(source + " has headings, but no material under them");
  std::ranges::for_each(grades, put_weakest_first);
  return grades;
}

const MaterialTable& material_table(const NamedFile* file) {
  static const MaterialTable none;
  if (file == nullptr) return none;
  static std::mutex mutex;
  static std::map<std::pair<std::string, std::string>, MaterialTable> tables;
  const std::scoped_lock lock(mutex);
  const std::pair key(file->path, *file->bytes);
  if (!tables.contains(key)) tables.emplace(key, parse_material_table(*file->bytes, file->path));
  return tables.at(key);
}

}  // namespace trunnion
