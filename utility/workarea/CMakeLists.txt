m204size_library(workarea
  SOURCES
    costs.cpp
    work_area.cpp
  USES sizing
)
