// SPDX-License-Identifier: GPL-2.0-or-later
#include "plugin/output/out_folder.hpp"

#include <fstream>

#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include "analytic/core/errors.hpp"
#include "analytic/core/text.hpp"
#include "plugin/input/named_files.hpp"
#include "plugin/kinds/catalogue.hpp"

namespace trunnion {
namespace fs = std::filesystem;
namespace {

bool is_file(const fs::path& path) {
  std::error_code ignored;
  return fs::is_regular_file(path, ignored);
}

bool written_in_turn(const fs::path& first, const fs::path& second) {
  std::error_code ignored;
  return is_file(first) && is_file(second) &&
         fs::last_write_time(first, ignored) <= fs::last_write_time(second, ignored);
}

// What tells one part from another. Null for anything that is no result.
nlohmann::json part_in(const nlohmann::json& result) {
  if (!result.contains("kind") || !result.contains("inputs")) return {};
  return {result["kind"], result["inputs"]};
}

nlohmann::json stored_part(const fs::path& folder) {
  if (!is_file(folder / result_file)) return {};
  return part_in(nlohmann::json::parse(std::ifstream(folder / result_file), nullptr, false));
}

}  // namespace

std::vector<fs::path> input_files(const Case& asked, const std::string& first_word) {
  std::vector<fs::path> files;
  if (!asked.source.empty()) files.emplace_back(first_word == "-" ? "/dev/stdin" : first_word);
  const Schema& schema = kind_named(asked.kind).schema;
  for (const Entry& entry : asked.entries) {
    const Parameter* parameter = meaning_of(schema, entry.key).parameter;
    if (parameter != nullptr && parameter->largest_file) files.push_back(path_in(entry, asked));
  }
  return files;
}

void require_not_input(const fs::path& output, const std::vector<fs::path>& inputs) {
  std::error_code ignored;
  // new/../me.toml is me.toml, once the folder new has been made.
  for (const fs::path& path : {output, fs::weakly_canonical(fs::absolute(output), ignored)}) {
    for (const fs::path& input : inputs) {
      if (is_file(path) && fs::equivalent(path, input, ignored))
        throw InputError(fmt::format("writing {} would overwrite the input {}; name another output",
                                     output.string(), input.string()));
    }
  }
}

void require_no_input_in(const fs::path& folder, const std::vector<fs::path>& inputs) {
  for (const char* name : {result_file, report_file, solid_file, field_file})
    require_not_input(folder / name, inputs);
}

bool holds_another_part(const fs::path& folder, const std::string& json) {
  const nlohmann::json stored = stored_part(folder);
  return !stored.is_null() && stored != part_in(nlohmann::json::parse(json));
}

Leftovers leftovers_in(const fs::path& folder, const std::string& json) {
  const fs::path solid = folder / solid_file;
  const fs::path field = folder / field_file;
  if (!is_file(solid) && !is_file(field)) return {};
  const bool has_result = !stored_part(folder).is_null();
  if (has_result && !holds_another_part(folder, json)) return {};
  // verify writes the solid, the field and the result in that order. Anything else is the user's.
  const bool own_field = has_result && written_in_turn(field, folder / result_file);
  const bool own_solid = own_field && written_in_turn(solid, field);
  Leftovers leftovers;
  for (const auto& [file, own] : {std::pair{solid, own_solid}, {field, own_field}}) {
    if (is_file(file)) (own ? leftovers.superseded : leftovers.unknown).push_back(file);
  }
  return leftovers;
}

std::vector<std::string> clear_away(const Leftovers& leftovers) {
  std::vector<std::string> warnings;
  for (const fs::path& file : leftovers.superseded) {
    std::error_code error;
    fs::remove(file, error);
    warnings.push_back(fmt::format("{} was of another part, and {}.", file.string(),
                                   error ? "could not be removed" : "has been removed"));
  }
  for (const fs::path& file : leftovers.unknown)
    warnings.push_back(file.string() + " is not from this run, and may be of another part.");
  return warnings;
}

}  // namespace trunnion
