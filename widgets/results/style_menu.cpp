#include "widgets/results/style_menu.h"

#include "core/presentation/axis_unit.h"
#include "core/presentation/number_format.h"
#include "core/presentation/style.h"
#include "core/support/numbers.h"
#include "widgets/charts/chart_view.h"
#include "widgets/charts/plot.h"
#include "widgets/controls/caption.h"

#include <QColorDialog>
#include <QMenu>

#include <algorithm>
#include <cmath>

namespace nines {
namespace {

class StyleEntries {
public:
    explicit StyleEntries(const StyleSubject& subject) : m_subject(subject), m_figure(subject.chart.shownFigure()) {}

    void addTo(QMenu& menu) const {
        QMenu* presets = menu.addMenu(Tr::tr("Preset"));
        for (const Choice& preset : stylekey::pagePresets)
            addChoice(*presets, Tr::tr(preset.label), pagePresetOf(m_subject.style) == QLatin1String(preset.key),
                      "preset", preset.key, 0);
        presets->addSeparator();
        addChoice(*presets, Tr::tr("Grey"), m_figure.page.isGrey, "colours", m_figure.page.isGrey ? "yes" : "no", 0);
        addTexts(*menu.addMenu(Tr::tr("Edit a text")));
        addUnits(menu, Tr::tr("Horizontal unit"), m_figure.x, "x-unit");
        addUnits(menu, Tr::tr("Vertical unit"), m_figure.y, "y-unit");
        const bool isMoved = m_figure.legendPlace && m_figure.legend != Figure::LegendPlace::None;
        addChoices(*menu.addMenu(Tr::tr("Legend")), stylekey::legendPlaces, isMoved ? -1 : int(m_figure.legend),
                   "legend");
        addChoices(*menu.addMenu(Tr::tr("Grid")), stylekey::grids, int(m_figure.grid), "grid");
        constexpr std::size_t mostSeries = 24;
        QMenu* series = menu.addMenu(Tr::tr("Series"));
        series->setEnabled(!m_figure.series.empty());
        for (std::size_t i = 0; i < std::min(m_figure.series.size(), mostSeries); ++i)
            addSeries(*series, i);
        addLimits(menu);
        menu.addAction(Tr::tr("Reset the style"), &m_subject.chart, [subject = m_subject] { subject.change({}); })
            ->setEnabled(!m_subject.style.isEmpty());
    }

private:
    static void set(const StyleSubject& subject, std::size_t figure, const StyleSettings& keys) {
        StyleSettings style = subject.style;
        for (const auto& [key, value] : keys.asKeyValueRange())
            setFigureStyle(style, figure, key, value);
        subject.change(style);
    }

    void addChoice(QMenu& menu, const QString& title, bool isChosen, const QString& key, const QString& value,
                   std::size_t figure) const {
        QAction* action =
            menu.addAction(title, &m_subject.chart, [=, subject = m_subject] { set(subject, figure, {{key, value}}); });
        action->setCheckable(true);
        action->setChecked(isChosen);
    }

    void addChoices(QMenu& menu, std::span<const Choice> choices, int chosen, const QString& key) const {
        for (int i = 0; i < std::ssize(choices); ++i)
            addChoice(menu, Tr::tr(choices[i].label), i == chosen, key, choices[i].key, m_subject.figure);
    }

    /// For the keyboard, and for a text that is hidden and so cannot be clicked.
    void addText(QMenu& menu, const QString& title, const QString& key, const Label& hidden) const {
        ChartView& chart = m_subject.chart;
        menu.addAction(title, &chart, [&chart, key, hidden] {
            const std::vector<FigureText> texts = chart.plot().texts();
            const auto shown =
                std::ranges::find_if(texts, [&](const FigureText& text) { return text.keys.contains(key); });
            chart.editText(shown == texts.end() ? FigureText{.text = hidden, .keys = {key}} : *shown);
        });
    }

    void addTexts(QMenu& menu) const {
        addText(menu, Tr::tr("Title"), "title", m_figure.title);
        addText(menu, Tr::tr("Subtitle"), "subtitle", m_figure.subtitle);
        addText(menu, Tr::tr("x: label"), "x-label", m_figure.x.title);
        addText(menu, Tr::tr("y: label"), "y-label", m_figure.y.title);
    }

    void addUnits(QMenu& menu, const QString& title, const Axis& axis, const QString& key) const {
        const AxisUnit own = AxisTitle::of(axis.title).unit;
        if (!axis.ticks.empty() || (own.kind == AxisUnit::Kind::Share && !axis.showsComplement))
            return;
        QMenu* units = menu.addMenu(title);
        for (const QString& name : AxisUnit::names()) {
            if (AxisUnit::named(name)->kind == own.kind)
                addChoice(*units, name, name == own.name, key, name == own.name ? QString() : name, m_subject.figure);
        }
    }

    void addSeries(QMenu& all, std::size_t index) const {
        const Series& series = m_figure.series[index];
        const QString key = stylekey::ofSeries(m_figure, index);
        QMenu* menu = all.addMenu(series.name.isEmpty() ? Tr::tr("Series %1").arg(key.section('-', 1))
                                                        : plainTitle(series.name.plain()));
        addText(*menu, Tr::tr("Rename"), key + "-name", series.name);
        const QColor colour = lookOf(m_figure, series, Theme::light()).fill.rgb();
        menu->addAction(Tr::tr("Colour…"), &m_subject.chart, [=, subject = m_subject] {
            if (const QColor chosen = QColorDialog::getColor(colour, &subject.chart); chosen.isValid())
                set(subject, subject.figure, {{key + "-colour", chosen.name()}});
        });
        if (series.style < Series::Style::Points) {
            menu->addSeparator();
            addChoices(*menu, stylekey::dashes, int(series.dashes), key + "-dashes");
        }
    }

    void addLimits(QMenu& menu) const {
        StyleSettings limits;
        for (const auto& [name, axis] : {std::pair(QString("x"), &m_figure.x), std::pair(QString("y"), &m_figure.y)}) {
            if (!axis->minimum || !axis->maximum || !axis->ticks.empty())
                continue;
            const double span = *axis->maximum - *axis->minimum;
            const auto text = [&, shown = axis](double value) {
                const int digits = 3 + std::clamp(int(std::log10(std::max(std::abs(value) / span, 1.0))), 0, 12);
                const double rounded = roundedText(value, digits).toDouble();
                const QString number = shown->showsComplement ? roundedText(1 - rounded, 15) : exactText(rounded);
                return shown->isComplementInPercent ? asPercent(number) : number;
            };
            limits.insert(name + "-min", text(axis->showsComplement ? *axis->maximum : *axis->minimum));
            limits.insert(name + "-max", text(axis->showsComplement ? *axis->minimum : *axis->maximum));
        }
        menu.addAction(Tr::tr("Keep this zoom as the limits"), &m_subject.chart,
                       [limits, subject = m_subject] { set(subject, subject.figure, limits); })
            ->setEnabled(m_subject.chart.isZoomed());
    }

    const StyleSubject& m_subject;
    Figure m_figure;
};

} // namespace

void addStyleEntries(QMenu& menu, const StyleSubject& subject) {
    StyleEntries(subject).addTo(menu);
}

} // namespace nines
