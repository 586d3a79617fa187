#pragma once

#include "core/model/sites.h"
#include "widgets/forms/field_editor.h"

#include <array>

class QLabel;

namespace nines {

class DropDown;
class ValueEdit;

/// For each family, its title and a distribution of it to start from in place of the present one.
QList<std::pair<QString, QString>> distributionsInPlaceOf(const QString& present);

/// Edits a distribution as a rate, as a family with its arguments, or as one of the project's fits.
class DistributionEditor final : public FieldEditor {
public:
    explicit DistributionEditor(const FieldContext& context);

    void setValue(const Shown& value) override;

private:
    struct Argument {
        QLabel* label;
        ValueEdit* line;
    };

    void listChoices();
    void showArguments(const QStringList& texts);
    Demand demandOf(std::size_t argument) const;
    void chooseFamily();
    void commitArguments(Document::Step step);

    const Document& m_document;
    DropDown* m_family;
    std::array<Argument, 3> m_arguments{};
    QString m_text;
    bool m_isCommitting = false;
};

} // namespace nines
