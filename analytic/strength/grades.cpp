// SPDX-License-Identifier: GPL-2.0-or-later
#include "analytic/strength/grades.hpp"

#include <algorithm>
#include <cmath>
#include <stdexcept>
#include <utility>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "analytic/core/text.hpp"

namespace trunnion {
namespace {

thread_local const MaterialTable* own_table = nullptr;

const MaterialTable& standard_table() {
  static const MaterialTable table(standard_grades());
  return table;
}

// DIN 743-2 lowers a strength by a share of it for each tenfold of the diameter. The share here is
// its largest, that of the case-hardening steels. The size is rounded up in steps, so that a search
// for a part's size comes to rest.
SizeBand beyond(const SizeBand& last, double size) {
  constexpr double loss_per_decade = 0.41;
  constexpr double step = 1.25;
  constexpr double least_share = 0.3;
  const double ratio = std::pow(step, std::ceil(std::log(size / last.up_to) / std::log(step)));
  const double share = std::max(least_share, 1 - loss_per_decade * std::log10(ratio));
  return {.up_to = ratio * last.up_to,
          .tensile = std::floor(share * last.tensile),
          .yield = std::floor(share * last.yield)};
}

std::vector<std::string> names_in(const std::string& list) {
  return list.empty() ? std::vector<std::string>() : split(list, ',');
}

Material material_of(const Grade& grade, const Condition& condition) {
  Material material{grade.metal, grade.name + condition.treatment.suffix};
  material.bands = condition.bands;
  material.source = condition.source;
  material.treatment = condition.treatment;
  material.yield_estimated = condition.yield_estimated;
  return at_size(std::move(material), {});
}

bool is_spelt(const Treatment& treatment, const std::string& key) {
  std::vector<std::string> spellings = names_in(treatment.spellings);
  spellings.insert(spellings.end(), {treatment.suffix, treatment.words});
  return std::ranges::count(spellings, key, material_key) > 0;
}

// A word that people put with a grade. It must suit the grade's family, or "Al 1050", a pure
// aluminium, would be read as the steel SAE 1050.
struct Qualifier {
  enum Place { anywhere, first, last };
  std::string_view word;
  Place place;
  std::vector<Family> families;  // any, when empty
};

// In the order in which they are taken off a name.
const std::vector<Qualifier>& qualifiers() {
  using enum Family;
  using enum Qualifier::Place;
  const auto list = [] {
    const std::vector steels = {steel, cast_steel, stainless_steel};
    const std::vector irons = {grey_iron, ductile_iron};
    const std::vector aluminium = {wrought_aluminium, cast_aluminium};
    // clang-format off
    return std::vector<Qualifier>{
        {"mildsteel", anywhere, {steel}}, {"steel", anywhere, steels},
        {"stainless", anywhere, {stainless_steel}}, {"carbon", anywhere, {steel, cast_steel}},
        {"ductileiron", anywhere, {ductile_iron}}, {"castiron", anywhere, irons},
        {"bronze", anywhere, {bronze}}, {"brass", anywhere, {bronze}},
        {"aluminium", anywhere, aluminium}, {"aluminum", anywhere, aluminium},
        {"titanium", anywhere, {titanium}}, {"alloy", anywhere}, {"astm", anywhere},
        {"type", anywhere}, {"aisi", anywhere, steels}, {"sae", anywhere, steels}, {"uns", first},
        {"jis", first}, {"din", first}, {"bs970", first}, {"bs", first}, {"en", first},
        {"grade", first}, {"sus", first, {stainless_steel}}, {"ss", first, {stainless_steel}},
        {"ss", last, {stainless_steel}}, {"aw", first, aluminium}, {"aa", first, aluminium},
        {"alu", first, aluminium}, {"al", first, aluminium}, {"al", last, aluminium}};
    // clang-format on
  };
  static const std::vector<Qualifier> all = list();
  return all;
}

bool take_off(std::string& key, const Qualifier& qualifier) {
  const size_t length = qualifier.word.size();
  const size_t at =
      qualifier.place == Qualifier::last ? key.rfind(qualifier.word) : key.find(qualifier.word);
  if (at == std::string::npos || (qualifier.place == Qualifier::first && at != 0) ||
      (qualifier.place == Qualifier::last && at + length != key.size()))
    return false;
  key.erase(at, length);
  return true;
}

const Material* find_by_key(const std::string& key) {
  const Material* own = own_table != nullptr ? own_table->find(key) : nullptr;
  return own != nullptr ? own : standard_table().find(key);
}

}  // namespace

SizeBand band_at(const Material& material, std::optional<double> size) {
  const std::vector<SizeBand>& bands = material.bands;
  if (!size) {
    return {.up_to = bands.back().up_to,
            .tensile = std::ranges::min(bands, {}, &SizeBand::tensile).tensile,
            .yield = std::ranges::min(bands, {}, &SizeBand::yield).yield};
  }
  // A size that was given in other units may be over a band's end by its rounding.
  const double exact = *size * (1 - 1e-9);
  const auto found = std::ranges::lower_bound(bands, exact, {}, &SizeBand::up_to);
  return found != bands.end() ? *found : beyond(band_at(material, {}), exact);
}

Material at_size(Material material, std::optional<double> size) {
  const SizeBand band = band_at(material, size);
  if (band.yield > 0) material.yield_strength = band.yield;
  if (band.tensile > 0) material.tensile_strength = band.tensile;
  return material;
}

std::string material_key(std::string_view name) {
  std::string key = folded(name);
  // A steel's number, such as 1.0570, may have a decimal comma. As a number in a part file or a
  // spreadsheet it loses its last zeros.
  if (key.size() > 3 && key.size() <= 6 && (key[1] == '.' || key[1] == ',') &&
      key.find_first_not_of("0123456789.,") == std::string::npos) {
    key[1] = '.';
    key.resize(6, '0');
  }
  std::erase_if(key,
                [](char c) { return c == '+' || c == ',' || c == '/' || c == '(' || c == ')'; });
  return key;
}

MaterialTable::MaterialTable(const std::vector<Grade>& grades) {
  for (const Grade& grade : grades) add(grade);
}

void MaterialTable::add(const Grade& grade) {
  Material plain;
  if (grade.borrows.empty()) {
    plain = material_of(grade, grade.conditions.front());
  } else if (const Material* lender = find(material_key(grade.borrows))) {
    plain = *lender;
    plain.treatment.quenched |= grade.if_tempered;
  } else {
    throw std::logic_error("no material is named " + grade.borrows);
  }
  if (plain.name != grade.name) plain.taken_as = std::exchange(plain.name, grade.name);
  plain.equivalents = names_in(grade.other_names);
  _grades.emplace(material_key(grade.name), _materials.size());
  for (const std::string& name : plain.equivalents)
    _grades.emplace(material_key(name), _materials.size());

  const size_t first = _materials.size();
  _materials.push_back(std::move(plain));
  for (const Condition& condition : grade.conditions) {
    if (condition.treatment.suffix.empty()) continue;
    _materials.push_back(material_of(grade, condition));
    _materials[first].conditions.push_back(_materials.back().name);
  }
}

const Material* MaterialTable::in_condition(const std::string& grade,
                                            const std::string& condition) const {
  const auto found = _grades.find(grade);
  if (found == _grades.end()) return nullptr;
  const Material& plain = _materials[found->second];
  if (condition.empty()) return &plain;
  for (size_t i = 1; i <= plain.conditions.size(); ++i) {
    const Material& material = _materials[found->second + i];
    if (is_spelt(material.treatment, condition)) return &material;
  }
  return plain.conditions.empty() && is_spelt(plain.treatment, condition) ? &plain : nullptr;
}

const Material* MaterialTable::find(const std::string& key) const {
  constexpr size_t longest_name = 200;
  if (key.size() > longest_name) return nullptr;
  for (size_t cut = key.size(); cut > 0; --cut) {
    if (const Material* found = in_condition(key.substr(0, cut), key.substr(cut))) return found;
  }
  // One letter before a grade is more likely a part of another name than a condition.
  for (size_t cut = 2; cut < key.size(); ++cut) {
    if (const Material* found = in_condition(key.substr(cut), key.substr(0, cut))) return found;
  }
  return nullptr;
}

const std::vector<Material>& materials() { return standard_table().all(); }

OwnMaterials::OwnMaterials(const MaterialTable& table)
    : _before(std::exchange(own_table, &table)) {}

OwnMaterials::~OwnMaterials() { own_table = _before; }

const Material* find_material(std::string_view name) {
  std::string key = material_key(name);
  const Material* found = find_by_key(key);
  std::vector<const Qualifier*> taken;
  for (const Qualifier& qualifier : qualifiers()) {
    if (found != nullptr || !take_off(key, qualifier)) continue;
    taken.push_back(&qualifier);
    found = find_by_key(key);
  }
  const auto suits = [&](const Qualifier* qualifier) {
    return qualifier->families.empty() ||
           std::ranges::count(qualifier->families, found->family) > 0;
  };
  return found != nullptr && std::ranges::all_of(taken, suits) ? found : nullptr;
}

std::string unknown_material(std::string_view name) {
  const char* remedy = "give yield_strength and tensile_strength, or a material_file of your own";
  // The words before a space, a hyphen or a plus may be a grade, and the rest a condition.
  const std::string text = printable(name);
  for (size_t cut = text.size(); cut-- > 1;) {
    const bool between_words = text[cut] == ' ' || text[cut] == '+' || text[cut] == '-';
    const Material* grade = between_words ? find_material(text.substr(0, cut)) : nullptr;
    if (grade == nullptr || grade->treatment.words.empty()) continue;
    const std::string known =
        grade->conditions.empty()
            ? fmt::format("{} alone, which is {}", grade->name, grade->treatment.words)
            : fmt::format("{}", fmt::join(grade->conditions, " or "));
    return fmt::format("no least strengths are listed for that condition of {}. Name {}; or {}",
                       grade->name, known, remedy);
  }
  return fmt::format(
      "no material has this name{}. `trunnion list materials` shows the grades, such as C45, 4140, "
      "S355, 304, 6061-T6 and 40C8; for any other, {}",
      own_table != nullptr && !own_table->all().empty() ? ", built in or in material_file" : "",
      remedy);
}

}  // namespace trunnion
