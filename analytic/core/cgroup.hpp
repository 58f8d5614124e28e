// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include <filesystem>
#include <optional>
#include <string>

// The limits that Linux's control groups, of either version, set on this process. Slurm, systemd
// and containers each limit a different group, and every group up to the root binds.
namespace trunnion {

/// The bytes that the process may still take. `root` holds proc/ and sys/.
std::optional<double> cgroup_free_bytes(const std::filesystem::path& root = "/");

/// The cores' worth of processor time that it may use, rounded up.
std::optional<int> cgroup_cores(const std::filesystem::path& root = "/");

/// The number that follows `label` in a file of the kernel's, or its first word for no label.
std::optional<double> kernel_number(const std::filesystem::path& file,
                                    const std::string& label = "");

}  // namespace trunnion
