// SPDX-License-Identifier: GPL-2.0-or-later
#include "analytic/parts/screw/rod.hpp"
#include "plugin/kinds/kit/fatigue_rules.hpp"
#include "plugin/kinds/kit/material.hpp"
#include "plugin/kinds/notch/specimens.hpp"
#include "plugin/kinds/screw/thread_keys.hpp"

namespace trunnion::screw {
namespace {

Part read_rod(Inputs& inputs) {
  const Thread thread = read_thread(inputs);
  ThreadedRod rod{.thread = thread,
                  .groove = equivalent_groove(thread),
                  .chamfered = inputs.flag_or("chamfered", false),
                  .plain = inputs.text("plain_shank") == "true"};
  rod.groove.elastic = read_elastic(inputs);
  rod.groove.strength = read_strength(inputs);
  rod.groove.given_kt = read_kt(inputs);
  notch::read_specimen_loads(inputs, rod.groove);
  rod.column = read_screw_column(inputs, largest_push(rod) > 0);
  rod.length = inputs.number_or("length", 3 * thread.diameter);
  inputs.require(rod.length >= 3 * thread.pitch, "length", "must be at least three pitches");
  require_few_turns(inputs, "length", rod.length / thread.pitch);
  return with_solid(rod);
}

}  // namespace

Kind thread_kind() {
  std::vector<Parameter> table = {
      {.name = "thread",
       .help = "as in M12, M12x1.25, 1/2-13 UNC or Tr 40x14 (P7) LH",
       .is_text = true,
       .required = true,
       .example = "M12x1.75"},
      optional_size("length", "L",
                    "of the rod, for its solid and for buckling; Kt is always that of a long rod",
                    "3 d, with no buckling check"),
      flag_parameter("chamfered", "whether the solid's ends are chamfered", "false")};
  append(table, screw_column_parameters());
  append(table, thread_shape_parameters());
  append(table, with_examples(notch::specimen_load_parameters(true),
                              {{"force", "5 kN"}, {"moment", ""}, {"torque", ""}}));
  return {"thread", "a free threaded rod, far from its ends and from any nut",
          with_fatigue(for_the_solid(table, {"length", "chamfered"})), read_rod};
}

}  // namespace trunnion::screw
