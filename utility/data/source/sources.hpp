// The data as the parsers take it: as divided records, or as lines.
#pragma once

#include <array>

#include "codepage/detect.hpp"
#include "utility/data/source/open_request.hpp"
#include "utility/io/streams.hpp"

namespace m204::data {

// A byte for each byte of a single-byte encoding: ASCII as itself, and no two alike.
std::array<char, 256> latin1_translation(const codepage::Encoding& encoding);

std::unique_ptr<io::ByteSource> from_utf16(std::unique_ptr<io::ByteSource> source, const codepage::Encoding& encoding);

// A record that is several times `length` is a block of such records.
std::string cut_at(std::string_view divided, std::size_t length);

// As codepage::for_each_record reads them, without those that SKIP and TRAILER pass over. Refuses a broken or cut
// record, and one that is longer than LRECL.
std::unique_ptr<io::ByteSource> as_records(std::unique_ptr<io::ByteSource> source, const codepage::Framing& framing,
                                           bool counts_characters, const OpenRequest& opening);

// The text as lines that end in a line feed: in UTF-8 if it was Unicode, and else a byte to a character.
// With no framing, it has line ends of its own.
std::unique_ptr<io::PeekedSource> as_lines(std::unique_ptr<io::PeekedSource> source, const codepage::Encoding& encoding,
                                           const std::optional<codepage::Framing>& framing, const OpenRequest& opening);

// With one byte in place of each `text`.
std::unique_ptr<io::ByteSource> with_replaced(std::unique_ptr<io::ByteSource> source, const std::string& text,
                                              char byte);

}  // namespace m204::data
