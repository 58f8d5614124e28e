// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include "analytic/strength/beam_section.hpp"
#include "plugin/kinds/kit/parameters.hpp"

// The keys of a cross-section.
namespace trunnion {

/// A round or rectangular section. Reading it sizes the one dimension that is left out.
std::vector<Parameter> plain_section_table();
Section read_plain_section(Inputs& inputs, std::optional<LeastSize>& least, bool can_size,
                           const std::function<bool(const Section&)>& safe);

/// In the order of SectionShape.
const std::vector<std::string>& section_names();
/// The sizes of a trapezoid, and with `flanged` of a tee or an I, besides their depth and width.
std::vector<Parameter> shaped_section_table(bool flanged);
BeamSection read_beam_section(Inputs& inputs);

}  // namespace trunnion
