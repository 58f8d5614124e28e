// SPDX-License-Identifier: GPL-2.0-or-later
#include "plugin/viewer/display.hpp"

#include <cstdlib>
#include <random>

#include <X11/Xlib.h>
#include <sys/mman.h>

#include "analytic/core/errors.hpp"

namespace trunnion {
namespace {

// One Xauthority entry for any address and display, with a random cookie. It is kept in memory,
// where the server inherits it, so that no way of ending can leave it behind.
std::string authority_file() {
  using namespace std::string_literals;
  std::string entry = "\xff\xff\0\0\0\0\0\x12MIT-MAGIC-COOKIE-1\0\x10"s;
  std::random_device random;
  for (int i = 0; i < 16; ++i) entry += static_cast<char>(random());
  std::string path = "/proc/self/fd/" + std::to_string(memfd_create("authority", 0));
  write_file(path, entry);
  return path;
}

}  // namespace

bool has_display() {
  Display* display = XOpenDisplay(nullptr);
  if (display != nullptr) XCloseDisplay(display);
  return display != nullptr;
}

PrivateDisplay::PrivateDisplay() {
  const std::string authority = authority_file();
  Child& server = _server.emplace(
      std::vector<std::string>{"Xvfb", "-displayfd", "1", "-nolisten", "tcp", "-noreset", "-auth",
                               authority, "-screen", "0", "640x480x24"},
      std::vector<std::string>{});
  const std::optional<std::string> number = server.receive();
  if (!number) throw Failure("there is no display, and Xvfb (Debian's xvfb) " + server.obituary());
  setenv("DISPLAY", (":" + *number).c_str(), 1);
  setenv("XAUTHORITY", authority.c_str(), 1);
  if (!has_display()) throw Failure("there is no display, and Xvfb does not answer");
}

}  // namespace trunnion
