#include "ui/window/panes/control_strip.h"

#include "ui/document/document.h"
#include "ui/widgets/appearance.h"

#include <QCheckBox>
#include <QComboBox>
#include <QHBoxLayout>
#include <QLabel>
#include <QMenu>
#include <QPushButton>

namespace instar::ui {

ControlStrip::ControlStrip(Document& document) : document_(document) {
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(8);
}

QSize ControlStrip::minimumSizeHint() const {
    return {0, controls_.isEmpty() ? 0 : em(2)};
}

void ControlStrip::use(const Control& control, const std::string& value) {
    if (control.type == Control::Button)
        emit pressed(control);
    else
        document_.setView(control.key, value);
}

QWidget* ControlStrip::widgetFor(int index) {
    const Control& control = controls_[index];
    if (control.type == Control::Toggle) {
        auto* box = new QCheckBox(plainCaption(control.label));
        connect(box, &QCheckBox::clicked, this, [this, index](bool on) { use(controls_[index], on ? "on" : "off"); });
        return box;
    }
    if (control.type == Control::Button) {
        auto* button = new QPushButton(plainCaption(control.label));
        connect(button, &QPushButton::clicked, this, [this, index] { use(controls_[index], {}); });
        return button;
    }
    if (control.type == Control::Checklist) {
        auto* button = new QPushButton;
        auto* list = new QMenu(button);
        button->setMenu(list);
        connect(list, &QMenu::aboutToShow, this, [this, index, list] {
            list->clear();
            listChoices(list, controls_[index]);
        });
        return button;
    }
    layout()->addWidget(plainLabel(control.label, true));
    auto* menu = new QComboBox;
    menu->setMaxVisibleItems(20);
    for (const auto& choice : control.choices)
        menu->addItem(choice.second.left(60));
    connect(menu, &QComboBox::activated, this,
            [this, index](int choice) { use(controls_[index], controls_[index].choices[choice].first); });
    return menu;
}

void ControlStrip::display(const QList<Control>& controls) {
    const bool same = std::equal(
        controls.begin(), controls.end(), controls_.begin(), controls_.end(), [](const Control& a, const Control& b) {
            return a.type == b.type && a.key == b.key && a.label == b.label && a.choices == b.choices;
        });
    controls_ = controls;
    if (!same) {
        const QString focused = focusWidget() && focusWidget()->hasFocus() ? focusWidget()->objectName() : QString();
        while (QLayoutItem* item = layout()->takeAt(0)) {
            if (QWidget* old = item->widget()) {
                old->disconnect(this);
                old->hide();
                old->deleteLater();
            }
            delete item;
        }
        widgets_.clear();
        for (int i = 0; i < controls.size(); ++i) {
            widgets_ << widgetFor(i);
            describe(widgets_[i], controls[i].label, controls[i].tip);
            layout()->addWidget(widgets_[i]);
            widgets_[i]->show();
            if (controls[i].label == focused)
                widgets_[i]->setFocus();
        }
        static_cast<QHBoxLayout*>(layout())->addStretch();
    }
    for (int i = 0; i < controls.size(); ++i) {
        if (auto* box = qobject_cast<QCheckBox*>(widgets_[i]))
            box->setChecked(controls[i].value == "on");
        QStringList chosen;
        for (int k = 0; k < controls[i].choices.size(); ++k)
            if (controls[i].isChosen(controls[i].choices[k].first)) {
                chosen << qt(controls[i].choices[k].first);
                if (auto* menu = qobject_cast<QComboBox*>(widgets_[i]))
                    menu->setCurrentIndex(k);
            }
        if (controls[i].type == Control::Checklist)
            static_cast<QPushButton*>(widgets_[i])
                ->setText(QStringLiteral("%1: %2  ")
                              .arg(controls[i].label, chosen.isEmpty()    ? tr("none")
                                                      : chosen.size() > 4 ? QString::number(chosen.size())
                                                                          : chosen.join(QStringLiteral(", "))));
    }
}

void ControlStrip::listChoices(QMenu* menu, const Control& control) {
    for (const auto& choice : control.choices)
        addChecked(menu, choice.second, control.isChosen(choice.first),
                   [this, control, choice] { use(control, control.valueAfter(choice.first)); });
}

void ControlStrip::listIn(QMenu* menu) {
    for (const Control& control : std::as_const(controls_)) {
        if (control.type == Control::Button)
            menu->addAction(plainCaption(control.label), [this, control] { use(control, {}); });
        else if (control.type == Control::Toggle)
            addChecked(menu, control.label, control.value == "on",
                       [this, control] { use(control, control.value == "on" ? "off" : "on"); });
        else
            listChoices(menu->addMenu(plainCaption(control.label)), control);
    }
}

} // namespace instar::ui
