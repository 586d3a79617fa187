#pragma once

#include <QKeyEvent>

namespace nines::canvas {

/// For a table or a list on the canvas's page: keeps the keys that type and edit from the canvas's shortcuts.
/// Returns whether the event was the offer of such a key.
inline bool claimOwnKey(QEvent& event) {
    if (event.type() != QEvent::ShortcutOverride)
        return false;
    const auto& key = static_cast<QKeyEvent&>(event);
    const bool isPlain = !key.modifiers().testAnyFlags(Qt::ControlModifier | Qt::AltModifier);
    const bool isOwn = (isPlain && (!key.text().isEmpty() || key.key() == Qt::Key_F2)) ||
                       key.matches(QKeySequence::Cut) || key.matches(QKeySequence::Copy) ||
                       key.matches(QKeySequence::Paste) || key.matches(QKeySequence::Delete) ||
                       key.matches(QKeySequence::SelectAll);
    if (isOwn)
        event.accept();
    return isOwn;
}

} // namespace nines::canvas
