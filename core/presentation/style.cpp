#include "core/presentation/style.h"

#include "core/expression/names.h"
#include "core/presentation/axis_unit.h"
#include "core/support/numbers.h"

#include <QRegularExpression>

#include <algorithm>
#include <cmath>

namespace nines {
namespace {

enum class StyleValue {
    Text,
    Unit,
    Limit,
    Length,
    FontSize,
    Digits,
    Presets,
    YesNo,
    Legend,
    Grid,
    Colour,
    Dashes,
    Place
};

struct StyleKey {
    const char* name; ///< N stands for a number from 1
    StyleValue value;
    bool isOfOneFigure = false; ///< without a prefix it is about the main figure, and would be wrong for the others
};

constexpr auto styleKeys = std::to_array<StyleKey>({
    {"title", StyleValue::Text, true},
    {"subtitle", StyleValue::Text, true},
    {"x-label", StyleValue::Text, true},
    {"y-label", StyleValue::Text, true},
    {"scale-label", StyleValue::Text, true},
    {"x-unit", StyleValue::Unit},
    {"y-unit", StyleValue::Unit},
    {"scale-unit", StyleValue::Unit},
    {"x-min", StyleValue::Limit, true},
    {"x-max", StyleValue::Limit, true},
    {"y-min", StyleValue::Limit, true},
    {"y-max", StyleValue::Limit, true},
    {"width", StyleValue::Length},
    {"height", StyleValue::Length},
    {"font", StyleValue::Text},
    {"font-size", StyleValue::FontSize},
    {"digits", StyleValue::Digits},
    {"preset", StyleValue::Presets},
    {"titles", StyleValue::YesNo},
    {"colours", StyleValue::YesNo},
    {"results", StyleValue::YesNo},
    {"legend", StyleValue::Legend},
    {"grid", StyleValue::Grid},
    {"series-N-name", StyleValue::Text, true},
    {"series-N-colour", StyleValue::Colour, true},
    {"series-N-dashes", StyleValue::Dashes, true},
    {"critical-N-text", StyleValue::Text, true},
    {"critical-N-at", StyleValue::Place, true},
    {"optimum-N-text", StyleValue::Text, true},
    {"optimum-N-at", StyleValue::Place, true},
    {"nominal-N-text", StyleValue::Text, true},
    {"nominal-N-at", StyleValue::Place, true},
    {"guide-N-text", StyleValue::Text, true},
    {"guide-N-at", StyleValue::Place, true},
    {"region-N-text", StyleValue::Text, true},
    {"column-N-name", StyleValue::Text, true},
});

constexpr auto namedColours = std::to_array<std::pair<const char*, unsigned>>({{"black", 0x000000},
                                                                               {"grey", 0x707070},
                                                                               {"blue", 0x1f62c9},
                                                                               {"orange", 0xd2691e},
                                                                               {"green", 0x1b7f4b},
                                                                               {"red", 0xc0302b},
                                                                               {"purple", 0x8e44ad},
                                                                               {"teal", 0x0e8a99},
                                                                               {"brown", 0x8b5a2b},
                                                                               {"pink", 0xc2377a}});
constexpr auto yesOrNo = std::to_array<Choice>({{"no", ""}, {"yes", ""}});

QString withoutPrefix(QString key) {
    static const QRegularExpression prefix(R"(^(figure|table)-[1-9]\d*\.)");
    return key.remove(prefix);
}

const StyleKey* findStyleKey(const QString& key) {
    static const QRegularExpression number(R"(-[1-9]\d*-)");
    const QString name = withoutPrefix(key).replace(number, "-N-");
    const auto* found =
        std::ranges::find_if(styleKeys, [&](const StyleKey& k) { return name == QLatin1String(k.name); });
    return found == styleKeys.end() || key.contains("-N-") ? nullptr : found;
}

QStringList presetsIn(const QString& text) {
    static const QRegularExpression separator(R"([\s,+]+)");
    return text.split(separator, Qt::SkipEmptyParts);
}

/// Each page preset sets all the same keys, so that it replaces any other whole.
StyleSettings presetNamed(const QString& name) {
    const auto page = [](const char* width, const char* height, const char* font, const char* size,
                         const char* titles) {
        return StyleSettings{
            {"width", width}, {"height", height}, {"font", font}, {"font-size", size}, {"titles", titles}};
    };
    if (name == u"paper")
        return page("85mm", "", "serif", "8", "no");
    if (name == u"thesis")
        return page("150mm", "", "", "10", "no");
    if (name == u"slide")
        return page("300mm", "", "", "16", "yes");
    return name == u"grey" ? StyleSettings{{"colours", "no"}} : page("", "", "", "", "yes");
}

/// Adds a style to those beneath it. A preset under a prefix keeps that prefix.
void addLayer(StyleSettings& all, const StyleSettings& layer) {
    for (const auto& [key, value] : layer.asKeyValueRange()) {
        if (withoutPrefix(key) != u"preset")
            continue;
        for (const QString& name : presetsIn(value)) {
            const StyleSettings preset = presetNamed(name);
            for (const auto& [presetKey, presetValue] : preset.asKeyValueRange())
                all.insert(key.chopped(withoutPrefix(key).size()) + presetKey, presetValue);
        }
    }
    all.insert(layer);
}

QString oneOf(std::span<const Choice> choices) {
    QStringList keys;
    for (const Choice& choice : choices)
        keys << choice.key;
    return Tr::tr("one of: %1").arg(keys.join(", "));
}

std::optional<double> pointsOf(const QString& text) {
    return styleNumber(text.endsWith("pt") ? text.chopped(2) : text);
}

/// What the value fails to be, or nothing.
QString unmetStyle(StyleValue kind, const QString& value) {
    const auto unless = [](bool isMet, const QString& rule) { return isMet ? QString() : rule; };
    const auto choice = [&](std::span<const Choice> all) {
        return unless(styleChoice(all, value).has_value(), oneOf(all));
    };
    const auto isPreset = [](const QString& name) {
        return name == u"grey" || styleChoice(stylekey::pagePresets, name);
    };
    const double number = styleNumber(value).value_or(NAN);
    switch (kind) {
    case StyleValue::Text: return {};
    case StyleValue::Unit:
        return unless(AxisUnit::named(value).has_value(), Tr::tr("one of: %1").arg(AxisUnit::names().join(", ")));
    case StyleValue::Limit: return unless(!std::isnan(number), Tr::tr("a number, in the unit that the axis shows"));
    case StyleValue::Length:
        return unless(styleLength(value) >= 20 && styleLength(value) <= 2000,
                      Tr::tr("a length from 20mm to 2000mm, such as 85mm or 6in"));
    case StyleValue::FontSize:
        return unless(pointsOf(value) >= 4 && pointsOf(value) <= 72, Tr::tr("from 4 to 72 points"));
    case StyleValue::Digits:
        return unless(number >= 1 && number <= 15 && number == std::floor(number),
                      Tr::tr("a whole number from 1 to 15"));
    case StyleValue::Presets:
        return unless(std::ranges::all_of(presetsIn(value), isPreset), oneOf(stylekey::pagePresets) + ", grey");
    case StyleValue::YesNo: return choice(yesOrNo);
    case StyleValue::Legend: return stylePlace(value) ? QString() : choice(stylekey::legendPlaces);
    case StyleValue::Grid: return choice(stylekey::grids);
    case StyleValue::Colour:
        return unless(styleColour(value).has_value(), Tr::tr("a colour such as #1f62c9, black or red"));
    case StyleValue::Dashes: return choice(stylekey::dashes);
    case StyleValue::Place:
        return unless(stylePlace(value).has_value(), Tr::tr("two shares of the plotting area, such as “0.3 0.8”"));
    }
    return {};
}

StyleSettings styleOfItem(const StyleSettings& style, const QString& prefix, bool isMain) {
    StyleSettings found;
    StyleSettings own;
    for (const auto& [key, value] : style.asKeyValueRange()) {
        const StyleKey* known = findStyleKey(key);
        if (key.startsWith(prefix))
            own.insert(key.mid(prefix.size()), value);
        else if (known && !key.contains('.') && (isMain || !known->isOfOneFigure || value.isEmpty()))
            found.insert(key, value);
    }
    found.insert(own);
    return found;
}

} // namespace

QString stylekey::ofFigure(std::size_t figure, const QString& key) {
    return QString("figure-%1.").arg(figure + 1) + key;
}

QString stylekey::ofTable(std::size_t table, const QString& key) {
    return QString("table-%1.").arg(table + 1) + key;
}

QString stylekey::ofSeries(const Figure& figure, std::size_t series) {
    // Bands count last, so that turning one on does not renumber the curves.
    const auto rank = [&](std::size_t i) { return std::pair(figure.series[i].style == Series::Style::Band, i); };
    int number = 0;
    for (std::size_t other = 0; other < figure.series.size(); ++other)
        number += int(rank(other) <= rank(series));
    return QString("series-%1").arg(number);
}

QString stylekey::ofMarker(const Figure& figure, std::size_t marker) {
    const Marker::Role role = figure.markers[marker].role;
    const auto number = std::ranges::count(std::span(figure.markers).first(marker + 1), role, &Marker::role);
    switch (role) {
    case Marker::Role::Critical: return QString("critical-%1").arg(number);
    case Marker::Role::Optimum: return QString("optimum-%1").arg(number);
    case Marker::Role::Nominal: break;
    }
    return QString("nominal-%1").arg(number);
}

QString stylekey::ofGuide(std::size_t guide) {
    return QString("guide-%1").arg(guide + 1);
}

QString stylekey::ofRegion(std::size_t region) {
    return QString("region-%1").arg(region + 1);
}

void checkStyle(const QString& key, const QString& value) {
    const StyleKey* known = findStyleKey(key);
    if (!known) {
        QStringList names;
        for (const StyleKey& candidate : styleKeys)
            names << QString(candidate.name).replace('N', '1');
        const QString nearMiss = suggestion(withoutPrefix(key), names);
        throw Error(Tr::tr("A style has no key “%1”.").arg(key) +
                    (nearMiss.isEmpty() ? ' ' + Tr::tr("The keys are: %1.").arg(names.join(", ")) : nearMiss));
    }
    if (const QString rule = value.isEmpty() ? QString() : unmetStyle(known->value, value); !rule.isEmpty())
        throw Error(Tr::tr("The style’s “%1” is “%2”, but it must be %3.").arg(key, value, rule));
}

StyleSettings parseStyle(const QStringList& words) {
    StyleSettings style;
    for (const QString& word : words) {
        if (!word.contains('='))
            throw Error(Tr::tr("A style is given as KEY=VALUE, such as preset=paper, not as “%1”.").arg(word));
        const QString key = word.section('=', 0, 0).trimmed().replace("color", "colour");
        QString value = word.section('=', 1).trimmed();
        if (withoutPrefix(key) == u"preset")
            value = (style.value(key) + ' ' + value.toLower().replace("gray", "grey")).trimmed();
        checkStyle(key, value);
        style.insert(key, value);
    }
    return style;
}

StyleSettings layered(const StyleSettings& defaults, const StyleSettings& own) {
    StyleSettings all;
    addLayer(all, defaults);
    addLayer(all, own);
    return all;
}

StyleSettings overridden(StyleSettings saved, const StyleSettings& changes) {
    const StyleSettings changed = layered({}, changes);
    const QStringList presets = presetsIn(saved.value("preset") + ' ' + changes.value("preset"));
    for (const QString& key : changed.keys()) {
        saved.remove(key);
        saved.remove(stylekey::ofFigure(0, key));
        saved.remove(stylekey::ofTable(0, key));
    }
    saved.insert(changes);
    if (!presets.isEmpty())
        saved.insert("preset", presets.join(' '));
    return saved;
}

StyleSettings styleOfFigure(const StyleSettings& style, std::size_t figure) {
    return styleOfItem(style, stylekey::ofFigure(figure, {}), figure == 0);
}

StyleSettings styleOfTable(const StyleSettings& style, std::size_t table) {
    // The main table lists the main figure's points, so it names and measures them alike.
    StyleSettings found = styleOfItem(style, stylekey::ofTable(table, {}), table == 0);
    const StyleSettings ofFigure = styleOfFigure(style, 0);
    for (const char* key : {"x-label", "y-label", "x-unit", "y-unit"}) {
        if (table == 0 && ofFigure.contains(key) && !style.contains(stylekey::ofTable(table, key)))
            found.insert(key, ofFigure.value(key));
    }
    return found;
}

void setFigureStyle(StyleSettings& style, std::size_t figure, const QString& key, const std::optional<QString>& value) {
    if (presetsIn(style.value("preset")).contains("grey") && (key == u"preset" || key == u"colours")) {
        style.insert("colours", style.value("colours", "no"));
        style.insert("preset", pagePresetOf(style));
    }
    style.remove(stylekey::ofFigure(figure, key));
    if (figure == 0)
        style.remove(key);
    // Without a prefix, these would hide that text and move that legend in the other figures too.
    if (value)
        style.insert(figure > 0 || value->isEmpty() || (key == u"legend" && stylePlace(*value))
                         ? stylekey::ofFigure(figure, key)
                         : key,
                     *value);
}

QString pagePresetOf(const StyleSettings& style) {
    QStringList names = presetsIn(style.value("preset"));
    names.removeAll("grey");
    return names.value(names.size() - 1);
}

PageStyle pageStyleOf(const StyleSettings& style) {
    return {.width = styleLength(style.value("width")),
            .height = styleLength(style.value("height")),
            .font = style.value("font"),
            .fontSize = pointsOf(style.value("font-size")),
            .isGrey = style.value("colours") == u"no"};
}

QString horizontalUnitOf(const Project& project, const StyleSettings& own) {
    return styleOfFigure(layered(project.style, own), 0).value("x-unit");
}

std::optional<double> styleNumber(const QString& text) {
    // "1,000" may be one or a thousand.
    static const QRegularExpression ambiguous(R"(^-?[1-9]\d{0,2},\d{3}$)");
    const QString number = text.trimmed().replace(QChar(0x2212), '-');
    return number.contains(ambiguous) ? std::nullopt : parseNumber(QString(number).replace(',', '.'));
}

std::optional<double> styleLength(const QString& text) {
    constexpr auto units =
        std::to_array<std::pair<const char*, double>>({{"mm", 1}, {"cm", 10}, {"in", 25.4}, {"pt", 25.4 / 72}});
    for (const auto& [name, millimetres] : units) {
        if (const auto number = text.endsWith(name) ? styleNumber(text.chopped(2)) : std::nullopt)
            return *number * millimetres;
    }
    return styleNumber(text);
}

std::optional<unsigned> styleColour(const QString& text) {
    static const QRegularExpression hexadecimal("^#[0-9a-fA-F]{6}$");
    for (const auto& [name, colour] : namedColours) {
        if (text.toLower().replace("gray", "grey") == QLatin1String(name))
            return colour;
    }
    return text.contains(hexadecimal) ? std::optional(text.mid(1).toUInt(nullptr, 16)) : std::nullopt;
}

LabelPlace stylePlace(const QString& text) {
    const QStringList words = text.split(' ', Qt::SkipEmptyParts);
    const QPointF place(styleNumber(words.value(0)).value_or(NAN), styleNumber(words.value(1)).value_or(NAN));
    const auto isShare = [](double share) { return share >= 0 && share <= 1; };
    return words.size() == 2 && isShare(place.x()) && isShare(place.y()) ? LabelPlace(place) : std::nullopt;
}

std::optional<int> styleChoice(std::span<const Choice> choices, const QString& text) {
    const auto found = std::ranges::find_if(choices, [&](const Choice& c) { return text == QLatin1String(c.key); });
    return found == choices.end() ? std::nullopt : std::optional(int(found - choices.begin()));
}

Label labelOfTyped(const QString& text) {
    static const QRegularExpression piece(
        R"re(\\(?<escaped>[n_^\\])|(?<script>[_^])\{(?<braced>[^}]*)\}|\^(?<power>[-−]?\d+)|(?<word>\p{L}[\p{L}\d]*(?:_[\p{L}\d]+)*))re");
    Label label;
    qsizetype done = 0;
    for (const QRegularExpressionMatch& match : piece.globalMatch(text)) {
        label += text.mid(done, match.capturedStart() - done);
        done = match.capturedEnd();
        if (const QString escaped = match.captured("escaped"); !escaped.isEmpty())
            label += escaped == u"n" ? "\n" : escaped;
        else if (const QString word = match.captured("word"); !word.isEmpty())
            label += Label::symbol(word);
        else
            label += Label(match.captured("braced") + match.captured("power").replace('-', QChar(0x2212)),
                           match.captured("script") == u"_" ? Label::Script::Subscript : Label::Script::Superscript);
    }
    return label + text.mid(done);
}

QString typedText(const Label& label) {
    if (QString plain = label.plain().replace('\n', "\\n"); labelOfTyped(plain) == label)
        return plain;
    static const QRegularExpression special(R"((?=[_^\\]))");
    QString text;
    for (const Label::Run& run : label.runs()) {
        text += run.script == Label::Script::Normal      ? QString(run.text).replace(special, "\\").replace('\n', "\\n")
                : run.script == Label::Script::Subscript ? "_{" + run.text + '}'
                                                         : "^{" + run.text + '}';
    }
    return text;
}

} // namespace nines
