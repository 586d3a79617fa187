#include "widgets/panels/style_section.h"

#include "core/presentation/style.h"

#include <algorithm>

namespace nines {
namespace {

template <std::size_t Count>
constexpr std::array<Choice, Count + 1> afterDefault(std::span<const Choice, Count> choices) {
    std::array<Choice, Count + 1> all{Choice{"", Tr::mark("Default")}};
    std::ranges::copy(choices, all.begin() + 1);
    return all;
}

constexpr auto pagePresetChoices = afterDefault(std::span(stylekey::pagePresets));
constexpr auto legendChoices = afterDefault(std::span(stylekey::legendPlaces));
constexpr auto gridChoices = afterDefault(std::span(stylekey::grids));
constexpr auto colourChoices =
    std::to_array<Choice>({{"", Tr::mark("Default")}, {"yes", Tr::mark("In colour")}, {"no", Tr::mark("Grey")}});

constexpr Field styleText(const char* key, const char* label, const char* help = "") {
    return {.key = key, .label = label, .type = Field::Type::Text, .help = help};
}

constexpr Field styleChoices(const char* key, const char* label, std::span<const Choice> choices) {
    return {.key = key, .label = label, .type = Field::Type::Choice, .choices = choices};
}

constexpr auto pageFields = std::to_array<Field>({
    styleChoices("preset", Tr::mark("Preset"), pagePresetChoices),
    styleChoices("colours", Tr::mark("Colours"), colourChoices),
    styleText("width", Tr::mark("Width"), Tr::mark("On the page, such as 85mm or 6in.")),
    styleText("height", Tr::mark("Height"), Tr::mark("On the page, such as 85mm or 6in.")),
    styleText("font", Tr::mark("Font"), Tr::mark("sans, serif, mono, or the name of a family.")),
    styleText("font-size", Tr::mark("Font size (pt)"), Tr::mark("In points on the page, whatever the width.")),
    styleText("digits", Tr::mark("Digits"),
              Tr::mark("Significant digits of labels and tables. Those of an availability count after its nines.")),
    styleChoices("legend", Tr::mark("Legend"), legendChoices),
    styleChoices("grid", Tr::mark("Grid"), gridChoices),
});

constexpr auto unitHelp = Tr::mark("s, min, h, d, y, their inverses such as 1/h, FIT or %.");
constexpr auto limitHelp = Tr::mark("In the unit that the axis shows.");
constexpr auto figureFields = std::to_array<Field>({
    styleText("title", Tr::mark("Title")),
    styleText("subtitle", Tr::mark("Subtitle")),
    styleText("x-label", Tr::mark("x: label")),
    styleText("x-unit", Tr::mark("x: unit"), unitHelp),
    styleText("x-min", Tr::mark("x: minimum"), limitHelp),
    styleText("x-max", Tr::mark("x: maximum"), limitHelp),
    styleText("y-label", Tr::mark("y: label")),
    styleText("y-unit", Tr::mark("y: unit"), unitHelp),
    styleText("y-min", Tr::mark("y: minimum"), limitHelp),
    styleText("y-max", Tr::mark("y: maximum"), limitHelp),
});

void addStyleFields(Section& section, std::span<const Field> fields, const StyleSettings& style) {
    StyleSettings shown = styleOfFigure(style, 0);
    shown.insert("preset", pagePresetOf(style));
    if (const StyleSettings spelt = layered({}, style); spelt.contains("colours"))
        shown.insert("colours", spelt.value("colours"));
    section.values.resize(1);
    for (const Field& field : fields) {
        section.fields.push_back(&field);
        if (field.choices.empty() || styleChoice(field.choices, shown.value(field.key)))
            section.values.first().set(field, shown.value(field.key));
    }
}

/// An empty field leaves its key to the defaults.
void writeStyle(StyleSettings& style, const Field& field, const Properties::Value& value) {
    const QString text = std::get<QString>(value).trimmed();
    checkStyle(field.key, text);
    setFigureStyle(style, 0, field.key, text.isEmpty() ? std::nullopt : std::optional(text));
}

} // namespace

Section styleSection(const SavedAnalysis& saved) {
    Section section{.title = Tr::tr("Style"),
                    .summary = Tr::tr("On the figure, double-click a text to edit it and drag a label to move it.")};
    addStyleFields(section, pageFields, saved.style);
    addStyleFields(section, figureFields, saved.style);
    section.write = [id = saved.id](Project& project, const Field& field, const Properties::Value& value) {
        writeStyle(find(project.analyses, id)->style, field, value);
    };
    return section;
}

Section styleSection(const Project& project) {
    Section section{.title = Tr::tr("Style"), .summary = Tr::tr("The defaults of every figure, table and diagram.")};
    addStyleFields(section, pageFields, project.style);
    section.write = [](Project& edited, const Field& field, const Properties::Value& value) {
        writeStyle(edited.style, field, value);
    };
    return section;
}

} // namespace nines
