#pragma once

#include "core/io/formats.h"

namespace nines::test {

/// Opens the bytes as a file of that name would be opened, in whichever format recognises them.
Opened openBytes(const QByteArray& bytes, const QString& path = "model.txt");

/// Opens a file of `tests/data/faults/models`.
Opened openFaultCase(const QString& name);

/// The values of the project's own measures, in order.
std::vector<double> resultsOf(const Project& project);

/// Also expects the project to be free of errors.
void expectResults(const Project& project, const std::vector<double>& expected, double tolerance = 1e-9);

Exported exportAs(const QString& extension, const Project& project, const QString& model = {});

} // namespace nines::test
