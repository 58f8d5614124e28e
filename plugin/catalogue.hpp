// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include <string>
#include <variant>
#include <vector>

#include "analytic/curved_beam.hpp"
#include "analytic/specimen.hpp"
#include "plugin/inputs.hpp"

namespace trunnion {

/// Each alternative has assess(), comparison_names() and sketch_of() in analytic/, solid_of() in
/// geometry/ and model_of() in solvers/.
using Part = std::variant<Specimen, CurvedBeam>;

struct Kind {
  std::string name;
  std::string summary;
  std::vector<Parameter> parameters;

  /// Checks the values against each other, and records defaults and sizes in them.
  Part (*read)(Inputs& inputs);

  /// The size that a chart divides other sizes by, as in r/d.
  std::string reference;
};

const std::vector<Kind>& catalogue();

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

/// The handbook calculation; with findings, the comparison and the checks that rest on them.
Result assess(const Design& design, const Findings& findings = {});

}  // namespace trunnion
