// SPDX-License-Identifier: GPL-2.0-or-later
#include "plugin/input/synonyms.hpp"

#include <algorithm>
#include <array>
#include <set>
#include <span>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "analytic/core/text.hpp"
#include "plugin/kinds/catalogue.hpp"

namespace trunnion {
namespace {

// Any of the words stands for the names. Spaces part both.
struct Synonyms {
  std::string_view words;
  std::string_view names;
};

constexpr auto kind_words = std::to_array<Synonyms>({
    {"stepped-shaft axle spindle transmission-shaft drive-shaft hollow-shaft", "shaft"},
    {"hook lifting-hook", "crane-hook"},
    {"c-clamp g-clamp press-frame", "c-frame"},
    {"curved-bar", "curved-beam"},
    {"spur spur-gears", "spur-gear"},
    {"helical helical-gears", "helical-gear"},
    {"gears pinion gear-pair", "spur-gear helical-gear"},
    {"screw", "power-screw screw-jack bolt thread"},
    {"lead-screw", "power-screw"},
    {"jack", "screw-jack"},
    {"cap-screw hex-bolt", "bolt"},
    {"threaded-rod", "thread"},
    {"bolts fastener", "bolt bolted-joint bolt-group"},
    {"bolt-joint preloaded-bolt", "bolted-joint"},
    {"bolt-pattern bolt-circle", "bolt-group"},
    {"cotter socket-and-spigot-joint", "cotter-joint"},
    {"knuckle clevis clevis-joint", "knuckle-joint"},
    {"keyway keyslot", "keyseat"},
    {"shaft-shoulder shoulder-fillet", "shoulder"},
    {"fillet step", "shoulder plate-shoulder"},
    {"notch", "groove plate-notch"},
    {"transverse-hole radial-hole", "cross-hole"},
    {"plate-with-hole", "plate-hole"},
    {"fits tolerance limits limits-and-fits", "fit"},
    {"stress mohr mohr-circle principal-stress", "stress-state"},
    {"beam bar", "shaft eccentric-bar curved-beam"},
});

constexpr auto list_words = std::to_array<Synonyms>({
    {"step steps section sections", "segment"},
    {"support supports", "bearing"},
    {"sheave", "pulley"},
    {"pinion", "gear"},
    {"circlip circlips circlip_groove snap_ring snap_ring_groove retaining_ring "
     "retaining_ring_groove",
     "ring_groove"},
    {"keyway keyways keyslot key", "keyseat"},
    {"transverse_hole radial_hole oil_hole pin_hole", "cross_hole"},
    {"load_block", "block"},
});

constexpr auto doubtful_list_words = std::to_array<Synonyms>({
    {"hole holes", "cross_hole"},
    {"force forces moment mass", "load"},
    {"shoulder diameter", "segment"},
    {"plate plates", "layer"},
});

// The first name that a kind has is the one meant.
constexpr auto key_words = std::to_array<Synonyms>({
    {"position location pos", "at"},
    {"rpm speed_rpm rotational_speed shaft_speed pinion_speed", "speed"},
    {"gear_rpm wheel_speed", "gear_speed"},
    {"dia diam", "diameter"},
    {"len", "length"},
    {"thk", "thickness"},
    {"breadth", "width"},
    {"bore_diameter inner_diameter inside_diameter internal_diameter", "bore"},
    {"fillet fillet_radius", "fillet fillet_radius"},
    {"notch_radius groove_radius", "radius"},
    {"factor_of_safety fos sf design_factor", "safety_factor"},
    {"uts sut ultimate_strength ultimate_tensile_strength ultimate_stress", "tensile_strength"},
    {"yield syt yield_stress yield_point", "yield_strength"},
    {"elastic_modulus modulus_of_elasticity young_modulus young's_modulus", "youngs_modulus"},
    {"poisson poissons_ratio poisson's_ratio", "poisson_ratio"},
    {"modulus_of_rigidity", "shear_modulus"},
    {"permissible_stress working_stress", "allowable_stress"},
    {"permissible_shear permissible_shear_stress allowable_shear_stress", "allowable_shear"},
    {"permissible_pressure", "allowable_pressure"},
    {"bending_moment", "moment"},
    {"twisting_moment torsional_moment", "torque"},
    {"center_distance", "centre_distance"},
    {"number_of_teeth pinion_teeth", "teeth"},
    {"wheel_teeth", "gear_teeth"},
    {"gear_ratio speed_ratio", "ratio"},
    {"normal_module", "module"},
    {"application_factor", "service_factor"},
    {"bhn brinell brinell_hardness", "hardness"},
    {"mu friction_coefficient coefficient_of_friction", "friction"},
    {"class bolt_class bolt_grade strength_class", "property_class"},
    {"grip_length clamp_length clamping_length", "grip"},
    {"pretension preload_force", "preload"},
    {"number_of_bolts bolt_count", "bolts"},
    {"number_of_starts", "starts"},
    {"pcd bolt_circle_diameter", "pitch_circle_diameter pitch_diameter"},
    {"drop_height", "height"},
    {"finish surface_finish", "surface"},
    {"number_of_cycles life_cycles", "cycles"},
    {"self_weight", "own_weight"},
    {"tau_yx", "tau_xy"},
    {"tau_zy", "tau_yz"},
    {"tau_xz", "tau_zx"},
});

// The user must choose, or must see what the key means.
constexpr auto doubtful_key_words = std::to_array<Synonyms>({
    {"load axial_load axial_force thrust", "force force_z"},
    {"force fx fy fz", "force_x force_y force_z"},
    {"kw hp horsepower", "power"},
    {"diameter dia", "large_diameter small_diameter hole_diameter pitch_diameter rod_diameter"},
    {"outer_diameter outside_diameter od", "diameter large_diameter"},
    {"width", "face_width large_width small_width"},
    {"fillet fillet_radius", "radius corner_radius"},
    {"radius", "fillet fillet_radius notch_radius inner_radius corner_radius"},
    {"size diameter pitch nominal_diameter", "thread"},
    {"grade", "property_class material"},
    {"steel", "material"},
    {"strength", "yield_strength tensile_strength"},
    {"life", "cycles"},
    {"weight", "mass"},
    {"kt", "kt_tension kt_bending kt_torsion"},
    {"kts", "kt_torsion"},
    {"z x distance", "at"},
});

// Other words for the last word of force_max and its like.
constexpr auto ending_words = std::to_array<Synonyms>({
    {"max maximum", "max"},
    {"min minimum", "min"},
    {"mean midrange", "mean"},
    {"amplitude amp alternating", "amplitude"},
});

std::vector<std::string> names_for(std::span<const Synonyms> table, const std::string& word) {
  const std::string wanted = folded(word);
  std::vector<std::string> names;
  for (const Synonyms& row : table) {
    if (std::ranges::count(split(row.words, ' '), wanted, folded) == 0) continue;
    for (const std::string& name : split(row.names, ' ')) names.push_back(name);
  }
  return names;
}

std::vector<std::string> words_of(const std::string& name) {
  return split(replaced(replaced(lower_case(name), "-", "_"), " ", "_"), '_');
}

// max_force and force_maximum are force_max.
std::vector<std::string> with_usual_ending(const std::string& name) {
  const std::vector<std::string> words = words_of(name);
  std::vector<std::string> names;
  for (const std::string& end : names_for(ending_words, words.front()))
    names.push_back(fmt::format("{}_{}", fmt::join(words.begin() + 1, words.end(), "_"), end));
  for (const std::string& end : names_for(ending_words, words.back()))
    names.push_back(fmt::format("{}_{}", fmt::join(words.begin(), words.end() - 1, "_"), end));
  return names;
}

// Such a word is no slip of the fingers: "weight" is not "height", nor "core" "bore".
bool has_own_meaning(const std::string& word) {
  static const std::set<std::string> known = [] {
    std::set<std::string> words = {"core", "wear",  "lead",  "tape",  "maximum", "minimum",
                                   "peak", "range", "major", "minor", "share",   "strain"};
    const auto add = [&](const std::vector<Parameter>& parameters) {
      for (const Parameter& parameter : parameters) {
        for (const std::string& each : words_of(parameter.name)) words.insert(each);
      }
    };
    for (const Kind& kind : catalogue()) {
      add(kind.schema.parameters);
      for (const EntryList& list : kind.schema.lists) add(list.parameters);
    }
    return words;
  }();
  return known.contains(word);
}

// One letter is wrong, missing or spare, or two are swapped.
bool one_slip_apart(std::string_view a, std::string_view b) {
  const auto same = std::ranges::mismatch(a, b).in1 - a.begin();
  a.remove_prefix(same);
  b.remove_prefix(same);
  while (!a.empty() && !b.empty() && a.back() == b.back()) {
    a.remove_suffix(1);
    b.remove_suffix(1);
  }
  return std::max(a.size(), b.size()) == 1 ||
         (a.size() == 2 && b.size() == 2 && a[0] == b[1] && a[1] == b[0]);
}

// In a short word each letter carries meaning, as in kf and kt, or x and y.
bool is_misspelling(const std::string& typed, const std::string& name) {
  constexpr size_t shortest = 4;
  const std::vector<std::string> typed_words = words_of(typed);
  const std::vector<std::string> words = words_of(name);
  const auto misspells = [](const std::string& typed_word, const std::string& word) {
    return word.size() >= shortest && one_slip_apart(typed_word, word) &&
           !has_own_meaning(typed_word);
  };
  if (typed_words.size() == 1 && words.size() > 1) {
    return std::ranges::min(words, {}, &std::string::size).size() >= shortest &&
           misspells(typed_words[0], folded(name));
  }
  return std::ranges::equal(typed_words, words, [&](const auto& typed_word, const auto& word) {
    return typed_word == word || misspells(typed_word, word);
  });
}

template <class Named>
std::vector<std::string> offers_among(const std::vector<Named>& all, const std::string& word,
                                      std::span<const Synonyms> doubtful) {
  const std::vector<std::string> meanings = names_for(doubtful, word);
  std::vector<std::string> offers;
  for (const Named& each : all) {
    if (std::ranges::count(meanings, each.name) > 0 || is_misspelling(word, each.name))
      offers.push_back(each.name);
  }
  return offers;
}

}  // namespace

std::vector<std::string> kinds_called(const std::string& word,
                                      const std::vector<std::string>& kinds) {
  std::vector<std::string> found = names_for(kind_words, word);
  if (!found.empty()) return found;
  // "gear" may be any of the gears.
  for (const std::string& kind : kinds) {
    if (std::ranges::count(words_of(kind), lower_case(word)) > 0) found.push_back(kind);
  }
  return found.size() > 1 ? found : std::vector<std::string>();
}

std::string usual_list_name(const std::string& word) {
  const std::vector<std::string> names = names_for(list_words, word);
  return folded(names.empty() ? word : names.front());
}

const Parameter* parameter_called(const std::string& word,
                                  const std::vector<Parameter>& parameters) {
  for (const auto& names : {names_for(key_words, word), with_usual_ending(word)}) {
    for (const std::string& name : names) {
      const auto found = std::ranges::find(parameters, name, &Parameter::name);
      if (found != parameters.end()) return &*found;
    }
  }
  return nullptr;
}

std::string key_hint(const std::string& word, const std::vector<Parameter>& parameters) {
  // A symbol in the other case may be another size, so its meaning is shown.
  for (const Parameter& parameter : parameters) {
    if (!word.empty() && lower_case(parameter.symbol) == lower_case(word))
      return fmt::format(" Did you mean '{}', the {}?", parameter.symbol, parameter.name);
  }
  return offer_of(offers_among(parameters, word, doubtful_key_words));
}

std::string list_hint(const std::string& word, const std::vector<EntryList>& lists) {
  return offer_of(offers_among(lists, word, doubtful_list_words));
}

std::string offer_of(const std::vector<std::string>& names) {
  return names.empty() ? "" : fmt::format(" Did you mean '{}'?", fmt::join(names, "' or '"));
}

}  // namespace trunnion
