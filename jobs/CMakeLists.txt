m204size_library(jobs
  SOURCES
    hercules.cpp
    jcl_cards.cpp
    mvs.cpp
    names.cpp
    vm.cpp
    vse.cpp
    work_order.cpp
  USES cards devices
)
