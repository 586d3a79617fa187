#include "core/io/data/delimited_text.h"

#include "core/support/error.h"
#include "core/support/tr.h"

#include <QRegularExpression>
#include <QStringTokenizer>

#include <algorithm>
#include <functional>

namespace nines::data {
namespace {

constexpr QChar noDelimiter;
constexpr QChar spaces = u' ';

/// The length of the mark that makes the line a comment or a rule, or 0. "#N/A" and the title "#" are no comments.
qsizetype commentMark(QStringView line) {
    if (line.startsWith(u"//"))
        return 2;
    if (line.startsWith(u"```"))
        return line.size();
    const auto drawsRule = [](QChar character) { return QStringView(u"-=+|:,; \t").contains(character); };
    if (std::ranges::all_of(line, drawsRule) && (line.contains(u"---") || line.contains(u"===")))
        return line.size();
    if (!line.startsWith(u'#') && !line.startsWith(u'%'))
        return 0;
    static const QRegularExpression cell(R"(^#([,;\t|]|N/A|[A-Z/0]+[!?]))");
    return cell.match(line.left(10).toString()).hasMatch() ? 0 : 1;
}

bool hasDigit(QStringView text) {
    return std::ranges::any_of(text, [](QChar character) { return character.isDigit(); });
}

/// The first lines of the table, with whatever is quoted blanked out.
struct Specimen {
    QString header;
    QStringList lines;

    qsizetype count(const std::function<bool(const QString&)>& holds) const {
        return std::ranges::count_if(lines, holds);
    }
    bool all(const std::function<bool(const QString&)>& holds) const { return count(holds) == lines.size(); }
    qsizetype with(QChar character) const {
        return count([&](const QString& line) { return line.contains(character); });
    }
};

Specimen specimenOf(const QString& text) {
    constexpr qsizetype enoughLines = 500;
    constexpr qsizetype enoughCharacters = 4000;
    static const QRegularExpression quoted(R"("[^"]*")");
    static const QRegularExpression word(R"([^\W\deE])", QRegularExpression::UseUnicodePropertiesOption);
    Specimen bare;
    Specimen worded;
    QString previous;
    for (const QStringView whole : qTokenize(text, u'\n')) {
        if (whole.trimmed().isEmpty() || commentMark(whole.trimmed()) > 0)
            continue;
        const QString line = whole.left(enoughCharacters).toString();
        const QString masked = QString(line).replace(quoted, "0");
        for (Specimen* specimen : {&worded, &bare}) {
            if (!hasDigit(line) || (specimen == &bare && line.contains(word)))
                continue;
            if (specimen->lines.isEmpty())
                specimen->header = previous;
            specimen->lines << masked;
        }
        previous = masked;
        if (worded.lines.size() == enoughLines)
            break;
    }
    return 2 * bare.lines.size() >= worded.lines.size() ? bare : worded;
}

bool isOneNumber(const QString& line) {
    return isNumber(QStringView(line).trimmed());
}

bool isSpacedNumbers(const QString& line) {
    const QStringList cells = line.split(spaces, Qt::SkipEmptyParts);
    return cells.size() > 1 && std::ranges::all_of(cells, [](const QString& cell) {
               return !cell.endsWith(u',') && !cell.startsWith(u',') && isOneNumber(cell);
           });
}

/// Every line reads as one number with a comma in it, and also as two cells.
bool commaPartsCells(const Specimen& specimen, DecimalMark mark, const QString& path) {
    const bool isRagged = specimen.with(u',') < specimen.lines.size();
    if (specimen.header.contains(u','))
        return mark != DecimalMark::Comma;
    if (mark != DecimalMark::Unknown)
        return mark == DecimalMark::Point && !isRagged && specimen.header.isEmpty();
    if (isRagged)
        return false;
    if (specimen.all([](const QString& line) { return line.endsWith(u",0") || line.endsWith(u",1"); }))
        return true;
    if (!specimen.header.isEmpty())
        return false;
    static const QRegularExpression onlyDecimals(R"(,0\d|\.\d{3},)");
    if (specimen.count([](const QString& line) { return line.contains(onlyDecimals); }) > 0)
        return false;
    if (specimen.with(u'.') > 0)
        return true;
    throw Error(Tr::tr("“%1” could be one number with a decimal comma, or two columns. Choose the decimal mark, "
                       "or pass --decimal comma or --decimal point.")
                    .arg(specimen.lines.first().trimmed()),
                Location::inFile(path));
}

QChar guessDelimiter(const QString& text, DecimalMark mark, const QString& path) {
    const Specimen specimen = specimenOf(text);
    for (const QChar candidate : {u';', u'\t', u'|'}) {
        const qsizetype count = specimen.with(candidate);
        if (2 * count > specimen.lines.size() || (count > 0 && specimen.header.contains(candidate)))
            return candidate;
    }
    const bool areNumbers = specimen.all(isOneNumber);
    if (specimen.all(isSpacedNumbers))
        return areNumbers && !specimen.header.isEmpty() && !specimen.header.trimmed().contains(spaces) ? noDelimiter
                                                                                                       : spaces;
    if (specimen.with(u',') > 0) {
        // One mistyped cell must not turn a column of decimal commas into two columns.
        const bool isOneColumn = areNumbers || (!specimen.header.isEmpty() && !specimen.header.contains(u',') &&
                                                2 * specimen.count(isOneNumber) > specimen.lines.size());
        return !isOneColumn || commaPartsCells(specimen, mark, path) ? QChar(u',') : noDelimiter;
    }
    const auto isOneValue = [](const QString& line) {
        return isOneNumber(line) || isTemporal(QStringView(line).trimmed());
    };
    return 2 * specimen.count(isOneValue) > specimen.lines.size() ? noDelimiter : spaces;
}

class Splitter {
public:
    Splitter(QStringView text, QChar delimiter, const QString& path) : m_text(text), m_path(path) {
        m_grid.delimiter = delimiter;
    }

    Grid split(int firstLine) {
        QStringView lastComment;
        int commentLine = 0;
        for (m_line = firstLine; m_at < m_text.size(); ++m_line, ++m_at) {
            const QStringView line = m_text.sliced(m_at, lineEnd() - m_at).trimmed();
            if (const qsizetype mark = commentMark(line); mark > 0) {
                lastComment = line.sliced(mark);
                commentLine = m_line;
                m_at = lineEnd();
                continue;
            }
            // A comment right above the first numbers is their header.
            if (m_grid.rowCount() == 0 && !line.isEmpty() && line.front().isDigit() && !hasDigit(lastComment))
                m_grid = Splitter(lastComment, m_grid.delimiter, m_path).split(commentLine);
            readRow();
        }
        return std::move(m_grid);
    }

private:
    qsizetype lineEnd() const {
        qsizetype end = m_at;
        while (end < m_text.size() && m_text[end] != u'\n')
            ++end;
        return end;
    }

    bool atLineEnd() const { return m_at == m_text.size() || m_text[m_at] == u'\n'; }

    bool atDelimiter() const {
        if (m_grid.delimiter == spaces)
            return m_text[m_at] == spaces || m_text[m_at] == u'\t';
        return m_text[m_at] == m_grid.delimiter && m_grid.delimiter != noDelimiter;
    }

    void readRow() {
        const int line = m_line;
        for (int column = 0;; ++column, ++m_at) {
            while (!atLineEnd() && (m_text[m_at] == spaces || (m_grid.delimiter == spaces && atDelimiter())))
                ++m_at;
            const bool isQuoted = !atLineEnd() && m_text[m_at] == u'"';
            const QString quoted = isQuoted ? readQuoted() : QString();
            const qsizetype start = m_at;
            while (!atLineEnd() && !atDelimiter())
                ++m_at;
            const QStringView rest = m_text.sliced(start, m_at - start);
            if (isQuoted)
                m_grid.add(line, column, quoted + rest.toString());
            else
                m_grid.add(line, column, rest);
            if (atLineEnd())
                return;
        }
    }

    QString readQuoted() {
        const int line = m_line;
        QString cell;
        for (++m_at; m_at < m_text.size(); ++m_at) {
            if (m_text[m_at] == u'"' && (++m_at == m_text.size() || m_text[m_at] != u'"'))
                return cell;
            m_line += m_text[m_at] == u'\n' ? 1 : 0;
            cell += m_text[m_at];
        }
        throw Error(Tr::tr("A quotation mark is never closed. Close it, or remove it."),
                    Location::inFile(m_path, line));
    }

    QStringView m_text;
    const QString& m_path;
    Grid m_grid;
    qsizetype m_at = 0;
    int m_line = 1;
};

} // namespace

Grid splitText(const QString& text, DecimalMark mark, const QString& path) {
    // Old programs end a text file with this character.
    const QStringView body = text.endsWith(u'\x1a') ? QStringView(text).chopped(1) : QStringView(text);
    // Excel's own way to name the delimiter.
    constexpr qsizetype declarationLength = 6;
    if (body.size() >= declarationLength && body.startsWith(u"sep=", Qt::CaseInsensitive) && body[5] == u'\n')
        return Splitter(body.sliced(declarationLength), body[4], path).split(2);
    return Splitter(body, guessDelimiter(text, mark, path), path).split(1);
}

Grid splitAt(QChar delimiter, const QString& text, const QString& path) {
    return Splitter(text, delimiter, path).split(1);
}

} // namespace nines::data
