#include "core/analysis/report/compose.h"

#include "core/analysis/markov/flow_states.h"
#include "core/analysis/report/model_tables.h"
#include "core/analysis/report/repetition.h"
#include "core/analysis/report/report_builder.h"
#include "core/analysis/report/sections.h"
#include "core/analysis/report/settings_prose.h"
#include "core/analysis/report/study_tables.h"
#include "core/analysis/wording.h"
#include "core/expression/units.h"
#include "core/model/notation.h"
#include "core/presentation/cells.h"
#include "core/presentation/measure_words.h"
#include "core/presentation/style.h"
#include "core/presentation/styling.h"
#include "core/support/numbers.h"

#include <QDate>
#include <QLocale>

#include <algorithm>
#include <cmath>

namespace nines {
namespace {

/// More results than this are a table.
constexpr std::size_t mostResultsInWords = 4;

Label availabilityText(const Solution& solution) {
    if (!solution.availability)
        return {};
    const Estimate& availability = *solution.availability;
    const double down = availability.flipped().value;
    if (down <= 0)
        return Tr::tr("The steady-state availability is 1: in the long run the system is never down.");
    return withNumbersTypeset(
        Tr::tr("The steady-state availability is %1, which is %2 nines, or %3 of downtime a year.")
            .arg(estimateText(availability), ninesText(down), durationText(solution.downtimeSeconds, "s", 3)));
}

Label survivalText(const Survival& survival) {
    QString text = Tr::tr("The reliability at %1 is %2.").arg(survival.mission, estimateText(survival.reliability, 7));
    if (survival.mttf)
        text += ' ' + Tr::tr("The mean time to failure is %1.")
                          .arg((roundedText(survival.mttf->value, 7) + ' ' + survival.unit).trimmed());
    return withNumbersTypeset(text);
}

Label headlineText(const Solution& solution) {
    return solution.survival ? survivalText(*solution.survival) : availabilityText(solution);
}

Label verdictText(const Solution& solution) {
    if (!solution.availability)
        return headlineText(solution);
    const Label unavailability = typesetNumber(roundedText(solution.availability->flipped().value, 4));
    QList<Label> sentences{availabilityText(solution)};
    if (solution.downtimeSeconds > 0)
        sentences << Label::format(Tr::tr("The unavailability is %1."), {unavailability});
    if (solution.target) {
        const Estimate target{.value = *solution.target, .complement = decimalComplement(*solution.target)};
        sentences << Label::format(solution.meetsTarget ? Tr::tr("The target of %1 is met.")
                                                        : Tr::tr("The target of %1 is missed."),
                                   {typesetNumber(estimateText(target))});
    }
    return joined(sentences, " ");
}

/// The results beyond those of the headline, which are the ones with titles.
std::vector<Result> ownMeasures(const Solution& solution) {
    std::vector<Result> results = solution.outcome.results;
    std::erase_if(results, [](const Result& result) { return !result.title.isEmpty(); });
    return results;
}

/// "Fault tree of S1, with U the unavailability of each element."
Label drawingText(const Model& model, const std::vector<Annotation>& results) {
    QList<Label> symbols;
    QString wires;
    for (const Annotation& result : results) {
        if (result.symbol.isEmpty())
            wires = ' ' + Tr::tr("Each wire shows its %1.").arg(result.meaning);
        else if (const Label entry = Tr::tr("%1 the %2").arg(result.symbol, result.meaning); !symbols.contains(entry))
            symbols << entry;
    }
    const QString subject = Tr::tr("%1 of %2").arg(Tr::tr(notationOf(model).description().title), model.name);
    return (symbols.isEmpty() ? Label(subject + '.')
                              : Label::format(Tr::tr("%1, with %2 of each element."), {subject, enumerated(symbols)})) +
           wires;
}

/// A title or a subtitle that the user typed joins the caption, since a report's figures and tables bear neither.
template <class Item>
Label captionOf(const Item& item, const Label& subtitle, const StyleSettings& style) {
    const bool showsTitle = item.caption.isEmpty() || !style.value("title").isEmpty();
    const bool showsSubtitle = item.caption.isEmpty() || !style.value("subtitle").isEmpty();
    return joined({sentence(showsTitle ? item.title : Label()), sentence(item.caption),
                   sentence(showsSubtitle ? subtitle : Label())},
                  " ");
}

class Composer {
public:
    Composer(const Project& project, const StudyResults& results)
        : m_project(project), m_results(results), m_sections(reportSections(project)) {
        m_sections.removeIf([](const ReportSection& section) { return !section.included; });
    }

    Report compose() {
        for (const ReportSection& section : m_sections)
            addSection(section);
        Report report = m_builder.finish();
        const Model* main = m_project.mainModel();
        report.title = m_project.properties.text(study::title);
        if (report.title.isEmpty())
            report.title = main ? Tr::tr("Dependability study of %1").arg(main->name) : Tr::tr("Dependability study");
        QStringList byline{m_project.properties.text(study::author),
                           QLocale(languageTag()).toString(QDate::currentDate(), "d MMMM yyyy")};
        byline.removeAll(QString());
        report.byline = byline.join(" · ");
        return report;
    }

private:
    void addSection(const ReportSection& section) {
        m_builder.beginSection(chapterTitle(m_project, section), sectionTitle(m_project, section), section.caption);
        m_builder.addProse(section.note);
        if (section.kind == section::summary)
            addSummary();
        else if (section.kind == section::parameters)
            addParameters();
        else if (section.kind == section::model)
            addModel(*find(m_project.models, section.item));
        else if (section.kind == section::data)
            addData(*find(m_project.dataSets, section.item));
        else if (section.kind == section::analysis)
            addAnalysis(*find(m_project.analyses, section.item));
        else if (section.kind == section::grids)
            addGrids();
        else
            addMethods();
    }

    void addSummary() {
        const Model* main = m_project.mainModel();
        if (const Solution* solution = main ? valueOf(m_results.solutions.at(main->id)) : nullptr) {
            m_builder.addParagraph(verdictText(*solution));
            addWarnings(solution->outcome);
            addResults(ownMeasures(*solution), Tr::tr("The measures that the study asks for, with their errors."));
        }
        addOwnTable(criticalValuesTable(m_project, m_results));
        m_builder.addProse(m_project.properties.text(study::notes));
    }

    void addParameters() {
        m_builder.addParagraph(
            Tr::tr("Times and rates that are written without a unit are in %1 and 1/%1. A year is 8760 h.")
                .arg(m_project.properties.text(study::timeUnit)));
        addOwnTable(parametersTable(m_project, m_results), ReportBuilder::definition);
        for (const Parameter& parameter : m_project.parameters)
            valueOf(m_results.parameters.at(parameter.name));
    }

    void addModel(const Model& model) {
        for (const Field* field : notationOf(model).description().modelFields) {
            if (field->type == Field::Type::Paragraph)
                m_builder.addProse(model.properties.text(*field));
        }
        const Solution* solution = valueOf(m_results.solutions.at(model.id));
        const Label conclusion = solution ? headlineText(*solution) : Label();
        const bool isDrawn = !model.diagram.nodes().isEmpty();
        m_builder.addParagraph(joined(
            {settingsProse(m_project, model), isDrawn && !m_builder.hasUsersCaption() ? Label() : conclusion}, " "));
        const StyleSettings style = layered(m_project.style, model.style);
        Report::Drawing drawing{.model = model, .project = m_project, .page = pageStyleOf(style)};
        if (solution) {
            addWarnings(solution->outcome);
            if (style.value("results") != u"no")
                drawing.results = solution->annotations;
        }
        if (isDrawn)
            m_builder.addIllustration(drawing, joined({drawingText(model, drawing.results), conclusion}, " "));
        for (const Table& table : modelTables(m_project, model))
            m_builder.addTable(table, ReportBuilder::definition);
        if (solution && notationOf(model).hasFlow(model))
            addFlow(solution->outcome);
    }

    void addFlow(const Outcome& outcome) {
        std::vector<Result> results = outcome.results;
        std::erase_if(results, [](const Result& result) { return !isFlowResult(result); });
        if (!results.empty())
            m_builder.addParagraph(resultsText(m_project, results));
        Outcome shown = styled(Outcome{.tables = outcome.tables, .figures = outcome.figures}, m_project, {});
        for (Figure& figure : shown.figures) {
            figure.title = {};
            m_builder.addIllustration(figure, figure.caption);
        }
        for (const Table& table : shown.tables)
            m_builder.addTable(table, {});
    }

    void addData(const DataSet& data) {
        constexpr qsizetype mostColumnsInWords = 2;
        m_builder.addProse(data.note);
        if (data.columns.size() <= mostColumnsInWords)
            m_builder.addParagraph(dataSummaryText(data));
        else
            addOwnTable(dataSummaryTable(data));
    }

    void addAnalysis(const SavedAnalysis& saved) {
        const Label settings = settingsProse(m_project, saved);
        const Attempt<Outcome>& attempt = m_results.outcomes.at(saved.id);
        if (!attempt.value) {
            m_builder.addParagraph(settings);
            return m_builder.addFailure(attempt.failure);
        }
        Outcome shown = styled(*attempt.value, m_project, saved.style);
        const StyleSettings style = layered(m_project.style, saved.style);
        QList<Label> captions;
        for (std::size_t i = 0; Figure & figure : shown.figures)
            captions << (figure.caption = captionOf(figure, figure.subtitle, styleOfFigure(style, i++)));
        std::vector<Table> tables;
        for (std::size_t i = 0; i < shown.tables.size(); ++i) {
            const Table& given = attempt.value->tables[i];
            if ((given.isGrid && !given.brief) || given.rows.empty() || onlyRepeats(given, *attempt.value))
                continue;
            tables.push_back(withoutEmptyColumns(shown.tables[i]));
            captions << (tables.back().caption = captionOf(shown.tables[i], {}, styleOfTable(style, i)));
        }

        // A finding that a caption draws is not said beside it as well.
        const QString drawn = joined(captions.mid(m_builder.hasUsersCaption() ? 1 : 0), " ").plain();
        QList<Label> sentences{settings};
        for (const Label& finding : shown.findings)
            sentences << (drawn.contains(finding.plain()) ? Label() : sentence(finding));
        std::vector<Result> results = resultsNotYetGiven(*attempt.value);
        if (results.size() <= mostResultsInWords)
            sentences << resultsText(m_project, std::exchange(results, {}));
        m_builder.addParagraph(joined(sentences, " "));
        addWarnings(shown);
        for (Figure& figure : shown.figures) {
            figure.title = figure.subtitle = {};
            m_builder.addIllustration(figure, figure.caption);
        }
        for (const Table& table : tables)
            m_builder.addTable(table, {});
        addResults(results,
                   Label::format(Tr::tr("The values that “%1” computes, with their errors."), {titleText(saved.name)}));
    }

    void addGrids() {
        bool hasAny = false;
        for (const SectionOutcome& source : analysisOutcomes()) {
            for (Table table : source.outcome->tables) {
                if (table.brief ? table.brief->rows.size() == table.rows.size() : !table.isGrid)
                    continue;
                table.brief.reset();
                table.caption =
                    Label::format(Tr::tr("Every point that “%1” computed: %2"), {source.section, table.title});
                addOwnTable(table, ReportBuilder::grid);
                hasAny = true;
            }
        }
        if (!hasAny)
            m_builder.addParagraph(Tr::tr("The tables of this report hold every point that was computed."));
    }

    std::vector<SectionOutcome> analysisOutcomes() const {
        std::vector<SectionOutcome> sources;
        for (const ReportSection& section : m_sections) {
            if (section.kind == section::analysis && m_results.outcomes.at(section.item).value)
                sources.push_back(
                    {titleText(sectionTitle(m_project, section)), &*m_results.outcomes.at(section.item).value});
        }
        return sources;
    }

    void addMethods() {
        std::vector<SectionOutcome> sources;
        QSet<Id> models;
        for (const ReportSection& section : m_sections) {
            if (section.kind == section::model || (section.kind == section::summary && m_project.mainModel()))
                models << (section.kind == section::model ? section.item : m_project.mainModel()->id);
        }
        for (const auto& [id, attempt] : m_results.solutions) {
            if (attempt.value && models.contains(id))
                sources.push_back({find(m_project.models, id)->name, &attempt.value->outcome});
        }
        std::ranges::copy(analysisOutcomes(), std::back_inserter(sources));
        m_builder.addParagraph(
            Tr::tr("Every number was computed by Nines when this report was written. Availability and "
                   "unavailability are each computed in their own right, so both keep their digits, and the "
                   "relative error of a probability is that of the smaller of the two."));
        m_builder.addParagraph(
            Tr::tr("A bound is an error that cannot be exceeded. An estimate comes from the convergence of the "
                   "method. A confidence figure is the half-width of a statistical interval. The size counts "
                   "the states or the decision-diagram nodes that were solved."));
        addOwnTable(methodsTable(sources), ReportBuilder::definition);
        QStringList notes;
        for (const SectionOutcome& source : sources) {
            for (const Result& result : source.outcome->results)
                notes += result.estimate.notes;
        }
        notes.removeDuplicates();
        for (const QString& note : notes)
            m_builder.addParagraph(sentence(withNumbersTypeset(note)));
    }

    /// Where there is none, the report says why.
    template <class Value>
    const Value* valueOf(const Attempt<Value>& attempt) {
        if (!attempt.value)
            m_builder.addFailure(attempt.failure);
        return attempt.value ? &*attempt.value : nullptr;
    }

    void addWarnings(const Outcome& outcome) {
        const QString timeUnit = m_project.properties.text(study::timeUnit);
        for (const QString& warning : outcome.warnings)
            m_builder.addWarning(withNumbersTypeset(withMeasuresInWords(warning, timeUnit)));
    }

    void addResults(std::vector<Result> results, const Label& caption) {
        if (results.size() == 1)
            return m_builder.addParagraph(resultsText(m_project, results));
        // The methods have a section of their own.
        for (Result& result : results)
            result.estimate.method.clear();
        Table table = resultsTable(results);
        table.caption = caption;
        addOwnTable(table);
    }

    void addOwnTable(const Table& table, ReportBuilder::Length length = {}) {
        m_builder.addTable(styled(table, m_project), length);
    }

    const Project& m_project;
    const StudyResults& m_results;
    QList<ReportSection> m_sections; ///< those that are included
    ReportBuilder m_builder;
};

} // namespace

Report composeReport(const Project& project, const StudyResults& results) {
    return Composer(project, results).compose();
}

} // namespace nines
