// SPDX-License-Identifier: GPL-2.0-or-later
#include "plugin/parameter.hpp"

#include <cmath>

#include <fmt/format.h>

#include "analytic/text.hpp"

namespace trunnion {

std::string allowed_values(const Parameter& parameter) {
  if (parameter.is_text) return fmt::format("{}", fmt::join(parameter.choices, ", "));
  const auto [least, most] = parameter.limits;
  if (std::isinf(least) && std::isinf(most)) return "";
  return fmt::format("{} to {}", figures(to_output(least, parameter.dimension)),
                     with_unit(most, parameter.dimension));
}

std::string default_of(const Parameter& parameter) {
  if (parameter.required) return "required";
  if (!parameter.fallback.empty()) return parameter.fallback;
  return parameter.derived.empty() ? "optional" : parameter.derived;
}

}  // namespace trunnion
