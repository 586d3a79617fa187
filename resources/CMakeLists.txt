# Examples and translations are built into both programs, under :/examples and :/i18n, and icons and the manual into the
# one with the window, under :/icons and :/docs.

file(GLOB_RECURSE examples CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} examples/*)
qt_add_resources(nines_io examples PREFIX / FILES ${examples})

qt_add_lrelease(nines_io TS_FILES ${PROJECT_SOURCE_DIR}/translations/nines_it.ts
    QM_FILES_OUTPUT_VARIABLE translations OPTIONS -silent)
qt_add_resources(nines_io translations PREFIX /i18n BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${translations})

file(GLOB_RECURSE icons CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} icons/*)
qt_add_resources(nines_widgets icons PREFIX / FILES ${icons})

file(GLOB_RECURSE pages CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/docs/*.md ${PROJECT_SOURCE_DIR}/docs/*.png)
qt_add_resources(nines_widgets manual PREFIX / BASE ${PROJECT_SOURCE_DIR} FILES ${pages})
