m204size_library(devices)
