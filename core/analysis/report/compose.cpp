#include "core/analysis/report/compose.h"

#include "core/analysis/report/sections.h"
#include "core/analysis/report/study_tables.h"
#include "core/expression/units.h"
#include "core/model/notation.h"
#include "core/report/cells.h"
#include "core/support/numbers.h"

#include <QDate>
#include <QLocale>
#include <QRegularExpression>

#include <algorithm>
#include <cmath>
#include <utility>

namespace nines {
namespace {

constexpr std::size_t pageOfRows = 40;
constexpr std::size_t mostPrintedRows = 300;
/// More results than this are a list, which the analysis's own table shows better.
constexpr std::size_t mostListedResults = 10;

/// Of a table too long to print, one page and the highlighted rows.
Table abridged(Table table) {
    if (table.rows.size() <= mostPrintedRows)
        return table;
    const std::vector<Table::Row> rows = std::exchange(table.rows, {});
    for (const Table::Row& row : rows) {
        if (table.rows.size() < (row.highlighted ? mostPrintedRows : pageOfRows))
            table.rows.push_back(row);
    }
    table.title += " " + Tr::tr("It shows %1 of the %2 rows.").arg(table.rows.size()).arg(rows.size());
    return table;
}

Label sentence(const Label& text) {
    static const QRegularExpression ended(R"([.!?:]\s*$)");
    return text.isEmpty() || text.plain().contains(ended) ? text : text + ".";
}

Label availabilityText(const Solution& solution) {
    const Estimate& availability = *solution.availability;
    const double down = availability.flipped().value;
    if (down <= 0)
        return Tr::tr("The steady-state availability is 1: in the long run the system is never down.");
    return Label::format(
        Tr::tr("The steady-state availability is %1, which is %2 nines, or %3 of downtime a year."),
        {typesetNumber(estimateText(availability)), ninesText(down), durationText(solution.downtimeSeconds, "s", 3)});
}

class Composer {
public:
    Composer(const Project& project, const StudyResults& results) : m_project(project), m_results(results) {}

    Report compose() {
        const Model* main = m_project.mainModel();
        m_report.title = m_project.properties.text(study::title);
        if (m_report.title.isEmpty())
            m_report.title = main ? Tr::tr("Dependability study of %1").arg(main->name) : Tr::tr("Dependability study");
        QStringList byline{m_project.properties.text(study::author),
                           QLocale(languageTag()).toString(QDate::currentDate(), "d MMMM yyyy")};
        byline.removeAll(QString());
        m_report.byline = byline.join(" · ");
        m_sections = reportSections(m_project);
        m_sections.removeIf([](const ReportSection& section) { return !section.included; });
        for (const ReportSection& section : m_sections)
            addSection(section);
        addAppendix();
        return std::move(m_report);
    }

private:
    void addSection(const ReportSection& section) {
        m_title = sectionTitle(m_project, section);
        m_caption = titleText(section.caption);
        addHeadings(chapterTitle(m_project, section));
        addProse(section.note);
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
        else
            addMethods();
    }

    void addHeadings(const QString& chapter) {
        if (chapter.isEmpty() || chapter != m_chapter) {
            m_report.blocks.emplace_back(
                Report::Heading{QString::number(++m_chapters), chapter.isEmpty() ? m_title : chapter});
            m_subsections = 0;
        }
        m_chapter = chapter;
        if (!chapter.isEmpty())
            m_report.blocks.emplace_back(
                Report::Heading{QString("%1.%2").arg(m_chapters).arg(++m_subsections), titleText(m_title)});
    }

    void addSummary() {
        if (const Model* main = m_project.mainModel()) {
            if (const Solution* solution = valueOf(m_results.solutions.at(main->id))) {
                addVerdict(*solution);
                addWarnings(solution->outcome);
                addResults(solution->outcome, Tr::tr("The results for %1").arg(main->name));
            }
        }
        addTable(criticalValuesTable(m_project, m_results));
        addProse(m_project.properties.text(study::notes));
    }

    void addVerdict(const Solution& solution) {
        if (!solution.availability)
            return;
        Label text = availabilityText(solution);
        if (solution.target) {
            const Label target = typesetNumber(
                estimateText({.value = *solution.target, .complement = decimalComplement(*solution.target)}));
            text += " " + Label::format(solution.meetsTarget ? Tr::tr("The target of %1 is met.")
                                                             : Tr::tr("The target of %1 is missed."),
                                        {target});
        }
        addParagraph(text);
    }

    void addParameters() {
        addParagraph(Tr::tr("Times and rates that are written without a unit are in %1 and 1/%1. A year is 8760 h.")
                         .arg(m_project.properties.text(study::timeUnit)));
        addTable(parametersTable(m_project, m_results), mostPrintedRows);
        for (const Parameter& parameter : m_project.parameters)
            valueOf(m_results.parameters.at(parameter.name));
    }

    void addModel(const Model& model) {
        const Notation::Description& notation = notationOf(model).description();
        for (const Field* field : notation.modelFields) {
            if (field->type == Field::Type::Paragraph)
                addProse(model.properties.text(*field));
        }
        const Solution* solution = valueOf(m_results.solutions.at(model.id));
        addParagraph(sentence(settingsText(notation.modelFields, model.properties)));
        Report::Drawing drawing{.model = model, .parameters = m_project.parameters};
        if (solution) {
            drawing.results = solution->annotations;
            if (solution->availability)
                addParagraph(availabilityText(*solution));
            addWarnings(solution->outcome);
        }
        QStringList caption{Tr::tr("%1 “%2”.").arg(Tr::tr(notation.title), model.name)};
        QStringList symbols;
        for (const Annotation& annotation : drawing.results) {
            if (const QString entry = annotation.symbol + ": " + annotation.meaning; !symbols.contains(entry))
                symbols << entry;
        }
        if (!symbols.isEmpty())
            caption << symbols.join("; ") + '.';
        if (!model.diagram.nodes().isEmpty())
            addIllustration(std::move(drawing), caption.join(' '));
        addTable(elementsTable(model));
    }

    void addData(const DataSet& data) {
        addProse(data.note);
        addTable(dataSummaryTable(data));
    }

    void addAnalysis(const SavedAnalysis& saved) {
        if (const Analysis* analysis = findAnalysis(saved.kind))
            addParagraph(sentence(settingsText(analysis->options, saved.settings)));
        const Outcome* outcome = valueOf(m_results.outcomes.at(saved.id));
        if (!outcome)
            return;
        Label findings;
        for (const Label& finding : outcome->findings)
            findings += findings.isEmpty() ? sentence(finding) : " " + sentence(finding);
        addParagraph(findings);
        addWarnings(*outcome);
        for (Figure figure : outcome->figures) {
            Label caption = sentence(figure.title.isEmpty() ? titleText(saved.name) : figure.title);
            if (!figure.subtitle.isEmpty() && !findings.plain().contains(figure.subtitle.plain()))
                caption += " " + sentence(figure.subtitle);
            figure.title = figure.subtitle = {};
            addIllustration(std::move(figure), caption);
        }
        if (outcome->results.size() <= mostListedResults || outcome->tables.empty())
            addResults(*outcome, Label::format(Tr::tr("The results of “%1”"), {titleText(saved.name)}));
        for (const Table& table : outcome->tables)
            addTable(table);
    }

    void addMethods() {
        std::vector<SectionOutcome> sources;
        for (const auto& [id, attempt] : m_results.solutions) {
            if (attempt.value && (isIncluded(section::model, id) ||
                                  (id == m_project.mainModel()->id && isIncluded(section::summary, noId))))
                sources.push_back({find(m_project.models, id)->name, &attempt.value->outcome});
        }
        for (const ReportSection& section : m_sections) {
            if (section.kind == section::analysis && m_results.outcomes.at(section.item).value)
                sources.push_back(
                    {titleText(sectionTitle(m_project, section)), &*m_results.outcomes.at(section.item).value});
        }
        addParagraph(Tr::tr("Every number was computed by Nines when this report was written. Availability and "
                            "unavailability are each computed in their own right, so both keep their digits, and the "
                            "relative error of a probability is that of the smaller of the two."));
        addParagraph(
            Tr::tr("A bound is an error that cannot be exceeded. An estimate comes from the convergence of the "
                   "method. A confidence figure is the half-width of a statistical interval. The size counts "
                   "the states or the decision-diagram nodes that were solved."));
        addTable(methodsTable(sources), mostPrintedRows);
        QStringList notes;
        for (const SectionOutcome& source : sources) {
            for (const Result& result : source.outcome->results)
                notes += result.estimate.notes;
        }
        notes.removeDuplicates();
        for (const QString& note : notes)
            addParagraph(sentence(note));
    }

    bool isIncluded(QLatin1String kind, Id item) const {
        return std::ranges::any_of(m_sections,
                                   [&](const ReportSection& s) { return s.item == item && s.kind == kind; });
    }

    /// Where there is none, the report says why.
    template <class Value>
    const Value* valueOf(const Attempt<Value>& attempt) {
        if (attempt.value)
            return &*attempt.value;
        m_report.blocks.emplace_back(
            Report::Paragraph{Tr::tr("This could not be computed: %1").arg(attempt.failure), true});
        if (!m_report.failures.contains(attempt.failure))
            m_report.failures << attempt.failure;
        return nullptr;
    }

    void addWarnings(const Outcome& outcome) {
        for (const QString& warning : outcome.warnings)
            m_report.blocks.emplace_back(Report::Paragraph{warning, true});
    }

    void addParagraph(const Label& text) {
        if (!text.isEmpty())
            m_report.blocks.emplace_back(Report::Paragraph{text});
    }

    void addProse(const QString& text) {
        static const QRegularExpression blankLine(R"(\n\s*\n)");
        for (const QString& paragraph : text.split(blankLine))
            addParagraph(titleText(paragraph.trimmed()));
    }

    /// The user's caption goes to the first figure or table of the section.
    Label captionFor(const Label& usual) {
        const Label chosen = std::exchange(m_caption, {});
        return sentence(!chosen.isEmpty() ? chosen : !usual.isEmpty() ? usual : titleText(m_title));
    }

    /// Marks the few lines that stand between a heading and the illustration that comes next.
    void markLeadIn() {
        constexpr qsizetype longestLeadIn = 500;
        qsizetype length = 0;
        auto block = m_report.blocks.rbegin();
        for (; std::holds_alternative<Report::Paragraph>(*block); ++block)
            length += std::get<Report::Paragraph>(*block).text.plain().size();
        if (length > longestLeadIn || !std::holds_alternative<Report::Heading>(*block))
            return;
        for (auto paragraph = m_report.blocks.rbegin(); paragraph != block; ++paragraph)
            std::get<Report::Paragraph>(*paragraph).leadsIn = true;
    }

    void addIllustration(std::variant<Figure, Report::Drawing> subject, const Label& caption) {
        markLeadIn();
        m_report.blocks.emplace_back(Report::Illustration{++m_figures, captionFor(caption), std::move(subject)});
    }

    void addResults(const Outcome& outcome, const Label& title) {
        // The methods have a section of their own.
        std::vector<Result> results = outcome.results;
        for (Result& result : results)
            result.estimate.method.clear();
        Table table = resultsTable(results);
        table.title = title;
        addTable(table);
    }

    /// A long table would part the text from its figures, so it goes to the appendix.
    void addTable(Table table, std::size_t mostRowsInPlace = pageOfRows) {
        if (table.rows.empty())
            return;
        table.title = captionFor(table.title);
        if (table.rows.size() <= mostRowsInPlace)
            return printTable(table);
        m_deferred.push_back({m_report.blocks.size(), abridged(std::move(table))});
        m_report.blocks.emplace_back(Report::Paragraph());
    }

    void printTable(const Table& table) {
        std::vector<Table> parts = splitToPageWidth(table);
        for (std::size_t i = 0; i < parts.size(); ++i) {
            if (parts.size() > 1)
                parts[i].title += " " + Tr::tr("Part %1 of %2.").arg(i + 1).arg(parts.size());
            m_report.blocks.emplace_back(Report::NumberedTable{++m_tables, std::move(parts[i])});
        }
    }

    void addAppendix() {
        if (m_deferred.empty())
            return;
        m_title = Tr::tr("Appendix: long tables");
        addHeadings({});
        for (const DeferredTable& deferred : m_deferred) {
            m_report.blocks[deferred.reference] = Report::Paragraph{Label::format(
                Tr::tr("See Table %1 in the appendix: %2"), {QString::number(m_tables + 1), deferred.table.title})};
            printTable(deferred.table);
        }
    }

    struct DeferredTable {
        std::size_t reference; ///< the block that points to it
        Table table;
    };

    const Project& m_project;
    const StudyResults& m_results;
    QList<ReportSection> m_sections; ///< those that are included
    Report m_report;
    std::vector<DeferredTable> m_deferred;
    QString m_chapter;
    QString m_title; ///< of the section being written
    Label m_caption; ///< the user's, until it is used
    int m_chapters = 0;
    int m_subsections = 0;
    int m_figures = 0;
    int m_tables = 0;
};

} // namespace

Report composeReport(const Project& project, const StudyResults& results) {
    return Composer(project, results).compose();
}

} // namespace nines
