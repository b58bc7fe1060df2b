#include "tests/oracle/shapes.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <functional>

#include "tests/support/random.hpp"

namespace m204::test {
namespace {

// Gives the next occurrence's number.
using Numbers = std::function<Count(Count)>;

class FileMaker {
 public:
  FileMaker(std::uint64_t seed, Count records, const std::optional<Lifetime>& life)
      : random_(seed), records_(records), life_(life) {
    file_.manner.hash_seed = seed;
  }

  MadeFile make() {
    const Count kind = random_.between(1, 25);
    const bool is_sorted = life_ ? (life_->fileorg & 0x01) != 0 : kind <= 2;
    const bool is_hashed = life_ ? (life_->fileorg & 0x08) != 0 : kind == 3 || kind == 4;
    const bool has_group = !life_ && (kind == 5 || kind == 6);
    file_.fileorg = life_       ? life_->fileorg
                    : is_sorted ? 0x01
                    : is_hashed ? 0x08
                    : has_group ? 0x100
                                : random_.among({0, 0, 0, 0x24, 0x100, 0x200});
    file_.has_table_x = !is_sorted && !is_hashed && random_.one_in(3);
    file_.fixed_slots = file_.has_table_x && random_.one_in(8);
    file_.manner.online = records_ <= 1000000 && random_.one_in(7);
    file_.description =
        fmt::format("{} records, FILEORG X'{:X}'{}{}{}", records_, file_.fileorg, file_.has_table_x ? ", Table X" : "",
                    file_.fixed_slots ? ", RECRDOPT" : "", file_.manner.online ? ", online" : "");
    if (is_sorted || is_hashed) add_key(is_sorted);
    for (Count field = random_.between(1, 5); field > 0; --field) add_indexed_field();
    add_text();
    if (has_group) add_group();
    return std::move(file_);
  }

 private:
  void note(const std::string& text) { file_.description += "; " + text; }

  void add_key(bool is_sorted) {
    Column column{"ID", is_sorted ? Role::sort_key : Role::hash_key};
    column.digits = 8;
    const Count each = random_.among({1, 1, 2, 5});
    for (Count record = 0; record < records_; ++record) {
      column.add(record / each, 8);
      column.end_record();
    }
    note(fmt::format("{} to a key", each));
    file_.data.columns.push_back(std::move(column));
  }

  std::vector<Count> shuffled(Count count) {
    std::vector<Count> numbers;
    for (Count number = 0; number < count; ++number) {
      numbers.push_back(number);
      std::swap(numbers.back(), numbers[static_cast<std::size_t>(random_.between(0, number))]);
    }
    return numbers;
  }

  // Each value in `each` occurrences: in order, or at random.
  Numbers in_sets(Count each, Count occurrences, std::string& shape) {
    const bool is_in_order = random_.one_in(2);
    shape += is_in_order ? " in order" : " at random";
    if (is_in_order) return [=](Count index) { return index / each; };
    return [each, numbers = shuffled(occurrences)](Count index) {
      return numbers[static_cast<std::size_t>(index)] / each;
    };
  }

  Numbers zipf(Count values, std::string& shape) {
    const double exponent = static_cast<double>(random_.among({7, 10, 10, 13})) / 10;
    std::vector<double> sums;
    for (Count rank = 1; rank <= values; ++rank)
      sums.push_back((rank == 1 ? 0 : sums.back()) + std::pow(rank, -exponent));
    shape = fmt::format("Zipf {} of {}", exponent, values);
    return [this, sums, numbers = shuffled(values)](Count /*index*/) {
      return numbers[static_cast<std::size_t>(std::lower_bound(sums.begin(), sums.end(), random_.real() * sums.back()) -
                                              sums.begin())];
    };
  }

  // The runs are all of one length or vary about it, and each has a new value or one of a few.
  Numbers runs(std::string& shape) {
    const Count length = random_.on_log_scale(2, life_ ? std::min<Count>(20000, life_->loaded / 80) : 20000);
    const bool varies = random_.one_in(2);
    const Count values = random_.one_in(4) ? random_.on_log_scale(5, 2000) : 0;
    shape = fmt::format("runs of {}{}{}", varies ? "about " : "", length,
                        values > 0 ? fmt::format(" from {}", values) : "");
    return [=, left = Count{0}, number = Count{0}](Count /*index*/) mutable {
      if (left-- > 0) return number;
      left = varies ? random_.between(0, 2 * length - 2) : length - 1;
      return number = values > 0 ? random_.between(1, values) : number + 1;
    };
  }

  Numbers numbers_for(Count occurrences, std::string& shape) {
    const Count values =
        random_.on_log_scale(2, std::max<Count>(3, occurrences * (life_ ? life_->loaded : records_) / records_ / 2));
    switch (random_.between(1, 7)) {
      case 1:
        return in_sets(1, occurrences, shape = "unique");
      case 2:
        return in_sets(2, occurrences, shape = "paired");
      case 3:
        shape = fmt::format("even of {}", values);
        if (!random_.one_in(4)) return [=](Count /*index*/) { return random_.between(1, values); };
        shape += " in turn";
        return [=](Count index) { return index % values; };
      case 4:
        return zipf(values, shape);
      case 5: {
        const Count one_in = random_.on_log_scale(4, 500);
        shape = fmt::format("a default, and 1 in {} of {}", one_in, values);
        return [=](Count /*index*/) { return random_.one_in(one_in) ? random_.between(1, values) : 0; };
      }
      default:
        return runs(shape);
    }
  }

  void add_indexed_field() {
    Column column{fmt::format("K{}", file_.data.columns.size())};
    column.key = random_.one_in(2);
    column.ordered = !column.key || random_.one_in(8);
    column.immed = random_.among({1, 1, 1, 1, 0, 2, 10});
    column.splitpct = file_.manner.online ? random_.among({50, 50, 70, 90}) : 50;
    const Count eighths = random_.among({8, 8, 8, 8, 8, 1, 4, 20});  // Occurrences in eight records.
    std::vector<Count> counts;
    Count occurrences = 0;
    for (Count record = 0; record < records_; ++record)
      occurrences += counts.emplace_back((eighths + random_.between(0, 7)) / 8);
    std::string shape;
    const Numbers next = numbers_for(occurrences, shape);
    std::vector<Count> numbers;
    numbers.reserve(static_cast<std::size_t>(occurrences));
    for (Count index = 0; index < occurrences; ++index) numbers.push_back(next(index));
    const Count highest = *std::max_element(numbers.begin(), numbers.end());
    column.digits = std::to_string(highest).size();
    const Count shortest = std::max(static_cast<Count>(column.digits), random_.between(2, 14));
    const Count lengths = random_.among({1, 1, 9});
    const Count kind = random_.between(1, 12);
    column.invisible = kind == 1;
    column.coded = kind <= 3 && !column.invisible && highest < 5000;
    column.preallocated = kind == 4 && eighths <= 8 ? shortest + lengths - 1 : 0;
    auto number = numbers.begin();
    for (const Count count : counts) {
      for (const auto end = number + count; number != end; ++number)
        column.add(*number, shortest + *number * 7 % lengths);
      column.end_record();
    }
    note(fmt::format("{}{} x{} {}", column.key ? "KEY" : "",
                     column.ordered ? fmt::format("ORD({},{})", column.immed, column.splitpct) : "",
                     static_cast<double>(eighths) / 8, shape));
    file_.data.columns.push_back(std::move(column));
  }

  // The length of the text of the record that stands so far through the file.
  std::function<double(double)> lengths_about(double mean, std::string& shape) {
    switch (random_.between(1, life_ ? 4 : 5)) {
      case 1:
        shape = "fixed";
        return [=](double /*place*/) { return mean; };
      case 2: {
        const double sigma = 0.2 + 0.8 * random_.real();
        shape = fmt::format("log-normal {:.1f}", sigma);
        return [=](double /*place*/) {
          return mean * std::min(10.0, std::exp(sigma * random_.normal() - sigma * sigma / 2));
        };
      }
      case 3: {
        const Count one_in = random_.between(2, 10);
        const auto times = static_cast<double>(random_.between(2, 10));
        shape = fmt::format("bimodal, 1 in {} x{}", one_in, times);
        return [=](double /*place*/) {
          return mean * (random_.one_in(one_in) ? times : 1) / (1 + (times - 1) / static_cast<double>(one_in));
        };
      }
      case 4: {
        const double share = 0.1 + 0.8 * random_.real();
        shape = fmt::format("optional {:.1f}", share);
        return [=](double /*place*/) { return random_.real() < share ? mean / share : 0; };
      }
      default: {
        const double swing = (0.2 + 0.7 * random_.real()) * (random_.one_in(4) ? -1 : 1);
        shape = fmt::format("drifting {:+.1f}", swing);
        return [=](double place) { return mean * (1 + swing * (2 * place - 1)) * (0.9 + 0.2 * random_.real()); };
      }
    }
  }

  // In pieces, as a repeated field.
  void add_text() {
    const Count mean = random_.on_log_scale(15, std::clamp<Count>(60000000 / records_, 60, 3000));
    const Count piece = random_.among({40, 120, 250});
    std::string shape;
    const auto length_at = lengths_about(static_cast<double>(mean), shape);
    Column column{"TEXT"};
    for (Count record = 0; record < records_; ++record) {
      for (Count left = std::llround(length_at(static_cast<double>(record) / static_cast<double>(records_))); left > 0;
           left -= piece)
        column.add(0, std::min(left, piece));
      column.end_record();
    }
    note(fmt::format("text {} {}", mean, shape));
    file_.data.columns.push_back(std::move(column));
    // So that no record is empty.
    Column flag{"FLAG"};
    for (Count record = 0; record < records_; ++record) {
      flag.add(random_.between(0, 9), 1);
      flag.end_record();
    }
    file_.data.columns.push_back(std::move(flag));
  }

  void add_group() {
    std::vector<Column> members{
        {"PART", Role::group_member, true}, {"NOTE", Role::group_member}, {"MORE", Role::group_member}};
    members[0].digits = 4;
    const Count most = random_.between(1, 4);
    const Count longest = records_ > 100000 ? 10 : random_.among({20, 255});
    for (Count record = 0; record < records_; ++record) {
      for (Count left = random_.between(0, most); left > 0; --left) {
        members[0].add(random_.between(0, 9999), 6);
        for (const std::size_t member : {1U, 2U}) members[member].add(0, random_.between(longest * 9 / 10, longest));
      }
      for (Column& member : members) member.end_record();
    }
    note(fmt::format("up to {} groups of {}", most, longest));
    for (Column& member : members) file_.data.columns.push_back(std::move(member));
  }

  Random random_;
  Count records_;
  std::optional<Lifetime> life_;
  MadeFile file_;
};

}  // namespace

Count variation_of(const MadeFile& file) {
  Count fixed_part = 5;
  for (const Column& column : file.data.columns) fixed_part += column.preallocated;
  std::vector<Count> sizes;
  Count total = 0;
  Count shortest = 1000000;
  Count longest = 0;
  for (std::size_t record = 0; record < file.data.records(); ++record) {
    stored_sizes(file.data, record, (file.fileorg & 0x100) != 0, sizes);
    Count length = fixed_part;
    for (const Count size : sizes) length += size;
    total += length;
    shortest = std::min(shortest, length);
    longest = std::max(longest, length);
  }
  const auto records = static_cast<Count>(file.data.records());
  return std::min<Count>(1000,
                         (std::max(longest * records - total, total - shortest * records) * 100 + total - 1) / total);
}

std::string MadeFile::deck(const std::string& file_operands) const {
  return fmt::format(
      "CREATE FILE F\nPARAMETER FILEORG={}{}{}\nEND\nOPEN F\nIN F INITIALIZE\n{}ESTIMATE FILE F (UPDATES={} "
      "VARIATION={} {})\n",
      fileorg, has_table_x ? "" : ",XSIZE=0", fixed_slots ? ",RECRDOPT=1" : "", data.definitions(),
      manner.online ? "ONLINE" : "DEFERRED", variation, file_operands);
}

std::string MadeFile::estimates_deck() const {
  const auto records = static_cast<double>(data.records());
  std::string cards = deck(fmt::format("RECORDS={}", data.records()));
  if (data.has_group())
    cards += fmt::format("ESTIMATE FIELD G (PERRECORD={:.6f})\n",
                         static_cast<double>(data.columns.back().values.size()) / records);
  for (const Column& column : data.columns) {
    const auto occurrences = static_cast<double>(column.values.size());
    double bytes = 0;
    for (const Value& value : column.values) bytes += value.length;
    const bool is_unique = column.distinct() == static_cast<Count>(column.values.size());
    const std::string values = !column.is_counted() ? ""
                               : is_unique          ? " VALUES=UNIQUE"
                                                    : fmt::format(" VALUES={}", column.distinct());
    cards += fmt::format("ESTIMATE FIELD {} (LENGTH={:.4f} PERRECORD={:.6f}{})\n", column.name, bytes / occurrences,
                         occurrences / records, values);
  }
  return cards;
}

MadeFile make_file(std::uint64_t seed, Count records, const std::optional<Lifetime>& life) {
  MadeFile file = FileMaker(seed, records, life).make();
  // Some VARIATION is what asks for a Table X.
  file.variation = std::max<Count>(file.has_table_x ? 1 : 0, variation_of(file));
  return file;
}

}  // namespace m204::test
