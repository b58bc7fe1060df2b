m204size_library(cards USES codepage devices fmt::fmt Boost::headers)
