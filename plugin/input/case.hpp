// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include <memory>
#include <optional>
#include <span>
#include <string>
#include <vector>

namespace trunnion {

/// A key and its value as the user wrote them.
struct Entry {
  std::string key;
  std::string text;
  std::string origin;  ///< "part.toml:4"; empty for the command line
  /// How the number was typed, where `text` has lost that: TOML makes 50 of 50.000. It is empty for
  /// a number that a program wrote.
  std::optional<std::string> typed;
};

/// A sentence about how the input was taken.
struct Remark {
  std::string sentence;
  bool reservation = false;
};

/// A file that a key names. It is read once, so that every program and every point of a sweep has
/// the same bytes, even if the file is changed or is a pipe.
struct NamedFile {
  std::string path;  ///< absolute
  std::shared_ptr<const std::string> bytes;
};

/// What the user asked for, not yet checked.
struct Case {
  std::string kind;
  std::vector<Entry> entries;  ///< a later one overrides an earlier one
  std::string source;          ///< the part file, if there is one
  /// Lines of it that could not be read. They are reported with the faults in the rest.
  std::vector<std::string> faults;
  std::vector<Remark> remarks;  ///< on how it was typed
  std::string folder;           ///< where the part file's paths start; empty for the current folder
  std::vector<NamedFile> files;  ///< those that have been read already
};

/// From a part file's path, "-" for standard input or a kind's name, then any key=value pairs.
Case case_of(std::span<const std::string> words);

/// From the bytes of a part file. `source` names it in messages.
Case parse_part_file(std::string_view text, const std::string& source);

/// The version of the part-file, JSON and VTU formats.
constexpr int file_format = 1;

}  // namespace trunnion
