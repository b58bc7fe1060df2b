m204size_library(reports
  SOURCES
    listing.cpp
    printer.cpp
    table.cpp
  USES cards codepage
)
