// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

namespace trunnion {

/// Thrown out of a wait once Ctrl-C, a termination signal or a closed pipe has arrived, so that
/// destructors clean up.
struct Interrupted {
  int signal;
};
/// To be called once there is something to clear up. Until then a signal ends the process at once.
void catch_interrupts();
void throw_if_interrupted();

std::filesystem::path this_program();

/// One of our other programs: beside this one, or where it is installed.
std::optional<std::filesystem::path> find_helper(const std::string& name);

/// A program that talks in lines on its standard input and output. Its standard error is kept, to
/// explain a crash. It is ended with this object, or with this process.
class Child {
 public:
  /// `settings` are NAME=value entries that override the environment. Throws Failure if it cannot
  /// start.
  Child(const std::vector<std::string>& command, const std::vector<std::string>& settings);
  Child(const Child&) = delete;
  Child& operator=(const Child&) = delete;
  ~Child();

  void send(const std::string& line) const;

  /// Ends its standard input.
  void finish_sending() const;

  /// Whether a line or the program's end comes within this time.
  bool ready_within(int milliseconds) const;

  /// Waits for a line. Empty once the program has ended.
  std::optional<std::string> receive();

  /// After it has ended: "was killed by signal 11 (Segmentation fault)", and its last words.
  std::string obituary();

  /// Waits until one of them has something to receive, and returns its index.
  static size_t first_ready(const std::vector<Child*>& children);

 private:
  int _pid = 0;
  int _socket = -1;
  int _errors = -1;
  std::string _unread;
};

}  // namespace trunnion
