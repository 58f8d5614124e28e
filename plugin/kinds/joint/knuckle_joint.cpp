// SPDX-License-Identifier: GPL-2.0-or-later
#include "plugin/kinds/joint/duty.hpp"
#include "plugin/kinds/joint/sizing.hpp"

namespace trunnion {
namespace {

using Joint = KnuckleJoint;

// Bhandari example 4.5.
JointCustom custom() { return {"pin", 5, 5, 1}; }

// The order and the proportions are those of Bhandari 4.11 and 4.12.
const JointSizes<Joint>& sizes() {
  static const JointSizes<Joint> table = {
      {"rod_diameter",
       "D",
       "of each rod",
       &Joint::rod,
       1,
       {"rod_tension"},
       [](const Joint&) { return 0.0; }},
      {"neck_diameter",
       "D1",
       "of the rods, where they are enlarged",
       &Joint::neck,
       1.1,
       {},
       [](const Joint& j) { return 1.1 * j.rod; }},
      {"fork_thickness",
       "a",
       "of each side of the fork",
       &Joint::a,
       0.75,
       {"fork_crushing", "fork_tension", "fork_shear"},
       [](const Joint& j) { return 0.75 * j.rod; }},
      {"eye_thickness",
       "b",
       "along the pin",
       &Joint::b,
       1.25,
       {"eye_crushing", "eye_tension", "eye_shear"},
       [](const Joint& j) { return 1.25 * j.rod; }},
      {"pin_diameter",
       "d",
       "of its shank",
       &Joint::d,
       1,
       {"pin_shear", "pin_bending", "eye_crushing", "fork_crushing"},
       [](const Joint& j) { return 0.5 * j.rod; }},
      {"eye_diameter",
       "d0",
       "outside the eye and the fork",
       &Joint::d0,
       2,
       {"eye_tension", "eye_shear", "fork_tension", "fork_shear"},
       [](const Joint& j) { return std::max(2 * j.d, 1.2 * j.neck); }},
      {"head_diameter",
       "d1",
       "of the pin's head and collar",
       &Joint::d1,
       1.5,
       {},
       [](const Joint& j) { return 1.5 * j.d; }}};
  return table;
}

Schema knuckle_table() {
  std::vector<Parameter> table = parameters_of(sizes());
  append(table, {optional_size("fork_gap", "x", "from the eye to the centre of the fork's bend",
                               "D/3, up to 10 mm"),
                 number_parameter("pin_clearance", "on the diameter", Dimension::length,
                                  {0, size_limits.most}, "d/500"),
                 optional_size("side_clearance", "", "of the fork on the eye", "b/100")});
  return joint_table(table, custom());
}

void require_possible(const Inputs& inputs, const Joint& j) {
  const auto above = [&](const char* name, double factor, const char* other, const char* why) {
    require_above(inputs, name, factor, other, why);
  };
  above("neck_diameter", 1, "rod_diameter", "it is no enlargement");
  above("eye_diameter", 1.15, "pin_diameter", "the hole breaks out of the eye");
  above("eye_diameter", 1.05, "neck_diameter", "the eye is narrower than its rod");
  above("head_diameter", 1.1, "pin_diameter", "the head and the collar hold nothing");
  above("pin_diameter", 50, "pin_clearance", "the pin is too loose to bear as it is modelled");
  above("pin_diameter", 12, "side_clearance", "the collar comes off the pin's end");
  above("fork_gap", 1, "pin_clearance", "the eye may strike the fork");
  above("rod_length", 0.5, "rod_diameter", "there is no plain rod to load");
  inputs.require(j.fork_width() >= 1.05 * j.neck, "fork_thickness",
                 "with " + inputs.cite("eye_thickness") + ", the fork is thinner than " +
                     inputs.cite("neck_diameter"));
}

Joint read_knuckle_joint(Inputs& inputs, double overload) {
  Joint j{.duty = read_duty(inputs, custom())};
  JointSizer<Joint> sizer(inputs, sizes(), overload, [](Joint&) {});
  sizer.complete(j);
  j.x = inputs.number_or("fork_gap", std::min(j.rod / 3, 10.0));
  j.pin_clearance = inputs.number_or("pin_clearance", j.d / 500);
  j.side_clearance = inputs.number_or("side_clearance", j.b / 100);
  j.rod_length = inputs.number_or("rod_length", 2 * j.rod);
  require_possible(inputs, j);
  sizer.find_capacity(j);
  return j;
}

}  // namespace

Kind knuckle_joint_kind() {
  return {"knuckle-joint", "two rods joined by an eye, a fork and a pin", knuckle_table(),
          [](Inputs& inputs) -> Part { return read_safe_joint(inputs, read_knuckle_joint); },
          "rod_diameter"};
}

}  // namespace trunnion
