// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include <map>
#include <string>
#include <vector>

// Names may be any text, but the formats of mesh files have no escapes.
namespace trunnion {

/// What a format allows in a name. No format gets control characters or bytes that are not UTF-8.
struct LabelRules {
  size_t longest = 0;  ///< in bytes
  bool (*allows)(char byte, bool first) = nullptr;
  std::vector<std::string> reserved;  ///< the labels that the file has of its own
  bool ignores_case = false;
};

/// A label for each name, no two of them alike. A name that the format can hold is its own label.
/// In others '_' stands for what is not allowed, and a number follows where that is needed.
std::map<std::string, std::string> labels_of(const std::vector<std::string>& names,
                                             const LabelRules& rules);

/// The label of each face in an MSH file, by Facet::face. None is that of a body, "body_1" and so
/// on.
std::vector<std::string> msh_labels(const std::vector<std::string>& face_names, int bodies);

}  // namespace trunnion
