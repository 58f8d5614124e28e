// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include <string>
#include <vector>

namespace trunnion {

/// Open CASCADE writes UTF-8 as it is, would double the backslashes of an escape, and breaks a long
/// string at any byte. So it is given stand-ins, and the names are put into the file afterwards.
class StepNames {
 public:
  /// The stand-in for the name of the part or the assembly.
  static constexpr const char* whole = "TRUNNION-NAME";

  explicit StepNames(std::string name_of_whole) : _names{std::move(name_of_whole)} {}

  /// The name itself, if it is a short and plain one.
  std::string stand_in(const std::string& name);

  /// The text of a file, with each stand-in replaced by its name, escaped.
  std::string restored(std::string_view text) const;

 private:
  std::vector<std::string> _names;
};

}  // namespace trunnion
