// Times drawing a figure, and showing and sorting a long table.

#include "core/analysis/install.h"
#include "widgets/charts/figure_picture.h"
#include "widgets/results/table_view.h"

#include <QApplication>
#include <QElapsedTimer>

#include <cmath>
#include <cstdio>
#include <functional>

namespace {

void timed(const char* name, const std::function<void()>& work) {
    QElapsedTimer timer;
    timer.start();
    work();
    std::printf("%-44s %8.1f ms\n", name, double(timer.nsecsElapsed()) / 1e6);
}

nines::Figure curveOf(int points) {
    nines::Series curve;
    for (int i = 0; i < points; ++i) {
        curve.x.push_back(double(i) / points);
        curve.y.push_back(1e-6 * std::pow(2 * curve.x.back(), 3));
    }
    return {.y = {.showsComplement = true},
            .series = {curve},
            .guides = {{Qt::Horizontal, 1e-6, "target"}},
            .markers = {{nines::Marker::Role::Critical, 0.5, 1e-6, "critical"}},
            .zoomsOnCritical = true};
}

} // namespace

int main(int argc, char** argv) {
    nines::installCatalogs();
    using namespace nines;
    qputenv("QT_QPA_PLATFORM", "offscreen");
    const QApplication application(argc, argv);
    constexpr int rows = 100'000;
    const Picture small = pictureOf(curveOf(200));
    const Picture large = pictureOf(curveOf(rows));
    const bool isLabelled = svgOf(small).contains("0.999999");
    timed("Draw 200 points with an inset", [&] { imageOf(small, {.resolution = pixelsPerInch}); });
    timed("Draw 100,000 points with an inset", [&] { imageOf(large, {.resolution = pixelsPerInch}); });

    Table table{.columns = {{"Name"}, {"Value"}}};
    for (int row = 0; row < rows; ++row)
        table.add({Label(QString("state %1").arg(row)), double(row * 7919 % rows)});
    TableView view;
    timed("Show 100,000 rows", [&] {
        view.setTable(table);
        view.grab();
    });
    timed("Sort them by name", [&] { view.sortByColumn(0, Qt::DescendingOrder); });
    timed("Sort them by value", [&] { view.sortByColumn(1, Qt::DescendingOrder); });
    return isLabelled && view.model()->index(0, 1).data().toInt() == rows - 1 ? 0 : 1;
}
