#pragma once

#include "core/io/exchange/unknown_words.h"

// The elements and attributes of each format that are read, or that have no bearing on the net.
namespace nines::exchange {

std::span<const XmlRule> greatSpnVocabulary();
std::span<const XmlRule> timeNetVocabulary();
std::span<const XmlRule> pnmlVocabulary();

} // namespace nines::exchange
