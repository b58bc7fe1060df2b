m204size_library(reports USES codepage fmt::fmt)
