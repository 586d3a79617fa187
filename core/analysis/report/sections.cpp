#include "core/analysis/report/sections.h"

#include "core/analysis/analysis.h"

#include <algorithm>

namespace nines {
namespace {

QList<ReportSection> usualSections(const Project& project) {
    QList<ReportSection> sections{{section::summary}};
    if (!project.parameters.isEmpty())
        sections.append({section::parameters});
    const qsizetype firstModel = sections.size();
    for (const Model& model : project.models)
        sections.insert(&model == project.mainModel() ? firstModel : sections.size(), {section::model, model.id});
    for (const DataSet& data : project.dataSets)
        sections.append({section::data, data.id});
    for (const bool fits : {true, false}) {
        for (const SavedAnalysis& saved : project.analyses) {
            if (isFit(saved) == fits)
                sections.append({section::analysis, saved.id});
        }
    }
    sections.append({section::methods});
    sections.append({.kind = section::grids, .included = false});
    return sections;
}

qsizetype indexIn(const QList<ReportSection>& sections, const ReportSection& wanted) {
    const auto found = std::ranges::find_if(
        sections, [&](const ReportSection& other) { return other.item == wanted.item && other.kind == wanted.kind; });
    return found == sections.end() ? -1 : found - sections.begin();
}

} // namespace

QList<ReportSection> reportSections(const Project& project) {
    const QList<ReportSection> usual = usualSections(project);
    QList<ReportSection> sections;
    for (const ReportSection& chosen : project.report) {
        if (indexIn(usual, chosen) >= 0 && indexIn(sections, chosen) < 0)
            sections << chosen;
    }
    qsizetype previous = -1;
    for (const ReportSection& next : usual) {
        if (const qsizetype index = indexIn(sections, next); index >= 0)
            previous = index;
        else
            sections.insert(next.kind == section::methods || next.kind == section::grids ? sections.size() : ++previous,
                            next);
    }
    return sections;
}

Project withSection(Project project, QLatin1String kind) {
    project.report = reportSections(project);
    project.report[indexIn(project.report, {kind})].included = true;
    return project;
}

QString sectionTitle(const Project& project, const ReportSection& section) {
    if (section.kind == section::model)
        return find(project.models, section.item)->name;
    if (section.kind == section::data)
        return find(project.dataSets, section.item)->name;
    if (section.kind == section::analysis)
        return find(project.analyses, section.item)->name;
    return section.kind == section::summary      ? Tr::tr("Summary")
           : section.kind == section::grids      ? Tr::tr("Appendix: raw grids")
           : section.kind == section::parameters ? Tr::tr("Parameters")
                                                 : Tr::tr("Methods and accuracy");
}

QString chapterTitle(const Project& project, const ReportSection& section) {
    if (section.kind == section::model)
        return Tr::tr("Models");
    if (section.kind == section::data)
        return Tr::tr("Data");
    if (section.kind == section::analysis)
        return isFit(*find(project.analyses, section.item)) ? Tr::tr("Fits") : Tr::tr("Analyses");
    return {};
}

} // namespace nines
