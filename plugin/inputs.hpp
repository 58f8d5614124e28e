// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "plugin/case.hpp"
#include "plugin/parameter.hpp"

namespace trunnion {

struct Input {
  const Parameter* parameter = nullptr;
  std::optional<Entry> entry;    ///< as the user wrote it
  std::optional<double> number;  ///< in internal units
  std::optional<std::string> text;
  bool sized = false;  ///< by the kind's procedure
};

/// A case's values, checked against a parameter table. Asking for a name that is not in the table
/// is our own mistake, and throws std::logic_error.
class Inputs {
 public:
  /// Throws InputError with every fault that it finds.
  Inputs(const std::vector<Parameter>& parameters, const Case& asked);

  const std::vector<Input>& all() const { return _inputs; }
  bool takes(const std::string& name) const;
  std::optional<double> optional(const std::string& name) const { return at(name).number; }
  double number(const std::string& name) const;
  std::string text(const std::string& name) const { return at(name).text.value_or(""); }

  /// The given value, or else `value`, which is then recorded as the one used.
  double number_or(const std::string& name, double value);

  /// Records the result of a sizing procedure. An exported part file keeps it.
  void set_sized(const std::string& name, double value);

  /// Throws InputError, naming the key and its value, unless `holds`.
  void require(bool holds, const std::string& name, const std::string& rule) const;

  /// "D = 45 mm", for messages.
  std::string cite(const std::string& name) const;

 private:
  size_t index_of(const std::string& name) const;
  const Input& at(const std::string& name) const { return _inputs[index_of(name)]; }

  std::vector<Input> _inputs;
};

/// The parameter that a key names: by its symbol exactly, or by its long name in any letter case.
const Parameter* find_parameter(const std::vector<Parameter>& parameters, const std::string& key);

}  // namespace trunnion
