// SPDX-License-Identifier: GPL-2.0-or-later
#include "analytic/parts/notch/kt.hpp"

#include <algorithm>

#include "analytic/parts/notch/kt_fits.hpp"

namespace trunnion::notch {

std::vector<HandbookValue> handbook_kt(const Specimen& s, Load load) {
  const bool sharp = s.notch == Notch::shoulder && s.radius == 0;
  std::vector<HandbookValue> values = sharp ? std::vector<HandbookValue>() : fits_of(s, load);
  const auto first = sharp ? std::nullopt : kt_for_checks(s, load, values);
  std::erase_if(values,
                [](const HandbookValue& kt) { return !std::isfinite(kt.value) || kt.value < 1; });
  const auto outside = std::stable_partition(values.begin(), values.end(),
                                             [](const HandbookValue& kt) { return kt.in_range; });
  std::stable_sort(outside, values.end(), [](const HandbookValue& a, const HandbookValue& b) {
    return a.value > b.value;
  });
  if (s.bore > 0 && s.notch != Notch::cross_hole) {
    for (HandbookValue& kt : values) restrict(kt, false, "solid shafts");
  }
  for (HandbookValue& kt : values) {
    if (s.relief) restrict(kt, false, "no relief holes");
  }
  // An extrapolation with nothing safe before it would be taken for the answer.
  if (first) {
    std::erase_if(values, [&](const HandbookValue& kt) { return kt.source == first->source; });
    values.insert(values.begin(), *first);
  } else {
    values.clear();
  }
  if (const auto& given = s.given_kt[static_cast<size_t>(load)])
    values.insert(values.begin(), {cited(Origin::user), *given, true, "the user's reading"});
  return values;
}

}  // namespace trunnion::notch
