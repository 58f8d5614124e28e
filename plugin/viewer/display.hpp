// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include <optional>

#include "plugin/output/files.hpp"
#include "plugin/worker/process.hpp"

namespace trunnion {

/// VTK aborts without an X display, even off screen, so this is asked first.
bool has_display();

/// An Xvfb that only this process has the key to. It sets DISPLAY, and ends with this object.
class PrivateDisplay {
 public:
  PrivateDisplay();

 private:
  std::optional<Child> _server;
};

}  // namespace trunnion
