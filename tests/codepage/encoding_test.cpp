#include "codepage/detect.hpp"
#include "codepage/text.hpp"
#include "tests/support/harness.hpp"

namespace m204::test {
namespace {

TEST(Encoding, IconvAgreesWithIcuOnEveryPage) {
  std::vector<int> ccsids(codepage::ebcdic_ccsids.begin(), codepage::ebcdic_ccsids.end());
  ccsids.push_back(codepage::windows_ccsid);
  ASSERT_EQ(ccsids.size(), 22U);
  for (const int ccsid : ccsids) {
    const codepage::ByteTable icu = codepage::byte_table_from_icu(ccsid).value();
    const codepage::ByteTable iconv = codepage::byte_table_from_iconv(ccsid).value();
    for (std::size_t byte = 0; byte < 256; ++byte)
      EXPECT_EQ(icu[byte], iconv[byte]) << "page " << ccsid << " byte " << byte;
  }
}

TEST(Encoding, PutsVariantCharactersWhereIbmDoes) {
  EXPECT_EQ(encoded("$#@[^", "037"), "\x5B\x7B\x7C\xBA\xB0");
  EXPECT_EQ(encoded("$#@[^", "IBM-1047"), "\x5B\x7B\x7C\xAD\x5F");
  EXPECT_EQ(encoded("$#@\u00A7", "cp273"), "\x5B\x7B\xB5\x7C");
  EXPECT_EQ(encoded("\u20AC", "1140"), "\x9F");
  EXPECT_EQ(encoded("\u20AC", "1142"), "\x5A");
  EXPECT_EQ(encoded("\n", "1047"), "\x15");
}

TEST(Encoding, NeverSubstitutesOrDropsACharacter) {
  for (const char* text : {"\u20AC", "\u200B", "\uFEFF", "\u4E2D"})
    EXPECT_FALSE(codepage::Encoding::named("037").value().encode(text));
  EXPECT_FALSE(codepage::Encoding::named("037,swaplfnl"));
  EXPECT_FALSE(codepage::Encoding::named("930"));
}

TEST(Encoding, IsDetected) {
  const std::string text = "CREATE FILE F\n* caf\u00E9\n";
  const auto detected = [](const std::string& bytes) { return codepage::detect(bytes, std::nullopt).encoding.name(); };
  EXPECT_EQ(detected(text), "UTF-8");
  EXPECT_EQ(detected(encoded(text, "LATIN-1")), "WINDOWS-1252");
  EXPECT_EQ(detected(encoded(text, "UTF-16LE")), "UTF-16LE");
  EXPECT_EQ(detected("\xFE\xFF" + encoded(text, "UTF-16BE")), "UTF-16BE");
  EXPECT_EQ(detected(encoded(text, "1047")), "IBM-1047");
  EXPECT_EQ(detected(encoded(as_cards(text), "037")), "IBM-037");
}

TEST(Text, CountsColumnsNotBytes) {
  EXPECT_EQ(codepage::width("gr\u00F6\u00DFe"), 5U);
  EXPECT_EQ(codepage::first_columns("gr\u00F6\u00DFe", 3), "gr\u00F6");
  EXPECT_EQ(codepage::upper("gr\u00F6\u00DFe \u00F7"), "GR\u00D6\u00DFE \u00F7");
  EXPECT_EQ(codepage::printable("a\x1B[2J\xFF\xC2\x85"), "a?[2J??");
}

}  // namespace
}  // namespace m204::test
