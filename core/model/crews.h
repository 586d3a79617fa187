#pragma once

#include "core/model/notation.h"

#include <array>

/// Repair crews as they are drawn: their fields, and who depends on which. docs/crews.md states the rules.
namespace nines::crew {

/// A crew is a node without edges, in a fault tree or a block diagram.
inline constexpr const char* kind = "crew";
inline constexpr Field size{.key = "size", .label = Tr::mark("Members"), .fallback = "1", .range = Range::Count};
inline constexpr auto orders = std::to_array<Choice>({{"arrival", Tr::mark("First come, first served")},
                                                      {"priority", Tr::mark("By priority")},
                                                      {"shared", Tr::mark("Shared among all jobs")}});
inline constexpr Field order{.key = "order",
                             .label = Tr::mark("Order of work"),
                             .type = Field::Type::Choice,
                             .fallback = "arrival",
                             .choices = orders};
inline constexpr Field cost{.key = "cost", .label = Tr::mark("Cost per member"), .range = Range::NonNegative};

ElementKind elementKind();

/// The crew that a transition needs. A component has a field of the same key, which applies to a life only.
inline constexpr Field needed{.key = "crew",
                              .label = Tr::mark("Crew"),
                              .type = Field::Type::Crew,
                              .help = Tr::mark("Who does this work. Leave it empty if it never has to wait.")};
inline constexpr Field priority{.key = "priority",
                                .label = Tr::mark("Priority"),
                                .fallback = "0",
                                .onlyIf = {&needed},
                                .help = Tr::mark("A crew that works by priority takes the higher one first.")};

/// The crews that are drawn in the model itself.
QList<const Node*> crewsOf(const Model& model);

/// The crews that the model names at any depth and leaves to the models above it, in alphabetical order.
QStringList wantedBy(const Project& project, const Model& model);

/// The nodes and edges of the model that give work to the crew of that name: those that name it, and the components
/// whose submodels do, at any depth, without a nearer crew of that name.
QList<Id> dependents(const Project& project, const Model& model, const QString& crew);

/// The names that a field of the model can give: those of its own crews, then those of all models above it.
QStringList offeredTo(const Project& project, const Model& model);

/// The models whose fields of that name mean this model's crew: itself, and those below it without a nearer one.
QList<const Model*> modelsServed(const Project& project, const Model& model, const QString& crew);

/// Whether some crew has work in the model or below it. If so its parts need not be independent, and one more copy of
/// a block may make things worse.
bool hasWork(const Project& project, const Model& model);

QString noMembersText();
QString unusedText(const QString& crew);
QString inDiscreteTimeText();
/// For an analysis that takes the parts of the model for independent.
QString ignoredText(const Model& model);

/// Crews that nothing uses, and names that find no crew or cannot wait for one.
std::vector<Problem> check(const Project& project, const Model& model);

} // namespace nines::crew
