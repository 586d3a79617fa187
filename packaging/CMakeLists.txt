include(GNUInstallDirs)

set(share ${CMAKE_INSTALL_DATADIR})
install(TARGETS nines)
install(TARGETS nines-gui DESTINATION libexec/nines)
install(FILES linux/nines.desktop DESTINATION ${share}/applications)
install(FILES linux/nines.mime.xml DESTINATION ${share}/mime/packages RENAME nines.xml)
install(FILES linux/org.nines.Nines.metainfo.xml DESTINATION ${share}/metainfo)
install(FILES linux/nines.bash DESTINATION ${share}/bash-completion/completions RENAME nines)
install(FILES linux/nines.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES ${PROJECT_SOURCE_DIR}/resources/icons/nines.svg DESTINATION ${share}/icons/hicolor/scalable/apps)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs/ DESTINATION ${share}/doc/nines)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/tests/data/failures/ DESTINATION ${share}/doc/nines/tutorial-data
    FILES_MATCHING REGEX "/(failures|censoring|repairs)\\.csv$")
install(FILES ${PROJECT_SOURCE_DIR}/LICENSE DESTINATION ${share}/doc/nines RENAME copyright)

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME nines)
set(CPACK_PACKAGE_CONTACT "The Nines maintainers")
set(CPACK_PACKAGE_DESCRIPTION "Draw Markov chains, stochastic reward nets, fault trees and block diagrams,
nest them, solve them, and export figures, tables and reports.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# What is loaded at run time, and so cannot be found from the executable.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "libmatio11, libqt6svg6, qt6-qpa-plugins, qt6-wayland, qt6-translations-l10n, fonts-dejavu-core")
include(CPack)
