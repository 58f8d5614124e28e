// SPDX-License-Identifier: GPL-2.0-or-later
// trunnion-viewer: shows a stress field with VTK. It takes its options as one line on standard
// input.

#include <vtkObject.h>

#include "analytic/core/errors.hpp"
#include "plugin/viewer/display.hpp"
#include "plugin/viewer/host_surface.hpp"
#include "plugin/viewer/viewer.hpp"

int main() {
  using namespace trunnion;
  vtkObject::GlobalWarningDisplayOff();
  return serve([](const std::string& line, const News& news) {
    const ViewOptions options = decoded_view_options(line);
    const StoredField stored = read_vtu(options.file);
    if (!options.surface.empty()) {
      write_atomically(options.surface, surface_json(stored, options));
      return Outcome{};
    }
    std::optional<PrivateDisplay> display;
    if (!has_display()) {
      if (options.png.empty())
        throw Failure("there is no display for a window; use --png FILE for a picture");
      display.emplace();
    }
    show(stored, options, news);
    return Outcome{};
  });
}
