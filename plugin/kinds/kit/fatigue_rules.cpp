// SPDX-License-Identifier: GPL-2.0-or-later
#include "plugin/kinds/kit/fatigue_rules.hpp"

#include <algorithm>

#include "analytic/strength/fatigue/fatigue.hpp"
#include "plugin/kinds/kit/material.hpp"
#include "plugin/kinds/kit/parameters.hpp"

// The keys of fatigue, which every part takes.
namespace trunnion {
namespace {

Parameter factor(const char* name, const char* help, const char* derived, double most = 1) {
  return number_parameter(name, help, Dimension::ratio, {0.01, most}, derived);
}

Parameter limit(const char* name, const char* help, const char* derived) {
  return number_parameter(name, help, Dimension::stress, {0.001, 1e5}, derived);
}

std::vector<Parameter> fatigue_table() {
  std::vector<Parameter> table = {
      number_parameter("cycles", "the life that is required", Dimension::ratio,
                       {shortest_life, 1e15}, "unlimited"),
      choice_parameter("criterion", "the line for a mean stress",
                       {"modified-goodman", "goodman", "soderberg", "gerber"}, "modified-goodman"),
      choice_parameter("surface", "the finish",
                       {"polished", "ground", "machined", "cold-drawn", "hot-rolled", "forged"},
                       "machined"),
      number_parameter("reliability", "the share of parts that survive", Dimension::ratio,
                       {0.5, 0.999999}, "90 %"),
      limit("endurance_limit", "S'e, of the rotating-beam specimen", "from endurance_ratio"),
      factor("endurance_ratio", "S'e over the tensile strength", "0.5 for steel, else 0.4 or 0.3"),
      limit("corrected_endurance_limit", "Se of the part, before Kf; it takes no other factor", ""),
      factor("surface_factor", "Ka, as from a chart", "from surface", 2),
      choice_parameter("size_rule", "for Kb", {"table", "formula"}, "table"),
      factor("size_factor", "Kb", "from size_rule", 2),
      factor("reliability_factor", "Kc", "from reliability"),
      factor("axial_factor", "the endurance limit in tension over that in bending",
             "0.8; 1 on a corrected limit"),
      factor("torsion_factor", "the endurance limit in torsion over that in bending", "0.577"),
      factor("axial_endurance_ratio",
             "the specimen's endurance limit in tension over the tensile strength", ""),
      factor("torsion_endurance_ratio",
             "the specimen's endurance limit in torsion over the tensile strength", ""),
      factor("shear_yield_ratio", "the static strength in shear over that in tension",
             "0.577; 0.5 for max-shear, quadrature and a shaft's keys"),
      number_parameter("notch_sensitivity", "q", Dimension::ratio, {0, 1},
                       "Neuber's for steel; else 1"),
      number_parameter("neuber_constant", "a, in q = 1/(1 + √(a/r))", Dimension::length, {0, 10},
                       "from the tensile strength"),
      number_parameter("kf", "your own Kf, for every load and place", Dimension::ratio, {1, 100},
                       "1 + q (Kt − 1)"),
      number_parameter("kfs", "your own Kf in torsion, for every place", Dimension::ratio, {1, 100},
                       "as for the other loads"),
      choice_parameter("kf_applies_to", "what Kf acts on",
                       {"endurance-limit", "amplitude", "both", "mean"},
                       "endurance-limit; both for grey iron and cast aluminium"),
      choice_parameter("combination", "of normal and shear stress",
                       {"von-mises", "max-shear", "max-normal", "quadrature"}, "von-mises"),
      flag_parameter(
          "mean_shear",
          "whether a mean shear stress counts; false is Bhandari's flat line for torsion", "true"),
      choice_parameter("load_line",
                       "constant-minimum puts the safety factor on the load added to a preload",
                       {"proportional", "constant-minimum"}, "proportional"),
      number_parameter("endurance_safety_factor", "a separate factor on the endurance limit",
                       Dimension::ratio, {0.1, 1000}, "safety_factor"),
      flag_parameter("yield_check", "false leaves first-cycle yield out of the verdict", "true")};
  for (Parameter& parameter : table) parameter.group = "fatigue";
  return table;
}

void refuse_both(const Inputs& inputs, const std::string& key,
                 std::initializer_list<const char*> others) {
  for (const char* other : others) {
    if (inputs.optional(key) && inputs.given(other))
      inputs.require(false, other, "would not be used, since " + key + " is given; leave one out");
  }
}

// A factor that is given stands in for its rule, whose default is then not recorded as used.
void read_endurance(Inputs& inputs, FatigueRules& r) {
  refuse_both(inputs, "corrected_endurance_limit",
              {"endurance_limit", "endurance_ratio", "surface", "surface_factor", "size_rule",
               "size_factor", "reliability", "reliability_factor", "axial_endurance_ratio",
               "torsion_endurance_ratio"});
  refuse_both(inputs, "endurance_limit", {"endurance_ratio"});
  refuse_both(inputs, "axial_endurance_ratio", {"axial_factor"});
  refuse_both(inputs, "torsion_endurance_ratio", {"torsion_factor"});
  refuse_both(inputs, "kf", {"notch_sensitivity", "neuber_constant"});
  refuse_both(inputs, "notch_sensitivity", {"neuber_constant"});
  r.endurance_limit = inputs.optional("endurance_limit");
  r.endurance_ratio = inputs.optional("endurance_ratio");
  r.corrected_limit = inputs.optional("corrected_endurance_limit");
  r.axial_ratio = inputs.optional("axial_endurance_ratio");
  r.torsion_ratio = inputs.optional("torsion_endurance_ratio");
  r.surface_factor = inputs.optional("surface_factor");
  r.size_factor = inputs.optional("size_factor");
  r.reliability_factor = inputs.optional("reliability_factor");
  if (!r.corrected_limit) {
    if (!r.surface_factor) r.finish = inputs.choice_or("surface", r.finish);
    if (!r.size_factor) r.size_by_formula = inputs.flag_or("size_rule", false);
    if (!r.reliability_factor) r.reliability = inputs.number_or("reliability", r.reliability);
  }
  r.axial_factor = inputs.optional("axial_factor").value_or(r.corrected_limit ? 1 : r.axial_factor);
  r.torsion_factor = inputs.optional("torsion_factor").value_or(r.torsion_factor);
  r.notch_sensitivity = inputs.optional("notch_sensitivity");
  r.neuber_constant = inputs.optional("neuber_constant");
  r.kf = inputs.optional("kf");
  r.kfs = inputs.optional("kfs");
}

void read_blocks(Inputs& inputs, FatigueRules& r) {
  const std::span<Inputs> blocks = inputs.entries("block");
  if (blocks.empty()) return;
  const bool counted = blocks.front().given("cycles");
  double total = 0;
  for (const Inputs& block : blocks) {
    block.require(block.given("cycles") == counted && block.given("share") != counted,
                  block.given("share") ? "share" : "cycles",
                  "give every block a share, or every block its cycles");
    r.blocks.push_back({block.number(counted ? "cycles" : "share"), block.number("load_factor")});
    total += r.blocks.back().share;
  }
  if (counted) {
    if (!r.cycles) r.cycles = std::max(total, shortest_life);
  } else {
    blocks.back().require(std::abs(total - 1) < 0.002, "share",
                          "the shares add up to " + with_unit(100 * total, Dimension::ratio) +
                              " %; they must make 100 %");
  }
  for (Block& block : r.blocks) block.share /= total;
}

}  // namespace

Schema with_fatigue(std::vector<Parameter> own, const std::vector<Parameter>& block_extras) {
  static const std::vector<Parameter> rules = fatigue_table();
  Schema schema{with_common(std::move(own))};
  append(schema.parameters, rules);
  EntryList blocks{
      "block",
      "a part of the working life, for Miner's sum",
      {number_parameter("share", "of all the cycles, as in \"85 %\"", Dimension::ratio, {1e-12, 1}),
       number_parameter(
           "cycles",
           "the block's cycles, in place of a share; their sum is the life that is required",
           Dimension::ratio, {1e-3, 1e15}),
       {.name = "load_factor",
        .help = "multiplies every load",
        .limits = {0, 1000},
        .fallback = "1"}}};
  append(blocks.parameters, block_extras);
  schema.lists = {blocks};
  return schema;
}

FatigueRules read_fatigue(Inputs& inputs, const Strength& strength, bool rotating) {
  FatigueRules r{.family = read_family(inputs), .rotating = rotating};
  read_endurance(inputs, r);

  r.criterion = inputs.choice_or("criterion", r.criterion);
  r.kf_place = inputs.choice_or("kf_applies_to", is_brittle(r.family) ? KfPlace::both : r.kf_place);
  if (inputs.given("combination")) r.combination = inputs.choice_or("combination", r.combination);
  const bool tresca =
      r.combination == Combination::max_shear || r.combination == Combination::quadrature;
  r.shear_yield_ratio =
      inputs.optional("shear_yield_ratio").value_or(tresca ? 0.5 : r.shear_yield_ratio);
  r.mean_shear = inputs.text("mean_shear") != "false";
  r.constant_minimum = inputs.text("load_line") == "constant-minimum";
  r.amplitude_margin = inputs.optional("endurance_safety_factor").value_or(strength.safety_factor) /
                       strength.safety_factor;
  r.yield_check = inputs.text("yield_check") != "false";
  inputs.require(
      r.yield_check || r.criterion != Criterion::modified_goodman, "yield_check",
      "the modified Goodman line is cut by the yield line; give criterion = goodman with it");
  inputs.require(r.yield_check || strength.yield, "yield_check",
                 "there is no yield_strength, and fracture is always checked");
  r.cycles = inputs.optional("cycles");
  read_blocks(inputs, r);

  inputs.require(r.criterion != Criterion::soderberg || strength.yield, "criterion",
                 "Soderberg's line needs a yield_strength");
  const bool limit_known = r.corrected_limit || (r.endurance_limit && r.surface_factor &&
                                                 !r.axial_ratio && !r.torsion_ratio);
  inputs.require(
      strength.tensile || (r.criterion == Criterion::soderberg && limit_known && !r.cycles),
      "tensile_strength",
      "the fatigue check needs it, or a material such as 40C8. Only Soderberg's line for an "
      "unlimited "
      "life can do without, given corrected_endurance_limit");
  if (strength.tensile) {
    for (const char* key : {"endurance_limit", "corrected_endurance_limit"})
      inputs.require(inputs.optional(key) < strength.tensile, key,
                     "must be less than " + inputs.cite("tensile_strength"));
  }
  return r;
}

double heaviest_block(Inputs& inputs) {
  double most = 1;
  for (const Inputs& block : inputs.entries("block"))
    most = std::max(most, block.number("load_factor"));
  return most;
}

std::optional<std::string> fatigue_key(Inputs& inputs, std::string_view except) {
  for (const Input& input : inputs.own()) {
    if (input.entry && input.parameter->group == "fatigue" && input.key != except) return input.key;
  }
  return inputs.entries("block").empty() ? std::nullopt : std::optional("cycles");
}

std::optional<FatigueRules> read_fatigue_if(bool fluctuates, Inputs& inputs,
                                            const Strength& strength, bool rotating) {
  if (fluctuates) {
    FatigueRules rules = read_fatigue(inputs, strength, rotating);
    rules.heaviest_block = heaviest_block(inputs);
    for (Block& block : rules.blocks) block.load_factor /= rules.heaviest_block;
    return rules;
  }
  if (const auto key = fatigue_key(inputs))
    inputs.require(false, *key,
                   "no load fluctuates, so there is no fatigue to check; give force_min and "
                   "force_max, or the like");
  return std::nullopt;
}

}  // namespace trunnion
