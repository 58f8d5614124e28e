// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include "plugin/catalogue.hpp"

// The JSON names are a promise to scripts: add to them, never change them. See docs/output.md.
namespace trunnion {

std::string json_of(const Design& design, const Result& result);

/// The catalogue, or one kind of it.
std::string json_of(std::span<const Kind> kinds);
std::string materials_json();

}  // namespace trunnion
