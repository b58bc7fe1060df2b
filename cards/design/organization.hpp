// The fixed figures of a Model 204 file, and those that follow from FILEORG. Each is named only here.
#pragma once

#include "cards/base/ratio.hpp"

namespace m204::design {

inline constexpr Count usable_page_bytes = 6144;
inline constexpr Count segment_records = 49152;
inline constexpr Count cells_per_page = 877;  // Of Table C.
inline constexpr Count control_table_pages = 8;
inline constexpr Count longest_value = 255;
inline constexpr Count most_plain_record_numbers = 16777216;  // Without X'200'; also the most pages of a table.
inline constexpr Count most_record_numbers = 3 * most_plain_record_numbers;
inline constexpr Count most_plain_fields = 4000;  // Without X'100'.
inline constexpr Count most_fields = 32000;
inline constexpr Count most_members = 254;  // Of a group.
inline constexpr Count least_plain_table_e = 20;
inline constexpr Count most_fixed_slots = 1022;  // BRECPPG with RECRDOPT.

// CREATE sets DPGSRES to one page in 50 and 2 more, but to 40 at most.
struct DefaultReserve {
  static constexpr Count one_in = 50;
  static constexpr Count more = 2;
  static constexpr Count most = 40;
};

namespace openctl {
inline constexpr Count is_public = 0x80;
inline constexpr Count is_semipublic = 0x40;
inline constexpr Count record_security = 0x20;
}  // namespace openctl

inline constexpr Count privdef_file_manager = 0x8000;
inline constexpr Count frcvopt_needs_recovery = 0xC0;  // No update without roll-forward logging, or checkpoints.
inline constexpr Count fopt_time_stamps = 0x10;        // It cannot be set at CREATE.
inline constexpr Count most_dictionary_block = 255;    // PDSIZE

// What FILEORG, with the bits that it implies, means for storage.
struct Organization {
  static constexpr Count reuse_bit = 0x04;
  static constexpr Count unordered_bit = 0x20;
  static constexpr Count length_bytes_bit = 0x80;
  static constexpr Count large_bit = 0x200;

  Count bits = 0;

  [[nodiscard]] constexpr bool has(Count bit) const { return (bits & bit) != 0; }
  [[nodiscard]] constexpr bool sorted() const { return has(0x01); }
  [[nodiscard]] constexpr bool key_required() const { return has(0x02); }
  [[nodiscard]] constexpr bool reuses_numbers() const { return has(reuse_bit); }
  [[nodiscard]] constexpr bool hashed() const { return has(0x08); }
  [[nodiscard]] constexpr bool keyed() const { return sorted() || hashed(); }
  [[nodiscard]] constexpr bool unordered() const { return has(unordered_bit) || (reuses_numbers() && !keyed()); }
  [[nodiscard]] constexpr bool enhanced() const { return has(0x100); }
  [[nodiscard]] constexpr bool length_bytes() const { return has(length_bytes_bit) || enhanced(); }
  [[nodiscard]] constexpr bool large() const { return has(large_bit); }

  [[nodiscard]] constexpr Count record_numbers() const {
    return large() ? most_record_numbers : most_plain_record_numbers;
  }
  // The limit on ATRPG x ASTRPPG.
  [[nodiscard]] constexpr Count dictionary_slots() const { return enhanced() ? most_fields : most_plain_fields; }
  // An unordered file's pages also hold a link for the reuse queue.
  [[nodiscard]] constexpr Count record_page_bytes() const { return usable_page_bytes - (unordered() ? 8 : 4); }
  // The record's pointer on its page, its extension pointer, and with X'100' a field group counter.
  [[nodiscard]] constexpr Count record_overhead(bool has_table_x) const {
    return 2 + (has_table_x || large() ? 4 : 3) + (enhanced() ? 4 : 0);
  }
  // A string's field code and length byte.
  [[nodiscard]] constexpr Count string_prefix() const { return enhanced() ? 4 : 3; }
  [[nodiscard]] constexpr Count number_prefix() const { return length_bytes() ? string_prefix() : 2; }
};

}  // namespace m204::design
