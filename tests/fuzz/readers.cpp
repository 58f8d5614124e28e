// SPDX-License-Identifier: GPL-2.0-or-later
// libFuzzer's target. Any bytes must be read or refused with InputError, and what is read must
// survive being written and read again.

#include <cmath>
#include <cstdint>
#include <stdexcept>

#include "analytic/core/errors.hpp"
#include "analytic/core/text.hpp"
#include "analytic/parts/fit/tolerance.hpp"
#include "analytic/parts/screw/designation.hpp"
#include "plugin/input/part_file.hpp"
#include "plugin/output/json_output.hpp"

namespace trunnion {
namespace {

using namespace fit;
using namespace screw;

void insist(bool holds, const char* what) {
  if (!holds) throw std::logic_error(what);
}

// A refusal is an answer. Once `read` has accepted the text, nothing may throw.
void if_read(const auto& read, const auto& then) {
  std::optional<decltype(read())> found;
  try {
    found = read();
  } catch (const InputError& error) {
    insist(is_utf8(error.what()), "a message is not UTF-8");
    return;
  }
  then(*found);
}

void read_value(std::string_view text) {
  for (int i = 0; i <= static_cast<int>(Dimension::velocity); ++i) {
    const auto dimension = static_cast<Dimension>(i);
    if_read([&] { return parse_value(text, dimension); },
            [&](double value) {
              insist(std::isfinite(value), "a value is not finite");
              insist(parse_value(exact_text(value, dimension), dimension) == value,
                     "a value has changed");
            });
  }
}

void read_designations(std::string_view text) {
  if_read([&] { return parse_thread(text); },
          [](const Thread& thread) {
            const std::string name = designation_of(thread);
            insist(designation_of(parse_thread(name)) == name, "a thread has changed");
          });
  if_read(
      [&] {
        const FitDesignation fit = parse_fit(text);
        return zone_of(fit.hole.value_or(fit.shaft.value_or(ToleranceClass{})),
                       fit.size.value_or(40));
      },
      [](const Zone& zone) { insist(zone.width() > 0, "a tolerance has no width"); });
}

void read_part_file(std::string_view text) {
  if_read([&] { return design_of(parse_part_file(text, "part.toml")); },
          [](const Design& design) {
            json_of(design, assess(design));
            const std::string written = part_file_as_asked(design);
            insist(part_file_as_asked(design_of(parse_part_file(written, "again.toml"))) == written,
                   "a part file has changed");
          });
}

}  // namespace
}  // namespace trunnion

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  const std::string_view text(reinterpret_cast<const char*>(data), size);
  if (size <= 40) {
    trunnion::read_value(text);
    trunnion::read_designations(text);
  }
  trunnion::read_part_file(text);
  return 0;
}
