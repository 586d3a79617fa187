#include "core/presentation/latex_table.h"

#include "core/presentation/cells.h"
#include "core/presentation/latex_text.h"
#include "core/support/numbers.h"
#include "core/support/tr.h"

#include <algorithm>

namespace nines {
namespace {

/// In points, on each side of a cell of a table that has to fit a narrow column.
constexpr double tightPadding = 3;
constexpr double usualPadding = 6;

QString latexLine(const Label& label) {
    return latexText(label).replace(R"(\newline{})", " ");
}

/// In ems of Computer Modern, which is wider than the other common faces.
double emsOf(const Label& label) {
    double ems = 0;
    for (const Label::Run& run : label.runs()) {
        for (const QChar c : run.text) {
            const double width = c == QChar(0x202f)                                 ? 0.17
                                 : QStringView(u" \u00a0.,:;ilj").contains(c)       ? 0.3
                                 : QStringView(u"()ftr").contains(c)                ? 0.39
                                 : c.isUpper() || QStringView(u"mw×−%").contains(c) ? 0.78
                                                                                    : 0.52;
            ems += run.script == Label::Script::Normal ? width : 0.85 * width;
        }
    }
    return 1.03 * ems;
}

/// Broken at spaces into lines that are no wider than `ems`, or than the longest word.
QList<Label> linesOf(const Label& title, double ems) {
    QList<Label> words{Label()};
    for (const Label::Run& run : title.runs()) {
        const QStringList pieces = run.text.split(' ');
        words.last() += Label(pieces.first(), run.script);
        for (const QString& piece : pieces.mid(1))
            words << Label(piece, run.script);
    }
    for (const Label& word : words)
        ems = std::max(ems, emsOf(word));
    QList<Label> lines{words.takeFirst()};
    for (const Label& word : words) {
        if (emsOf(lines.last() + " " + word) > ems)
            lines << word;
        else
            lines.last() += " " + word;
    }
    return lines;
}

class Tabular {
public:
    explicit Tabular(const Table& table) : m_table(table), m_styles(columnStyles(table)), m_columns(m_styles.size()) {
        // Type that is a little smaller is better than a table that leaves its column.
        constexpr double smallestType = 7;
        const double asked = table.page.fontSize.value_or(9);
        for (const double size : {asked, asked - 1}) {
            if (table.page.width && size >= std::min(asked, smallestType) &&
                fitTightly(*table.page.width * 72.27 / 25.4, size))
                return;
        }
        fitToPage();
    }

    bool isTight() const { return m_tightSize.has_value(); }

    /// It takes all of its width, and LaTeX shares out the gaps, which makes up for any error in `emsOf`.
    bool isSqueezed() const { return isTight() && m_padding < usualPadding; }

    /// The bold that is not extended takes no more room than the other rows.
    QString setUp() const {
        const std::optional<double> size = isTight() ? m_tightSize : m_table.page.fontSize;
        return (size
                    ? QString(R"(\fontsize{%1}{%2}\selectfont)").arg(roundedText(*size, 4), roundedText(1.2 * *size, 4))
                    : QString(R"(\small)")) +
               R"(\renewcommand{\bfdefault}{b})" + (isSqueezed() ? R"(\setlength{\tabcolsep}{1.5pt})" : "");
    }

    QString columns() const {
        QString kinds;
        for (std::size_t column = 0; column < m_columns.size(); ++column)
            kinds += wraps(column) ? "p{" + m_columns[column].width + '}' : alignment(column);
        return !isTight() ? kinds : (isSqueezed() ? R"(@{\extracolsep{\fill}})" : "@{}") + kinds + "@{}";
    }

    QString header() const {
        QStringList titles;
        for (std::size_t column = 0; column < m_columns.size(); ++column) {
            QStringList lines;
            for (const Label& line : m_columns[column].title)
                lines << latexLine(line);
            titles << (lines.size() == 1 ? lines.first()
                                         : QString(R"(\begin{tabular}[b]{@{}%1@{}}%2\end{tabular})")
                                               .arg(alignment(column), lines.join(R"(\\)")));
        }
        return "\\toprule\n" + titles.join(" & ") + " \\\\\n\\midrule\n";
    }

    QString rows() const {
        QString text;
        for (const Table::Row& row : m_table.rows) {
            QStringList cells;
            for (std::size_t column = 0; column < m_styles.size(); ++column) {
                QString cell = latexLine(typesetCell(row, column, m_styles[column]));
                // A bold number starts where a plain one would, so that its decimal mark stays in line.
                if (row.highlighted && m_styles[column].isEven && !m_styles[column].isWhole)
                    cell = QString(R"(\rlap{\textbf{%1}}\phantom{%1})").arg(cell);
                else if (row.highlighted)
                    cell = R"(\textbf{)" + cell + '}';
                cells << (wraps(column) ? R"(\raggedright )" : "") + cell;
            }
            // \raggedright takes over \\ within its cell.
            text += cells.join(" & ") + (wraps(m_styles.size() - 1) ? " \\tabularnewline\n" : " \\\\\n");
        }
        return text;
    }

private:
    struct Column {
        QList<Label> title;
        QString width; ///< of one whose cells wrap
    };

    bool wraps(std::size_t column) const { return !m_columns[column].width.isEmpty(); }
    QString alignment(std::size_t column) const { return m_styles[column].isEven ? "r" : "l"; }

    double widestCell(std::size_t column) const {
        double ems = 0;
        for (const Table::Row& row : m_table.rows)
            ems = std::max(ems, emsOf(typesetCell(row, column, m_styles[column])));
        return ems;
    }

    /// With every cell on one line, and the headings on as few as the width allows.
    bool fitTightly(double points, double size) {
        const double gaps = 2 * std::max(double(m_columns.size()) - 1, 1.0);
        for (const double slack : {40.0, 4.0, 2.0, 1.0, 0.0}) {
            double total = 0;
            for (std::size_t column = 0; column < m_columns.size(); ++column) {
                double ems = widestCell(column);
                m_columns[column].title = linesOf(m_table.columns[column].title, ems + slack);
                for (const Label& line : m_columns[column].title)
                    ems = std::max(ems, emsOf(line));
                total += ems * size;
            }
            m_padding = std::min((points - total) / gaps, usualPadding);
            if (m_padding >= (slack > 0 ? usualPadding : tightPadding)) {
                m_tightSize = size;
                return true;
            }
        }
        return false;
    }

    /// Columns take their natural width unless something in them must wrap.
    void fitToPage() {
        const std::vector<double> shares = columnShares(m_table);
        for (std::size_t column = 0; column < m_columns.size(); ++column) {
            const double characters = shares[column] * pageCharacters - 2;
            const bool mustWrap = m_styles[column].isText && m_styles[column].width > characters;
            m_columns[column].title = linesOf(m_table.columns[column].title, 0.52 * characters);
            if (mustWrap)
                m_columns[column].width =
                    QString(R"(\dimexpr%1\linewidth-2\tabcolsep\relax)").arg(shares[column] - 0.001, 0, 'f', 3);
        }
    }

    const Table& m_table;
    std::vector<ColumnStyle> m_styles;
    std::vector<Column> m_columns;
    std::optional<double> m_tightSize; ///< of its type, if it fits the width that its style gives it
    double m_padding = 0;
};

QString latexCaption(const Table& table) {
    return table.showsTitle && !table.title.isEmpty() ? "\\caption{" + latexLine(table.title) + '}' : QString();
}

} // namespace

QString latexFloatingTable(const Table& table, const QString& placement) {
    constexpr double widestColumn = 100; // millimetres; no page holds two that are wider
    const Tabular tabular(table);
    const bool spansBoth =
        !tabular.isTight() && table.page.width.value_or(infinity) <= widestColumn && placement != u"H";
    const QString caption = latexCaption(table);
    const QString outer = spansBoth ? "table*" : "table";
    const QString inner = tabular.isSqueezed() ? "tabular*" : "tabular";
    const QString width = tabular.isSqueezed() ? '{' + roundedText(table.page.width.value_or(0), 5) + "mm}" : QString();
    const QStringList lines{"\\begin{" + outer + "}[" + (spansBoth ? "tp" : placement) + ']',
                            "\\centering" + (caption.isEmpty() ? caption : '\n' + caption + "\n\\smallskip"),
                            tabular.setUp(),
                            "\\begin{" + inner + '}' + width + '{' + tabular.columns() + '}',
                            tabular.header() + tabular.rows() + "\\bottomrule",
                            "\\end{" + inner + '}',
                            "\\end{" + outer + "}\n"};
    return lines.join('\n');
}

QString latexLongTable(const Table& table) {
    const Tabular tabular(table);
    const QString caption = latexCaption(table);
    const QString first = caption.isEmpty() ? caption : caption + " \\\\\n";
    const QString later = caption.isEmpty() ? caption : "\\caption[]{" + latexLine(Tr::tr("Continued")) + "} \\\\\n";
    return QString("{%1\n\\begin{longtable}{%2}\n%3%4\\endfirsthead\n%5%4\\endhead\n\\bottomrule\n\\endfoot\n"
                   "%6\\end{longtable}}\n")
        .arg(tabular.setUp(), tabular.columns().remove(R"(\extracolsep{\fill})"), first, tabular.header(), later,
             tabular.rows());
}

QString latexTable(const Table& table) {
    // A longtable cannot stand in a page of two columns, where small type leaves room for more rows.
    const std::size_t mostFloatingRows = table.page.fontSize.value_or(infinity) <= 8 ? 55 : 30;
    QString latex;
    for (const Table& part : splitToPageWidth(table))
        latex += part.rows.size() > mostFloatingRows ? latexLongTable(part) : latexFloatingTable(part, "htbp");
    return latex;
}

QByteArray latexOf(const Table& table) {
    // LaTeX makes \@nodocument equal to \relax once a document has begun.
    return QString(R"(% Compile this file, or \input it in a document that uses booktabs and longtable.
\expandafter\ifx\csname @nodocument\endcsname\relax\def\NinesEnd{}\else\def\NinesEnd{\end{document}}
\documentclass[a4paper]{article}
\usepackage[margin=20mm,bottom=25mm]{geometry}
\usepackage{booktabs,longtable}
\renewcommand{\tablename}{%1}
\begin{document}\fi

%2
\NinesEnd
)")
        .arg(latexLine(Tr::tr("Table")), latexTable(table))
        .toUtf8();
}

} // namespace nines
