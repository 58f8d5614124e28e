// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include <filesystem>

#include "geometry/kernel/shape.hpp"

// CAD files, always in millimetres. These write in place; the caller makes that atomic.
namespace trunnion {

/// AP242, with the names of the bodies and of their faces.
void write_step(const Assembly& assembly, const std::filesystem::path& file);
void write_brep(const Assembly& assembly, const std::filesystem::path& file);

/// Binary, with facets that turn by at most 5 degrees.
void write_stl(const Assembly& assembly, const std::filesystem::path& file);

/// The first part or assembly of a STEP file, with its names.
Assembly read_step(const std::filesystem::path& file);

}  // namespace trunnion
