// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include <string>
#include <variant>
#include <vector>

#include "analytic/parts/bar/eccentric_bar.hpp"
#include "analytic/parts/bar/impact.hpp"
#include "analytic/parts/beam/curved_beam.hpp"
#include "analytic/parts/fit/fit.hpp"
#include "analytic/parts/gear/gear.hpp"
#include "analytic/parts/notch/specimen.hpp"
#include "analytic/parts/shaft/shaft.hpp"
#include "analytic/parts/stress/fatigue_problem.hpp"
#include "analytic/parts/stress/stress_state.hpp"
#include "plugin/input/inputs.hpp"
#include "plugin/kinds/joint/kinds.hpp"
#include "plugin/kinds/screw/kinds.hpp"

namespace trunnion {

/// Each alternative has assess() in analytic/. One with a solid also has comparison_names() and
/// sketch_of() there, solid_of() or bodies_of() in geometry/ and model_of() in solvers/.
using Part = Joined<std::variant<Specimen, CurvedBeam, Shaft, StressState, FatigueProblem,
                                 EccentricBar, Impact, GearPair, Fit>,
                    JointParts, ScrewParts>::type;

template <class Alternative>
concept SolidPart = requires(const Alternative& part) {
  comparison_names(part);
};

struct Kind {
  std::string name;
  std::string summary;
  Schema schema;

  /// Checks the values against each other, and records defaults and sizes in them.
  Part (*read)(Inputs& inputs);

  /// The size that a chart divides other sizes by, as in r/d.
  std::string reference;
  /// For a kind that sizes again by FE: the pairs that raise its automatic sizes to what they need.
  std::vector<Entry> (*raise)(const Part& part, const Findings& findings) = nullptr;
};

std::vector<Kind> catalogue();

/// Null when there is none.
const Kind* find_kind(const std::string& name);

/// Throws InputError, listing the kinds, when there is none.
const Kind& kind_named(const std::string& name);

/// A case that has been checked and sized.
struct Design {
  const Kind* kind;
  Inputs inputs;
  Part part;

  std::string name() const;
};
Design design_of(const Case& asked);

bool has_solid(const Design& design);
/// Throws InputError unless it has.
void require_solid_part(const Design& design);

/// `visitor`'s answer for a part that has a solid.
template <class Visitor>
auto visit_solid(const Design& design, Visitor visitor) {
  using Answer = decltype(visitor(Specimen{}));
  require_solid_part(design);
  return std::visit(
      [&]<class Alternative>(const Alternative& part) -> Answer {
        if constexpr (SolidPart<Alternative>) return visitor(part);
        return {};
      },
      design.part);
}

/// The handbook calculation; with findings, the comparison and the checks that rest on them.
Result assess(const Design& design, const Findings& findings = {});

}  // namespace trunnion
