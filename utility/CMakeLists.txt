add_subdirectory(design)
add_subdirectory(sizing)
