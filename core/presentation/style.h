#pragma once

#include "core/model/project.h"
#include "core/presentation/figure.h"

// The keys of a style, and how their values are read. docs/style.md lists them.
namespace nines {

namespace stylekey {
/// Besides these there is "grey", which goes with any of them.
inline constexpr auto pagePresets = std::to_array<Choice>({{"screen", Tr::mark("Screen")},
                                                           {"paper", Tr::mark("Paper (85 mm, 8 pt)")},
                                                           {"thesis", Tr::mark("Thesis (150 mm, 10 pt)")},
                                                           {"slide", Tr::mark("Slide (300 mm, 16 pt)")}});
/// These three are in the order of their enumerations in figure.h.
inline constexpr auto legendPlaces = std::to_array<Choice>({{"below", Tr::mark("Below")},
                                                            {"above", Tr::mark("Above")},
                                                            {"right", Tr::mark("To the right")},
                                                            {"top-left", Tr::mark("Top left")},
                                                            {"top-right", Tr::mark("Top right")},
                                                            {"bottom-left", Tr::mark("Bottom left")},
                                                            {"bottom-right", Tr::mark("Bottom right")},
                                                            {"none", Tr::mark("None")}});
inline constexpr auto grids = std::to_array<Choice>({{"both", Tr::mark("Both ways")},
                                                     {"x", Tr::mark("Vertical lines")},
                                                     {"y", Tr::mark("Horizontal lines")},
                                                     {"none", Tr::mark("None")}});
inline constexpr auto dashes = std::to_array<Choice>({{"automatic", Tr::mark("Automatic")},
                                                      {"solid", Tr::mark("Solid")},
                                                      {"dashed", Tr::mark("Dashed")},
                                                      {"dotted", Tr::mark("Dotted")},
                                                      {"dash-dot", Tr::mark("Dash and dot")}});

/// "figure-2.title": a key that holds for one figure or table alone. They count from 0 here.
QString ofFigure(std::size_t figure, const QString& key);
QString ofTable(std::size_t table, const QString& key);
/// The start of the keys of a part of a figure: "series-1", "critical-1", "nominal-1", "guide-1", "region-1".
QString ofSeries(const Figure& figure, std::size_t series);
QString ofMarker(const Figure& figure, std::size_t marker);
QString ofGuide(std::size_t guide);
QString ofRegion(std::size_t region);
} // namespace stylekey

/// Throws unless the key is known and the value suits it.
void checkStyle(const QString& key, const QString& value);
/// From "KEY=VALUE" words, checked. A later one replaces an earlier, but presets add up.
StyleSettings parseStyle(const QStringList& words);

/// `own` over `defaults`, each with its presets spelt out beneath its other keys.
StyleSettings layered(const StyleSettings& defaults, const StyleSettings& own);
/// `changes` over a saved style, whose keys give way to a preset among the changes.
StyleSettings overridden(StyleSettings saved, const StyleSettings& changes);
/// Of a layered style, the keys that hold for one figure or table, without their prefix.
StyleSettings styleOfFigure(const StyleSettings& style, std::size_t figure);
StyleSettings styleOfTable(const StyleSettings& style, std::size_t table);

/// Sets a key for one figure, or with nothing removes it. The main figure's keys have no prefix where they can do
/// without, so that its table follows them.
void setFigureStyle(StyleSettings& style, std::size_t figure, const QString& key, const std::optional<QString>& value);
/// The last that the style names, or an empty string.
QString pagePresetOf(const StyleSettings& style);

/// Of a layered style.
PageStyle pageStyleOf(const StyleSettings& style);
/// For `Request::horizontalUnit`.
QString horizontalUnitOf(const Project& project, const StyleSettings& own);

/// Readers of values. Each gives nothing for a text that is no such value.
std::optional<double> styleNumber(const QString& text);
/// "85mm" or "6in", in millimetres.
std::optional<double> styleLength(const QString& text);
std::optional<unsigned> styleColour(const QString& text);
/// "0.3 0.8".
LabelPlace stylePlace(const QString& text);
std::optional<int> styleChoice(std::span<const Choice> choices, const QString& text);

/// A text as the user types it: "lambda_DCK" and "T_{mean}" have subscripts, "10^-3" a power, and "\n" breaks the line.
Label labelOfTyped(const QString& text);
/// What to type for that label.
QString typedText(const Label& label);

} // namespace nines
