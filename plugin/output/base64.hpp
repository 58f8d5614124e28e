// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include <string>
#include <string_view>

namespace trunnion {

/// RFC 4648, padded.
inline std::string base64(std::string_view bytes) {
  constexpr std::string_view digits =
      "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
  std::string text((bytes.size() + 2) / 3 * 4, '=');
  for (size_t i = 0; i < bytes.size(); i += 3) {
    const std::string_view group = bytes.substr(i, 3);
    unsigned bits = 0;
    for (size_t k = 0; k < group.size(); ++k)
      bits |= static_cast<unsigned char>(group[k]) << (16 - 8 * k);
    for (size_t k = 0; k <= group.size(); ++k)
      text[i / 3 * 4 + k] = digits[bits >> (18 - 6 * k) & 63];
  }
  return text;
}

}  // namespace trunnion
