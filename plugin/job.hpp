// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "analytic/fe_options.hpp"
#include "analytic/result.hpp"

// What trunnion and its worker say to each other, one line of JSON at a time. Private to one
// release.
namespace trunnion {

struct Job {
  std::string part_file;  ///< its text
  FeOptions options;
  int threads = 1;
  bool solve = false;
  std::vector<std::string> files;  ///< to write, each in the format of its extension
};

struct Outcome {
  Findings findings;
  std::vector<std::string> warnings;
};

/// Any number with news, then one with an outcome or an error.
struct Reply {
  std::string news;
  std::optional<Outcome> outcome;
  std::string error;
  bool bad_input = false;
};

std::string encoded(const Job& job);
std::string encoded(const Reply& reply);
Job decoded_job(const std::string& line);
Reply decoded_reply(const std::string& line);

}  // namespace trunnion
