// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include "analytic/strength/grades.hpp"
#include "plugin/input/case.hpp"

// A user's own table of materials, as a spreadsheet saves it.
namespace trunnion {

constexpr const char* material_file_key = "material_file";

/// From the bytes of a CSV file. Throws InputError, naming `source` and the line of each fault.
std::vector<Grade> parse_material_table(std::string_view bytes, const std::string& source);

/// The table in a file, or an empty one for null. It lasts as long as the process.
const MaterialTable& material_table(const NamedFile* file);

}  // namespace trunnion
