#include "core/io/exchange/sharpe/editor_net.h"
#include "core/io/exchange/sharpe/reader.h"

#include <QDir>
#include <QRegularExpression>

namespace nines::exchange {
namespace sharpe {
namespace {

QString headOf(const Source& source) {
    constexpr qsizetype enoughToTell = 1024;
    return decodeText(source.bytes.left(enoughToTell)).replace(QChar::Nbsp, ' ');
}

bool isEditorProject(const Source& source) {
    static const QRegularExpression head(R"(^\s*Model Name\s*:.*\n\s*Owner\s*:)");
    return headOf(source).contains(head);
}

/// A project lists its models and holds the functions. Each model is in a file of its own, `PROJECT_MODEL.srn`.
class EditorProjectReader {
public:
    explicit EditorProjectReader(const std::vector<Source>& sources) {
        for (const Source& source : sources) {
            if (!isEditorProject(source))
                m_nets.emplace_back(readEditorFile(source, m_unknown));
            else if (m_project.empty())
                m_project = readEditorFile(source, m_unknown);
            else
                throw Error(Tr::tr("Give one project at a time."), Location::inFile(source.path));
        }
        if (m_project.empty())
            findProjectOf(sources.front().path);
        else
            findNets();
    }

    Opened read() {
        std::deque<Line> models = functions();
        std::deque<Line> outputs;
        for (const EditorNet& net : m_nets) {
            net.writeModel(models, m_summary);
            net.writeOutputs(outputs, m_summary);
        }
        Opened opened = run(models, {});
        try {
            opened = run(models, outputs);
        } catch (const Error& error) {
            m_summary << Tr::tr("The outputs are left out. %1").arg(error.message());
        }
        for (const EditorNet& net : m_nets) {
            if (Model* model = find(opened.project.models, net.name()))
                net.draw(*model);
        }
        describe(opened.project);
        opened.summary << m_summary << m_unknown.summary();
        return opened;
    }

private:
    static Opened run(std::deque<Line> script, const std::deque<Line>& outputs) {
        script.insert(script.end(), outputs.begin(), outputs.end());
        script.push_back({script.back().origin, "end"});
        return runScript(parseScript(Lines(std::move(script))));
    }

    /// The editor runs on Windows, where the case of a file's name does not matter.
    static std::optional<Source> beside(const QString& path, const QString& name) {
        const QDir folder = QFileInfo(path).dir();
        const QStringList files = folder.entryList(QDir::Files);
        const qsizetype index = files.contains(name)
                                    ? files.indexOf(name)
                                    : files.indexOf(QRegularExpression(QRegularExpression::escape(name),
                                                                       QRegularExpression::CaseInsensitiveOption));
        if (index < 0)
            return std::nullopt;
        const QString found = QDir::cleanPath(folder.filePath(files[index]));
        return Source{found, readFile(found)};
    }

    void findProjectOf(const QString& path) {
        const QString stem = QFileInfo(path).completeBaseName();
        const QString ending = '_' + m_nets.front().name();
        const std::optional<Source> project = stem.endsWith(ending, Qt::CaseInsensitive)
                                                  ? beside(path, stem.chopped(ending.size()) + ".rgl")
                                                  : std::nullopt;
        if (project)
            m_project = readEditorFile(*project, m_unknown);
        else
            m_summary << Tr::tr("The project's .rgl file, which holds its functions, is not beside this one. Open both "
                                "together.");
    }

    void findNets() {
        const QString path = m_project.front().origin.files.last();
        for (const EditorRecord& record : m_project) {
            if (record.kind != u"SubModel")
                continue;
            const QString name = record.required("SubModel");
            requireRewardNet(record, name);
            if (std::ranges::find(m_nets, name, &EditorNet::name) != m_nets.end())
                continue;
            const QString expected = QFileInfo(path).completeBaseName() + '_' + name + ".srn";
            std::optional<Source> drawing = beside(path, expected);
            if (!drawing)
                drawing = beside(path, m_project.front().value("Model Name") + '_' + name + ".srn");
            if (!drawing)
                record.fail(Tr::tr("The model “%1” is in the file “%2”, which is missing. Put it beside this one, or "
                                   "open both together.")
                                .arg(name, expected));
            m_nets.emplace_back(readEditorFile(*drawing, m_unknown));
        }
        if (m_nets.empty())
            m_project.front().fail(Tr::tr("The file defines no model and asks for no result."));
    }

    std::deque<Line> functions() {
        std::deque<Line> script;
        for (const EditorRecord& record : m_project) {
            if (record.kind != u"Function")
                continue;
            const QString name = record.required("Name");
            if (record.value("Number Parameter", "0") != u"0") {
                m_summary << Tr::tr("The function “%1” has parameters, and is left out. The script that SHARPE writes "
                                    "has it.")
                                 .arg(name);
                continue;
            }
            script.push_back({record.origin, "func " + name + "()"});
            script.insert(script.end(), record.body.begin(), record.body.end());
            script.push_back({record.origin, "end"});
        }
        return script;
    }

    void describe(Project& project) const {
        if (m_project.empty())
            return;
        QStringList comment;
        for (const Line& line : m_project.front().body)
            comment << line.text;
        project.properties.set(study::title, m_project.front().value("Model Name"))
            .set(study::notes, comment.join('\n').trimmed());
    }

    UnknownWords m_unknown;
    std::vector<EditorRecord> m_project;
    std::vector<EditorNet> m_nets;
    QStringList m_summary;
};

} // namespace
} // namespace sharpe

bool isSharpeEditorFile(const Source& source) {
    static const QRegularExpression drawing(R"(^\s*Type\s*:.*\n\s*SubModel\s*:)");
    return sharpe::isEditorProject(source) || sharpe::headOf(source).contains(drawing);
}

Opened readSharpeEditorProject(const std::vector<Source>& sources, const Properties& /*options*/) {
    return sharpe::EditorProjectReader(sources).read();
}

} // namespace nines::exchange
