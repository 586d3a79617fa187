#include "core/analysis/report/report_builder.h"

#include "core/analysis/wording.h"
#include "core/presentation/cells.h"

#include <QRegularExpression>

#include <utility>

namespace nines {
namespace {

Table abridged(Table table) {
    const std::vector<Table::Row> rows = std::exchange(table.rows, {});
    for (const Table::Row& row : rows) {
        if (table.rows.size() < (row.highlighted ? ReportBuilder::Length().whole : ReportBuilder::pageOfRows))
            table.rows.push_back(row);
    }
    table.title += " " + Tr::tr("It shows %1 of the %2 rows.").arg(table.rows.size()).arg(rows.size());
    return table;
}

} // namespace

void ReportBuilder::beginSection(const QString& chapter, const QString& title, const QString& caption) {
    m_title = title;
    m_caption = titleText(caption);
    if (chapter.isEmpty() || chapter != m_chapter) {
        m_report.blocks.emplace_back(
            Report::Heading{QString::number(++m_chapters), chapter.isEmpty() ? title : chapter});
        m_subsections = 0;
    }
    m_chapter = chapter;
    if (!chapter.isEmpty())
        m_report.blocks.emplace_back(
            Report::Heading{QString("%1.%2").arg(m_chapters).arg(++m_subsections), titleText(title)});
}

void ReportBuilder::addParagraph(const Label& text) {
    if (!text.isEmpty())
        m_report.blocks.emplace_back(Report::Paragraph{text});
}

void ReportBuilder::addProse(const QString& text) {
    static const QRegularExpression blankLine(R"(\n\s*\n)");
    for (const QString& paragraph : text.split(blankLine))
        addParagraph(titleText(paragraph.trimmed()));
}

void ReportBuilder::addWarning(const Label& text) {
    m_report.blocks.emplace_back(Report::Paragraph{text, true});
}

void ReportBuilder::addFailure(const QString& cause) {
    addWarning(Tr::tr("This could not be computed: %1").arg(cause));
    if (!m_failures.contains(cause))
        m_report.failures << *m_failures.insert(cause);
}

void ReportBuilder::addIllustration(std::variant<Figure, Report::Drawing> subject, const Label& caption) {
    markLeadIn();
    m_report.blocks.emplace_back(Report::Illustration{++m_figures, captionFor(caption), std::move(subject)});
}

void ReportBuilder::addTable(Table table, Length length) {
    if (table.rows.empty())
        return;
    table.title = captionFor(table.caption.isEmpty() ? table.title : table.caption);
    table.showsTitle = true;
    table.source.reset();
    if (table.rows.size() <= length.inPlace)
        return printTable(table);
    m_deferred.push_back({m_report.blocks.size(), table.rows.size() <= length.whole ? table : abridged(table)});
    m_report.blocks.emplace_back(Report::Paragraph());
}

Report ReportBuilder::finish() {
    if (!m_deferred.empty())
        beginSection({}, Tr::tr("Appendix: long tables"));
    for (const DeferredTable& deferred : m_deferred) {
        m_report.blocks[deferred.reference] = Report::Paragraph{Label::format(
            Tr::tr("See Table %1 in the appendix: %2"), {QString::number(m_tables + 1), deferred.table.title})};
        printTable(deferred.table);
    }
    return std::move(m_report);
}

Label ReportBuilder::captionFor(const Label& usual) {
    const Label chosen = std::exchange(m_caption, {});
    return sentence(!chosen.isEmpty() ? chosen : !usual.isEmpty() ? usual : titleText(m_title));
}

/// Marks the few lines that stand between a heading and the illustration that comes next.
void ReportBuilder::markLeadIn() {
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

void ReportBuilder::printTable(const Table& table) {
    std::vector<Table> parts = splitToPageWidth(table);
    for (std::size_t i = 0; i < parts.size(); ++i) {
        if (parts.size() > 1)
            parts[i].title += " " + Tr::tr("Part %1 of %2.").arg(i + 1).arg(parts.size());
        m_report.blocks.emplace_back(Report::NumberedTable{++m_tables, std::move(parts[i])});
    }
}

} // namespace nines
