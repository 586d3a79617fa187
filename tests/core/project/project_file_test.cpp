#include "core/analysis/analysis.h"
#include "core/io/project/project_file.h"
#include "core/model/edits.h"
#include "core/model/notation.h"
#include "core/storage/files.h"
#include "tests/support/expect.h"
#include "tests/support/paths.h"
#include "tests/support/projects.h"

#include <QDir>
#include <QStringEncoder>
#include <QTemporaryDir>

#include <random>

namespace nines {
namespace {

/// Projects with every kind of element, and random values in every field. They need not make sense.
class RandomProjects {
public:
    Project next() {
        Project project{.properties = properties(study::fields()),
                        .parameters = {{"p", text(), text(), text()}},
                        .measures = {{text(), text()}},
                        .scenarios = {{text(), {{text(), text()}}}},
                        .report = {{"model", 1, below(2) == 0, text(), text()}}};
        for (const Notation* notation : notations())
            draw(addModel(project, notation->description().id), notation->description());
        addDataSet(project,
                   {.name = "D",
                    .note = text(),
                    .columns = {{text(), text(), {number(), NAN, infinity}}, {text(), text(), {NAN, NAN, -number()}}}});
        addDataSet(project, {.name = "Blanks", .columns = {{text(), text(), {NAN, 1, NAN}}}});
        for (const AnalysisGroup& group : analysisGroups()) {
            for (const Analysis* analysis : group.analyses)
                addAnalysis(project,
                            {.name = analysis->id, .kind = analysis->id, .settings = properties(analysis->options)});
        }
        return project;
    }

private:
    std::size_t below(std::size_t bound) { return m_random() % bound; }
    double number() { return std::ldexp(double(m_random() >> 11), -40 - int(below(30))); }
    QPointF point() { return {number(), -number()}; }

    QString text() {
        static const QStringList pieces = {"a_b & 50%", "<i>\"x\"</i>", "\\input{x}", "λ", "\n",
                                           "\t",        "1.5e-9",       "😀",         " ", ""};
        return pieces[qsizetype(below(pieces.size()))] + pieces[qsizetype(below(pieces.size()))];
    }

    Properties properties(const Fields& fields) {
        Properties values;
        for (const Field* field : fields) {
            if (field->type == Field::Type::Flag)
                values.setFlag(*field, below(2) == 0);
            else if (field->type == Field::Type::Choice)
                values.set(*field, field->choices[below(field->choices.size())].key);
            else if (field->isBindings())
                values.set(*field, Bindings{{"z", text()}, {"a", text()}});
            else
                values.set(*field, field->isList() ? Properties::Value(QStringList{text(), text()}) : text());
        }
        return values;
    }

    void draw(Model& model, const Notation::Description& notation) {
        model.properties = properties(notation.modelFields);
        for (const ElementKind& kind : notation.nodeKinds)
            model.diagram.add(Node{noId, kind.id, properties(kind.fields),
                                   below(4) == 0 ? std::nullopt : std::optional(point()), point(), 45 * int(below(4))});
        const auto anyNode = [&] { return model.diagram.nodes()[qsizetype(below(model.diagram.nodes().size()))].id; };
        for (const ElementKind& kind : notation.edgeKinds)
            model.diagram.add(
                Edge{noId, kind.id, anyNode(), anyNode(), properties(kind.fields), {point(), point()}, point()});
    }

    std::mt19937_64 m_random{7};
};

class ProjectFile : public testing::Test {
protected:
    Project open(const QByteArray& bytes, const QString& name = "study.nines.json") const {
        writeFile(folder.filePath(name), bytes);
        return openFiles({folder.filePath(name)}).project;
    }

    QTemporaryDir folder;
    const QByteArray handWritten = R"({"format": "nines", "version": 1,
        "parameters": [{"name": "mu", "value": 3, "note": "già"}],
        "models": [{"name": "Unit", "notation": "markov",
                    "nodes": [{"name": "up"}, {"name": "down", "status": "down"}],
                    "edges": [{"from": "up", "to": "down", "rate": 1}, {"from": "down", "to": "up", "rate": "mu"}]}]})";
};

} // namespace

TEST_F(ProjectFile, SavingAndOpeningChangesNothing) {
    RandomProjects projects;
    for (int round = 0; round < 20; ++round) {
        const Project project = projects.next();
        for (const char* name : {"λ.nines", "p.nines.json"}) {
            saveProject(project, folder.filePath(name));
            const Opened opened = openFiles({folder.filePath(name)});
            EXPECT_TRUE(opened.isNative);
            EXPECT_EQ(projectToJson(opened.project), projectToJson(project));
            EXPECT_TRUE(opened.project == project);
        }
        EXPECT_EQ(projectToArchive(project), readFile(folder.filePath("λ.nines")));
    }
}

TEST_F(ProjectFile, AHandWrittenFileNeedsNoIdsOrPositions) {
    EXPECT_CLOSE(test::valueOf(open(handWritten), "availability(top)"), 0.75, 1e-15);
}

TEST_F(ProjectFile, AHandWrittenParameterMayBeAGreekLetter) {
    EXPECT_CLOSE(test::valueOf(open(QByteArray(handWritten).replace("\"mu\"", "\"μ\"")), "availability(top)"), 0.75,
                 1e-15);
}

TEST_F(ProjectFile, TheEncodingAndLineEndsDoNotMatter) {
    const QString text = QString::fromUtf8(handWritten).replace("\n", "\r\n");
    for (const auto encoding :
         {QStringConverter::Utf8, QStringConverter::Utf16LE, QStringConverter::Utf16BE, QStringConverter::Latin1}) {
        for (const auto flags : {QStringConverter::Flag::Default, QStringConverter::Flag::WriteBom})
            EXPECT_TRUE(open(QStringEncoder(encoding, flags)(text), "study.txt") == open(handWritten)) << encoding;
    }
}

TEST_F(ProjectFile, WhatIsNotUnderstoodIsRefusedWithItsPlace) {
    const auto with = [&](const char* from, const char* to) { return open(QByteArray(handWritten).replace(from, to)); };
    EXPECT_ERROR(with("\"version\": 1", "\"version\": 3"), "study.nines.json", "newer Nines", "version 3");
    EXPECT_ERROR(with("\"status\"", "\"statos\""), "“Unit”", "“down”", "“statos”", "Did you mean “status”");
    EXPECT_ERROR(with("\"status\": \"down\"", "\"status\": \"dead\""), "“dead”", "up, down");
    EXPECT_ERROR(with("\"to\": \"up\"", "\"to\": \"upp\""), "edges[1]", "“upp”");
    EXPECT_ERROR(with("markov", "queue"), "no notation “queue”");
    EXPECT_ERROR(with("\"rate\": 1}", "\"rate\": 1"), "line 5", "damaged");
    EXPECT_ERROR(open(""), "study.nines.json", "empty");
    EXPECT_ERROR(open(QByteArray(100000, '[').prepend("{\"a\":")), "line 1", "damaged");
    EXPECT_ERROR(openFiles({folder.filePath("absent.nines")}), "absent.nines", "no such file");
}

TEST_F(ProjectFile, ADamagedArchiveIsRefusedOrIntact) {
    const Project project = test::example("monitoring-network");
    const QByteArray whole = projectToArchive(project);
    for (qsizetype cut = 8; cut < whole.size() - 10; cut += whole.size() / 20)
        EXPECT_ERROR(open(whole.left(cut), "cut.nines"), "cut.nines", "damaged");
    int refused = 0;
    for (qsizetype position = 4; position < whole.size(); position += 53) {
        QByteArray flipped = whole;
        flipped[position] = char(~flipped[position]);
        try {
            EXPECT_TRUE(open(flipped, "flipped.nines") == project) << position;
        } catch (const Error&) {
            ++refused;
        }
    }
    EXPECT_GT(refused, whole.size() / 53 / 2);
}

TEST_F(ProjectFile, AFailedSaveSaysWhy) {
    EXPECT_ERROR(saveProject({}, folder.filePath("nowhere/a.nines")), "nowhere", "does not exist");
    EXPECT_ERROR(saveProject({}, folder.path()), "folder");
}

TEST_F(ProjectFile, TheExamplesAreStoredAsTheEditorSavesThem) {
    const QFileInfoList examples = QDir(test::sourcePath("resources/examples")).entryInfoList(QDir::Files);
    EXPECT_GE(examples.size(), 5);
    for (const QFileInfo& example : examples)
        EXPECT_TRUE(projectToJson(openFiles({example.filePath()}).project) == readFile(example.filePath()))
            << example.fileName().toStdString();
}

} // namespace nines
