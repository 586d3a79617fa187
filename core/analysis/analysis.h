#pragma once

#include "core/evaluation/fits.h"
#include "core/model/project.h"
#include "core/presentation/outcome.h"
#include "core/support/job.h"

#include <functional>
#include <vector>

namespace nines {

/// What an analysis is run on.
struct Request {
    Project project;
    Properties settings;
    Job job;
    /// Takes a provisional outcome to show while the work goes on. May be empty.
    std::function<void(const Outcome&)> publish;
    /// The unit that the style gives the horizontal axis, in which a short table's rows are to be round. May be empty.
    QString horizontalUnit;
};

/// A kind of analysis: options, and a function from a project to plain values. Its form, its command and its saved
/// settings all follow from this, and one set of views and exporters shows what it returns.
struct Analysis {
    const char* id;      ///< the subcommand, and the kind in a project file
    const char* title;   ///< marked for translation
    const char* summary; ///< one sentence, marked for translation
    Fields options;
    Outcome (*run)(const Request& request);
    /// Settings that give a useful first answer about that model or data set, with no question asked. May be null.
    /// Returns nothing where the analysis does not suit the item.
    std::optional<Properties> (*suggest)(const Project& project, Id item) = nullptr;
    FitMethod fit = nullptr; ///< only for fits
    bool isSlow = false;     ///< runs when asked, not after each edit
    bool needsInput = true;  ///< false for a generator, which the command line runs without a file
};

/// Analyses under one heading of the Analyse menu.
struct AnalysisGroup {
    const char* title; ///< marked for translation
    std::vector<const Analysis*> analyses;
};

const std::vector<AnalysisGroup>& analysisGroups();
const Analysis* findAnalysis(const QString& id);
bool isFit(const SavedAnalysis& saved);

/// The one way in, for the window, the command line and the report. Checks the settings, then runs.
Outcome runAnalysis(const Analysis& analysis, const Request& request);
/// The same for a saved analysis, whose name goes into any error that has no place of its own.
Outcome runAnalysis(const Project& project, const SavedAnalysis& saved, const Job& job = Job(),
                    const std::function<void(const Outcome&)>& publish = {});

/// Options that many analyses share.
namespace option {
inline constexpr Field model{.key = "model",
                             .label = Tr::mark("Model"),
                             .type = Field::Type::Model,
                             .help = Tr::mark("The main model if empty.")};
inline constexpr Field measure{.key = "measure",
                               .label = Tr::mark("Measure"),
                               .type = Field::Type::Measure,
                               .fallback = "availability(top)",
                               .required = true,
                               .help = Tr::mark("Any expression of the results, such as downtime(top).")};
inline constexpr Field measures{.key = "measure",
                                .label = Tr::mark("Measures"),
                                .type = Field::Type::Measures,
                                .help =
                                    Tr::mark("Expressions to work out, such as mttf(top) or reliability(top, 1 y).")};
inline constexpr Field parameter{.key = "parameter",
                                 .label = Tr::mark("Parameter"),
                                 .type = Field::Type::Parameter,
                                 .required = true,
                                 .help = Tr::mark("The one to vary.")};
inline constexpr Field target{.key = "target",
                              .label = Tr::mark("Target"),
                              .help = Tr::mark("For an availability, the project's target if empty.")};
inline constexpr Field confidence{.key = "confidence",
                                  .label = Tr::mark("Confidence level"),
                                  .fallback = "0.95",
                                  .range = Range::Probability,
                                  .help = Tr::mark("How often such an interval holds the true value.")};
inline constexpr Field seed{.key = "seed",
                            .label = Tr::mark("Seed"),
                            .fallback = "1",
                            .range = Range::Count,
                            .help = Tr::mark("The same seed gives the same random numbers.")};
} // namespace option

} // namespace nines
