m204size_library(output
  SOURCES
    completed_deck.cpp
    deck_editor.cpp
    json.cpp
    measured_statements.cpp
    records_out.cpp
    report.cpp
    report_allocation.cpp
    report_description.cpp
    report_profile.cpp
    report_status.cpp
    report_steps.cpp
    report_summary.cpp
    report_threads.cpp
  USES allocation profile reports status workarea nlohmann_json::nlohmann_json
)
