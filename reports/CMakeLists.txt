m204size_library(reports USES cards codepage)
