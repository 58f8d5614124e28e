// SPDX-License-Identifier: GPL-2.0-or-later
// The files are those of cgroups(7), and of the kernel's admin-guide/cgroup-v2 and cgroup-v1.
#include "analytic/core/cgroup.hpp"

#include <algorithm>
#include <cmath>
#include <fstream>
#include <set>
#include <vector>

#include "analytic/core/text.hpp"

namespace trunnion {
namespace fs = std::filesystem;
namespace {

// Version 1 has no word for "no limit", and shows a number near 2^63.
constexpr double no_memory_limit = 1e18;

struct Mount {
  fs::path top;  ///< the group that it starts from
  fs::path place;
};

bool lists(const std::string& names, const std::string& name) {
  return std::ranges::count(split(names, ','), name) > 0;
}

// Of version 1's hierarchy for the controller, or of version 2's for none.
std::vector<Mount> mounts_of(const fs::path& root, const std::string& controller) {
  std::vector<Mount> mounts = {{"/", fs::path("/sys/fs/cgroup") / controller}};
  std::ifstream table(root / "proc/self/mountinfo");
  for (std::string line; std::getline(table, line);) {
    // ID PARENT DEVICE TOP PLACE ... - TYPE SOURCE OPTIONS
    const std::vector<std::string> words = split(line, ' ');
    if (words.size() < 10) continue;
    const std::string& type = words[words.size() - 3];
    if (controller.empty() ? type == "cgroup2"
                           : type == "cgroup" && lists(words.back(), controller))
      mounts.push_back({replaced(words[3], "\\040", " "), replaced(words[4], "\\040", " ")});
  }
  return mounts;
}

// The folders of the process's own groups, and of all above them.
std::set<fs::path> groups_of(const fs::path& root, const std::string& controller) {
  std::set<fs::path> folders;
  std::ifstream memberships(root / "proc/self/cgroup");
  for (std::string line; std::getline(memberships, line);) {
    // ID:CONTROLLERS:GROUP
    const std::vector<std::string> fields = split(line, ':');
    if (fields.size() < 3 || !(fields[1].empty() || lists(fields[1], controller))) continue;
    const fs::path group = line.substr(fields[0].size() + fields[1].size() + 2);
    for (const auto& [top, place] : mounts_of(root, fields[1].empty() ? "" : controller)) {
      fs::path folder = root / place.relative_path();
      folders.insert(folder);
      for (const fs::path& name : group.lexically_relative(top)) {
        if (name == "." || name == "..") break;
        folders.insert(folder /= name);
      }
    }
  }
  return folders;
}

// The kernel gives up a group's cache of files before it kills anything.
double bytes_held(const fs::path& group) {
  const auto cache = [&](const std::string& prefix) {
    return kernel_number(group / "memory.stat", prefix + "active_file").value_or(0) +
           kernel_number(group / "memory.stat", prefix + "inactive_file").value_or(0);
  };
  if (const auto used = kernel_number(group / "memory.current")) return *used - cache("");
  return kernel_number(group / "memory.usage_in_bytes").value_or(0) - cache("total_");
}

std::optional<double> cores_of(const fs::path& group) {
  double quota = 0;
  double period = 0;
  if (!(std::ifstream(group / "cpu.max") >> quota >> period)) {
    quota = kernel_number(group / "cpu.cfs_quota_us").value_or(0);
    period = kernel_number(group / "cpu.cfs_period_us").value_or(0);
  }
  return quota > 0 && period > 0 ? std::optional(quota / period) : std::nullopt;
}

}  // namespace

std::optional<double> kernel_number(const fs::path& file, const std::string& label) {
  std::ifstream in(file);
  std::string word;
  while (word != label && in >> word) {
  }
  double number = 0;
  return in >> number ? std::optional(number) : std::nullopt;
}

std::optional<double> cgroup_free_bytes(const fs::path& root) {
  const double own = 1024 * kernel_number(root / "proc/self/status", "RssAnon:").value_or(0);
  std::optional<double> least;
  for (const fs::path& group : groups_of(root, "memory")) {
    // Above memory.high a process is not killed, but slowed to a crawl.
    for (const char* file : {"memory.max", "memory.high", "memory.limit_in_bytes"}) {
      const double limit = kernel_number(group / file).value_or(no_memory_limit);
      if (limit >= no_memory_limit) continue;
      const double free = limit - std::max(own, bytes_held(group));
      least = std::min(free, least.value_or(free));
    }
  }
  return least;
}

std::optional<int> cgroup_cores(const fs::path& root) {
  std::optional<int> least;
  for (const fs::path& group : groups_of(root, "cpu")) {
    if (const auto share = cores_of(group)) {
      const int cores = static_cast<int>(std::ceil(*share));
      least = std::min(cores, least.value_or(cores));
    }
  }
  return least;
}

}  // namespace trunnion
