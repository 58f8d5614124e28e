// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include "plugin/scene/colours.hpp"
#include "plugin/scene/view_options.hpp"
#include "plugin/scene/whole_part.hpp"
#include "plugin/viewer/stored_field.hpp"

// What the viewer shows, apart from how VTK draws it.
namespace trunnion {

/// A load case to look at: one of the field's, or "combined" for all that the user gave.
struct Loading {
  std::string name;
  std::vector<int> loads;
  bool given = true;
  std::vector<Comparison> comparisons;
  bool partial = false;  ///< some notches were solved apart, and are not in the field
  double peak = 0;  ///< the reported stress that is largest in size, signed; 0 if there is none
  Vec3 at;          ///< of that, or else of the largest von Mises stress
  int body = 0;     ///< that has it
  bool in_assembly = false;
};
std::vector<Loading> loadings_of(const StoredField& stored, const Cells& skin);

/// Its index; with no name, that of the one with the largest peak. Throws InputError if there is
/// none.
size_t loading_named(const std::vector<Loading>& loadings, const std::string& name);

/// A safety factor needs a strength and a real load, and a contact pressure needs contact.
bool can_show(Shown shown, const StoredField& stored, const Loading& loading);

/// The one that is wanted, if it can be shown; or else the principal stress that has the peak.
Shown shown_of(std::optional<Shown> wanted, const StoredField& stored, const Loading& loading);

double reading_of(Shown shown, const PointState& state, const Strength& strength);
std::string title_of(Shown shown);
std::string unit_of(Shown shown);
std::string heading_of(Shown shown, const Loading& loading);

struct Legend {
  Scale scale;
  double largest_displacement = 0;
};

/// From the whole part, so that it does not change with a cut or a hidden body.
Legend legend_of(Shown shown, const StoredField& stored, const Loading& loading, const Cells& skin);

/// For t from 0 at the scale's low end to 1 at its high end.
Vec3 legend_colour(Shown shown, const Scale& scale, double t);

/// A further line for the heading, where some values are above the scale.
std::string beyond_note(const Scale& scale);

/// The FE and handbook values, a line for each.
std::string peak_caption(const Loading& loading);

}  // namespace trunnion
