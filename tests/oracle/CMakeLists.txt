m204size_library(oracle USES fmt::fmt)
