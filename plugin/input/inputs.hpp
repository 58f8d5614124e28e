// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "plugin/input/case.hpp"
#include "plugin/input/parameter.hpp"

namespace trunnion {

struct Input {
  const Parameter* parameter = nullptr;
  std::string key;               ///< in full, as KeyMeaning has it
  std::optional<Entry> entry;    ///< as the user wrote it
  std::optional<double> number;  ///< in internal units
  std::optional<std::string> text;
  bool sized = false;             ///< by the kind's procedure
  std::optional<NamedFile> file;  ///< that the text names
};

/// A case's values, checked against a parameter table. Asking for a name that is not in the table
/// is our own mistake, and throws std::logic_error.
class Inputs {
 public:
  /// Throws InputError with every fault that it finds.
  Inputs(const Schema& schema, const Case& asked);

  /// Without those of its lists' entries.
  const std::vector<Input>& own() const { return _inputs; }
  std::vector<Input> all() const;
  /// The entries of every list, list by list.
  const std::vector<Inputs>& entries() const { return _entries; }
  std::span<Inputs> entries(const std::string& list);
  /// Of an entry: its list, and "segment 2 (part.toml:9)" for messages.
  const std::string& list() const { return _list; }
  std::string title() const;

  bool takes(const std::string& name) const;
  /// Whether the user wrote it, even as auto.
  bool given(const std::string& name) const { return at(name).entry.has_value(); }
  std::optional<double> optional(const std::string& name) const { return at(name).number; }
  double number(const std::string& name) const;
  std::string text(const std::string& name) const { return at(name).text.value_or(""); }
  /// Null where the key is not given.
  const NamedFile* file(const std::string& name) const;
  /// The given value, or else `value`, which is then recorded as the one used.
  double number_or(const std::string& name, double value);
  std::string text_or(const std::string& name, const std::string& text);
  bool flag_or(const std::string& name, bool value) { return index_or(name, value ? 1 : 0) == 1; }
  /// The choices must be in the order of the enumeration.
  template <class Choice>
  Choice choice_or(const std::string& name, Choice value) {
    return static_cast<Choice>(index_or(name, static_cast<size_t>(value)));
  }
  /// Records the result of a sizing procedure. An exported part file keeps it.
  void set_sized(const std::string& name, double value);
  void set_sized(const std::string& name, std::string text);

  /// Throws InputError, naming the key and its value, unless `holds`.
  void require(bool holds, const std::string& name, const std::string& rule) const;
  [[noreturn]] void refuse_as_missing(const std::string& name) const;
  /// "D = 45 mm", for messages.
  std::string cite(const std::string& name) const;

  /// Keeps a sentence about how the input was taken, for the result's warnings.
  void warn(const std::string& sentence) { remark({sentence, false}); }
  /// The same for one that must also stand beside the verdict, as a reservation.
  void caution(const std::string& sentence) { remark({sentence, true}); }
  /// Its own, then those of its entries.
  std::vector<Remark> remarks() const;
  /// Those on how the values were typed, which a part file that we write does not show.
  const std::vector<Remark>& remarks_on_typing() const { return _on_typing; }

 private:
  Inputs(const std::vector<Parameter>& parameters, std::string list, int number);
  void remark(const Remark& remark);
  void read(const Case& asked, std::vector<std::string>& faults, bool complete);
  size_t index_or(const std::string& name, size_t index);
  size_t index_of(const std::string& name) const;
  const Input& at(const std::string& name) const { return _inputs[index_of(name)]; }
  std::string label(const Parameter& parameter) const;

  std::string _source;  ///< "part.toml: ", for a message that has no line to name
  std::string _list;
  int _number = 0;
  std::vector<Input> _inputs;
  std::vector<Inputs> _entries;
  std::vector<Remark> _remarks;
  std::vector<Remark> _on_typing;
};

}  // namespace trunnion
