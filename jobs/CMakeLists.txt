m204size_library(jobs USES cards devices)
