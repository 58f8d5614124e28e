// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include <filesystem>

#include "analytic/strength/grades.hpp"

// A user's own table of materials, as a spreadsheet saves it.
namespace trunnion {

/// From the bytes of a CSV file. Throws InputError, naming `source` and the line of each fault.
std::vector<Grade> parse_material_table(std::string_view bytes, const std::string& source);

/// Empty for an empty path. A process reads each file once, so that all the points of a sweep have
/// the same table.
const MaterialTable& material_table(const std::filesystem::path& file);

}  // namespace trunnion
