// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include <string>
#include <string_view>

namespace trunnion {

/// To standard output. Throws Failure if it cannot be written.
void print(std::string_view text);

/// To standard error, with `label` before each line.
void say(std::string_view label, std::string_view lines);

/// Whether standard error is a terminal.
bool on_terminal();

/// One line of progress on standard error that overwrites itself, shown on a terminal only.
class StatusLine {
 public:
  StatusLine() = default;
  StatusLine(const StatusLine&) = delete;
  StatusLine& operator=(const StatusLine&) = delete;
  ~StatusLine() { clear(); }

  void show(const std::string& news);
  void clear();

 private:
  bool _shown = false;
};

}  // namespace trunnion
