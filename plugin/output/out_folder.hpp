// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "plugin/input/case.hpp"

// What a run may do to the files that are there already.
namespace trunnion {

/// The files of `check -o DIR` and `verify -o DIR`.
constexpr const char* result_file = "result.json";
constexpr const char* report_file = "report.html";
constexpr const char* solid_file = "part.step";
constexpr const char* field_file = "stress.vtu";

/// The files that a case was read from. `first_word` is the command line's: a kind, a path or "-".
std::vector<std::filesystem::path> input_files(const Case& asked, const std::string& first_word);

/// Throws InputError if `output` is one of the inputs, by whatever path or link.
void require_not_input(const std::filesystem::path& output,
                       const std::vector<std::filesystem::path>& inputs);

/// The same for each file of such a folder.
void require_no_input_in(const std::filesystem::path& folder,
                         const std::vector<std::filesystem::path>& inputs);

/// Whether the folder has a result.json, and it is of another part than the one with this JSON.
bool holds_another_part(const std::filesystem::path& folder, const std::string& json);

/// The solid and the field that a handbook result would leave beside it, and that may be of
/// another part.
struct Leftovers {
  std::vector<std::filesystem::path> superseded;  ///< verify wrote them with the earlier result
  std::vector<std::filesystem::path> unknown;
};
Leftovers leftovers_in(const std::filesystem::path& folder, const std::string& json);

/// Removes those that are superseded. Returns a warning for each file, removed or not.
std::vector<std::string> clear_away(const Leftovers& leftovers);

}  // namespace trunnion
