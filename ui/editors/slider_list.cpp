#include "ui/editors/slider_list.h"

#include "core/formula/program.h"
#include "core/model/clock.h"
#include "core/model/edits/edits.h"
#include "core/model/names.h"
#include "core/results/requirements.h"
#include "ui/document/document.h"
#include "ui/editors/value_slider.h"
#include "ui/text/model_words.h"
#include "ui/text/parameter_words.h"
#include "ui/text/words.h"
#include "ui/widgets/appearance.h"
#include "ui/widgets/field.h"
#include "ui/widgets/keyed_rows.h"
#include "ui/widgets/mistake.h"
#include "ui/widgets/term_popup.h"

#include <QContextMenuEvent>
#include <QFontMetricsF>
#include <QInputDialog>

namespace instar::ui {
namespace {

QString glossOf(const Model& model, const Parameter& parameter) {
    if (!isMultiplier(model, parameter))
        return {};
    return parameter.role == Role::Survival ? SliderList::tr("on all survival") : SliderList::tr("on all births");
}

QString meaningOf(const Parameter& parameter) {
    switch (parameter.role) {
    case Role::Survival:
        return SliderList::tr("Scales survival throughout the matrix.");
    case Role::Fecundity:
        return SliderList::tr("Scales the number of offspring.");
    case Role::Density:
        return SliderList::tr("How strong crowding is. The formula below says how it acts.");
    default:
        return SliderList::tr("The parameter %1.").arg(qt(parameter.name));
    }
}

} // namespace

/// It takes a second line sooner than lose a word.
class SliderTitle : public QLabel {
public:
    SliderTitle() { setTextFormat(Qt::PlainText); }

    /// `gloss` follows in small print, if there is room.
    void display(const QString& title, const QString& gloss, const QStringList& symbols) {
        setText(title);
        gloss_ = gloss;
        symbols_ = symbols;
        update();
    }

protected:
    void paintEvent(QPaintEvent*) override {
        constexpr Type twoLines{0.82, true};
        QPainter painter(this);
        Drawing drawing(painter, {&currentTheme(), currentLook().em, symbols_});
        const QColor color = drawing.theme().text;
        const Type type{drawing.width(text(), {1, true}) <= width() ? 1 : smallType.size, true};
        const QPointF start(0, height() / 2.0);
        if (drawing.width(text(), type) <= width()) {
            const double left = drawing.text(text(), start, Qt::AlignLeft, color, type).right() + em(0.6);
            if (left + drawing.width(gloss_, smallType) <= width())
                drawing.text(gloss_, {left, start.y()}, Qt::AlignLeft, drawing.theme().muted, smallType);
            return;
        }
        QStringList rest = text().split(u' ');
        QString first = rest.takeFirst();
        while (!rest.isEmpty() && drawing.width(first + u' ' + rest[0], twoLines) <= width())
            first += u' ' + rest.takeFirst();
        // The name in brackets at its end is what formulas use, and so is kept.
        const QFontMetricsF metrics(interfaceFont(twoLines.size * drawing.em(), true));
        const QPointF half(0, 0.46 * em());
        drawing.text(metrics.elidedText(first, Qt::ElideMiddle, width()), start - half, Qt::AlignLeft, color, twoLines);
        drawing.text(metrics.elidedText(rest.join(u' '), Qt::ElideMiddle, width()), start + half, Qt::AlignLeft, color,
                     twoLines);
    }

private:
    QString gloss_;
    QStringList symbols_;
};

void toggleHidden(Document& document, const std::string& parameter) {
    document.changeView([&parameter](ViewState& view) { view.toggleSlider(parameter); });
}

class SliderList::Row : public QWidget {
public:
    Row(Document& document, const std::string& parameter)
        : name(parameter), document_(document), slider_(new ValueSlider(document)) {
        const QString shown = qt(name);
        value_ = new Field(SliderList::tr("Value of %1").arg(shown), 5, [this](const std::string& text) {
            change([&](const Model& model) {
                Model changed = withValue(model, name, parseNumber(text));
                requireNoWorse(model, changed);
                return changed;
            });
        });
        value_->setAlignment(Qt::AlignRight);
        low_ = endField(SliderList::tr("Lowest %1").arg(shown), &Range::min);
        high_ = endField(SliderList::tr("Highest %1").arg(shown), &Range::max);
        high_->setAlignment(Qt::AlignRight);
        reset_ = iconButton("reset", SliderList::tr("Reset %1").arg(shown));
        remove_ = iconButton("close", SliderList::tr("Remove %1, which no formula uses").arg(shown));
        title_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
        title_->setMinimumHeight(em(1.85));
        explainOnClick(title_, [this](QPoint) { return title_->text(); });
        describe(slider_, shown);

        QBoxLayout* top = hBox({{title_, 1}, remove_, reset_, times_, value_}, {.spacing = 2});
        top->insertSpacing(0, 5);
        setLayout(vBox({top, hBox({low_, slider_, high_})}, {.spacing = 0}));

        connect(slider_, &ValueSlider::moved, this, [this](double value) { setValue(value); });
        connect(reset_, &QToolButton::clicked, this, [this] { setValue(document_.firstValue(name)); });
        connect(remove_, &QToolButton::clicked, this,
                [this] { change([this](const Model& model) { return withoutParameter(model, name); }); });
    }

    /// The title has the first line to itself, over the slider and its value.
    void makeCompact() {
        auto* unseen = new QWidget(this);
        unseen->hide();
        for (QWidget* widget : std::initializer_list<QWidget*>{remove_, reset_, low_, high_})
            widget->setParent(unseen);
        QLayout* bottom = layout()->itemAt(layout()->count() - 1)->layout();
        for (QWidget* widget : std::initializer_list<QWidget*>{times_, value_}) {
            layout()->itemAt(0)->layout()->removeWidget(widget);
            bottom->addWidget(widget);
        }
        setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    }

    void display(const Parameter& parameter, bool unused) {
        const Range range = sliderRangeOf(document_.model(), parameter);
        slider_->display(range, parameter.value);
        value_->display(parameter.value);
        low_->display(range.min, 4);
        high_->display(range.max, 4);
        reset_->setEnabled(parameter.value != document_.firstValue(name));
        if (document_.isDragging())
            return;
        remove_->setVisible(unused && parameter.role == Role::None);
        displayTitle(parameter, document_.view().hiddenSliders.contains(name) ? SliderList::tr("hidden in Present")
                                : unused                                      ? SliderList::tr("unused")
                                : range.scale == Scale::Log                   ? SliderList::tr("log scale")
                                                                              : glossOf(document_.model(), parameter));
    }

    int titleWidth() const { return title_->fontMetrics().horizontalAdvance(title_->text()); }

    void listIn(QMenu* menu) {
        const Range range = sliderRangeOf(document_.model(), *document_.model().parameter(name));
        menu->addAction(SliderList::tr("Reset"), reset_, &QToolButton::click)->setEnabled(reset_->isEnabled());
        menu->addAction(SliderList::tr("Rename…"), this, [this] {
            const QString renamed =
                QInputDialog::getText(window(), SliderList::tr("Rename"), SliderList::tr("The parameter's new name:"),
                                      QLineEdit::Normal, qt(name));
            if (!renamed.isEmpty())
                attempt(title_, [&] {
                    change([&](const Model& model) { return withName(model, name, renamed.trimmed().toStdString()); });
                });
        });
        QAction* scale = menu->addAction(SliderList::tr("Logarithmic scale"), this, [this, range](bool log) {
            attempt(slider_, [&] {
                change([&](const Model& model) {
                    return withRange(model, name, {range.min, range.max, log ? Scale::Log : Scale::Linear});
                });
            });
        });
        scale->setEnabled(!range.isWhole);
        scale->setCheckable(true);
        scale->setChecked(range.scale == Scale::Log);
        addChecked(menu, SliderList::tr("Show in lessons and Present"), !document_.view().hiddenSliders.contains(name),
                   [this] { toggleHidden(document_, name); });
        menu->addAction(SliderList::tr("Remove"), remove_, &QToolButton::click)->setEnabled(!remove_->isHidden());
    }

    bool isFor(const Parameter* parameter) const { return parameter->name == name; }

    const std::string name;

protected:
    void contextMenuEvent(QContextMenuEvent* event) override {
        auto* menu = new QMenu(this);
        menu->setAttribute(Qt::WA_DeleteOnClose);
        listIn(menu);
        menu->popup(event->globalPos());
    }

private:
    void displayTitle(const Parameter& parameter, const QString& gloss) {
        const Model& model = document_.model();
        const QString title = parameterTitle(model, parameter);
        title_->display(title, gloss, lookalikeSymbolsOf(model));
        title_->setToolTip(plainTip(title + u'\n' + meaningOf(parameter) + u' ' +
                                    SliderList::tr("Right-click to rename it or change its scale.")));
        slider_->setToolTip(plainTip(meaningOf(parameter)));
        times_->setVisible(isMultiplier(model, parameter));
    }

    void change(const std::function<Model(const Model&)>& how) {
        if (document_.model().parameter(name))
            document_.edit(SliderList::tr("change %1").arg(qt(name)), how);
    }

    void setValue(double value) {
        if (value_->isRefused())
            value_->discard();
        change([&](const Model& model) { return withValue(model, name, value); });
    }

    Field* endField(const QString& title, double Range::*end) {
        auto* field = new Field(title, 2.6, [this, end](const std::string& text) {
            change([&](const Model& model) {
                Range range = sliderRangeOf(model, *model.parameter(name));
                range.*end = parseNumber(text);
                return withRange(model, name, range);
            });
        });
        field->setToolTip(SliderList::tr("The end of the slider's range. Click to change it."));
        field->setFocusPolicy(Qt::StrongFocus);
        field->setForegroundRole(QPalette::PlaceholderText);
        return field->quiet();
    }

    Document& document_;
    ValueSlider* slider_;
    SliderTitle* title_ = new SliderTitle;
    QLabel* times_ = plainLabel(QStringLiteral("×"));

    Field* value_ = nullptr;
    Field* low_ = nullptr;
    Field* high_ = nullptr;
    QToolButton* reset_ = nullptr;
    QToolButton* remove_ = nullptr;
};

SliderList::SliderList(Document& document, Which which, Qt::Orientation direction)
    : document_(document), which_(which), direction_(direction), isPresenting_(direction == Qt::Horizontal) {
    setLayout(direction == Qt::Horizontal ? hBox({}, {.spacing = em(1)}) : vBox({}, {.spacing = 2}));
    if (direction == Qt::Vertical)
        layout()->setAlignment(Qt::AlignTop);
    connect(&document, &Document::changed, this, &SliderList::refresh);
    connect(&document, &Document::dragEnded, this, &SliderList::refresh);
    connect(&document, &Document::viewChanged, this, [this] {
        if (hidden_ != document_.view().hiddenSliders)
            refresh();
    });
    refresh();
}

void SliderList::listIn(QMenu* menu) const {
    for (Row* row : rows_)
        row->listIn(menu->addMenu(qt(row->name)));
}

void SliderList::refresh() {
    const Model& model = document_.model();
    const bool hasRoles = asMatrix(model).has_value();
    const bool hides = isPresenting_ || document_.lessonStep();
    hidden_ = document_.view().hiddenSliders;
    QList<const Parameter*> parameters;
    for (const Parameter& parameter : model.parameters)
        if ((parameter.role != Role::None && hasRoles) == (which_ == Which::Roles) &&
            !(hides && hidden_.contains(parameter.name)))
            parameters << &parameter;
    if (which_ == Which::Roles)
        std::ranges::sort(parameters, {}, &Parameter::role);

    syncRows(*static_cast<QBoxLayout*>(layout()), rows_, parameters, [this](const Parameter* parameter) {
        auto* row = new Row(document_, parameter->name);
        if (direction_ == Qt::Horizontal)
            row->makeCompact();
        return row;
    });
    // A full matrix has a quarter of a million formulas, and a drag changes none.
    const auto used = document_.isDragging() || parameters.isEmpty() ? std::set<std::string>() : usedNames(model);
    for (int i = 0; i < parameters.size(); ++i) {
        rows_[i]->display(*parameters[i], !used.contains(parameters[i]->name));
        // Side by side, a long title gets the room that a short one can spare.
        if (direction_ == Qt::Horizontal && !document_.isDragging())
            static_cast<QBoxLayout*>(layout())->setStretch(i, std::clamp(rows_[i]->titleWidth(), em(10), em(20)));
    }
    if (!document_.isDragging())
        emit rowsChanged();
}

void SliderList::setPresenting(bool presenting) {
    isPresenting_ = presenting;
    refresh();
}

bool SliderList::showsDensity() const {
    const Parameter* density = document_.model().parameter(Role::Density);
    return density && std::ranges::any_of(rows_, [density](const Row* row) { return row->isFor(density); });
}

void listSlidersToShow(QMenu* menu, Document& document) {
    for (const Parameter& parameter : document.model().parameters)
        addChecked(menu, parameterTitle(document.model(), parameter),
                   !document.view().hiddenSliders.contains(parameter.name),
                   [&document, name = parameter.name] { toggleHidden(document, name); });
}

} // namespace instar::ui
