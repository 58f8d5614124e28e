// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include <filesystem>

#include "plugin/input/case.hpp"
#include "plugin/input/parameter.hpp"

namespace trunnion {

/// The absolute path of the file that an entry names.
std::filesystem::path path_in(const Entry& entry, const Case& asked);

/// The case with each file that its keys name read, and with their paths made absolute, so that an
/// exported part file or a FreeCAD document finds them too. Throws InputError for one that cannot
/// be read.
Case with_named_files(const Schema& schema, Case asked);

/// Null if no file has that path.
const NamedFile* find_file(const std::vector<NamedFile>& files, const std::string& path);

}  // namespace trunnion
