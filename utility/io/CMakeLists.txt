m204size_library(io
  SOURCES
    environment.cpp
    system_environment.cpp
  USES cards Threads::Threads
)
