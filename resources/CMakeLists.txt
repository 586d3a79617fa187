# Icons, examples, translations and the manual are built into the executable, under :/icons, :/examples, :/i18n, :/docs.

file(GLOB_RECURSE files CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} icons/* examples/*)
qt_add_resources(nines_widgets resources PREFIX / FILES ${files})

file(GLOB_RECURSE pages CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/docs/*.md ${PROJECT_SOURCE_DIR}/docs/*.png)
qt_add_resources(nines_widgets manual PREFIX / BASE ${PROJECT_SOURCE_DIR} FILES ${pages})

qt_add_lrelease(nines_widgets TS_FILES ${PROJECT_SOURCE_DIR}/translations/nines_it.ts
    QM_FILES_OUTPUT_VARIABLE translations OPTIONS -silent)
qt_add_resources(nines_widgets translations PREFIX /i18n BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${translations})
