#include "tests/widgets/reporting/printed_words.h"

#include <QPaintEngine>
#include <QPainter>

#include <cmath>

namespace nines::test {
namespace {

class WordRecorder final : public QPaintEngine {
public:
    WordRecorder() : QPaintEngine(AllFeatures) {}

    bool begin(QPaintDevice* /*device*/) override { return true; }
    bool end() override { return true; }
    void updateState(const QPaintEngineState& /*state*/) override {}
    void drawPixmap(const QRectF& /*target*/, const QPixmap& /*pixmap*/, const QRectF& /*source*/) override {}
    void drawPath(const QPainterPath& /*path*/) override {}
    void drawPolygon(const QPointF* /*points*/, int /*count*/, PolygonDrawMode /*mode*/) override {}
    void drawPolygon(const QPoint* /*points*/, int /*count*/, PolygonDrawMode /*mode*/) override {}
    Type type() const override { return User; }

    void drawTextItem(const QPointF& baseline, const QTextItem& item) override {
        const QTransform transform = painter()->combinedTransform();
        const double pixels = item.font().pixelSize();
        const QRectF box(baseline - QPointF(0, 0.7 * pixels), QSizeF(item.width(), 0.7 * pixels));
        words.push_back({item.text(), pixels * std::hypot(transform.m21(), transform.m22()) * 72 / pixelsPerInch,
                         transform.mapRect(box), item.font().family()});
    }

    std::vector<PrintedWords> words;
};

class RecordingPaper final : public QPaintDevice {
public:
    QPaintEngine* paintEngine() const override { return &recorder; }

    mutable WordRecorder recorder;

protected:
    int metric(PaintDeviceMetric metric) const override {
        constexpr int vast = 1 << 20;
        switch (metric) {
        case PdmWidth:
        case PdmHeight: return vast;
        case PdmDevicePixelRatio: return 1;
        case PdmDevicePixelRatioScaled: return int(devicePixelRatioFScale());
        default: return pixelsPerInch;
        }
    }
};

} // namespace

std::vector<PrintedWords> wordsPaintedBy(const std::function<void(QPainter&)>& paint) {
    RecordingPaper paper;
    QPainter painter(&paper);
    paint(painter);
    painter.end();
    return paper.recorder.words;
}

std::vector<PrintedWords> wordsOf(const Picture& picture) {
    return wordsPaintedBy([&](QPainter& painter) { paintPicture(picture, painter, QRectF({}, picture.size)); });
}

} // namespace nines::test
