// SPDX-License-Identifier: GPL-2.0-or-later
#include "plugin/kinds/catalogue.hpp"

#include <algorithm>
#include <map>
#include <mutex>

#include <fmt/format.h>

#include "analytic/core/errors.hpp"
#include "analytic/core/text.hpp"
#include "plugin/input/synonyms.hpp"
#include "plugin/kinds/kit/parameters.hpp"

namespace trunnion {

namespace {

std::vector<KindMaker> makers() {
  std::vector<KindMaker> all = {
      {"shaft", shaft_kind},
      {"shoulder", shoulder_kind},
      {"groove", groove_kind},
      {"plate-hole", plate_hole_kind},
      {"plate-shoulder", plate_shoulder_kind},
      {"plate-notch", plate_notch_kind},
      {"cross-hole", cross_hole_kind},
      {"keyseat", keyseat_kind},
      {"curved-beam", curved_beam_kind},
      {"crane-hook", crane_hook_kind},
      {"c-frame", c_frame_kind},
      {"eccentric-bar", eccentric_bar_kind},
      {"spur-gear", spur_gear_kind},
      {"helical-gear", helical_gear_kind},
      {"stress-state", stress_state_kind},
      {"fatigue", fatigue_kind},
      {"impact", impact_kind},
      {"fit", fit_kind},
  };
  for (const std::vector<KindMaker>& family : {joint_kinds(), screw_kinds()})
    all.insert(all.end(), family.begin(), family.end());
  return all;
}

const Kind& made_once(const KindMaker& maker) {
  static std::mutex mutex;
  static std::map<std::string_view, Kind> kinds;
  const std::scoped_lock lock(mutex);
  const auto found = kinds.find(maker.name);
  return found != kinds.end() ? found->second
                              : kinds.emplace(maker.name, maker.make()).first->second;
}

}  // namespace

std::vector<Kind> catalogue() {
  const std::vector<KindMaker> all = makers();
  std::vector<Kind> kinds(all.size());
  std::ranges::transform(all, kinds.begin(), made_once);
  return kinds;
}

const Kind* find_kind(const std::string& name) {
  for (const KindMaker& maker : makers()) {
    if (folded(maker.name) == folded(name)) return &made_once(maker);
  }
  return nullptr;
}

const Kind& kind_named(const std::string& name) {
  if (const Kind* kind = find_kind(name)) return *kind;
  std::vector<std::string> names;
  for (const KindMaker& maker : makers()) names.emplace_back(maker.name);
  const std::vector<std::string> meant = kinds_called(name, names);
  if (meant.size() == 1) return kind_named(meant.front());
  throw InputError(fmt::format(
      "kind = {}: there is no such kind or part file.{} The kinds are {}", printable(name),
      meant.empty() ? suggestion(name, names) : offer_of(meant), fmt::join(names, ", ")));
}

}  // namespace trunnion
