m204size_library(status
  SOURCES
    fullness.cpp
    history.cpp
    listing.cpp
    live_file.cpp
    remedy.cpp
    trend.cpp
  USES design
)
