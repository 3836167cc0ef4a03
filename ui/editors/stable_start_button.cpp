#include "ui/editors/stable_start_button.h"

#include "core/matrix/stable_start.h"
#include "core/matrix/vital_rates.h"
#include "ui/document/document.h"
#include "ui/widgets/appearance.h"
#include "ui/widgets/mistake.h"

#include <QAction>

namespace instar::ui {
namespace {

bool isCrowded(MatrixModel model) {
    try {
        return VitalRates(model.model).isDensityDependent();
    } catch (const InputError&) {
        return false;
    }
}

} // namespace

StableStartButton::StableStartButton(Document& document, QWidget* standIn) : document_(document) {
    describe(this, tr("Stable start"), tr("Keeps the total, and shares it out as the stages are in the long run."));
    setFocusPolicy(Qt::TabFocus);
    auto* action = new QAction(tr("Start at the stable &distribution"), this);
    action->setObjectName(QStringLiteral("stable-start"));
    addAction(action);
    connect(action, &QAction::triggered, this, &StableStartButton::start);
    connect(this, &QPushButton::clicked, this, &StableStartButton::start);
    connect(&worker_, &Worker::failed, this,
            [this, standIn](const QString& reason) { showMistake(isVisible() ? this : standIn, reason); });
    connect(&document, &Document::changed, this, &StableStartButton::refresh);
    connect(&document, &Document::viewChanged, this, &StableStartButton::refresh);
    connect(&document, &Document::dragEnded, this, &StableStartButton::refresh);
    refresh();
}

void StableStartButton::start() {
    worker_.submit([this, before = document_.model(), at = document_.view().matrixAt] {
        return [this, before, after = withStableStart(before, at)] {
            if (document_.model() == before)
                document_.edit(tr("start at the stable distribution"), [&after](const Model&) { return after; });
        };
    });
}

void StableStartButton::refresh() {
    if (document_.isDragging())
        return;
    if (const auto model = asMatrix(document_.model()); !isVisible() || !model || !isCrowded(*model))
        setText(tr("Start at the stable distribution"));
    else if (document_.view().matrixAt == MatrixAt::Equilibrium)
        setText(tr("Start at the stable distribution (equilibrium)"));
    else
        setText(tr("Start at the stable distribution (low density)"));
}

void StableStartButton::showEvent(QShowEvent*) {
    refresh();
}

} // namespace instar::ui
