#pragma once

#include "core/io/exchange/galileo/elements.h"
#include "core/io/formats.h"

namespace nines::exchange::galileo {

/// A dynamic tree as a file lists it: elements with distinct names, which name their inputs.
struct Listing {
    QString path;
    Word top;
    QStringList parameters;
    std::vector<Element> elements;
};

/// Links the elements and draws them as a tree. Throws, with the place, if they do not make one.
Opened assemble(const Listing& listing);

} // namespace nines::exchange::galileo
