#pragma once

#include "core/evaluation/scope.h"

namespace nines {

/// What a form says beneath a field: what it wants, the value that its expression comes to, or what is wrong with it.
struct Reading {
    QString text;
    bool isFault = false;
};

/// Empty where there is nothing to add to the text itself. Measures are only parsed, never solved.
/// `owner` is the model that the field belongs to, or null.
Reading readingOf(const Scope& scope, const Model* owner, const Field& field, const Properties::Value& value);

} // namespace nines
