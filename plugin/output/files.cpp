// SPDX-License-Identifier: GPL-2.0-or-later
#include "plugin/output/files.hpp"

#include <algorithm>
#include <array>
#include <cstring>
#include <memory>

#include <fcntl.h>
#include <fmt/format.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include "analytic/core/errors.hpp"
#include "plugin/output/out_folder.hpp"
#include "plugin/worker/process.hpp"

namespace trunnion {
namespace fs = std::filesystem;
namespace {

using File = std::unique_ptr<FILE, int (*)(FILE*)>;

File open_file(const fs::path& file, const char* mode) {
  return {std::fopen(file.c_str(), mode), std::fclose};
}

[[noreturn]] void cannot_write(const fs::path& file, const std::string& cause) {
  throw Failure(fmt::format("cannot write {}: {}", file.string(), cause));
}

std::string read_all(FILE* in, const std::string& name, size_t limit) {
  std::string content;
  std::array<char, 16384> block{};
  while (in != nullptr && content.size() <= limit) {
    const size_t count = std::fread(block.data(), 1, block.size(), in);
    if (count == 0) break;
    content.append(block.data(), count);
  }
  if (in == nullptr || std::ferror(in) != 0)
    throw InputError(fmt::format("cannot read {}: {}", name, std::strerror(errno)));
  if (content.size() > limit)
    throw InputError(fmt::format("{} is larger than the limit of {} MB", name, limit >> 20));
  return content;
}

// Where a chain of symbolic links ends, whether or not anything is there yet.
fs::path followed(fs::path path) {
  constexpr int most_links = 40;  // as in the kernel
  std::error_code error;
  for (int links = 0; fs::is_symlink(path, error); ++links) {
    if (links == most_links) cannot_write(path, std::strerror(ELOOP));
    path = path.parent_path() / fs::read_symlink(path, error);
  }
  return path;
}

// Returns false, with errno, if the permissions cannot be kept.
bool inherit_permissions(int staged, const fs::path& place) {
  struct stat old {};
  if (stat(place.c_str(), &old) != 0) return true;
  // Only root may give a file away. Another group must not get the rights of the old one.
  const bool same_group =
      fchown(staged, old.st_uid, old.st_gid) == 0 || fchown(staged, -1, old.st_gid) == 0;
  const mode_t group_rights = same_group ? old.st_mode & S_IRWXG : (old.st_mode & S_IRWXO) << 3;
  // A FAT disk has no permissions to keep.
  return fchmod(staged, (old.st_mode & (S_IRWXU | S_IRWXO)) | group_rights) == 0 ||
         errno == EPERM || errno == ENOTSUP;
}

constexpr std::string_view hidden_pattern = ".trunnion-XXXXXX";
// The run that owns a hidden folder holds a lock on this file in it, which ends with the run. It is
// a file, because a lock on a folder does not reach other machines over NFS.
constexpr const char* lock_name = ".lock";

int open_lock(const fs::path& hidden) {
  return open((hidden / lock_name).c_str(), O_RDWR | O_CREAT | O_CLOEXEC | O_NOFOLLOW, 0600);
}

// One with no lock may be a user's own .trunnion-backup, so it is told by what it holds.
bool is_hidden_folder(const fs::path& path) {
  const std::string name = path.filename();
  struct stat status {};
  if (name.size() != hidden_pattern.size() ||
      !name.starts_with(hidden_pattern.substr(0, hidden_pattern.find('X'))) ||
      lstat(path.c_str(), &status) != 0 || !S_ISDIR(status.st_mode) || status.st_uid != geteuid())
    return false;
  std::error_code error;
  if (fs::exists(path / lock_name, error)) return true;
  for (fs::directory_iterator file(path, error); !error && file != fs::directory_iterator();
       file.increment(error)) {
    if (std::ranges::count(std::array{result_file, report_file, solid_file, field_file},
                           file->path().filename().string()) == 0)
      return false;
  }
  return !error;
}

void clear_abandoned(const fs::path& folder) {
  std::error_code error;
  for (fs::directory_iterator entry(folder, error); !error && entry != fs::directory_iterator();
       entry.increment(error)) {
    const int lock = is_hidden_folder(entry->path()) ? open_lock(entry->path()) : -1;
    if (lock < 0) continue;
    std::error_code ignored;
    if (flock(lock, LOCK_EX | LOCK_NB) == 0) fs::remove_all(entry->path(), ignored);
    close(lock);
    rmdir(entry->path().c_str());  // NFS keeps a file, and so its folder, while it is open
  }
}

}  // namespace

class Staging::HiddenFolder {
 public:
  explicit HiddenFolder(const fs::path& folder) {
    clear_abandoned(folder);
    // Another run may clear a new folder away before we hold its lock.
    for (struct stat held{}; fstat(_lock, &held) != 0 || held.st_nlink == 0;) {
      if (_lock >= 0) close(_lock);
      std::string name = fs::absolute(folder / hidden_pattern).string();
      if (mkdtemp(name.data()) == nullptr)
        cannot_write("in " + folder.string(), std::strerror(errno));
      _path = name;
      _lock = open_lock(_path);
      if (const int cause = errno; _lock < 0 && cause != ENOENT) {
        rmdir(_path.c_str());
        cannot_write("in " + folder.string(), std::strerror(cause));
      }
      flock(_lock, LOCK_EX);
    }
  }
  HiddenFolder(const HiddenFolder&) = delete;
  HiddenFolder& operator=(const HiddenFolder&) = delete;
  ~HiddenFolder() {
    close(_lock);
    std::error_code ignored;
    fs::remove_all(_path, ignored);
  }

  const fs::path& path() const { return _path; }

 private:
  fs::path _path;
  int _lock = -1;
};

std::string read_file(const fs::path& file, size_t limit) {
  return read_all(open_file(file, "rbe").get(), file.string(), limit);
}

std::string read_standard_input(size_t limit) { return read_all(stdin, "the part file", limit); }

void write_file(const fs::path& file, std::string_view content) {
  const File out = open_file(file, "wbe");
  if (!out || std::fwrite(content.data(), 1, content.size(), out.get()) != content.size() ||
      std::fflush(out.get()) != 0) {
    cannot_write(file.filename(), std::strerror(errno));
  }
}

Staging::Staging(const fs::path& folder) : _folder(folder.empty() ? "." : folder) {
  std::error_code error;
  const fs::path place = followed(_folder);
  for (fs::path path = place;
       !path.empty() && fs::symlink_status(path, error).type() == fs::file_type::not_found;
       path = path.parent_path()) {
    _made.push_back(path);
  }
  try {
    fs::create_directories(place, error);
    if (error) cannot_write("in " + _folder.string(), error.message());
    _hidden.push_back(std::make_unique<HiddenFolder>(_folder));
  } catch (const Failure&) {
    clear();
    throw;
  }
}

Staging::~Staging() { clear(); }

void Staging::clear() {
  _hidden.clear();
  for (const fs::path& folder : _made) rmdir(folder.c_str());  // only if it is empty
}

fs::path Staging::scratch(const fs::path& name) const { return _hidden.front()->path() / name; }

fs::path Staging::stage(const fs::path& name) {
  std::error_code ignored;
  const fs::file_status status = fs::status(_folder / name, ignored);
  if (fs::exists(status) && !fs::is_regular_file(status))
    cannot_write(_folder / name, "it is not a regular file");
  const fs::path place = followed(_folder / name);
  const bool linked = place != _folder / name;
  if (linked) _hidden.push_back(std::make_unique<HiddenFolder>(place.parent_path()));
  _moves.push_back({linked ? _hidden.back()->path() / name : scratch(name), place});
  return _moves.back().staged;
}

void Staging::commit() {
  for (const auto& [staged, place] : _moves) {
    // Otherwise a power cut could leave the new name on an empty file.
    const File file = open_file(staged, "rbe");
    if (!file || !inherit_permissions(fileno(file.get()), place) || fsync(fileno(file.get())) != 0)
      cannot_write(place, std::strerror(errno));
  }
  throw_if_interrupted();
  for (const auto& [staged, place] : _moves) {
    std::error_code error;
    fs::rename(staged, place, error);
    if (error) cannot_write(place, error.message());
  }
}

void write_atomically(const fs::path& file, std::string_view content) {
  Staging staging(file.parent_path());
  write_file(staging.stage(file.filename()), content);
  staging.commit();
}

}  // namespace trunnion
