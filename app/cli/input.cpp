#include "app/cli/input.h"

#include "app/cli/terminal.h"
#include "core/analysis/estimation/columns.h"
#include "core/analysis/estimation/life_options.h"
#include "core/expression/expression.h"
#include "core/io/formats.h"
#include "core/model/edits.h"
#include "core/support/memory_limit.h"
#include "core/support/numbers.h"
#include "core/support/parallel.h"

#include <algorithm>
#include <cmath>

namespace nines::cli {
namespace {

bool holdsDatesOfFailures(const Project& project) {
    return std::ranges::any_of(project.dataSets.value(0).columns, [](const DataSet::Column& column) {
        return column.holdsDates() && estimation::roleOf(column) == estimation::Role::FailedAt;
    });
}

Project openAndReport(const QStringList& paths, const Arguments& arguments) {
    Opened opened = openFiles(paths, arguments.valuesOf(readingOptions()));
    std::ranges::for_each(opened.summary, printMessage);
    // A title's unit is that of the results only while they come from its column, and these come from dates.
    if (!opened.isNative && arguments.values().has(estimation::option::times) && holdsDatesOfFailures(opened.project))
        opened.project.properties.set(study::timeUnit, study::timeUnit.fallback);
    return std::move(opened.project);
}

/// A number of megabytes, or of the unit that follows it.
std::size_t memoryLimitOf(const QString& text) {
    QString number = text.toUpper().remove("IB").remove('B').trimmed();
    const qsizetype prefix = number.isEmpty() ? -1 : QString("KMGT").indexOf(number.back());
    number.chop(int(prefix >= 0));
    const double bytes = parseNumber(number.trimmed()).value_or(0) * std::pow(1024.0, prefix < 0 ? 2 : prefix + 1);
    if (bytes < (1 << 20) || bytes > 1e18)
        throw UsageError(Tr::tr("--memory takes a size of at least 1M, such as 500M or 8G, not “%1”.").arg(text));
    return std::size_t(bytes);
}

} // namespace

Fields readingOptions() {
    Fields options;
    for (const Format* format : formats()) {
        for (const Field* option : format->options) {
            if (!findField(options, option->key))
                options.push_back(option);
        }
    }
    return options;
}

Fields inputFlags(const Fields& taken) {
    Fields flags = {&flag::set, &flag::threads, &flag::memory, &flag::language};
    for (const Field* option : readingOptions()) {
        if (!findField(taken, option->key))
            flags.push_back(option);
    }
    return flags;
}

Project openProject(const QStringList& paths, const Arguments& arguments) {
    Project project = paths.isEmpty() ? Project() : openAndReport(paths, arguments);
    for (const Binding& binding : arguments.values().bindings(flag::set)) {
        located({"--set " + binding.name}, [&] {
            Expression::parse(binding.expression);
            setParameter(project, binding.name, binding.expression);
        });
    }
    return project;
}

Project openFile(const QString& path, const Arguments& arguments) {
    return openAndReport({path}, arguments);
}

Job startJob(const Arguments& arguments) {
    const Properties& flags = arguments.values();
    if (arguments.has(flag::threads)) {
        constexpr int mostThreads = 1024;
        const int count = flags.text(flag::threads).toInt();
        if (count < 1 || count > mostThreads)
            throw UsageError(Tr::tr("--threads takes a whole number from 1 to %1.").arg(mostThreads));
        setThreadCount(count);
    }
    const std::size_t limit =
        arguments.has(flag::memory) ? memoryLimitOf(flags.text(flag::memory)) : Job::defaultMemoryLimit();
    limitProcessMemory(limit);
    return terminalJob(limit);
}

} // namespace nines::cli
