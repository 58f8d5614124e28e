// SPDX-License-Identifier: GPL-2.0-or-later
#include "plugin/input/named_files.hpp"

#include <algorithm>
#include <map>

#include "analytic/core/text.hpp"
#include "plugin/output/files.hpp"

namespace trunnion {

std::filesystem::path path_in(const Entry& entry, const Case& asked) {
  const std::filesystem::path folder = entry.origin.empty() ? "" : asked.folder;
  std::error_code ignored;
  return std::filesystem::absolute(folder / entry.text, ignored);
}

Case with_named_files(const Schema& schema, Case asked) {
  // A later entry overrides an earlier one, whose file need not exist.
  std::map<std::string, std::pair<std::string, size_t>> last;  // path and limit, by key
  for (Entry& entry : asked.entries) {
    const KeyMeaning meaning = meaning_of(schema, entry.key);
    if (meaning.parameter == nullptr || trimmed(entry.text).empty()) continue;
    if (const std::optional<size_t> limit = meaning.parameter->largest_file) {
      entry.text = path_in(entry, asked);
      last[meaning.name] = {entry.text, *limit};
    }
  }
  for (const auto& [key, wanted] : last) {
    const auto& [path, limit] = wanted;
    if (find_file(asked.files, path) == nullptr)
      asked.files.push_back({path, std::make_shared<const std::string>(read_file(path, limit))});
  }
  return asked;
}

const NamedFile* find_file(const std::vector<NamedFile>& files, const std::string& path) {
  const auto found = std::ranges::find(files, path, &NamedFile::path);
  return found != files.end() ? &*found : nullptr;
}

}  // namespace trunnion
