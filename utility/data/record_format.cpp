#include "utility/data/byte_scan.hpp"
#include "utility/data/format.hpp"
#include "utility/data/numbers.hpp"

namespace m204::data {
namespace {

using design::ItemType;

struct Layout {
  const design::File& file;
  Framing framing;
  bool is_ebcdic;
  std::array<char, 256> to_latin1;
};

class RecordParser final : public ChunkParser {
 public:
  RecordParser(const Layout& layout, Batch& batch)
      : layout_(layout), batch_(batch), decoder_(layout.is_ebcdic), blank_(layout.is_ebcdic ? '\x40' : ' ') {}

  void parse(std::string_view chunk) override {
    if (items_.empty()) name_items();
    if (layout_.framing.descriptors) {
      const codepage::Unframed found = codepage::unframe(chunk, *layout_.framing.descriptors);
      for (const std::string_view record : found.records) read_record(record);
      chunk.remove_prefix(found.consumed);
      if (found.malformed) {
        batch_.fault(FaultKind::bad_descriptor);
        return;
      }
    } else {
      const std::size_t length = layout_.framing.record_length;
      for (; chunk.size() >= length; chunk.remove_prefix(length)) read_record(chunk.substr(0, length));
    }
    const bool is_end_mark = chunk.size() <= 2 && chunk.find_first_not_of("\x1A\r\n") == std::string_view::npos;
    if (!is_end_mark) batch_.fault(FaultKind::cut_record, 0, static_cast<Count>(chunk.size()));
  }

 private:
  struct Item {
    std::size_t column;
    std::size_t start;
    std::size_t length;
    std::size_t occurs;
    ItemType type;
    std::size_t scale;
    bool needs_translation;
  };

  void name_items() {
    const std::vector<design::LayoutItem>& cards = layout_.file.layout;
    std::unordered_map<std::string_view, bool> has_numbers;
    for (const design::LayoutItem& card : cards) has_numbers[card.name.value] |= card.type != ItemType::character;
    const auto size = [](Count count) { return static_cast<std::size_t>(count); };
    for (const design::LayoutItem& card : cards) {
      if (card.name.value.empty()) continue;
      const std::size_t column = batch_.column_named(card.name.value);
      // EBCDIC is as good as any code for telling values apart, so it is translated only where digits matter.
      const bool needs_translation = layout_.is_ebcdic && (!batch_.is_plain(column) || has_numbers[card.name.value]);
      items_.push_back({column, size(card.start), size(card.length), size(card.occurs), card.type, size(card.scale),
                        needs_translation});
    }
  }

  void read_record(std::string_view record) {
    for (const Item& item : items_) {
      // A variable record may end early; what it does not reach is absent.
      for (std::size_t start = item.start, left = item.occurs; left > 0 && start < record.size();
           --left, start += item.length) {
        const std::string_view bytes(record.data() + start, std::min(item.length, record.size() - start));
        if (item.type == ItemType::character) {
          read_text(item, bytes);
        } else {
          read_number(item, bytes);
        }
      }
    }
    batch_.end_record();
  }

  void read_text(const Item& item, std::string_view bytes) {
    const std::size_t size = unpadded_size(bytes.data(), bytes.size(), blank_);
    if (size == 0) return;
    const char* text = bytes.data();
    if (item.needs_translation) {
      if (translated_.size() < size + read_ahead) translated_.resize(size + read_ahead);
      std::transform(text, text + size, translated_.begin(),
                     [&](char byte) { return layout_.to_latin1[static_cast<unsigned char>(byte)]; });
      text = translated_.data();
    }
    batch_.add(item.column, text, size);
  }

  void read_number(const Item& item, std::string_view bytes) {
    if (bytes.size() < item.length) {
      batch_.fault(FaultKind::cut_item, item.column);
    } else if (const auto text = decoder_.decode(bytes, item.type, item.scale)) {
      batch_.add(item.column, text->data(), text->size());
    } else if (bytes.find_first_not_of(blank_) != std::string_view::npos &&
               bytes.find_first_not_of('\0') != std::string_view::npos) {
      // All blanks, or all zeros, is how a program leaves an item out.
      batch_.fault(item.type == ItemType::packed ? FaultKind::bad_packed : FaultKind::bad_zoned, item.column);
    }
  }

  const Layout& layout_;
  Batch& batch_;
  NumberDecoder decoder_;
  char blank_;
  std::vector<Item> items_;
  std::string translated_;
};

class RecordFormat final : public Format {
 public:
  explicit RecordFormat(const Layout& layout) : layout_(layout) {}

  [[nodiscard]] std::size_t whole_records(std::string_view bytes) const override {
    const Framing& framing = layout_.framing;
    return framing.descriptors ? codepage::unframe(bytes, *framing.descriptors).consumed
                               : bytes.size() / framing.record_length * framing.record_length;
  }
  [[nodiscard]] bool is_broken(std::string_view bytes) const override {
    return layout_.framing.descriptors && codepage::unframe(bytes, *layout_.framing.descriptors).malformed;
  }
  [[nodiscard]] bool is_text() const override { return false; }
  [[nodiscard]] std::unique_ptr<ChunkParser> parser(Batch& batch) const override {
    return std::make_unique<RecordParser>(layout_, batch);
  }

 private:
  Layout layout_;
};

}  // namespace

std::unique_ptr<Format> record_format(const design::File& file, const codepage::Encoding& encoding,
                                      const Framing& framing) {
  return std::make_unique<RecordFormat>(Layout{file, framing, encoding.is_ebcdic(), latin1_translation(encoding)});
}

}  // namespace m204::data
