m204size_library(devices
  SOURCES
    device.cpp
    space.cpp
    volume_pool.cpp
)
