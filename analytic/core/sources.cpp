// SPDX-License-Identifier: GPL-2.0-or-later
#include "analytic/core/sources.hpp"

namespace trunnion {

namespace {

struct Work {
  std::string_view name, reference;
};

Work work_of(Origin origin) {
  switch (origin) {
    case Origin::own:
      return {};
    case Origin::user:
      return {"given"};
    case Origin::safe_estimate:
      return {"Safe estimate"};
    case Origin::bhandari:
      return {"Bhandari", "V. B. Bhandari, Design of Machine Elements, 3rd ed."};
    case Origin::tipton:
      return {"Tipton 1996", "Tipton, Sorem and Rolovic, J. Mech. Des. 118 (1996) 321–327"};
    case Origin::din_743:
      return {"DIN 743", "DIN 743-2:2012"};
    case Origin::din_3990:
      return {"DIN 3990", "DIN 3990-11, annex D"};
    case Origin::iso_286:
      return {"ISO 286", "ISO 286-1"};
    case Origin::peterson:
      return {"Peterson", "Pilkey, Peterson's Stress Concentration Factors"};
    case Origin::pilkey:
      return {"Pilkey", "Pilkey, Formulas for Stress, Strain and Structural Matrices, table 6-1"};
    case Origin::roark:
      return {"Roark", "Roark's Formulas for Stress and Strain, table 17.1"};
    case Origin::norton:
      return {"Norton", "Norton, Machine Design, appendix C"};
    case Origin::shigley:
      return {"Shigley", "Shigley's Mechanical Engineering Design"};
    case Origin::golovin:
      return {"Golovin", "Timoshenko and Goodier, Theory of Elasticity"};
  }
  return {};
}

}  // namespace

Source cited(Origin origin, std::string_view place) {
  std::string text(work_of(origin).name);
  if (!place.empty() && !place.starts_with(',')) text += ' ';
  return {text.append(place), origin};
}

std::string_view reference_of(Origin origin) { return work_of(origin).reference; }

}  // namespace trunnion
