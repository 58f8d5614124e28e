// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include "plugin/kinds/catalogue.hpp"

// The JSON names are a promise to scripts: add to them, never change them. See docs/output.md.
namespace trunnion {

std::string json_of(const Design& design, const Result& result);

/// Only what the user gave, in the units of output.
std::string given_json(const Design& design);

/// An object of each key's text.
std::string json_of(const std::vector<Entry>& entries);

/// In quotes. A byte that is not UTF-8, as in a path, is replaced.
std::string json_string(const std::string& text);

/// The catalogue, or one kind of it.
std::string json_of(std::span<const Kind> kinds);

}  // namespace trunnion
