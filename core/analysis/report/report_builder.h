#pragma once

#include "core/presentation/report.h"

namespace nines {

/// Numbers the parts of a report as they come, and keeps long tables for an appendix.
class ReportBuilder {
public:
    static constexpr std::size_t pageOfRows = 40;

    /// How many rows of a table are printed.
    struct Length {
        std::size_t inPlace = pageOfRows; ///< a longer one would part the text from its figures, and goes to the end
        std::size_t whole = 300;          ///< of a longer one, a page and the highlighted rows are printed
    };
    /// For a table that defines a part of the study.
    static constexpr Length definition{300, 20'000};
    static constexpr Length grid{20'000, 20'000};

    /// Sections of one `chapter` that follow each other share its heading. The user's `caption` replaces that of the
    /// section's first figure or table.
    void beginSection(const QString& chapter, const QString& title, const QString& caption = {});
    bool hasUsersCaption() const { return !m_caption.isEmpty(); }

    void addParagraph(const Label& text);
    /// The user's own text, with blank lines between its paragraphs.
    void addProse(const QString& text);
    void addWarning(const Label& text);
    void addFailure(const QString& cause);
    void addIllustration(std::variant<Figure, Report::Drawing> subject, const Label& caption);
    void addTable(Table table, Length length);

    Report finish();

private:
    struct DeferredTable {
        std::size_t reference; ///< the block that points to it
        Table table;
    };

    Label captionFor(const Label& usual);
    void markLeadIn();
    void printTable(const Table& table);

    Report m_report;
    std::vector<DeferredTable> m_deferred;
    QSet<QString> m_failures;
    QString m_chapter;
    QString m_title; ///< of the section being written
    Label m_caption; ///< the user's, until it is used
    int m_chapters = 0;
    int m_subsections = 0;
    int m_figures = 0;
    int m_tables = 0;
};

} // namespace nines
