// SPDX-License-Identifier: GPL-2.0-or-later
// The least strengths of named grades. A band is {largest size, tensile, yield}, in mm and MPa.
// The standards are cited as public tables quote them. A source says "unconfirmed" of each value
// that could not be checked against such a table.
#include <fmt/format.h>

#include "analytic/strength/grades.hpp"

namespace trunnion {
namespace {

using Grades = std::vector<Grade>;
using Bands = std::vector<SizeBand>;

constexpr auto tempered_words =
    "QT,Q&T,HT,H&T,tempered,heat treated,quenched and tempered,hardened and tempered";

Treatment tempered(const std::string& suffix) {
  return {suffix, "quenched and tempered", tempered_words, true};
}
Treatment normalised(const std::string& suffix) { return {suffix, "normalised", "N,normalized"}; }
Treatment cold_drawn(const std::string& suffix) {
  return {suffix, "cold-drawn", "CD,CF,cold finished,bright,bright drawn"};
}
Treatment annealed(const std::string& suffix) {
  return {suffix, "annealed", "A,AT,ann,soft,solution annealed"};
}
Treatment hot_rolled(const std::string& suffix) {
  return {suffix, "hot-rolled", "HR,HRS,AR,as rolled"};
}
Treatment as_cast() { return {"", "as cast", "cast,sand cast,GS,GC,GZ"}; }

struct BookGrade {
  const char* name;
  double tensile;
  double yield = 0;  // where the table gives one
};

// Bhandari's tables give least values. Where they give a range, this is its lower end.
void add_book(Grades& table, Family family, const std::string& source,
              std::initializer_list<BookGrade> grades) {
  for (const auto& [name, tensile, yield] : grades) {
    // Without a yield strength a ductile metal would be checked against fracture.
    const bool estimated = yield == 0 && !is_brittle(family);
    const Condition condition{
        .bands = {{any_size, tensile, estimated ? estimated_yield(tensile) : yield}},
        .source = "Bhandari " + source + (estimated ? "; yield taken as 55 % of tensile" : ""),
        .yield_estimated = estimated};
    table.push_back({name, "", {family}, {condition}});
  }
}

// A grade that is sold in one condition.
struct Row {
  const char* name;
  const char* other_names;
  Bands bands;
};

void add(Grades& table, const Metal& metal, const Treatment& treatment, const std::string& source,
         std::initializer_list<Row> rows) {
  for (const Row& row : rows)
    table.push_back({row.name, row.other_names, metal, {{treatment, row.bands, source}}});
}

// A grade in two conditions, of which the second may be missing.
struct PairRow {
  const char* name;
  const char* other_names;
  Bands weaker, stronger;
};

void add_pairs(Grades& table, const Treatment& weaker, const Treatment& stronger,
               const std::string& source, std::initializer_list<PairRow> rows) {
  for (const PairRow& row : rows) {
    table.push_back({row.name, row.other_names, {}, {{weaker, row.weaker, source}}});
    if (!row.stronger.empty()) table.back().conditions.push_back({stronger, row.stronger, source});
  }
}

// SAE's estimates are for bars of 18 to 32 mm. Drawing adds less to a thicker bar, but a steel that
// cools in air keeps its strengths from 16 to 100 mm, as EN 10083-2 shows.
constexpr double largest_drawn = 32;
constexpr double largest_air_cooled = 100;

struct SaeRow {
  const char* number;
  double tensile, yield;
  double drawn_tensile = 0, drawn_yield = 0;
};

// AISI uses SAE's numbers, with a C before those of the carbon steels.
Grade sae_grade(const std::string& number) {
  return {"SAE " + number, fmt::format("{0},C{0},G{0}0", number)};
}

void add_sae(Grades& table, const std::string& source, std::initializer_list<SaeRow> rows) {
  for (const SaeRow& row : rows) {
    table.push_back(sae_grade(row.number));
    std::vector<Condition>& conditions = table.back().conditions;
    conditions = {{hot_rolled(" HR"), {{largest_air_cooled, row.tensile, row.yield}}, source}};
    if (row.drawn_tensile == 0) continue;
    conditions.push_back(
        {cold_drawn(" CD"), {{largest_drawn, row.drawn_tensile, row.drawn_yield}}, source});
    // Drawn bar is often called cold-rolled. In the softer grades that means annealed sheet.
    if (std::string_view(row.number) >= "1018")
      conditions.back().treatment.spellings += ",CR,CRS,cold rolled";
  }
}

void add_sae(Grades& table, const std::string& number, std::vector<Condition> conditions) {
  table.push_back(sae_grade(number));
  table.back().conditions = std::move(conditions);
}

// clang-format off
void add_book_steels(Grades& table) {
  add_book(table, Family::steel, "table 2.2", {
      {"7C4", 320}, {"10C4", 340}, {"30C8", 500, 400}, {"40C8", 580, 380}, {"45C8", 630, 380},
      {"50C4", 660, 460}, {"55C8", 720, 460}, {"60C4", 750}, {"65C6", 750}});
  add_book(table, Family::steel, "table 2.3", {
      {"10C8S10", 460}, {"14C14S14", 520}, {"25C12S14", 560}, {"40C10S18", 600}, {"40C15S12", 640}});
  add_book(table, Family::steel, "table 2.4", {
      {"37C15", 590, 390}, {"35Mn6Mo3", 690, 490}, {"16Mn5Cr4", 790}, {"40Cr4", 690, 490},
      {"40Cr4Mo2", 700, 490}, {"40Cr13Mo10V2", 1340, 1050}, {"40Ni14", 790, 550}, {"16Ni3Cr2", 690},
      {"30Ni16Cr5", 1540, 1240}, {"35Ni5Cr2", 690, 490}, {"40Ni6Cr4Mo2", 790, 550},
      {"40Ni10Cr3Mo6", 990, 750}});
  add_book(table, Family::steel, "2.4: named by its yield strength", {
      {"FeE 200", 0, 200}, {"FeE 220", 0, 220}, {"FeE 250", 0, 250}});
  add_book(table, Family::steel, "examples 5.20 and 9.4", {{"FeE 400", 540, 400}, {"FeE 580", 770, 580}});
  add_book(table, Family::cast_steel, "table 2.7", {
      {"200-400", 400, 200}, {"230-450", 450, 230}, {"260-520", 520, 260}, {"280-520", 520, 280},
      {"340-570", 570, 340}});
  add_book(table, Family::cast_steel, "table 2.8", {
      {"CS 640", 640, 390}, {"CS 700", 700, 580}, {"CS 840", 840, 700}, {"CS 1030", 1030, 850},
      {"CS 1230", 1230, 1000}});
}

void add_book_irons_and_aluminium(Grades& table) {
  add_book(table, Family::grey_iron, "table 2.1", {
      {"FG 150", 150}, {"FG 200", 200}, {"FG 220", 220}, {"FG 260", 260}, {"FG 300", 300},
      {"FG 350", 350}, {"FG 400", 400}});
  add_book(table, Family::ductile_iron, "table 2.1", {
      {"WM 350", 350}, {"WM 400", 400}, {"BM 300", 300}, {"BM 320", 320}, {"BM 350", 350},
      {"PM 450", 450}, {"PM 500", 500}, {"PM 550", 550}, {"PM 600", 600}, {"PM 700", 700},
      {"SG 350/22", 350}, {"SG 400/15", 400}, {"SG 450/10", 450}, {"SG 500/7", 500},
      {"SG 600/3", 600}, {"SG 700/2", 700}, {"SG 800/2", 800}, {"SG 900/2", 900}});
  add_book(table, Family::cast_aluminium, "table 2.10, sand-cast", {
      {"4450 M", 135}, {"4450 T5", 160}, {"4450 T6", 225}, {"4450 T7", 160}, {"4600 M", 165},
      {"2280 T4", 215}, {"2280 T6", 275}, {"2285 T6", 215}, {"4652 T6", 140}, {"4652 T7", 175}});
  add_book(table, Family::wrought_aluminium, "table 2.11, the weakest size", {
      {"24345 W", 375, 225}, {"24345 WP", 430, 375}, {"24534 W", 375, 220}, {"64430 W", 170, 100},
      {"64430 WP", 280, 225}});
}

void add_structural_steels(Grades& table) {
  const Treatment rolled{"", "hot-rolled", "HR,AR,as rolled,N,normalised,normalized"};
  add(table, {}, rolled, "EN 10025-2; unconfirmed over 150 mm", {
      {"S235", "S235JR,S235J0,S235J2,S235JRG2,S235JRH,1.0037,1.0038,St37,St37-2,St37-3,RSt37-2,Fe 360",
       {{16, 360, 235}, {40, 360, 225}, {100, 360, 215}, {150, 350, 195}, {200, 340, 185}, {250, 340, 175}}},
      {"S275", "S275JR,S275J0,S275J2,1.0044,St44,St44-2,Fe 430",
       {{16, 410, 275}, {40, 410, 265}, {63, 410, 255}, {80, 410, 245}, {100, 410, 235}, {150, 400, 225},
        {200, 380, 215}, {250, 380, 205}}},
      {"S355", "S355JR,S355J0,S355JO,S355J2,S355K2,S355J2G3,S355J2H,1.0045,1.0553,1.0570,1.0577,St52,St52-3,Fe 510",
       {{16, 470, 355}, {40, 470, 345}, {63, 470, 335}, {80, 470, 325}, {100, 470, 315}, {150, 450, 295},
        {200, 450, 285}, {250, 450, 275}}}});
  add(table, {}, rolled, "EN 10025-2; unconfirmed over 16 mm", {
      {"E295", "1.0050,St50,St50-2,Fe 490",
       {{16, 470, 295}, {40, 470, 285}, {63, 470, 275}, {80, 470, 265}, {100, 470, 255}, {150, 450, 245}, {250, 440, 225}}},
      {"E335", "1.0060,St60,St60-2,Fe 590",
       {{16, 570, 335}, {40, 570, 325}, {63, 570, 315}, {80, 570, 305}, {100, 570, 295}, {150, 550, 275}, {250, 540, 255}}},
      {"E360", "1.0070,St70,St70-2,Fe 690",
       {{16, 670, 360}, {40, 670, 355}, {63, 670, 345}, {80, 670, 335}, {100, 670, 325}, {150, 650, 305}, {250, 640, 285}}}});
  add(table, {}, normalised(""), "EN 10025-3, unconfirmed", {
      {"S460N", "S460,S460NL,1.8901",
       {{16, 540, 460}, {40, 540, 440}, {63, 540, 430}, {80, 540, 410}, {100, 540, 400}, {150, 530, 380}, {200, 530, 370}}}});
  const Treatment tempered_plate{"", "quenched and tempered", tempered_words};
  add(table, {}, tempered_plate, "EN 10025-6, unconfirmed", {
      {"S690Q", "S690,S690QL,1.8928", {{50, 770, 690}, {100, 760, 650}, {150, 710, 630}}}});
  add(table, {}, tempered_plate, "ASTM A514; unconfirmed over 65 mm", {
      {"ASTM A514", "A514", {{65, 758, 689}, {150, 689, 620}}}});
  add(table, {}, rolled, "ASTM A36", {{"ASTM A36", "A36,SA36", {{200, 400, 250}}}});
  add(table, {}, rolled, "ASTM A572", {{"ASTM A572-50", "A572-50,A572 Gr 50,A572 Grade 50", {{100, 450, 345}}}});
  add(table, {}, rolled, "ASTM A992", {{"ASTM A992", "A992", {{100, 450, 345}}}});
  add(table, {}, rolled, "ASTM A516, unconfirmed", {{"ASTM A516-70", "A516-70,A516 Gr 70,A516 Grade 70", {{200, 485, 260}}}});
  add(table, {}, rolled, "JIS G 3101", {
      {"SS400", "SS41", {{16, 400, 245}, {40, 400, 235}, {100, 400, 215}, {any_size, 400, 205}}}});
  add(table, {}, rolled, "JIS G 3106", {
      {"SM490", "SM490A,SM490B,SM490C", {{16, 490, 325}, {40, 490, 315}, {100, 490, 295}}}});
  add(table, {}, rolled, "IS 2062; unconfirmed over 20 mm", {
      {"Fe 410", "Fe 410 W,Fe 410 WA,E250,E250A,E250BR,IS 2062,IS 2062 E250", {{20, 410, 250}, {40, 410, 240}, {100, 410, 230}}}});
}

void add_en_carbon_steels(Grades& table) {
  table.push_back({"C45", "C45E,C45R,Ck45,Cm45,XC48,1.0503,1.1191,1.1201", {}, {
      {normalised("+N"), {{16, 620, 340}, {100, 580, 305}, {250, 560, 275}}, "EN 10083-2"},
      {cold_drawn("+C"), {{10, 750, 565}, {16, 710, 500}, {40, 650, 410}, {63, 630, 360}, {100, 580, 310}}, "EN 10277, unconfirmed"},
      {tempered("+QT"), {{16, 700, 490}, {40, 650, 430}, {100, 630, 370}}, "EN 10083-2"}}});
  add_pairs(table, normalised("+N"), tempered("+QT"), "EN 10083-2, partly unconfirmed", {
      {"C22", "C22E,C22R,Ck22,1.0402,1.1151", {{16, 430, 240}, {100, 410, 210}}, {{16, 500, 340}, {40, 470, 290}}},
      {"C35", "C35E,C35R,Ck35,1.0501,1.1181", {{16, 550, 300}, {100, 520, 270}, {250, 500, 245}},
       {{16, 630, 430}, {40, 600, 380}, {100, 550, 320}}},
      {"C55", "C55E,C55R,Ck55,1.0535,1.1203", {{16, 680, 370}, {100, 640, 330}, {250, 620, 300}},
       {{16, 800, 550}, {40, 750, 490}, {100, 700, 420}}},
      {"C60", "C60E,C60R,Ck60,1.0601,1.1221", {{16, 710, 380}, {100, 670, 340}, {250, 650, 310}},
       {{16, 850, 580}, {40, 800, 520}, {100, 750, 450}}},
      {"28Mn6", "1.1170", {{16, 630, 345}, {100, 600, 310}, {250, 590, 290}},
       {{16, 800, 590}, {40, 700, 490}, {100, 650, 440}}}});
  add_pairs(table, normalised("+N"), tempered("+QT"), "EN 10083-2, unconfirmed", {
      {"C40", "C40E,C40R,Ck40,1.0511,1.1186", {{16, 580, 320}, {100, 550, 290}, {250, 530, 260}},
       {{16, 650, 460}, {40, 630, 400}, {100, 600, 350}}},
      {"C50", "C50E,C50R,Ck50,1.0540,1.1206", {{16, 650, 355}, {100, 610, 320}, {250, 590, 290}},
       {{16, 750, 520}, {40, 700, 460}, {100, 650, 400}}}});
  add(table, {}, cold_drawn("+C"), "EN 10277, unconfirmed", {
      {"11SMn30", "11SMnPb30,9SMn28,9SMnPb28,1.0715,1.0718",
       {{10, 510, 440}, {16, 490, 410}, {40, 460, 375}, {63, 400, 305}, {100, 360, 245}}}});
}

void add_en_alloy_steels(Grades& table) {
  add(table, {}, tempered("+QT"), "EN 10083-3", {
      {"34CrMo4", "34CrMoS4,1.7220", {{16, 1000, 800}, {40, 900, 650}, {100, 800, 550}, {160, 750, 500}, {250, 700, 450}}},
      {"42CrMo4", "42CrMoS4,42CD4,1.7225,1.7227", {{16, 1100, 900}, {40, 1000, 750}, {100, 900, 650}, {160, 800, 550}, {250, 750, 500}}},
      {"34CrNiMo6", "1.6582", {{16, 1200, 1000}, {40, 1100, 900}, {100, 1000, 800}, {160, 900, 700}, {250, 800, 600}}},
      {"30CrNiMo8", "1.6580", {{40, 1250, 1050}, {100, 1100, 900}, {160, 1000, 800}, {250, 900, 700}}}});
  add(table, {}, tempered("+QT"), "EN 10083-3, partly unconfirmed", {
      {"34Cr4", "34CrS4,1.7033", {{16, 900, 700}, {40, 800, 590}, {100, 700, 460}}},
      {"37Cr4", "37CrS4,1.7034", {{16, 950, 750}, {40, 850, 630}, {100, 750, 510}}},
      {"41Cr4", "41CrS4,1.7035", {{16, 1000, 800}, {40, 900, 660}, {100, 800, 560}}},
      {"25CrMo4", "25CrMoS4,1.7218", {{16, 900, 700}, {40, 800, 600}, {100, 700, 450}, {160, 650, 400}}},
      {"50CrMo4", "1.7228", {{16, 1100, 900}, {40, 1000, 780}, {100, 900, 700}, {160, 850, 650}, {250, 800, 550}}},
      {"51CrV4", "50CrV4,1.8159", {{16, 1100, 900}, {40, 1000, 800}, {100, 900, 700}, {160, 850, 650}, {250, 800, 600}}},
      {"36NiCrMo16", "1.6773", {{40, 1250, 1050}, {100, 1100, 900}, {250, 1000, 800}}}});
  add(table, {}, tempered("+QT"), "EN 10083-1, unconfirmed", {
      {"36CrNiMo4", "1.6511", {{16, 1100, 900}, {40, 1000, 800}, {100, 900, 700}, {160, 800, 600}, {250, 750, 550}}}});
  add(table, {}, tempered("+QT"), "EN 10085; unconfirmed over 100 mm", {
      {"31CrMoV9", "1.8519", {{100, 1000, 800}, {160, 900, 700}, {250, 850, 650}}}});
  // These are lower than DIN 743's values for 16 mm, which are not least ones.
  add(table, {}, {" case-hardened", "in the core", "CH,carburised,carburized,hardened", true}, "DIN 17210, unconfirmed", {
      {"C15", "C15E,C15R,Ck15,1.0401,1.1141", {{11, 740, 440}, {30, 590, 355}}},
      {"16MnCr5", "16MnCrS5,1.7131,1.7139", {{11, 880, 635}, {30, 780, 590}, {63, 640, 440}}},
      {"20MnCr5", "20MnCrS5,1.7147,1.7149", {{11, 1080, 735}, {30, 980, 685}, {63, 780, 540}}},
      {"18CrNiMo7-6", "17CrNiMo6,1.6587", {{11, 1180, 835}, {30, 1080, 785}, {63, 980, 685}}}});
}

void add_sae_steels(Grades& table) {
  add_sae(table, "Shigley table A-20", {
      {"1006", 300, 170, 330, 280}, {"1010", 320, 180, 370, 300}, {"1015", 340, 190, 390, 320},
      {"1018", 400, 220, 440, 370}, {"1030", 470, 260, 520, 440}, {"1035", 500, 270, 550, 460},
      {"1040", 520, 290, 590, 490}, {"1045", 570, 310, 630, 530}, {"1050", 620, 340, 690, 580}});
  // Shigley has 470 and 390 for cold-drawn 1020, which is more than SAE estimates.
  add_sae(table, "SAE J1397", {
      {"1008", 300, 165, 335, 280}, {"1012", 330, 180, 370, 310}, {"1020", 380, 205, 420, 350},
      {"1022", 425, 235, 475, 400}, {"1025", 400, 220, 440, 370}, {"1026", 440, 240, 490, 410}});
  add_sae(table, "Shigley table A-20, unconfirmed", {{"1060", 680, 370}, {"1080", 770, 420}, {"1095", 830, 460}});
  add_sae(table, "SAE J1397, unconfirmed", {
      {"1041", 630, 350, 705, 600}, {"1049", 600, 330, 670, 560}, {"1055", 650, 355}, {"1064", 670, 370},
      {"1109", 345, 190, 385, 320}, {"1117", 425, 235, 475, 400}, {"1118", 450, 250, 495, 420},
      {"1126", 440, 245, 495, 405}, {"1137", 605, 330, 675, 565}, {"1140", 545, 300, 605, 510},
      {"1141", 650, 355, 725, 605}, {"1144", 670, 365, 745, 620}, {"12L14", 390, 230, 540, 410}});
  const Bands soft_4140 = {{largest_air_cooled, 552, 414}};
  const Condition b7{tempered(" QT"), {{63.5, 862, 724}, {102, 793, 655}, {178, 689, 517}}, "ASTM A193 B7"};
  add_sae(table, "4130", {
      {annealed(" annealed"), {{largest_air_cooled, 517, 379}}, "ASTM A519, unconfirmed"},
      {normalised(" normalised"), {{largest_air_cooled, 621, 414}}, "ASTM A519, unconfirmed"}});
  add_sae(table, "4140", {{annealed(" annealed"), soft_4140, "ASTM A519"}, b7});
  add_sae(table, "4340", {
      {annealed(" annealed"), soft_4140, "ASTM A519 for 4140, which is the weaker steel"},
      {tempered(" QT"), {{102, 862, 724}}, "ASTM A320 L43, unconfirmed"}});
  table.push_back({"ASTM A193 B7", "A193 B7,A193 Grade B7,B7", {}, {{tempered(""), b7.bands, b7.source}}});
}

void add_british_steels(Grades& table) {
  const std::string source = "BS 970, unconfirmed";
  // A letter names a range of tensile strength, after quenching and tempering.
  const auto range = [&](const std::string& letter, const Bands& bands) {
    return Condition{tempered(letter), bands, source};
  };
  add_pairs(table, hot_rolled(" HR"), cold_drawn(" CD"), source, {
      {"EN1A", "230M07,220M07", {{100, 360, 215}}, {{13, 480, 400}, {16, 460, 380}, {40, 430, 340}, {63, 390, 280}, {76, 370, 240}}}});
  add_pairs(table, normalised(" N"), cold_drawn(" CD"), source, {
      {"EN3", "EN3A,EN3B,070M20", {{150, 430, 215}, {250, 400, 200}},
       {{13, 560, 440}, {16, 530, 420}, {40, 490, 370}, {63, 480, 355}, {76, 450, 325}}},
      {"EN5", "080M30", {{150, 490, 245}, {250, 460, 230}}},
      {"EN9", "EN9K,070M55", {{63, 700, 355}, {250, 600, 310}}},
      {"EN15", "EN15A,150M36", {{150, 620, 385}, {250, 600, 355}}},
      {"EN43A", "080M50", {{150, 620, 310}, {250, 570, 295}}}});
  table.push_back({"EN8", "EN8D,080M40", {}, {
      {normalised(" N"), {{150, 550, 280}, {250, 510, 245}}, source},
      {cold_drawn(" CD"), {{13, 660, 530}, {16, 650, 510}, {40, 620, 480}, {63, 600, 465}, {76, 570, 430}}, source},
      range("Q", {{63, 625, 385}}), range("R", {{19, 700, 465}})}});
  const Condition r = range("R", {{150, 700, 525}, {250, 700, 495}});
  const std::vector<Condition> medium = {
      r, range("S", {{100, 775, 585}}), range("T", {{63, 850, 680}}), range("U", {{29, 925, 755}})};
  table.push_back({"EN16", "605M36", {}, medium});
  table.push_back({"EN18", "530M40", {}, {range("R", {{100, 700, 525}}), range("S", {{63, 775, 585}}), range("T", {{29, 850, 680}})}});
  table.push_back({"EN19", "709M40", {}, {
      r, range("S", {{150, 775, 585}, {250, 775, 555}}), range("T", {{100, 850, 680}}),
      range("U", {{63, 925, 755}}), range("V", {{29, 1000, 850}})}});
  table.push_back({"EN19A", "708M40", {}, medium});
  table.push_back({"EN24", "817M40", {}, {
      range("T", {{150, 850, 680}, {250, 850, 650}}), range("U", {{100, 925, 755}}),
      range("V", {{63, 1000, 850}}), range("W", {{29, 1075, 940}})}});
  table.push_back({"EN26", "826M40", {}, {
      range("U", {{150, 925, 755}, {250, 925, 740}}), range("V", {{150, 1000, 850}, {250, 1000, 835}}),
      range("W", {{150, 1075, 940}, {250, 1075, 925}})}});
}

// JIS gives the strengths of a test bar of 25 mm.
void add_japanese_steels(Grades& table) {
  constexpr double bar = 25;
  constexpr double air = largest_air_cooled;
  add_pairs(table, normalised("-N"), tempered("-H"), "JIS G 4051", {
      {"S10C", "", {{air, 310, 205}}}, {"S20C", "", {{air, 400, 245}}}, {"S25C", "", {{air, 440, 265}}},
      {"S35C", "", {{air, 510, 305}}, {{bar, 570, 390}}}, {"S45C", "SM45C", {{air, 570, 345}}, {{bar, 690, 490}}},
      {"S50C", "", {{air, 610, 365}}, {{bar, 740, 540}}}, {"S55C", "", {{air, 650, 390}}, {{bar, 780, 590}}}});
  add(table, {}, tempered(" QT"), "JIS G 4053, unconfirmed", {
      {"SCr440", "SCr440H", {{bar, 930, 785}}}, {"SCM435", "SCM435H", {{bar, 930, 785}}},
      {"SCM440", "SCM440H", {{bar, 980, 835}}}, {"SNCM439", "", {{bar, 980, 885}}}});
}

void add_stainless_steels(Grades& table) {
  const Metal austenitic{Family::stainless_steel};
  const Metal with_molybdenum{Family::stainless_steel, austenitic.elastic, 8000};
  const Metal chromium{Family::stainless_steel, {200000, 0.3}, 7700};
  const Metal duplex{Family::stainless_steel, {200000, 0.3}, 7800};
  const Treatment soft = annealed("");
  add(table, austenitic, soft, "ASTM A240", {
      {"304", "S30400,18-8", {{any_size, 515, 205}}}, {"304L", "S30403", {{any_size, 485, 170}}}});
  add(table, with_molybdenum, soft, "ASTM A240", {
      {"316", "S31600", {{any_size, 515, 205}}}, {"316L", "S31603", {{any_size, 485, 170}}}});
  add(table, austenitic, soft, "ASTM A276, unconfirmed", {{"321", "S32100", {{any_size, 515, 205}}}});
  add(table, chromium, soft, "ASTM A276, unconfirmed", {
      {"410", "S41000", {{any_size, 480, 275}}}, {"430", "S43000", {{any_size, 415, 205}}}});
  add(table, duplex, soft, "ASTM A276, unconfirmed", {{"2205", "S31803,S32205,duplex 2205", {{any_size, 620, 450}}}});
  add(table, austenitic, soft, "EN 10088-3", {
      {"1.4301", "X5CrNi18-10,V2A", {{250, 500, 190}}}, {"1.4305", "X8CrNiS18-9,303,S30300", {{160, 500, 190}}}});
  add(table, austenitic, soft, "EN 10088-3, unconfirmed", {
      {"1.4307", "X2CrNi18-9", {{250, 500, 175}}}, {"1.4541", "X6CrNiTi18-10", {{250, 500, 190}}}});
  add(table, with_molybdenum, soft, "EN 10088-3, unconfirmed", {
      {"1.4401", "X5CrNiMo17-12-2,V4A", {{250, 500, 200}}}, {"1.4404", "X2CrNiMo17-12-2", {{250, 500, 200}}},
      {"1.4571", "X6CrNiMoTi17-12-2,316Ti", {{250, 500, 200}}}});
  add(table, duplex, soft, "EN 10088-3, unconfirmed", {{"1.4462", "X2CrNiMoN22-5-3", {{160, 650, 450}}}});
  table.push_back({"1.4021", "X20Cr13", chromium, {
      {tempered("+QT700"), {{160, 700, 500}}, "EN 10088-3"}, {tempered("+QT800"), {{160, 800, 600}}, "EN 10088-3"}}});
  table.push_back({"1.4057", "X17CrNi16-2,431,S43100", chromium, {
      {tempered("+QT800"), {{160, 800, 600}}, "EN 10088-3, unconfirmed"},
      {tempered("+QT900"), {{160, 900, 700}}, "EN 10088-3, unconfirmed"}}});
  const auto aged = [](const std::string& code, double tensile, double yield) {
    return Condition{{" " + code, "aged"}, {{200, tensile, yield}}, "ASTM A564, unconfirmed"};
  };
  table.push_back({"17-4PH", "17-4,630,S17400,1.4542,X5CrNiCuNb16-4", {Family::stainless_steel, {196000, 0.3}, 7800}, {
      aged("H1150", 930, 725), aged("H1100", 965, 795), aged("H1075", 1000, 860), aged("H1025", 1070, 1000),
      aged("H900", 1310, 1170)}});
}

void add_castings(Grades& table) {
  // A grey iron is named by its test bar. These are the strengths to be expected in the casting.
  const auto grey = [&](double modulus, const Row& row) {
    add(table, {Family::grey_iron, {modulus, 0.26}}, as_cast(), "EN 1561", {row});
  };
  grey(90000, {"EN-GJL-150", "GJL-150,GG15,FC150,0.6015", {{10, 150}, {20, 130}, {40, 110}, {80, 95}, {150, 80}}});
  grey(100000, {"EN-GJL-200", "GJL-200,GG20,FC200,0.6020", {{10, 200}, {20, 180}, {40, 155}, {80, 130}, {150, 115}}});
  grey(110000, {"EN-GJL-250", "GJL-250,GG25,FC250,0.6025", {{10, 250}, {20, 225}, {40, 195}, {80, 170}, {150, 155}}});
  grey(120000, {"EN-GJL-300", "GJL-300,GG30,FC300,0.6030", {{20, 270}, {40, 240}, {80, 210}, {150, 195}}});
  add(table, {Family::grey_iron}, as_cast(), "ASTM A48: named by its strength in ksi", {
      {"ASTM A48-20", "A48-20,A48 Class 20,Class 20", {{25, 138}}}, {"ASTM A48-30", "A48-30,A48 Class 30,Class 30", {{25, 207}}},
      {"ASTM A48-40", "A48-40,A48 Class 40,Class 40", {{25, 276}}}});

  const Metal ferritic{Family::ductile_iron, elastic_of(Family::ductile_iron), 7100};
  const Metal pearlitic{Family::ductile_iron, {174000, 0.275}};
  add(table, ferritic, as_cast(), "EN 1563; unconfirmed over 30 mm", {
      {"EN-GJS-400-15", "GJS-400-15,GJS-400-18,GJS-400,GGG40,FCD400,0.7040", {{30, 400, 250}, {60, 390, 250}, {200, 370, 240}}},
      {"EN-GJS-400-18-LT", "GJS-400-18-LT,GGG40.3,0.7043", {{30, 400, 240}, {60, 380, 230}, {200, 360, 220}}},
      {"EN-GJS-450-10", "GJS-450-10,GJS-450", {{30, 450, 310}}},
      {"EN-GJS-500-7", "GJS-500-7,GJS-500,GGG50,FCD500,0.7050", {{30, 500, 320}, {60, 450, 300}, {200, 420, 290}}}});
  add(table, pearlitic, as_cast(), "EN 1563; unconfirmed over 30 mm", {
      {"EN-GJS-600-3", "GJS-600-3,GJS-600,GGG60,FCD600,0.7060", {{30, 600, 370}, {60, 600, 360}, {200, 550, 340}}},
      {"EN-GJS-700-2", "GJS-700-2,GJS-700,GGG70,FCD700,0.7070", {{30, 700, 420}, {60, 700, 400}, {200, 650, 380}}}});
  add(table, ferritic, as_cast(), "JIS G 5502, unconfirmed", {{"FCD450", "FCD450-10", {{30, 450, 280}}}});
  add(table, ferritic, as_cast(), "ASTM A536", {
      {"60-40-18", "A536 60-40-18", {{38, 414, 276}}}, {"65-45-12", "A536 65-45-12", {{38, 448, 310}}},
      {"80-55-06", "A536 80-55-06", {{38, 552, 379}}}, {"100-70-03", "A536 100-70-03", {{38, 689, 483}}}});

  add(table, {Family::cast_steel}, normalised(""), "EN 10293, unconfirmed", {
      {"GE200", "GS-38,1.0420", {{300, 380, 200}}}, {"GE240", "GS-45,1.0446", {{300, 450, 240}}},
      {"GE300", "GS-60,1.0558", {{30, 600, 300}, {100, 520, 300}}}});
  add(table, {Family::cast_steel}, normalised(""), "ASTM A216, unconfirmed", {{"ASTM A216 WCB", "A216 WCB,WCB", {{any_size, 485, 250}}}});
}

void add_aluminium_alloys(Grades& table) {
  const auto alloy = [&](const std::string& number, const std::string& names, double modulus, double density,
                         const std::vector<Condition>& tempers) {
    table.push_back({number, fmt::format("A{0},A9{0},{1}", number, names),
                     {Family::wrought_aluminium, {modulus, 0.33}, density}, tempers});
  };
  const Treatment soft{"-O", "annealed", "H111,H112"};
  const Treatment t4{"-T4", "naturally aged", "T451,T4511,T3,T351,T3511"};
  const Treatment t5{"-T5", "aged from the press"};
  const Treatment t6{"-T6", "artificially aged", "T651,T6510,T6511"};
  const std::string both = "the lesser of EN 755-2 and EN 485-2, unconfirmed";
  alloy("2014", "2014A,AlCu4SiMg", 72400, 2800, {{t6, {{100, 410, 350}}, both}});
  alloy("2017", "2017A,AlCuMg1", 72400, 2790, {{t4, {{80, 370, 240}}, both}});
  alloy("2024", "AlCuMg2", 73100, 2780, {{t4, {{80, 420, 275}, {100, 400, 275}, {150, 360, 250}}, both}});
  alloy("5052", "AlMg2.5", 70300, 2680, {
      {soft, {{80, 165, 65}}, both}, {{"-H32", "quarter-hard", "H22"}, {{40, 210, 130}}, "EN 485-2, unconfirmed"}});
  alloy("5083", "AlMg4.5Mn,AlMg4.5Mn0.7", 71000, 2660, {{soft, {{120, 260, 110}, {200, 250, 100}}, both}});
  alloy("5754", "AlMg3", 70500, 2670, {{soft, {{100, 180, 80}}, both}});
  alloy("6060", "AlMgSi0.5", 69500, 2700, {
      {t5, {{150, 140, 100}}, "EN 755-2, unconfirmed"}, {t6, {{150, 170, 140}}, "EN 755-2, unconfirmed"}});
  alloy("6061", "AlMg1SiCu", 68900, 2700, {
      {t4, {{200, 180, 110}}, "EN 755-2, unconfirmed"}, {t6, {{200, 260, 240}}, "EN 755-2; tensile unconfirmed"}});
  alloy("6063", "AlMg0.7Si", 68900, 2700, {
      {t5, {{200, 145, 105}}, "ASTM B221, unconfirmed"}, {t6, {{150, 205, 170}}, "ASTM B221, unconfirmed"}});
  alloy("6082", "AlMgSi1,AlSi1MgMn,HE30,3.2315", 70000, 2700, {
      {t4, {{200, 205, 110}}, "EN 755-2, unconfirmed"},
      {t6, {{12.5, 290, 250}, {100, 290, 240}, {150, 275, 240}, {250, 270, 200}},
       "the lesser of EN 755-2 and EN 485-2; unconfirmed over 100 mm"}});
  alloy("7020", "AlZn4.5Mg1", 70000, 2780, {{t6, {{100, 340, 270}, {200, 330, 260}}, both}});
  alloy("7075", "AlZnMgCu1.5,AlZn5.5MgCu,3.4365", 71700, 2810, {
      {t6, {{50, 530, 455}, {60, 525, 440}, {80, 495, 420}, {100, 460, 360}, {120, 410, 300}, {150, 360, 260}},
       "the lesser of ASTM B211 and EN 485-2, unconfirmed"}});
  const Metal cast{Family::cast_aluminium, {72400, 0.33}, 2680};
  const Treatment untreated{"-F", "as cast"};
  table.push_back({"A356", "A356.0,AlSi7Mg0.3,AC-42100", cast, {
      {untreated, {{any_size, 130}}, "ASTM B26 for 356.0, unconfirmed"}, {t6, {{any_size, 230}}, "VDI 2230 table A9"}}});
  table.push_back({"AlSi10Mg", "AC-43000", cast, {
      {untreated, {{any_size, 150}}, "EN 1706, unconfirmed"}, {t6, {{any_size, 220}}, "VDI 2230 table A9"}}});
}

void add_titanium_and_copper_alloys(Grades& table) {
  add(table, {Family::titanium, {105000, 0.34}, 4510}, annealed(""), "ASTM B348, unconfirmed", {
      {"Ti Grade 1", "Ti Gr 1,titanium grade 1,grade 1 titanium,3.7025", {{100, 240, 138}}},
      {"Ti Grade 2", "Ti Gr 2,titanium grade 2,grade 2 titanium,3.7035", {{100, 345, 275}}}});
  add(table, {Family::titanium}, annealed(""), "VDI 2230 table A9", {
      {"Ti-6Al-4V", "TiAl6V4,Ti64,Ti Grade 5,Ti Gr 5,titanium grade 5,grade 5 titanium,Ti-6Al-4V grade 5,R56400,3.7165",
       {{76, 890, 820}}}});

  const Metal tin_bronze{Family::bronze};
  const Metal aluminium_bronze{Family::bronze, {110000, 0.32}, 7500};
  const Metal brass{Family::bronze, {97000, 0.34}, 8500};
  add(table, tin_bronze, as_cast(), "EN 1982, sand-cast", {
      {"CuSn12-C", "CuSn12,G-CuSn12,CC483K,PB2,2.1052", {{any_size, 260, 140}}},
      {"CuSn12Ni2-C", "CuSn12Ni2,CuSn12Ni,CC484K", {{any_size, 280, 160}}}});
  add(table, tin_bronze, as_cast(), "EN 1982, sand-cast, unconfirmed", {
      {"CuSn10-C", "CuSn10,G-CuSn10,CC480K", {{any_size, 250, 130}}},
      {"CuSn11P-C", "CuSn11P,CC481K,PB1", {{any_size, 250, 130}}},
      {"CuSn7Zn4Pb7-C", "CuSn7Zn4Pb7,CuSn7ZnPb,CC493K,Rg7", {{any_size, 230, 120}}},
      {"CuSn5Zn5Pb5-C", "CuSn5Zn5Pb5,CC491K,Rg5,LG2", {{any_size, 200, 90}}}});
  add(table, aluminium_bronze, as_cast(), "EN 1982, sand-cast", {
      {"CuAl10Fe5Ni5-C", "CuAl10Fe5Ni5,CC333G,AB2", {{any_size, 600, 250}}}});
  add(table, tin_bronze, as_cast(), "ASTM B584", {
      {"C83600", "C836", {{any_size, 207, 97}}}, {"C90500", "C905", {{any_size, 276, 124}}},
      {"C93200", "C932,SAE 660", {{any_size, 207, 97}}}});
  add(table, {Family::bronze, {98000, 0.34}, 7830}, as_cast(), "ASTM B584", {{"C86300", "C863", {{any_size, 758, 414}}}});
  add(table, aluminium_bronze, as_cast(), "ASTM B148", {{"C95400", "C954", {{any_size, 515, 205}}}});
  table.push_back({"C36000", "C360,CuZn36Pb3,CW603N", brass, {
      {annealed(" O60"), {{25, 330, 140}, {50, 305, 125}, {any_size, 275, 105}}, "ASTM B16, unconfirmed"},
      {{" H02", "half-hard"}, {{25, 380, 170}, {50, 345, 140}, {100, 310, 105}}, "ASTM B16, unconfirmed"}}});
}

// Names that fix no least strengths. An alloy steel that may be soft takes the hot-rolled carbon
// steel that has as much carbon.
void add_borrowers(Grades& table) {
  const auto borrow = [&](const char* name, const char* other_names, const char* lender) {
    table.push_back({.name = name, .other_names = other_names, .borrows = lender});
  };
  for (const auto& [number, lender] : {std::pair{"2340", "SAE 1040 HR"}, {"3140", "SAE 1040 HR"}, {"4150", "SAE 1050 HR"},
                                       {"5135", "SAE 1035 HR"}, {"5140", "SAE 1040 HR"}, {"6150", "SAE 1050 HR"},
                                       {"8620", "SAE 1020 HR"}, {"8640", "SAE 1040 HR"}}) {
    table.push_back(sae_grade(number));
    table.back().borrows = lender;
  }
  borrow("EN2A", "", "SAE 1006 HR");
  borrow("EN7", "", "SAE 1126 HR");
  borrow("EN7A", "EN202", "SAE 1117 HR");
  borrow("EN8M", "212M36", "SAE 1035 HR");
  borrow("EN15AM", "", "SAE 1137 HR");
  borrow("EN32A", "EN32,EN32B,045M10,080M15", "SAE 1010 HR");
  borrow("EN42B", "", "SAE 1064 HR");
  borrow("EN43B", "080A47", "SAE 1045 HR");
  borrow("EN43D", "", "SAE 1060 HR");
  borrow("EN43J", "", "SAE 1050 HR");
  // Bhandari table 2.6.
  for (const auto& [name, lender] : {std::pair{"EN22", "40Ni14"}, {"EN30A", "30Ni16Cr5"}, {"EN110", "40Ni6Cr4Mo2"}, {"EN111", "35Ni5Cr2"}})
    table.push_back({.name = name, .borrows = lender, .if_tempered = true});
  borrow("416", "S41600", "410");
  borrow("420", "S42000,420J1,420J2", "410");
  borrow("CuZn39Pb3", "CW614N,Ms58,CZ121,C3604,2.0401", "C36000 O60");
  borrow("mild steel", "MS,structural steel,low carbon steel", "S235");
  borrow("cast steel", "", "GE200");
  borrow("stainless steel", "stainless,inox", "304L");
  borrow("cast iron", "", "EN-GJL-150");
  borrow("ductile iron", "SG iron,nodular iron,ductile cast iron", "EN-GJS-400-18-LT");
  borrow("titanium", "Ti", "Ti Grade 1");
  borrow("bronze", "gunmetal", "CuSn5Zn5Pb5-C");
  borrow("phosphor bronze", "", "CuSn11P-C");
  borrow("aluminium bronze", "aluminum bronze", "C95400");
  borrow("brass", "", "C36000 O60");
}
// clang-format on

}  // namespace

std::vector<Grade> standard_grades() {
  const Condition no_strength{.bands = {{}}, .source = "elastic constants only"};
  Grades table = {{"steel", "", {Family::steel}, {no_strength}},
                  {"grey cast iron", "gray cast iron", {Family::grey_iron}, {no_strength}},
                  {"aluminium", "aluminum", {Family::wrought_aluminium}, {no_strength}}};
  for (const auto add_group :
       {add_book_steels, add_book_irons_and_aluminium, add_structural_steels, add_en_carbon_steels,
        add_en_alloy_steels, add_sae_steels, add_british_steels, add_japanese_steels,
        add_stainless_steels, add_castings, add_aluminium_alloys, add_titanium_and_copper_alloys,
        add_borrowers})
    add_group(table);
  return table;
}

}  // namespace trunnion
