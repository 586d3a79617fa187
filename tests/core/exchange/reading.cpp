#include "tests/core/exchange/reading.h"

#include "core/evaluation/evaluator.h"
#include "core/evaluation/validation.h"
#include "tests/support/expect.h"
#include "tests/support/paths.h"

namespace nines::test {

Opened openBytes(const QByteArray& bytes, const QString& path) {
    const Source source{path, bytes};
    for (const Format* format : formats()) {
        if (format->recognises && format->recognises(source))
            return format->read({source}, {});
    }
    throw Error("not recognised", Location::inFile(path));
}

Opened openFaultCase(const QString& name) {
    return openFiles({sourcePath("tests/data/faults/models/" + name)});
}

std::vector<double> resultsOf(const Project& project) {
    Evaluator evaluator(project);
    std::vector<double> values;
    for (const SavedMeasure& measure : project.measures)
        values.push_back(evaluator.evaluate(measure.expression).value);
    return values;
}

void expectResults(const Project& project, const std::vector<double>& expected, double tolerance) {
    for (const Problem& problem : validate(project))
        EXPECT_NE(problem.severity, Problem::Severity::Error) << qPrintable(problem.message());
    const std::vector<double> actual = resultsOf(project);
    ASSERT_EQ(actual.size(), expected.size());
    for (std::size_t i = 0; i < actual.size(); ++i)
        EXPECT_CLOSE(actual[i], expected[i], tolerance) << qPrintable(project.measures[qsizetype(i)].expression);
}

Exported exportAs(const QString& extension, const Project& project, const QString& model) {
    const Format* format = formatToWrite("out." + extension);
    if (!format)
        throw std::invalid_argument("no format is written as " + extension.toStdString());
    return format->write(project, requireModel(project, model), Job());
}

} // namespace nines::test
