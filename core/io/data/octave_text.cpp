#include "core/io/data/octave_text.h"

#include "core/io/data/cell_text.h"
#include "core/io/data/grid.h"
#include "core/io/data/variables.h"
#include "core/storage/files.h"
#include "core/support/numbers.h"
#include "core/support/tr.h"

#include <QHash>
#include <QRegularExpression>
#include <QStringTokenizer>

#include <cmath>

namespace nines::data {
namespace {

/// A variable is a line "# name: x", a line "# type: matrix", more such lines with its size, and then its values.
/// The members of a structure or a cell array follow it as variables of their own.
class OctaveReader {
public:
    OctaveReader(const QString& text, const QString& path) : m_lines(QStringView(text).split(u'\n')), m_path(path) {}

    std::vector<Variable> read() {
        std::vector<Variable> variables;
        while (!atEnd() && !atVariable())
            ++m_at;
        while (!atEnd())
            readVariable(variables, 0);
        return variables;
    }

private:
    /// What stands between the name of a variable and the next name.
    struct Entry {
        QString name;
        qsizetype line = 0;
        QHash<QString, QString> keywords;
        std::vector<std::pair<qsizetype, QStringView>> values; ///< each with its line
    };

    bool atEnd() const { return m_at >= m_lines.size(); }
    bool atVariable() const { return keyword().first == u"name"; }

    /// Empty unless the line is of the form "# key: value".
    std::pair<QStringView, QStringView> keyword() const {
        const QStringView line = m_lines[m_at].trimmed();
        const qsizetype colon = isComment(line) ? line.indexOf(u':') : -1;
        if (colon < 0)
            return {};
        return {line.sliced(1, colon - 1).trimmed(), line.sliced(colon + 1).trimmed()};
    }

    static bool isComment(QStringView line) { return line.startsWith(u'#') || line.startsWith(u'%'); }

    [[noreturn]] void fail(qsizetype line, const QString& cause) const {
        throw Error(cause, Location::inFile(m_path, line + 1));
    }

    [[noreturn]] void failOnSize(const Entry& entry) const {
        fail(entry.line, Tr::tr("Variable “%1” does not have the size that it states. The file is damaged or cut "
                                "short: save or copy it again.")
                             .arg(entry.name));
    }

    /// The characters of a string may look like anything, so they are passed over by their number.
    void skipCharacters(qint64 count) {
        for (count -= 1; count >= 0 && m_at + 1 < m_lines.size();)
            count -= m_lines[++m_at].toUtf8().size() + 1;
    }

    Entry readEntry() {
        Entry entry{.name = keyword().second.toString(), .line = m_at};
        for (++m_at; !atEnd() && !atVariable(); ++m_at) {
            if (const auto [key, value] = keyword(); !key.isEmpty()) {
                entry.keywords.insert(key.toString(), value.toString());
                if (key == u"length" && entry.keywords.value("type").endsWith("string"))
                    skipCharacters(value.toInt());
            } else if (!isComment(m_lines[m_at].trimmed())) {
                for (const QStringView spaced : qTokenize(m_lines[m_at], u' ', Qt::SkipEmptyParts)) {
                    for (const QStringView word : qTokenize(spaced, u'\t', Qt::SkipEmptyParts))
                        entry.values.emplace_back(m_at, word);
                }
            }
        }
        return entry;
    }

    double number(const Entry& entry, std::size_t index) const {
        if (index >= entry.values.size())
            failOnSize(entry);
        const auto [line, word] = entry.values[index];
        const std::optional<double> value = parseNumber(word);
        if (!value && !isMissing(word))
            fail(line, Tr::tr("“%1” in variable “%2” is not a number.").arg(quotable(word), entry.name));
        return value.value_or(std::nan(""));
    }

    qsizetype size(const Entry& entry, double value) const {
        if (!(value >= 0 && value <= double(mostCells)) || value != std::floor(value))
            failOnSize(entry);
        return qsizetype(value);
    }

    qsizetype size(const Entry& entry, const char* key) const {
        return size(entry, parseNumber(entry.keywords.value(key)).value_or(-1));
    }

    /// They stand as keywords, or else before the values.
    QList<qsizetype> dimensions(const Entry& entry) const {
        if (!entry.keywords.contains("ndims"))
            return {size(entry, "rows"), size(entry, "columns")};
        QList<qsizetype> sizes;
        for (qsizetype i = 0, count = size(entry, "ndims"); i < count; ++i)
            sizes << size(entry, number(entry, std::size_t(i)));
        return sizes;
    }

    qsizetype elementCount(const Entry& entry) const {
        qsizetype count = 1;
        for (const qsizetype each : dimensions(entry))
            count = size(entry, double(count) * double(each));
        return count;
    }

    Variable matrix(const Entry& entry) const {
        const QList<qsizetype> sizes = dimensions(entry);
        const bool isByColumn = entry.keywords.contains("ndims");
        const qsizetype first = isByColumn ? sizes.size() : 0;
        const qsizetype count = elementCount(entry);
        if (qsizetype(entry.values.size()) != first + count)
            failOnSize(entry);
        if (sizes.size() != 2)
            return {entry.name};
        Variable variable{entry.name, sizes[0], QList<double>(count)};
        for (qsizetype i = 0; i < count; ++i)
            variable.numbers[isByColumn ? i : i % sizes[1] * sizes[0] + i / sizes[1]] = number(entry, first + i);
        return variable;
    }

    Variable range(const Entry& entry) {
        constexpr double slack = 1e-10;
        const double base = number(entry, 0);
        const double step = number(entry, 2);
        const qsizetype count = size(entry, std::max(std::floor((number(entry, 1) - base) / step + slack) + 1, 0.0));
        // A few bytes can ask for any number of values.
        requireTableSize(m_rangeCells += count, 1);
        Variable variable{entry.name, 1};
        for (qsizetype i = 0; i < count; ++i)
            variable.numbers << base + double(i) * step;
        return variable;
    }

    void readVariable(std::vector<Variable>& variables, int depth) {
        constexpr int deepest = 50;
        static const QRegularExpression real(R"(^(?:(?:float|u?int\d+|bool) )?(matrix|scalar)$|^bool$)");
        const Entry entry = readEntry();
        const QString type = entry.keywords.value("type").remove("global ");
        if (type.isEmpty() || depth > deepest)
            fail(entry.line,
                 Tr::tr("Variable “%1” has no type that can be read. Save the file again.").arg(entry.name));
        if (const QRegularExpressionMatch match = real.match(type); match.hasMatch()) {
            variables.push_back(type.endsWith("matrix") ? matrix(entry) : Variable{entry.name, 1, {number(entry, 0)}});
            return;
        }
        if (type == u"range" || type == u"double_range") {
            variables.push_back(range(entry));
            return;
        }
        const bool hasMembers = entry.keywords.contains("length") && !type.endsWith("string");
        const qsizetype members = type == u"cell" ? elementCount(entry) : hasMembers ? size(entry, "length") : 0;
        std::vector<Variable> within;
        for (qsizetype i = 0; i < members; ++i) {
            if (atEnd())
                failOnSize(entry);
            readVariable(type == u"scalar struct" ? variables : within, depth + 1);
        }
        if (type != u"scalar struct")
            variables.push_back({entry.name});
    }

    QList<QStringView> m_lines;
    const QString& m_path;
    qsizetype m_at = 0;
    qint64 m_rangeCells = 0;
};

} // namespace

bool isOctaveText(const Source& source) {
    constexpr qsizetype enoughBytes = 4096;
    static const QRegularExpression opening(
        R"(^[#%] *name: *[\w.]+ *\n+[#%] *type: *[\w ]*(matrix|scalar|bool|range|string|struct|cell|handle|class) *$)",
        QRegularExpression::MultilineOption);
    return decodeText(source.bytes.left(enoughBytes)).contains(opening);
}

NumberTable readOctaveText(const Source& source) {
    const QString text = decodeText(source.bytes);
    return tableOfVariables(OctaveReader(text, source.path).read());
}

} // namespace nines::data
