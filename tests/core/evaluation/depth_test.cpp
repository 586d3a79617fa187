#include "tests/support/expect.h"
#include "tests/support/projects.h"

namespace nines::test {
namespace {

/// 390 parameters, of which each but the first is the pattern filled with the one before.
Project rowOfParameters(const QString& first, const QString& pattern) {
    Project project;
    project.parameters << Parameter{"p0", first};
    for (int i = 1; i < 390; ++i)
        project.parameters << Parameter{"p" + QString::number(i), pattern.arg("p" + QString::number(i - 1))};
    return project;
}

TEST(DeepParameters, LongSumsOfOneAnotherStayWithinTheStack) {
    Project project = rowOfParameters("1", "%1" + QString(" + 1").repeated(100));
    EXPECT_EQ(valueOf(project, "p389"), 38901);
    addChain(project, "Unit", "up>down p0, down>up p389", {"down"});
    EXPECT_CLOSE(valueOf(project, "unavailability(top)"), 1.0 / 38902, 1e-12);
}

TEST(DeepParameters, SoDoNestedOnesAndAnErrorComesOutWithItsPlace) {
    const QString nested = QString("1 + (").repeated(90) + "%1" + QString(90, ')');
    EXPECT_EQ(valueOf(rowOfParameters("1", nested), "p389"), 1 + 389 * 90);
    EXPECT_ERROR(valueOf(rowOfParameters("absent", nested), "p389"), "“p0”", "“absent” is not defined");
}

} // namespace
} // namespace nines::test
