#pragma once

#include <QAbstractButton>

#include <functional>

namespace nines {

/// A large button: a picture above its text.
class Card : public QAbstractButton {
public:
    using Artwork = std::function<void(QPainter&, const QRect&)>;

    Card(const QString& title, int artworkHeight);

    void setTitle(const QString& title);
    void setArtwork(Artwork artwork);
    QSize sizeHint() const override;

protected:
    void paintEvent(QPaintEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    QString m_title;
    int m_artworkHeight;
    Artwork m_artwork;
    QPixmap m_painted;
};

} // namespace nines
