#pragma once

#include "core/evaluation/scope.h"

namespace nines {

/// What a form says beneath a field: the value that its expression comes to, or what is wrong with it.
struct Reading {
    QString text;
    bool isFault = false;
};

/// Empty where there is nothing to add to the text itself. Measures are only parsed, never solved.
Reading readingOf(const Scope& scope, const Field& field, const Properties::Value& value);

} // namespace nines
