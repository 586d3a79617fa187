#include "tests/support/expect.h"

#include "core/support/numbers.h"

#include <cmath>

void PrintTo(const QString& text, std::ostream* stream) {
    *stream << '"' << text.toStdString() << '"';
}

namespace nines::test {

testing::AssertionResult isClose(double actual, double expected, double relativeTolerance) {
    const double relative = std::abs(actual - expected) / std::abs(expected);
    if (actual == expected || relative <= relativeTolerance)
        return testing::AssertionSuccess();
    return testing::AssertionFailure() << exactText(actual).toStdString() << " differs from "
                                       << exactText(expected).toStdString() << " by " << relative << " relative";
}

testing::AssertionResult mentions(const QString& text, const QStringList& fragments) {
    for (const QString& fragment : fragments) {
        if (!text.contains(fragment))
            return testing::AssertionFailure()
                   << '"' << fragment.toStdString() << "\" is not in: " << text.toStdString();
    }
    return testing::AssertionSuccess();
}

testing::AssertionResult failsWith(const std::function<void()>& work, const QStringList& fragments) {
    try {
        work();
    } catch (const Error& error) {
        return mentions(error.message(), fragments);
    }
    return testing::AssertionFailure() << "no error was thrown";
}

} // namespace nines::test
