m204size_library(allocation
  SOURCES
    deck_job.cpp
    given_space.cpp
    namer.cpp
    plan.cpp
    site.cpp
    target.cpp
    volumes.cpp
  USES design jobs
)
