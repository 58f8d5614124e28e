// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include "analytic/parts/screw/bolt.hpp"
#include "plugin/kinds/kit/parameters.hpp"

// The keys that every threaded kind shares.
namespace trunnion::screw {

/// `thread` and `series`, for a power screw or for a fastener.
std::vector<Parameter> thread_parameters(bool power, const std::string& example);
/// `starts`, `hand`, `root_radius` and `plain_shank`.
std::vector<Parameter> thread_shape_parameters();
Parameter friction_parameter(std::string name, std::string help, std::string derived);
Parameter positive_force(std::string name, std::string help, std::string derived = "");
/// `column_length` and `ends`.
std::vector<Parameter> screw_column_parameters();
/// Marks these keys as acting on the solid or the FE model, and not always on the handbook's
/// result.
std::vector<Parameter> for_the_solid(std::vector<Parameter> table,
                                     std::initializer_list<const char*> names);

/// Whether the part is good enough with this thread. It may change its copy of the inputs.
using ThreadTrial = std::function<bool(Inputs& inputs, const Thread& thread)>;

/// The thread that is named or, for auto, the first of the series that `holds`. A length in its
/// name, as in M12x40, is recorded as `length`.
Thread read_thread(Inputs& inputs, const ThreadTrial& holds = {});

/// It must be read before `length` gets its default. `ends` is read only if it `matters`.
ScrewColumn read_screw_column(Inputs& inputs, bool matters);

/// Throws InputError for too many turns. `length` is the key that sets them.
void require_few_turns(const Inputs& inputs, const std::string& length, double turns);

/// A count, which must be whole.
int whole_number(const Inputs& inputs, const std::string& name);

// What the kinds of bolt share.

Parameter class_parameter();
/// Records the strengths of the property class, if there is one, and returns it.
std::optional<BoltClass> read_class(Inputs& inputs, const Thread& thread);
/// The thread, the head and the shank.
std::vector<Parameter> bolt_parameters(const std::string& example);
/// All but its lengths.
Bolt read_bolt(Inputs& inputs, const Thread& thread);
/// With `grip`, the bolt is made long enough for a nut there.
void read_bolt_lengths(Inputs& inputs, Bolt& bolt, std::optional<double> grip);

}  // namespace trunnion::screw
