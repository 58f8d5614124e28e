# SPDX-License-Identifier: GPL-2.0-or-later
"""Materials by name, condition and size, and a user's own table."""

import csv
import json
import os
import shutil
import subprocess
import unittest
from pathlib import Path

from program import QUICK, ROOT, SHOULDER, TRUNNION, ProgramTest

STRESS = ["stress-state", "sigma_x=10"]
SHAFT = ["shaft", "segment.1.diameter=auto", "segment.1.length=200", "bearing.1.at=0",
         "bearing.2.at=200", "safety_factor=2"]
GEARS = ["spur-gear", "z=20", "ratio=3", "m=3", "b=30", "torque=10Nm", "speed=500"]
SAMPLE = ROOT / "samples/materials"
TABLE = (SAMPLE / "stock.csv").read_text()
PART = """kind = "shoulder"
material_file = "stock.csv"
material = "Shaft steel QT"
safety_factor = 1.5
D = 45
d = 30
r = 3
moment = "500 N*m"
"""
HEADINGS = "name,family,condition,up_to,yield_strength,tensile_strength\n"

# Yield and tensile strength of a bar of 25 mm, by the grade's standard.
EVERYDAY = {
    (414, 552): ["4140", "AISI 4140", "SAE4140", "aisi 4140 steel", "4140 annealed", "G41400"],
    (724, 862): ["4140 QT", "AISI 4140 Q&T", "4140HT", "A193 B7"],
    (750, 1000): ["42CrMo4", "42CrMo4+QT", "42 CrMo 4", "1.7225", "1,7225", "DIN 1.7225 +QT"],
    (650, 900): ["34CrMo4", "1.722"],
    (305, 580): ["C45", "C45E", "Ck45", "C45+N", "1.0503", "C45 normalized"],
    (430, 650): ["C45+QT", "C45E +QT", "Ck45 quenched and tempered"],
    (345, 470): ["S355", "S355J2", "S355J2+N", "S355 JR", "St52", "St 52-3"],
    (225, 360): ["S235JR", "St37", "mild steel", "MS"],
    (280, 550): ["EN8", "En 8", "080M40", "BS 970 080M40", "EN8 steel"],
    (680, 850): ["EN24", "EN24T", "817M40T", "EN19T"],
    (525, 700): ["EN19", "709M40"],
    (345, 570): ["S45C", "JIS S45C"],
    (835, 980): ["SCM440"],
    (235, 400): ["SS400"],
    (240, 410): ["Fe 410", "IS 2062"],
    (590, 780): ["16MnCr5"],
    (310, 570): ["1045", "C1045", "1045 HR", "AISI 1045, hot rolled"],
    (530, 630): ["1045 cold drawn", "cold-drawn AISI 1045", "SAE 1045 (CD)"],
    (220, 400): ["AISI 1018", "1018 mild steel"],
    (370, 440): ["1018 CD", "1018 CRS"],
    (205, 515): ["304", "SUS304", "SS 304", "304 stainless steel", "AISI 316", "316SS", "Type 304"],
    (170, 485): ["316L", "SUS316L", "stainless", "stainless steel"],
    (190, 500): ["1.4301", "EN 1.4301", "X5CrNi18-10"],
    (725, 930): ["17-4PH", "17-4 PH H1150"],
    (1170, 1310): ["17-4PH H900"],
    (110, 180): ["6061"],
    (240, 260): ["6061-T6", "6061 T651", "Al 6061-T6", "EN AW-6061 T6", "6061-T6 aluminum"],
    (455, 530): ["7075-T6", "AA7075-T6"],
    (None, 195): ["GG25", "GG-25", "EN-GJL-250", "FC250"],
    (250, 400): ["A36", "ASTM A36", "A36 steel", "GGG40", "EN-GJS-400-15"],
    (820, 890): ["Ti-6Al-4V", "Ti6Al4V", "titanium grade 5"],
    (90, 200): ["bronze"],
    (97, 207): ["SAE 660", "C932 bronze"],
    (140, 330): ["brass", "C360 brass"],
}

OVERSEAS = [f"EN {number}" for number in
            "2A 32A 5 43B 43A 43J 9K 43D 42B 7A 202 7 8M 15AM 15 15A 18 22 30A 111 110".split()] + [
    f"{prefix}{number}" for prefix in ("SAE ", "AISI ", "AISI C ", "C") for number in
    (1010, 1012, 1030, 1045, 1049, 1050, 1055, 1060, 1064, 1109, 1117, 1118, 1126, 1140, 1137,
     1041, 5135, 2340, 3140, 4340)]


def given(result, key):
    return result["inputs"].get(key, {}).get("value")


def strengths(result):
    return given(result, "yield_strength"), given(result, "tensile_strength")


def said(result, part="warnings"):
    return " ".join(result["verdict"][part] if part == "reservations" else result[part])


class MaterialTest(ProgramTest):
    def check(self, *words, status=0):
        return self.json("check", *words, status=status)

    def bar(self, material, size=25, *more):
        return self.check("stress-state", f"d={size}", "force=1kN", f"material={material}", *more)


class Names(MaterialTest):
    def test_everyday_names_have_their_standards_least_strengths(self):
        for expected, names in EVERYDAY.items():
            for name in names:
                with self.subTest(name):
                    self.assertEqual(strengths(self.bar(name)), expected)

    def test_an_sae_steel_has_its_own_strengths_not_an_indian_grades(self):
        result = self.check(*SHOULDER, "moment=500Nm", "material=AISI 1030", status=1)
        self.assertAlmostEqual(result["checks"]["yield"]["safety_factor"], 0.76, delta=0.005)
        for name, least in [("1030", 260), ("1045", 310), ("1050", 340), ("1060", 370),
                            ("30C8", 400), ("45C8", 380)]:
            result = self.check(*SHOULDER, f"material={name}")
            self.assertEqual(given(result, "yield_strength"), least, name)

    def test_every_overseas_name_of_bhandaris_table_is_taken(self):
        for name in OVERSEAS:
            with self.subTest(name):
                self.assertIn("taken", said(self.bar(name)))

    def test_an_unknown_name_is_offered_nothing_for_its_spelling(self):
        messages = {self.trunnion("check", *STRESS, f"material={name}", status=2).stderr
                    .replace(f"= {name}:", "")
                    for name in ["C46", "7C5", "1.4302", "4141", "Al 1050"]}
        self.assertEqual(len(messages), 1, messages)
        self.assertIn("trunnion list materials", messages.pop())

    def test_an_unknown_condition_is_refused_with_the_known_ones(self):
        self.refuses(["check", *STRESS, "material=42CrMo4+A"], "42CrMo4+QT")
        self.refuses(["check", *STRESS, "material=6061-O"], "6061-T4 or 6061-T6")
        self.refuses(["check", *STRESS, "material=304 cold drawn"], "annealed")

    def test_a_name_with_no_condition_says_which_it_got(self):
        plain = self.bar("C45")
        self.assertIn("weakest usual one, C45+N (normalised)", said(plain))
        self.assertEqual(said(plain, "reservations"), "")
        self.assertEqual(said(self.bar("C45+N")), "")
        certified = self.bar("C45", 25, "yield_strength=300", "tensile_strength=500")
        self.assertEqual(said(certified), "")
        self.assertIn("taken as S235", said(self.bar("mild steel")))

    def test_an_assumed_hardening_is_a_reservation(self):
        for name in ["42CrMo4", "16MnCr5", "EN24", "EN 110"]:
            self.assertIn("not been hardened", said(self.bar(name), "reservations"), name)
        self.assertEqual(said(self.bar("42CrMo4+QT"), "reservations"), "")

    def test_the_output_states_what_was_used(self):
        run = self.trunnion("check", str(ROOT / "samples/stepped-shaft.toml"), "material=42CrMo4")
        self.assertIn("42CrMo4+QT (quenched and tempered), over 40 mm up to 100 mm: least yield "
                      "strength 650 MPa and tensile strength 900 MPa. Source: EN 10083-3.",
                      run.stdout)
        self.assertIn("unconfirmed", said(self.bar("EN8"), "conclusions"))

    def test_a_grade_has_its_own_constants(self):
        words = ["impact", "diameter=20", "length=500", "mass=1", "height=1"]
        for name, modulus, density in [("7075-T6", 71700, 2810), ("316", 193000, 8000),
                                       ("Ti-6Al-4V", 113800, 4430), ("GG25", 110000, 7200)]:
            result = self.check(*words, f"material={name}")
            self.assertEqual((given(result, "youngs_modulus"), given(result, "density")),
                             (modulus, density))

    def test_the_list_has_sizes_and_sources(self):
        listed = {row["name"]: row for row in self.json("list", "materials")["materials"]}
        self.assertEqual([(size["up_to"]["value"], size["yield_strength"]["value"])
                          for size in listed["42CrMo4+QT"]["sizes"]],
                         [(16, 900), (40, 750), (100, 650), (160, 550), (250, 500)])
        self.assertEqual(listed["C45"]["taken_as"], "C45+N")
        self.assertRegex(self.trunnion("list", "materials").stdout,
                         r"42CrMo4\+QT +steel +16 +900 +1100 +EN 10083-3\n +40 +750 +1000\n")

    def test_a_metal_with_no_endurance_limit_has_no_unlimited_life(self):
        for name in ["6061-T6", "304", "Ti-6Al-4V", "CuSn12"]:
            words = ["fatigue", "stress_amplitude=10", f"material={name}"]
            for more, reserved in [([], True), (["cycles=1e7"], False), (["cycles=1e10"], True),
                                   (["cycles=1e10", "endurance_limit=50"], False)]:
                result = self.check(*words, *more)
                self.assertEqual("no true endurance" in said(result, "reservations"), reserved)
                self.assertNotIn("unlimited", said(result, "conclusions"))
        steel = self.check("fatigue", "stress_amplitude=10", "material=40C8")
        self.assertIn("unlimited", said(steel, "conclusions"))


class Sizes(MaterialTest):
    def test_the_bands_end_where_the_standard_says(self):
        for size, least in [(16, 900), (16.1, 750), (40, 750), (41, 650), ("4cm", 750), (250, 500)]:
            self.assertEqual(given(self.bar("42CrMo4+QT", size), "yield_strength"), least, size)

    def test_each_kind_has_a_ruling_size(self):
        for words, size in [
                (SHOULDER, 45), ([str(ROOT / "samples/stepped-shaft.toml")], 48),
                (["plate-hole", "w=90", "d=10", "t=30"], 30),
                (["curved-beam", "section=circle", "d=30", "Ri=40", "force=1kN"], 30),
                (["eccentric-bar", "width=20", "depth=60", "force=1kN", "eccentricity=40"], 20),
                (["impact", "diameter=20", "length=500", "mass=1", "height=1"], 20),
                (["fatigue", "stress_amplitude=10", "diameter=70"], 70),
                (["bolt", "thread=M20", "length=80"], 20), (["thread", "thread=M24"], 24),
                (["bolted-joint", "thread=M12", "grip=40", "preload=10kN"], 12),
                (["power-screw", "thread=Tr40x7", "force=1kN"], 40), (GEARS, 3 * 62)]:
            with self.subTest(words[0]):
                result = self.check(*words, "material=S355")
                self.assertAlmostEqual(given(result, "stock_size"), size)

    def test_a_quenched_flat_counts_as_a_thicker_bar(self):
        # EN 10083-3 puts flats of 20 to 60 mm with bars of 40 to 100 mm.
        result = self.check("plate-hole", "w=200", "d=10", "t=30", "material=42CrMo4+QT")
        self.assertEqual(strengths(result), (650, 900))

    def test_a_second_material_goes_by_its_own_size(self):
        stated = said(self.check(*GEARS, "material=C45+QT", "gear_material=GG25"), "conclusions")
        self.assertIn("least yield strength 370 MPa", stated)
        self.assertIn("over 20 mm up to 40 mm: least tensile strength 195 MPa", stated)
        joint = self.check("knuckle-joint", "force=50kN", "material=S355", "pin_material=C45+QT")
        self.assertEqual(given(joint, "pin_stock_size"), given(joint, "head_diameter"))
        joint = self.check("cotter-joint", "force=50kN", "material=S355", "cotter_material=S235")
        self.assertEqual(given(joint, "cotter_stock_size"), given(joint, "cotter_thickness"))

    def test_an_automatic_size_has_the_strengths_of_that_size_and_exports_them(self):
        bands = set()
        for torque in [100, 180, 200, 2000, 2400, 2700, 30000, 40000, 200000, 900000]:
            words = [*SHAFT, f"torque={torque}Nm", "material=42CrMo4+QT"]
            result = self.check(*words)
            diameter = given(result, "segment.1.diameter")
            self.assertEqual(strengths(result), strengths(self.bar("42CrMo4+QT", diameter)))
            self.trunnion("export", *words, "-o", f"{torque}.toml")
            self.assertEqual(self.check(f"{torque}.toml")["checks"], result["checks"])
            bands.add(strengths(result))
        self.assertEqual(len(bands), 6)

    def test_the_user_may_state_the_stock(self):
        self.assertEqual(strengths(self.bar("42CrMo4+QT", 30, "stock_size=120")), (550, 800))
        thinner = self.bar("42CrMo4+QT", 50, "stock_size=30")
        self.assertEqual(strengths(thinner), (750, 1000))
        self.assertIn("less than the part's own ruling size, 50 mm", said(thinner))

    def test_a_strength_of_the_users_is_set_against_the_parts_own_band(self):
        self.assertEqual(strengths(self.bar("42CrMo4+QT", 200, "tensile_strength=800")), (500, 800))
        self.assertEqual(strengths(self.bar("42CrMo4+QT", 10, "yield_strength=950")), (950, 1100))

    def test_with_no_size_the_weakest_is_taken(self):
        result = self.check(*STRESS, "material=42CrMo4+QT")
        self.assertEqual(strengths(result), (500, 750))
        self.assertIn("give stock_size", said(result))

    def test_beyond_the_table_strengths_fall_with_a_reservation(self):
        # EN 10250-3 has 460 and 700 for forgings of this steel from 250 to 500 mm.
        result = self.bar("42CrMo4+QT", 480)
        self.assertLess(given(result, "yield_strength"), 460)
        self.assertLess(given(result, "tensile_strength"), 700)
        self.assertIn("listed only up to 250 mm", said(result, "reservations"))

    def test_ring_grooves_of_din_471(self):
        for diameter, floor in [(3, 2.8), (6, 5.7), (14, 13.4), (27, 25.6), (52, 49), (85, 81.5),
                                (105, 101), (150, 145), (210, 204), (300, 292)]:
            shaft = ["shaft", f"segment.1.diameter={diameter}", "segment.1.length=100",
                     "bearing.1.at=0", "bearing.2.at=100", "ring_groove.1.at=50"]
            depth = given(self.check(*shaft), "ring_groove.1.depth")
            self.assertAlmostEqual(diameter - 2 * depth, floor)


class OwnTable(MaterialTest):
    def setUp(self):
        super().setUp()
        shutil.copytree(SAMPLE, "parts")
        Path("parts/shoulder.toml").write_text(PART)

    def test_it_is_found_beside_the_part_file_with_conditions_and_sizes(self):
        result = self.check("parts/shoulder.toml")
        self.assertEqual(strengths(result), (680, 920))
        self.assertEqual(given(result, "youngs_modulus"), 210000)
        self.assertIn("stock.csv, example figures", said(result, "conclusions"))
        self.assertEqual(strengths(self.check("parts/shoulder.toml", "D=40")), (780, 1020))
        plain = self.check("parts/shoulder.toml", "material=shaft steel", status=1)
        self.assertIn("weakest usual one, Shaft steel annealed", said(plain))

    def test_it_serves_every_key_of_a_material_and_comes_before_the_built_in_names(self):
        Path("own.csv").write_text(HEADINGS + "C45,steel,,,333,600\n")
        self.assertEqual(strengths(self.bar("C45", 25, "material_file=own.csv")), (333, 600))
        joint = ["bolted-joint", "thread=M12", "preload=10kN", "layer.1.thickness=30"]
        self.assertEqual(
            self.check(*joint, "layer.1.material=Housing iron",
                       "material_file=parts/stock.csv")["results"],
            self.check(*joint, "layer.1.youngs_modulus=110GPa",
                       "layer.1.poisson_ratio=0.26")["results"])

    def test_a_sweep_keeps_no_rows_from_an_earlier_table(self):
        sweep = ["sweep", "parts/shoulder.toml", "r=2,3", "-o", "r.csv"]
        self.trunnion(*sweep)
        self.trunnion(*sweep)
        table = Path("parts/stock.csv")
        table.write_text(table.read_text().replace("780", "78"))
        self.refuses(sweep, "r.csv", "other than this sweep")

    def test_the_worker_has_a_table_that_can_be_read_only_once(self):
        reader, writer = os.pipe()
        os.write(writer, Path("parts/stock.csv").read_bytes())
        os.close(writer)
        run = subprocess.run([TRUNNION, "verify", "parts/shoulder.toml", *QUICK, "--units", "us",
                              f"material_file=/dev/fd/{reader}", "-o", "out"],
                             pass_fds=[reader], capture_output=True, text=True)
        os.close(reader)
        self.assertEqual(run.returncode, 0, run.stderr)
        self.assertIn("example figures", Path("out/report.html").read_text())

    def test_the_worker_a_sweep_and_other_units_have_it(self):
        self.trunnion("verify", "parts/shoulder.toml", *QUICK, "--units", "us", "-o", "out")
        self.assertIn("stock.csv, example figures", Path("out/report.html").read_text())
        self.assertEqual(strengths(json.loads(Path("out/result.json").read_text())), (680, 920))
        self.trunnion("sweep", "parts/shoulder.toml", "moment=100Nm", "-o", "t.csv",
                      "material=Shaft steel annealed,Shaft steel QT")
        soft, hard = csv.DictReader(Path("t.csv").read_text(encoding="utf-8-sig").splitlines())
        factor = next(name for name in soft if "yield" in name)
        self.assertAlmostEqual(float(hard[factor]) / float(soft[factor]), 680 / 380, places=5)

    def test_an_exported_file_finds_it_from_anywhere_and_moves_with_it(self):
        expected = self.check("parts/shoulder.toml")["checks"]
        Path("elsewhere").mkdir()
        self.trunnion("export", "parts/shoulder.toml", "-o", "elsewhere/x.toml")
        self.assertEqual(self.check("elsewhere/x.toml")["checks"], expected)
        self.trunnion("export", "parts/shoulder.toml", "-o", "parts/x.toml")
        Path("parts").rename("moved")
        self.assertEqual(self.check("moved/x.toml")["checks"], expected)

    def test_it_is_listed(self):
        listed = self.json("list", "materials", "parts/stock.csv")["materials"]
        self.assertEqual(listed[0]["taken_as"], "Shaft steel annealed")

    def test_as_spreadsheets_save_it(self):
        german = TABLE.replace(",", ";").replace("0.", "0,")
        quoted = "\n".join(",".join(f'"{cell}"' for cell in line.split(","))
                           for line in TABLE.splitlines())
        for name, saved in {
                "byte-order mark": TABLE.replace("\n", "\r\n").encode("utf-8-sig"),
                "UTF-16 with tabs": TABLE.replace(",", "\t").encode("utf-16"),
                "semicolons": ("sep=;\nWerkstoffe für Wellen;;\n;;\n" + german).encode("cp1252"),
                "quotes": quoted.encode()}.items():
            with self.subTest(name):
                Path("parts/stock.csv").write_bytes(saved)
                self.assertEqual(strengths(self.check("parts/shoulder.toml")), (680, 920))

    def test_units_in_a_heading_or_a_cell(self):
        Path("own.csv").write_text("Name,Family,Yield strength (ksi),Tensile strength (ksi)\n"
                                   "X,steel,50,600 MPa\n")
        least, tensile = strengths(self.bar("X", 25, "material_file=own.csv"))
        self.assertAlmostEqual(least, 344.738, places=3)
        self.assertEqual(tensile, 600)

    def test_a_fault_names_the_file_the_line_and_the_cause(self):
        for text, *phrases in [
                (HEADINGS + "X,steel,,,700,600\n", "own.csv:2", "above tensile_strength"),
                (HEADINGS + "\nX,wood,,,300,600\n", "own.csv:3", "family = wood", "titanium"),
                (HEADINGS + "X,steel,,,,600\n", "own.csv:2", "yield_strength is missing"),
                (HEADINGS + "X,steel,,,high,600\n", "own.csv:2", "yield_strength = high"),
                (HEADINGS + "X,steel,,,300,1.100\n", "own.csv:2", "tensile_strength = 1.100"),
                (HEADINGS + "X,steel,,,300,5,600\n", "own.csv:2", "under no heading"),
                (HEADINGS + 2 * "X,steel,N,40,300,600\n", "own.csv:3", "same name"),
                (HEADINGS + "X,steel,N,,300,600\nX,steel,,,300,600\n", "own.csv:3", "condition"),
                (HEADINGS.replace("up_to", "size"), "own.csv:1", "unknown column 'size'"),
                (HEADINGS, "no material"), ("kind = 'shaft'\n", "not a table of materials")]:
            with self.subTest(text):
                Path("own.csv").write_text(text)
                self.refuses(["check", *STRESS, "material=X", "material_file=own.csv"], *phrases)
        self.refuses(["check", *STRESS, "material_file=none.csv"], "cannot read", "none.csv")


if __name__ == "__main__":
    unittest.main()
