// SPDX-License-Identifier: GPL-2.0-or-later
#include <fstream>
#include <map>

#include <gtest/gtest.h>
#include <unistd.h>

#include "analytic/core/cgroup.hpp"
#include "analytic/core/errors.hpp"
#include "analytic/core/stress.hpp"
#include "analytic/core/text.hpp"
#include "analytic/core/units.hpp"

namespace trunnion {
namespace {

using enum Dimension;

// The factors are NIST SP 811's.
TEST(Units, ReadsEngineersSpellings) {
  const std::vector<std::tuple<const char*, Dimension, double>> cases = {
      {"45", length, 45},
      {"45mm", length, 45},
      {" +1.75 in ", length, 44.45},
      {"3 m", length, 3000},
      {"2e-1 cm", length, 2},
      {"20 kN", force, 2e4},
      {"20KN", force, 2e4},
      {"−5 kgf", force, -49.03325},
      {"1 lbf", force, 4.448222},
      {"2 MN", force, 2e6},
      {"500 N*m", moment, 5e5},
      {"500 Nm", moment, 5e5},
      {"500 N·m", moment, 5e5},
      {"500 N-mm", moment, 500},
      {"2 kN m", moment, 2e6},
      {"1 lbf*ft", moment, 1355.818},
      {"1 in-lb", moment, 112.9848},
      {"63 kgf/mm2", stress, 617.819},
      {"207 GPa", stress, 207000},
      {"30 Msi", stress, 206842.7},
      {"24 Hz", speed, 1440},
      {"1 ksi", stress, 6.894757},
      {"5 N/mm²", stress, 5},
      {"5 N / mm^2", stress, 5},
      {"5 MN/m2", stress, 5},
      {"5 Mpa", stress, 5},
      {"12.5 kW", power, 12.5},
      {"1 hp", power, 0.7456999},
      {"90 %", ratio, 0.9},
      {"1 rad", angle, 57.29578},
      {"10 rad/s", speed, 95.49297}};
  for (const auto& [text, dimension, expected] : cases)
    EXPECT_NEAR(parse_value(text, dimension) / expected, 1, 1e-6) << text;
}

// The factors are NIST SP 811's, and each value is in the unit of output.
TEST(Units, OfEnergyHeatFlowAndRotation) {
  const std::vector<std::tuple<const char*, Dimension, double>> cases = {
      {"2 kJ", energy, 2000},
      {"5 N·m", energy, 5},
      {"1 ft-lbf", energy, 1.355818},
      {"1 kWh", energy, 3.6e6},
      {"2 h", Dimension::time, 7200},
      {"3 min", Dimension::time, 180},
      {"20 ms", Dimension::time, 0.02},
      {"80", temperature, 80},
      {"80 °C", temperature, 80},
      {"212 °F", temperature, 100},
      {"-40 deg F", temperature, -40},
      {"300 K", temperature, 26.85},
      {"18 °F", temperature_rise, 10},
      {"10 K", temperature_rise, 10},
      {"3 kg·m²", inertia, 3},
      {"500 kg mm2", inertia, 5e-4},
      {"1 lb*ft2", inertia, 0.04214011},
      {"20cP", viscosity, 20},
      {"20 mPa·s", viscosity, 20},
      {"0.02 Pa s", viscosity, 20},
      {"2e-8 MPa-s", viscosity, 20},
      {"2e-8 N-s/mm2", viscosity, 20},
      {"1 µreyn", viscosity, 6.894757},
      {"1 L/s", flow, 60},
      {"1 gal/min", flow, 3.785412},
      {"6 m3/h", flow, 100},
      {"1000 mm3/s", flow, 0.06},
      {"5000 N*mm/rad", torsional_stiffness, 5},
      {"1 N·m/deg", torsional_stiffness, 57.29578},
      {"1 lbf*in/rad", torsional_stiffness, 0.1129848}};
  for (const auto& [text, dimension, expected] : cases)
    EXPECT_NEAR(to_output(parse_value(text, dimension), dimension) / expected, 1, 1e-6) << text;
  for (const Dimension unclear :
       {energy, Dimension::time, inertia, viscosity, flow, torsional_stiffness})
    EXPECT_THROW(parse_value("5", unclear), InputError) << row_of(unclear).noun;
  const ShownUnits us(UnitSystem::us);
  EXPECT_EQ(with_unit(100, temperature), "212 degF");
  EXPECT_EQ(with_unit(10, temperature_rise), "18 degF");
}

TEST(Units, EveryDimensionReadsTheUnitsThatItWritesOrSuggests) {
  for (const DimensionRow& row : all_dimensions().subspan(1)) {
    SCOPED_TRACE(row.noun);
    const auto value_in = [&](std::string_view unit, double number) {
      return parse_value(std::to_string(number) + " " + std::string(unit), row.dimension);
    };
    EXPECT_EQ(value_in(row.internal_unit, 7), 7);
    EXPECT_EQ(to_output(value_in(row.output_unit, 7), row.dimension), 7);
    const ShownUnits us(UnitSystem::us);
    EXPECT_NEAR(to_shown(value_in(row.us_unit, 7), row.dimension), 7, 1e-9);
    for (const std::string& unit : split(replaced(std::string(row.examples), " or ", ", "), ','))
      EXPECT_NO_THROW(value_in(unit, 7)) << unit;
  }
}

TEST(Units, ReadsWhatIsPastedFromADocument) {
  const std::vector<std::tuple<const char*, Dimension, double>> cases = {
      {"Ø30", length, 30},
      {"⌀ 30 mm", length, 30},
      {"φ30", length, 30},
      {"2,5 mm", length, 2.5},
      {"0,500", length, 0.5},
      {",5", length, 0.5},
      {"5.", length, 5},
      {"1234,567", length, 1234.567},
      {"1.500", length, 1.5},
      {"1-1/2 in", length, 38.1},
      {"1 1/2\"", length, 38.1},
      {"1½″", length, 38.1},
      {"-3/8 in.", length, -9.525},
      {"-1-1/2in", length, -38.1},
      {"25 µm", length, 0.025},
      {"12 500 N", force, 12500},
      {"12\u202f500\u00a0N", force, 12500},
      {"12 500,250", force, 12500.25},
      {"1,250,000", force, 1.25e6},
      {"1,50,000 N", force, 1.5e5},
      {"1,500.5", force, 1500.5},
      {"1.500,5", force, 1500.5},
      {"12'500", force, 12500},
      {"12_500", force, 12500},
      {"– 4 kN", force, -4000},
      {"2.1×10⁵ N/mm²", stress, 2.1e5},
      {"2,1 x 10^5", stress, 2.1e5},
      {"2.1E+5", stress, 2.1e5},
      {"5 N·mm⁻²", stress, 5},
      {"5 N mm-2", stress, 5},
      {"10⁶", ratio, 1e6},
      {"10^3", ratio, 1000},
      {"5×10⁻¹²", ratio, 5e-12},
      {"1/32", ratio, 0.03125},
      {"500 KN-m", moment, 5e8},
      {"2 N×m", moment, 2000},
      {"2 N.m", moment, 2000},
      {"1 ft·lbf", moment, 1355.818},
      {"1440 1/min", speed, 1440},
      {"1440 min⁻¹", speed, 1440},
      {"1440 r.p.m.", speed, 1440},
      {"20º", angle, 20},
      {"1 PS", power, 0.7354988}};
  for (const auto& [text, dimension, expected] : cases)
    EXPECT_NEAR(parse_value(text, dimension) / expected, 1, 1e-6) << text;
}

TEST(Units, AConversionLandsOnTheRoundValue) {
  EXPECT_EQ(parse_value("0.057 m", length), 57);
  EXPECT_EQ(parse_value("1.75 in", length), 44.45);
  EXPECT_EQ(parse_value("57 %", ratio), 0.57);
}

TEST(Units, ShowsUsUnitsOnlyWhileAskedTo) {
  {
    const ShownUnits us(UnitSystem::us);
    EXPECT_EQ(with_unit(25.4, length), "1 in");
    EXPECT_EQ(with_unit(1000, force), "224.8 lbf");
    EXPECT_EQ(with_unit(100, stress), "14.5 ksi");
    EXPECT_EQ(with_unit(1000, moment), "8.851 lbf*in");
    EXPECT_EQ(with_unit(1, velocity), "196.9 ft/min");
    EXPECT_EQ(to_output(1000, moment), 1);
  }
  EXPECT_EQ(with_unit(25.4, length), "25.4 mm");
}

TEST(Units, RefusesWhatItCouldMisread) {
  const std::vector<std::pair<const char*, Dimension>> cases = {
      {"500", moment},    {"12", power},       {"20 mm", force},     {"nan", length},
      {"inf", length},    {"1e999", length},   {"1e308 m", length},  {"", length},
      {"1,500 N", force}, {"12 50 N", force},  {"1-1/2", length},    {"1-3/2 in", length},
      {"1/0", ratio},     {"1,2,5", length},   {"1.2.5", length},    {"30-40", length},
      {"2×3", length},    {"2.1×105", stress}, {"5²", length},       {"1e", length},
      {"Ø20", force},     {"20 kg", force},    {"1,500 000", force}, {"5 mN", force},
      {"5 mPa", stress},  {"5 mN*m", moment},  {"5 mW", power},      {"3 Mm", length},
      {"+-3", length},    {"0x10", length}};
  for (const auto& [text, dimension] : cases)
    EXPECT_THROW(parse_value(text, dimension), InputError) << text;
}

TEST(Text, PrintableKeepsUtf8AndDropsTheRest) {
  EXPECT_EQ(printable("Welle Ø30 軸"), "Welle Ø30 軸");
  EXPECT_EQ(printable("a\nb\x1b\xff\xc0\xaf"), "a?b????");
}

TEST(Text, SuggestsOnlyNearNames) {
  EXPECT_EQ(suggestion("raduis", {"length", "radius"}), " Did you mean 'radius'?");
  EXPECT_EQ(suggestion("colour", {"length", "radius"}), "");
}

// A mock of /proc and /sys.
class ControlGroups : public testing::Test {
 protected:
  void TearDown() override { std::filesystem::remove_all(root); }

  void write(const std::map<std::string, std::string>& files) const {
    for (const auto& [name, text] : files) {
      std::filesystem::create_directories((root / name).parent_path());
      std::ofstream(root / name) << text << '\n';
    }
  }

  const std::filesystem::path root =
      std::filesystem::temp_directory_path() / ("trunnion-cgroup-" + std::to_string(getpid()));
};

TEST_F(ControlGroups, Version2BindsAlongTheWholePath) {
  write({{"proc/self/cgroup", "0::/slurm/job:7/step"},
         {"sys/fs/cgroup/slurm/job:7/step/memory.max", "max"},
         {"sys/fs/cgroup/slurm/job:7/step/cpu.max", "max 100000"},
         {"sys/fs/cgroup/other/memory.max", "1"}});
  EXPECT_EQ(cgroup_free_bytes(root), std::nullopt);
  EXPECT_EQ(cgroup_cores(root), std::nullopt);
  write({{"sys/fs/cgroup/slurm/job:7/memory.max", "4000"},
         {"sys/fs/cgroup/slurm/job:7/memory.current", "1500"},
         {"sys/fs/cgroup/slurm/job:7/memory.stat", "anon 1000\ninactive_file 300\nactive_file 200"},
         {"sys/fs/cgroup/slurm/job:7/cpu.max", "400000 100000"},
         {"sys/fs/cgroup/slurm/memory.max", "9000"},
         {"sys/fs/cgroup/slurm/cpu.max", "250000 100000"}});
  EXPECT_EQ(cgroup_free_bytes(root), 3000);
  EXPECT_EQ(cgroup_cores(root), 3);
  write({{"sys/fs/cgroup/slurm/memory.current", "8000"},
         {"sys/fs/cgroup/slurm/job:7/step/cpu.max", "20000 100000"}});
  EXPECT_EQ(cgroup_free_bytes(root), 1000);
  EXPECT_EQ(cgroup_cores(root), 1);
  write({{"sys/fs/cgroup/slurm/job:7/step/memory.high", "600"}});
  EXPECT_EQ(cgroup_free_bytes(root), 600);
}

TEST_F(ControlGroups, Version1InAContainerThatSeesOnlyItsOwnGroup) {
  write({{"proc/self/cgroup", "4:memory:/docker/a/job\n3:cpuset:/\n2:cpu,cpuacct:/docker/a\n0::/"},
         {"proc/self/mountinfo",
          "35 31 0:32 /docker/a /cg/mem rw shared:9 - cgroup cgroup rw,memory\n"
          "36 31 0:33 /docker/a /cg/cpu,cpuacct rw - cgroup cgroup rw,cpu,cpuacct"},
         {"cg/mem/memory.limit_in_bytes", "9223372036854771712"},
         {"cg/cpu,cpuacct/cpu.cfs_quota_us", "-1"},
         {"cg/cpu,cpuacct/cpu.cfs_period_us", "50000"}});
  EXPECT_EQ(cgroup_free_bytes(root), std::nullopt);
  EXPECT_EQ(cgroup_cores(root), std::nullopt);
  write({{"cg/mem/job/memory.limit_in_bytes", "4000"},
         {"cg/mem/job/memory.usage_in_bytes", "1500"},
         {"cg/mem/job/memory.stat", "inactive_file 1\ntotal_inactive_file 500"},
         {"cg/cpu,cpuacct/cpu.cfs_quota_us", "100000"}});
  EXPECT_EQ(cgroup_free_bytes(root), 3000);
  EXPECT_EQ(cgroup_cores(root), 2);
}

TEST(Stress, PrincipalValuesOfAKnownTensor) {
  // [[2, 1, 1], [1, 2, 1], [1, 1, 2]] has eigenvalues 4, 1, 1.
  const auto [largest, middle, least] = principal_stresses({2, 2, 2, 1, 1, 1});
  EXPECT_NEAR(largest, 4, 1e-12);
  EXPECT_NEAR(middle, 1, 1e-7);
  EXPECT_NEAR(least, 1, 1e-7);
  EXPECT_NEAR(principal_stresses({0, 0, 0, 0, 5, 0})[2], -5, 1e-12);
  EXPECT_NEAR(von_mises({2, 2, 2, 1, 1, 1}), 3, 1e-12);
}

}  // namespace
}  // namespace trunnion
