// SPDX-License-Identifier: GPL-2.0-or-later
#pragma once

#include <limits>
#include <map>

#include "analytic/strength/materials.hpp"

// Materials by name, condition and size.
namespace trunnion {

constexpr double any_size = std::numeric_limits<double>::infinity();

/// The least strengths of stock up to a size. A strength that is not known is zero.
struct SizeBand {
  double up_to = any_size;
  double tensile = 0;
  double yield = 0;

  bool operator==(const SizeBand&) const = default;
};

/// What no treatment changes.
struct Metal {
  Family family = Family::steel;
  Elastic elastic = elastic_of(family);
  double density = density_of(family);
};

/// The way in which stock was made or heat-treated.
struct Treatment {
  /// Follows the grade in a name, as "+QT" does. Empty where the grade is sold in no other way.
  std::string suffix;
  std::string words;
  std::string spellings;  ///< further ones, between commas
  /// Its sizes are diameters of bars, and the same steel is also sold soft.
  bool quenched = false;
};

struct Condition {
  Treatment treatment;
  std::vector<SizeBand> bands;  ///< from the smallest
  std::string source;
  bool yield_estimated = false;  ///< from the tensile strength
};

/// One entry of a table of materials.
struct Grade {
  std::string name;
  std::string other_names;  ///< between commas
  Metal metal;
  std::vector<Condition> conditions;  ///< the weakest first
  /// For a name that fixes no least strengths: the material, earlier in the table, that it takes.
  std::string borrows;
  bool if_tempered = false;  ///< what it borrows holds only after quenching and tempering
};

/// A grade in one condition: what a name stands for.
struct Material : Metal {
  std::string name;
  /// Those of the weakest size, until at_size() has chosen one.
  std::optional<double> yield_strength;
  std::optional<double> tensile_strength;
  std::vector<SizeBand> bands;
  std::string source;
  Treatment treatment;
  bool yield_estimated = false;

  std::vector<std::string> equivalents;  ///< other names for the grade
  /// For a grade's name alone: the names of its conditions.
  std::vector<std::string> conditions;
  /// The material whose strengths it has, where its name gives no condition, or no grade.
  std::string taken_as;

  bool depends_on_size() const { return bands.front().up_to != any_size; }
};

/// The note to Bhandari's table 2.2.
inline double estimated_yield(double tensile_strength) { return 55 * tensile_strength / 100; }

/// The band that holds the size; with no size, the weakest. Past the table it has reduced
/// strengths, and ends after the table's last.
SizeBand band_at(const Material& material, std::optional<double> size);
Material at_size(Material material, std::optional<double> size);

/// A name as it is compared: without letter case, spaces and punctuation.
std::string material_key(std::string_view name);

class MaterialTable {
 public:
  MaterialTable() = default;
  explicit MaterialTable(const std::vector<Grade>& grades);

  /// Each grade's name alone, and after it each of its conditions.
  const std::vector<Material>& all() const { return _materials; }
  /// By any name of a grade, with any spelling of a condition before or after it, or with none.
  const Material* find(const std::string& key) const;

 private:
  void add(const Grade& grade);
  const Material* in_condition(const std::string& grade, const std::string& condition) const;

  std::vector<Material> _materials;
  std::map<std::string, size_t> _grades;  // by the key of each name
};

/// Bhandari's grades and those of EN, ASTM, SAE, BS and JIS.
std::vector<Grade> standard_grades();
const std::vector<Material>& materials();

/// Until it is destroyed, find_material() on this thread looks in a user's table first.
class OwnMaterials {
 public:
  explicit OwnMaterials(const MaterialTable& table);
  OwnMaterials(const OwnMaterials&) = delete;
  OwnMaterials& operator=(const OwnMaterials&) = delete;
  ~OwnMaterials();

 private:
  const MaterialTable* _before;
};

/// By any usual spelling, such as "4140", "AISI 4140 steel" or "42CrMo4+QT". Null when there is
/// none.
const Material* find_material(std::string_view name);

/// Why find_material() has none, and what to give. It offers no name for being spelt alike: C45 and
/// 7C4 are two letters apart, and one is twice as strong.
std::string unknown_material(std::string_view name);

}  // namespace trunnion
