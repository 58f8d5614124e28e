// SPDX-License-Identifier: GPL-2.0-or-later
#include "solvers/mesh/labels.hpp"

#include <algorithm>
#include <set>

#include "analytic/core/text.hpp"

namespace trunnion {
namespace {

std::string cleaned(const std::string& name, const LabelRules& rules) {
  std::string label = printable(name);
  for (size_t i = 0; i < label.size(); ++i) {
    if (!rules.allows(label[i], i == 0)) label[i] = '_';
  }
  return label;
}

// Cut between characters.
std::string shortened(std::string label, size_t longest) {
  label.resize(std::min(label.size(), longest));
  while (!is_utf8(label)) label.pop_back();
  return label;
}

}  // namespace

std::map<std::string, std::string> labels_of(const std::vector<std::string>& names,
                                             const LabelRules& rules) {
  std::set<std::string> taken;
  const auto take = [&](const std::string& label) {
    return taken.insert(rules.ignores_case ? lower_case(label) : label).second;
  };
  for (const std::string& label : rules.reserved) take(label);
  std::map<std::string, std::string> labels;
  for (const std::string& name : names) {
    const bool fits = !name.empty() && name.size() <= rules.longest && cleaned(name, rules) == name;
    if (fits && take(name)) labels[name] = name;
  }
  for (const std::string& name : names) {
    if (labels.contains(name)) continue;
    const std::string stem = name.empty() ? "unnamed" : cleaned(name, rules);
    std::string label = shortened(stem, rules.longest);
    for (int number = 2; !take(label); ++number) {
      const std::string suffix = "_" + std::to_string(number);
      label = shortened(stem, rules.longest - suffix.size()) + suffix;
    }
    labels[name] = label;
  }
  return labels;
}

std::vector<std::string> msh_labels(const std::vector<std::string>& face_names, int bodies) {
  // A name stands in double quotes, and some readers take a backslash for an escape. The format's
  // limit is 127 bytes.
  const auto allows = [](char byte, bool) { return byte != '"' && byte != '\\'; };
  LabelRules rules{.longest = 127, .allows = allows};
  for (int body = 1; body <= bodies; ++body)
    rules.reserved.push_back("body_" + std::to_string(body));
  const auto labels = labels_of(face_names, rules);
  std::vector<std::string> by_face(face_names.size());
  // The format has groups with no name.
  std::ranges::transform(face_names, by_face.begin(), [&](const std::string& name) {
    return name.empty() ? name : labels.at(name);
  });
  return by_face;
}

}  // namespace trunnion
