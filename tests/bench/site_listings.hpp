// Made-up listings of a site, for the benchmark.
#pragma once

#include <fmt/core.h>
#include <string>

namespace m204::bench {

// Every fifth file is unordered, and has deletes and a TABLEB. About one in ten comes near to filling.
inline std::string listing_of(int file, int day) {
  const bool is_unordered = file % 5 == 0;
  const int a_day = 1 + file % 17;
  const int pages = 4000 + 100 * file + a_day * day + day * file % 3;
  const int size = 4000 + 100 * file + a_day * (750 + 37 * (file % 50));
  const int deleted = is_unordered ? 30 * day : 0;
  std::string text = fmt::format("0OPEN F{0}\n0VIEW TABLES\n CURFILE  F{0}  CURRENT FILE\n", file);
  const auto add = [&](const char* name, int value) {
    text += fmt::format(" {:9}{:<12}WHAT THE COUNTER MEANS\n", name, value);
  };
  for (const char* name : {"ARETRIES", "CRETRIES", "BQLEN", "EXTNDEL", "ESIZE", "XSIZE"}) add(name, 0);
  for (const auto& [name, value] : {std::pair("FILEORG", is_unordered ? 0x24 : 0),
                                    {"ASTRPPG", 500},
                                    {"ATRPG", 1},
                                    {"FVFPG", 1},
                                    {"MVFPG", 2},
                                    {"BSIZE", size},
                                    {"BRECPPG", 100},
                                    {"BRESERVE", 60},
                                    {"BHIGHPG", pages},
                                    {"MSTRADD", 92 * pages + deleted},
                                    {"MSTRDEL", deleted},
                                    {"EXTNADD", day},
                                    {"CSIZE", 900},
                                    {"DSIZE", size / 2},
                                    {"DPGSRES", 40},
                                    {"DPGSUSED", pages / 3},
                                    {"OINODES", pages / 9},
                                    {"OINBYTES", pages / 9 * 4400},
                                    {"FREESIZE", 500}})
    add(name, value);
  if (is_unordered)
    text += fmt::format(
        "0TABLEB\n 300 AVG. FREE SPACE PER PAGE\n 8 AVG. FREE SLOTS PER PAGE\n {} NUMBER OF PAGES PROCESSED\n",
        pages + 1);
  return text + fmt::format("0TABLEC\n NUMBER OF SLOTS = 789300\n NUMBER OF SLOTS USED = {}\n", 10 * pages);
}

}  // namespace m204::bench
