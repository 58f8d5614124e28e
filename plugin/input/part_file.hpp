// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include <filesystem>

#include "plugin/kinds/catalogue.hpp"

namespace trunnion {

/// A value as a text that parse_value() reads back exactly.
std::string exact_text(double value, Dimension dimension);

/// A commented part file that runs as it is.
std::string new_part_file(const Kind& kind);

/// The values that were given or sized, written so that they read back exactly. A table of
/// materials in the `folder` of the new file, or below it, is named from there, so that the two can
/// be moved together.
std::string part_file_of(const Design& design, const std::filesystem::path& folder = {});
/// The same with each automatic size left to be found again, so that its working is too.
std::string part_file_as_asked(const Design& design);

}  // namespace trunnion
