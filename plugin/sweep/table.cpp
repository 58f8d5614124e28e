// SPDX-License-Identifier: GPL-2.0-or-later
#include "plugin/sweep/table.hpp"

#include <algorithm>
#include <charconv>
#include <cstring>

#include <fcntl.h>
#include <fmt/format.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include "analytic/core/errors.hpp"
#include "analytic/core/text.hpp"
#include "plugin/output/files.hpp"

namespace trunnion {
namespace {

constexpr size_t largest_table = size_t{1} << 30;

// RFC 4180. No cell has a line break, so a row is whole exactly when its line is.
std::string line_of(const Row& row) {
  std::string line;
  for (const std::string& cell : row) {
    line += cell.find_first_of(",\"") == std::string::npos
                ? cell
                : '"' + replaced(cell, "\"", "\"\"") + '"';
    line += ',';
  }
  line.back() = '\n';
  return line;
}

Row row_of(std::string_view line) {
  Row row(1);
  bool quoted = false;
  for (size_t i = 0; i < line.size(); ++i) {
    if (line[i] == '"' && !(quoted && line.substr(i).starts_with("\"\""))) {
      quoted = !quoted;
    } else if (line[i] == ',' && !quoted) {
      row.emplace_back();
    } else {
      row.back() += line[i];
      if (line[i] == '"') ++i;
    }
  }
  return row;
}

bool is_heading(const Row& row) { return row.front() == "point" && row.back() == "sweep"; }

// Where each of the columns `own` is in `all`, or all.size(). A name may be there twice, as a
// swept key and as a result.
std::vector<size_t> places_in(Row all, const Row& own) {
  std::vector<size_t> places;
  for (const std::string& name : own) {
    const auto found = std::ranges::find(all, name);
    places.push_back(found - all.begin());
    if (found != all.end()) *found = "\n";
  }
  return places;
}

// Those that `header` lacks go before its last, the fingerprint.
Row with_columns_of(Row header, const Row& other) {
  const std::vector<size_t> places = places_in(header, other);
  const size_t count = header.size();
  for (size_t i = 0; i < other.size(); ++i) {
    if (places[i] == count) header.insert(header.end() - 1, other[i]);
  }
  return header;
}

class Lock {
 public:
  explicit Lock(const std::filesystem::path& file) : _file(file) {
    std::error_code ignored;
    if (file.has_parent_path()) std::filesystem::create_directories(file.parent_path(), ignored);
    // Another shard's sort may replace the file while we wait for it.
    for (struct stat held{}, named{};; close(_descriptor)) {
      _descriptor = open(file.c_str(), O_RDWR | O_CREAT | O_APPEND | O_CLOEXEC, 0666);
      if (_descriptor < 0) fail();
      flock(_descriptor, LOCK_EX);
      if (fstat(_descriptor, &held) == 0 && stat(file.c_str(), &named) == 0 &&
          held.st_ino == named.st_ino)
        break;
    }
  }
  Lock(const Lock&) = delete;
  Lock& operator=(const Lock&) = delete;
  ~Lock() { close(_descriptor); }

  // Returns the length that is left.
  off_t drop_torn_line() const {
    const off_t length = lseek(_descriptor, 0, SEEK_END);
    off_t whole = length;
    for (char last = 0; whole > 0 && pread(_descriptor, &last, 1, whole - 1) == 1 && last != '\n';)
      --whole;
    if (whole < length && ftruncate(_descriptor, whole) != 0) fail();
    return whole;
  }

  void append(std::string_view text) const {
    while (!text.empty()) {
      const ssize_t count = write(_descriptor, text.data(), text.size());
      if (count <= 0) {
        const int cause = errno;
        drop_torn_line();
        errno = cause;
        fail();
      }
      text.remove_prefix(count);
    }
  }

 private:
  [[noreturn]] void fail() const {
    throw Failure(fmt::format("cannot write {}: {}", _file.string(), std::strerror(errno)));
  }

  std::filesystem::path _file;
  int _descriptor = -1;
};

}  // namespace

std::string text_cell(const std::string& text) {
  const std::string_view start = trimmed(text);
  return !start.empty() && std::string_view("=+-@").find(start.front()) != std::string_view::npos
             ? "'" + text
             : text;
}

SweepTable::SweepTable(std::filesystem::path file, Row header, std::string fingerprint)
    : _file(std::move(file)), _header(std::move(header)), _fingerprint(std::move(fingerprint)) {}

std::map<int, Row> SweepTable::parse(const std::string& content) {
  const auto refuse = [&] {
    throw InputError(
        fmt::format("{} holds something other than this sweep: another case, other ranges or "
                    "options, or edits. Name a new file, or remove this one",
                    _file.string()));
  };
  std::vector<std::string> lines = split(content, '\n');
  // The last is empty, or was cut short.
  if (lines.size() == 1 && !line_of(_header).starts_with(content)) refuse();
  lines.pop_back();
  // Shards' files that were joined with cat each bring a heading.
  for (const std::string& line : lines) {
    if (!line.starts_with("point,")) continue;
    const Row heading = row_of(line);
    if (!is_heading(heading) || (lines.size() == 1 && heading != _header)) refuse();
    _header = with_columns_of(_header, heading);
  }
  std::vector<size_t> places;
  std::map<int, Row> rows;
  for (const std::string& line : lines) {
    const Row row = row_of(line);
    if (is_heading(row)) {
      places = places_in(_header, row);
      continue;
    }
    int point = 0;
    std::from_chars(row[0].data(), row[0].data() + row[0].size(), point);
    if (row.size() != places.size() || row.back() != _fingerprint || point < 1) refuse();
    Row& kept = rows[point - 1] = Row(_header.size());
    for (size_t i = 0; i < row.size(); ++i) kept.at(places[i]) = row[i];
  }
  return rows;
}

void SweepTable::rewrite(const std::map<int, Row>& rows) const {
  std::string content = line_of(_header);
  for (const auto& [point, row] : rows) content += line_of(row);
  write_atomically(_file, content);
}

std::map<int, Row> SweepTable::read() {
  std::error_code ignored;
  if (std::filesystem::exists(_file, ignored) &&
      !std::filesystem::is_regular_file(_file, ignored)) {
    throw Failure("cannot write " + _file.string() + ": it is not a regular file");
  }
  const Lock lock(_file);
  const std::string content = read_file(_file, largest_table);
  std::map<int, Row> rows = parse(content);
  // New rows go under the last heading, which must therefore be ours.
  const size_t last_heading = content.rfind("\npoint,") + 1;
  if (!rows.empty() &&
      !std::string_view(content).substr(last_heading).starts_with(line_of(_header)))
    rewrite(rows);
  return rows;
}

void SweepTable::append(const Row& row) const {
  const Lock lock(_file);
  lock.append((lock.drop_torn_line() == 0 ? line_of(_header) : "") + line_of(row));
}

std::map<int, Row> SweepTable::sort() {
  const Lock lock(_file);
  std::map<int, Row> rows = parse(read_file(_file, largest_table));
  rewrite(rows);
  return rows;
}

}  // namespace trunnion
