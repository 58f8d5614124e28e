// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include <string>
#include <vector>

#include "analytic/fe_options.hpp"

namespace trunnion {

enum ExitStatus { passed = 0, check_failed = 1, bad_input = 2, unfinished = 3 };

/// The command line, parsed.
struct Request {
  std::vector<std::string> words;  ///< a kind or a file, then key=value pairs
  std::string output;
  bool json = false;
  FeOptions options;
  int threads = 1;
};

ExitStatus list_command(const Request& request);
ExitStatus new_command(const Request& request);
ExitStatus check_command(const Request& request);
ExitStatus verify_command(const Request& request);
ExitStatus export_command(const Request& request);

}  // namespace trunnion
