#pragma once

#include "core/load/import_preview.h"

#include <QWidget>

class QGridLayout;

namespace instar::ui {

/// Each guess of an import with its answers and what they give, and then whatever was left out.
class GuessList : public QWidget {
    Q_OBJECT

public:
    GuessList();
    void present(const ImportPreview& preview);
    /// Greys the figures, until the next preview is presented.
    void markOutOfDate();

signals:
    void chosen(const instar::ImportChoices& choices);

private:
    void addSentence(const std::string& sentence, bool isWarning);
    void addButtons(const Guess& guess, const std::vector<GrowthFigures>& outcomes);
    void addMenu(const Guess& guess, const std::vector<GrowthFigures>& outcomes);

    QWidget* contents_ = nullptr;
    QGridLayout* grid_ = nullptr;
    QList<QWidget*> figures_;
};

} // namespace instar::ui
