#include "core/analysis/design/latin_hypercube.h"

#include "core/analysis/wording.h"
#include "core/evaluation/dependencies.h"
#include "core/evaluation/fits.h"

#include <random>

namespace nines::design {
namespace {

/// The standard library's shuffle and distributions differ between vendors, and a seed must mean the same everywhere.
std::vector<double> stratifiedUniforms(std::size_t count, std::mt19937_64& generator) {
    std::vector<double> uniforms(count);
    for (std::size_t stratum = 0; stratum < count; ++stratum) {
        const double offset = (double(generator() >> 40) + 0.5) * 0x1p-24;
        uniforms[stratum] = (double(stratum) + offset) / double(count);
        std::swap(uniforms[stratum], uniforms[generator() % (stratum + 1)]);
    }
    return uniforms;
}

Distribution uncertaintyOf(const Scope& scope, const Parameter& parameter) {
    return located(Location::ofParameter(parameter.name), [&] {
        const Expression expression = Expression::parse(parameter.uncertainty);
        if (!isDistribution(expression))
            throw Error(Tr::tr("Its uncertainty must be a distribution, such as uniform(1, 2) or lognormal(0, 0.5)."));
        return scope.distribution(expression);
    });
}

} // namespace

LatinHypercube::LatinHypercube(const Scope& scope, const Expression& measure, std::size_t count, quint64 seed,
                               const QString& held)
    : m_count(count) {
    const Project& project = scope.project();
    const Dependencies::Reach reach = Dependencies(project).ofExpression(measure);
    for (int i = 0; i < project.parameters.size(); ++i) {
        const Parameter& parameter = project.parameters[i];
        if (reach.contains(i) && !parameter.uncertainty.isEmpty() && parameter.name != held)
            m_inputs.push_back({.pin = parameter.name,
                                .distribution = uncertaintyOf(scope, parameter),
                                .written = parameter.uncertainty});
    }
    for (const QString& fit : reach.fits) {
        for (int dimension = 0; dimension < fittedOf(project, fit)->dimensions; ++dimension)
            m_inputs.push_back({.pin = drawName(fit, dimension), .fit = dimension == 0 ? fit : QString()});
    }
    scope.job().requireMemoryForResults((m_inputs.size() + 4) * count * sizeof(double), Tr::tr("the samples"));
    std::mt19937_64 generator(seed);
    for (Input& input : m_inputs)
        input.uniforms = stratifiedUniforms(count, generator);
}

Table LatinHypercube::description(const Project& project) const {
    Table table{.title = Tr::tr("Uncertain inputs"), .columns = {{Tr::tr("Input")}, {Tr::tr("Distribution")}}};
    table.caption = Tr::tr("What was treated as uncertain, and the distribution from which it was drawn.");
    Table inWords = table;
    for (const Input& input : m_inputs) {
        if (input.distribution) {
            table.add({Label::symbol(input.pin), Label::expression(input.written)});
            inWords.add({Label::symbol(input.pin), formulaText(project, input.written)});
        } else if (!input.fit.isEmpty()) {
            inWords.rows.push_back(table.add({Label(input.fit), Label(Tr::tr("the sampling uncertainty of the fit"))}));
        }
    }
    table.brief = std::make_shared<const Table>(std::move(inWords));
    return table;
}

Scope LatinHypercube::draw(const Scope& scope, std::size_t index) const {
    Scope drawn = scope;
    for (const Input& input : m_inputs) {
        const double uniform = input.uniforms[index];
        drawn = drawn.with(input.pin, input.distribution ? input.distribution->quantile(uniform) : uniform);
    }
    return drawn;
}

} // namespace nines::design
