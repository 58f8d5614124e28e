// SPDX-License-Identifier: GPL-2.0-or-later
#include "analytic/kt.hpp"

#include <algorithm>

#include "analytic/kt_fits.hpp"

namespace trunnion {
namespace {

std::vector<HandbookValue> fits_of(const Specimen& s, Load load) {
  switch (s.notch) {
    case Notch::shoulder:
      return s.round ? round_shoulder_fits(s, load) : flat_shoulder_fits(s, load);
    case Notch::groove:
      return s.round ? round_groove_fits(s, load) : flat_notch_fits(s, load);
    case Notch::hole:
      return flat_hole_fits(s, load);
    case Notch::cross_hole:
      return cross_hole_fits(s, load);
    case Notch::keyseat:
      return keyseat_fits(s, load);
  }
  return {};
}

}  // namespace

std::vector<HandbookValue> handbook_kt(const Specimen& s, Load load) {
  const bool sharp = s.notch == Notch::shoulder && s.radius == 0;
  std::vector<HandbookValue> values = sharp ? std::vector<HandbookValue>() : fits_of(s, load);
  std::erase_if(values,
                [](const HandbookValue& kt) { return !std::isfinite(kt.value) || kt.value < 1; });
  const auto outside = std::stable_partition(values.begin(), values.end(),
                                             [](const HandbookValue& kt) { return kt.in_range; });
  // Nothing says which extrapolation is best, so a check takes the safest.
  std::stable_sort(outside, values.end(), [](const HandbookValue& a, const HandbookValue& b) {
    return a.value > b.value;
  });
  if (s.bore > 0 && s.notch != Notch::cross_hole) {
    for (HandbookValue& kt : values) restrict(kt, false, "solid shafts");
  }
  for (HandbookValue& kt : values) {
    if (s.relief) restrict(kt, false, "no relief holes");
  }
  if (const auto& given = s.given_kt[static_cast<size_t>(load)])
    values.insert(values.begin(), {"given", *given, true, "the user's reading"});
  return values;
}

}  // namespace trunnion
