// SPDX-License-Identifier: GPL-2.0-or-later
#include "plugin/cli/terminal.hpp"

#include <cstring>

#include <unistd.h>

#include "analytic/core/errors.hpp"
#include "analytic/core/text.hpp"
#include "plugin/worker/process.hpp"

namespace trunnion {

void print(std::string_view text) {
  if (std::fwrite(text.data(), 1, text.size(), stdout) != text.size() || std::fflush(stdout) != 0) {
    throw_if_interrupted();  // by a closed pipe
    throw Failure(std::string("cannot write to standard output: ") + std::strerror(errno));
  }
}

void say(std::string_view label, std::string_view lines) {
  const std::string start(label);
  std::fputs((start + replaced(std::string(lines), "\n", "\n" + start) + "\n").c_str(), stderr);
}

bool on_terminal() { return isatty(STDERR_FILENO) != 0; }

void StatusLine::show(const std::string& news) {
  if (!on_terminal()) return;
  std::fprintf(stderr, "\r%s\x1b[K", news.c_str());
  _shown = true;
}

void StatusLine::clear() {
  if (_shown) std::fputs("\r\x1b[K", stderr);
  _shown = false;
}

}  // namespace trunnion
