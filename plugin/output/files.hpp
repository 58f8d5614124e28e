// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include <filesystem>
#include <memory>
#include <string>
#include <vector>

namespace trunnion {

/// Throws InputError if it cannot be read or is larger than `limit` bytes.
std::string read_file(const std::filesystem::path& file, size_t limit);

/// The same for standard input.
std::string read_standard_input(size_t limit);

/// Throws Failure, with the cause.
void write_file(const std::filesystem::path& file, std::string_view content);

/// Files are written in a hidden folder beside their places, and moved there only when all are
/// whole. Without commit(), nothing is left behind, not even a folder that was made for them.
/// The hidden folder of a run that was killed is cleared by the next one. A symbolic link is
/// followed, and a file that is replaced keeps its permissions.
class Staging {
 public:
  explicit Staging(const std::filesystem::path& folder);
  Staging(const Staging&) = delete;
  Staging& operator=(const Staging&) = delete;
  ~Staging();

  /// Where to write the file that is to become folder/name.
  std::filesystem::path stage(const std::filesystem::path& name);

  /// For a file that is needed only on the way.
  std::filesystem::path scratch(const std::filesystem::path& name) const;

  void commit();

 private:
  class HiddenFolder;
  struct Move {
    std::filesystem::path staged;
    std::filesystem::path place;
  };

  void clear();

  std::filesystem::path _folder;
  /// The first is in the folder. A link may lead to another file system, which needs its own.
  std::vector<std::unique_ptr<HiddenFolder>> _hidden;
  std::vector<std::filesystem::path> _made;
  std::vector<Move> _moves;
};

void write_atomically(const std::filesystem::path& file, std::string_view content);

}  // namespace trunnion
