#include "core/expression/names.h"
#include "core/io/exchange/galileo/galileo.h"
#include "core/io/exchange/galileo/listing.h"
#include "core/storage/files.h"

#include <QRegularExpression>

namespace nines::exchange::galileo {
namespace {

bool startsWith(const Statement& statement, const char* keyword) {
    const Word& first = statement.first();
    return !first.isQuoted && first.text.compare(QLatin1String(keyword), Qt::CaseInsensitive) == 0;
}

class Reader {
public:
    explicit Reader(const Source& source) : m_listing{.path = source.path} {
        const QList<Statement> statements = splitStatements(decodeText(source.bytes), source.path);
        for (const Statement& statement : statements) {
            if (startsWith(statement, "param"))
                declareParameter(statement);
        }
        for (const Statement& statement : statements) {
            if (startsWith(statement, "toplevel"))
                declareTop(statement);
            else if (!startsWith(statement, "param"))
                define(statement);
        }
        if (m_listing.top.line == 0)
            fail(Tr::tr("The top event is not named. Add a line such as: toplevel \"System\";"), 0);
    }

    const Listing& listing() const { return m_listing; }

private:
    [[noreturn]] void fail(const QString& cause, int line) const {
        throw Error(cause, Location::inFile(m_listing.path, line));
    }

    const Word& soleArgument(const Statement& statement) const {
        if (statement.size() != 2)
            fail(Tr::tr("After “%1” must come one name and a “;”.").arg(statement.first().text),
                 statement.first().line);
        return statement.last();
    }

    void declareParameter(const Statement& statement) {
        const QString name = canonicalName(soleArgument(statement).text);
        if (!m_listing.parameters.contains(name))
            m_listing.parameters << name;
    }

    void declareTop(const Statement& statement) {
        if (m_listing.top.line > 0)
            fail(Tr::tr("The top event is already named in line %1.").arg(m_listing.top.line), statement.first().line);
        m_listing.top = soleArgument(statement);
    }

    void define(const Statement& statement) {
        const Word& name = statement.first();
        if (m_lines.contains(name.text))
            fail(Tr::tr("“%1” is already defined in line %2.").arg(name.text, QString::number(m_lines[name.text])),
                 name.line);
        m_lines.insert(name.text, name.line);
        const Location location = Location::inFile(m_listing.path, name.line);
        m_listing.elements.push_back(located(location, [&] { return parseElement(statement, m_listing.parameters); }));
        m_listing.elements.back().location = location;
    }

    Listing m_listing;
    QHash<QString, int> m_lines;
};

} // namespace

bool recognises(const Source& source) {
    static const QRegularExpression topLevel(R"((?:^|;|\*/)\s*toplevel[\s"“][^;\n]*;)",
                                             QRegularExpression::CaseInsensitiveOption |
                                                 QRegularExpression::MultilineOption);
    constexpr qsizetype enough = 1 << 16;
    return source.path.endsWith(u".dft", Qt::CaseInsensitive) ||
           decodeText(source.bytes.left(enough)).contains(topLevel);
}

Opened read(const std::vector<Source>& sources, const Properties& /*options*/) {
    return assemble(Reader(sources.front()).listing());
}

} // namespace nines::exchange::galileo
