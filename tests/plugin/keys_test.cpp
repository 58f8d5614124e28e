// SPDX-License-Identifier: GPL-2.0-or-later
#include "plugin/kinds/kit/keys.hpp"

#include <gtest/gtest.h>

#include "analytic/core/errors.hpp"
#include "analytic/core/text.hpp"
#include "plugin/input/named_files.hpp"
#include "plugin/output/files.hpp"
#include "plugin/worker/job.hpp"

namespace trunnion {

namespace {

namespace trial_key {

enum class Hand { left, right };

constexpr NumberKey force{.name = "force", .help = "on it", .dimension = Dimension::force};
constexpr NumberKey mass{.name = "mass", .help = "on it", .dimension = Dimension::mass};
constexpr CountKey coils{.name = "coils", .help = "in it", .most = 50, .fallback = 8};
constexpr FlagKey peened{.name = "peened", .help = "or not", .otherwise = true};
// The words are not in the order of the enumeration.
constexpr ChoiceKey<Hand> hand{
    .name = "hand", .help = "of it", .words = {{"right", Hand::right}, {"left", Hand::left}}};
constexpr PathKey drawing{.name = "drawing", .help = "of it", .largest_file = 300};

const Schema schema{table_of(force, mass, coils, peened, hand, drawing)};

Inputs inputs_of(const std::vector<Entry>& entries, const std::string& folder = "") {
  return {schema,
          with_named_files(schema, {.kind = "trial", .entries = entries, .folder = folder})};
}

}  // namespace trial_key

void expect_input_error(const std::function<void()>& action, const std::string& phrase) {
  try {
    action();
    ADD_FAILURE() << "no error with: " << phrase;
  } catch (const InputError& error) {
    EXPECT_NE(std::string(error.what()).find(phrase), std::string::npos) << error.what();
  }
}

TEST(Keys, GiveTheirValuesOrTheirDefaults) {
  using namespace trial_key;
  const Inputs full =
      inputs_of({{"force", "2 kN"}, {"coils", "12"}, {"peened", "no"}, {"hand", "LEFT"}});
  EXPECT_EQ(read(full, force), 2000);
  EXPECT_EQ(read(full, coils), 12);
  EXPECT_FALSE(read(full, peened));
  EXPECT_EQ(read(full, hand), Hand::left);

  Inputs none = inputs_of({});
  EXPECT_EQ(read_optional(none, force), std::nullopt);
  EXPECT_EQ(read_optional(none, coils), 8);
  EXPECT_TRUE(read(none, peened));
  expect_input_error([&] { read(none, hand); }, "hand is missing: of it");
  EXPECT_EQ(read_or(none, hand, Hand::right), Hand::right);
  EXPECT_EQ(none.text("hand"), "right");
  EXPECT_EQ(read_or(none, force, 5), 5);
  EXPECT_FALSE(given(none, force));
}

TEST(Keys, RefuseWhatTheirTypesDoNotAllow) {
  using namespace trial_key;
  expect_input_error([] { inputs_of({{"coils", "7.5"}}); }, "coils = 7.5: must be a whole number");
  expect_input_error([] { inputs_of({{"coils", "51"}}); }, "from 1 to 50");
  expect_input_error([] { inputs_of({{"force", "-1"}}); }, "greater than 0");
  expect_input_error([] { inputs_of({{"hand", "lfet"}}); }, "must be one of right, left");
  constexpr NumberKey stray{.name = "stray", .help = "in no table"};
  EXPECT_THROW(read(inputs_of({}), stray), std::logic_error);
}

TEST(Keys, OneOfTwoMustBeGiven) {
  using namespace trial_key;
  EXPECT_EQ(one_of(inputs_of({{"mass", "3"}}), force, mass), mass);
  EXPECT_EQ(one_of(inputs_of({{"force", "3"}}), force, mass), force);
  expect_input_error([] { one_of(inputs_of({}), force, mass); }, "give either this or mass");
  expect_input_error(
      [] {
        one_of(inputs_of({{"force", "3"}, {"mass", "3"}}), force, mass);
      },
      "force = 3: give either");
}

std::string every_byte() {
  std::string bytes;
  for (int byte = 0; byte < 256; ++byte) bytes += static_cast<char>(byte);
  return bytes;
}

TEST(Keys, APathStartsAtThePartFilesFolder) {
  using namespace trial_key;
  const Staging staging(std::filesystem::temp_directory_path());
  const std::filesystem::path folder = staging.scratch(std::string(220, 'x'));
  std::filesystem::create_directory(folder);
  write_file(folder / "a.bin", every_byte());
  write_file(folder / "large.bin", std::string(301, ' '));

  const Inputs inputs = inputs_of({{"drawing", "a.bin", "part.toml:3"}}, folder);
  EXPECT_EQ(read(inputs, drawing).path, folder / "a.bin");
  EXPECT_EQ(*read(inputs, drawing).bytes, every_byte());
  expect_input_error([&] { inputs_of({{"drawing", "a.bin"}}, folder); }, "cannot read");
  expect_input_error(
      [&] {
        inputs_of({{"drawing", "large.bin", "part.toml:3"}}, folder);
      },
      "larger than");
  expect_input_error([] { read(inputs_of({}), drawing); }, "drawing is missing");
}

TEST(Job, CarriesItsFolderAndItsFilesByteForByte) {
  const Job sent{.files = {"\xE9.step"},
                 .folder = "caf\xE9/\"a\"\n",
                 .inputs = {{"/\xFF/ä.bin", std::make_shared<const std::string>(every_byte())}}};
  const std::string line = encoded(sent);
  EXPECT_EQ(line.find('\n'), std::string::npos);
  const Job got = decoded_job(line);
  EXPECT_EQ(got.files, sent.files);
  EXPECT_EQ(got.folder, sent.folder);
  ASSERT_EQ(got.inputs.size(), 1);
  EXPECT_EQ(got.inputs[0].path, sent.inputs[0].path);
  EXPECT_EQ(*got.inputs[0].bytes, every_byte());
}

}  // namespace

}  // namespace trunnion
