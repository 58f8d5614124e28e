// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include <string>
#include <vector>

#include "plugin/input/case.hpp"
#include "plugin/input/parameter.hpp"

// The forms of a value whose meaning rests on its key: R3, 4:1, 310 BHN, or 500 kg as a load.
namespace trunnion {

/// In internal units. Throws InputError with the reason alone. It does not try the limits.
double number_for(const Parameter& parameter, const std::string& text);

/// Whether it is a word for a life with no end.
bool means_unlimited(const std::string& text);

/// "true" or "false" for yes, no and their like. Any other text comes back as it is.
std::string as_flag(const std::string& text);

/// Whether the entry may mean a thousand times what it is read as: 50.000 N.
bool may_mark_thousands(const Parameter& parameter, const Entry& entry);

/// What the user should know of how a valid entry was read.
std::vector<Remark> remarks_on(const Parameter& parameter, const Entry& entry);

}  // namespace trunnion
