add_subdirectory(design)
add_subdirectory(sizing)
add_subdirectory(io)
add_subdirectory(allocation)
