#include "core/analysis/estimation/life_data.h"
#include "core/analysis/estimation/life_options.h"
#include "core/io/data/data_file.h"
#include "tests/fuzz/fuzzing.h"

#include <array>

/// The first line is the end of the observation, and the rest is the table.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace nines;
    const QByteArray bytes = test::bytesOf(data, size);
    const qsizetype end = bytes.indexOf('\n') + 1;
    Properties reading;
    reading.set(data::option::timeZone, size % 2 == 0 ? "" : "Europe/Rome");
    reading.set(data::option::dates, size % 3 == 0 ? "dmy" : "auto");
    Properties settings;
    settings.set(estimation::option::until, QString::fromUtf8(bytes.left(end)).trimmed());
    try {
        const Project project = data::dataFormat().read({{"log.csv", bytes.mid(end)}}, reading).project;
        settings.set(estimation::option::times, std::array{"up", "down", "auto", "up", "down"}.at(size % 5));
        estimation::lifeDataOf(project, project.dataSets.first(), settings);
    } catch (const Error&) {
        return 0; // A refusal is a right answer.
    }
    return 0;
}
