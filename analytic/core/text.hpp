// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace trunnion {

std::string_view trimmed(std::string_view text);
std::string replaced(std::string text, std::string_view from, std::string_view to);
/// Always at least one piece.
std::vector<std::string> split(std::string_view text, char separator);
std::string lower_case(std::string_view text);

/// A long name as it is compared: in lower case, without spaces, hyphens and underscores.
std::string folded(std::string_view name);

/// A text pasted from a document, as it would be typed: plain spaces, hyphens and quotes, '*' for a
/// product, "^2" for a raised digit, "1/2" for a fraction, and "Ø" for any sign of a diameter.
std::string plain_text(std::string_view text);

bool is_utf8(std::string_view text);

/// At most 200 bytes of the text, with '?' for control characters and for bytes that are not UTF-8.
std::string printable(std::string_view text);

/// " Did you mean 'NAME'?" for the name nearest to a misspelt word, or "" when none is near.
std::string suggestion(std::string_view word, const std::vector<std::string>& names);

/// The value to `digits` significant figures, with no exponent between 1e-4 and 1e9.
std::string figures(double value, int digits = 4);

}  // namespace trunnion
