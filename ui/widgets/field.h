#pragma once

#include <QLineEdit>

#include <functional>

namespace instar::ui {

/// A line of text that stands for a value in the model. What is typed takes effect on Enter or on leaving the
/// field; if it is refused, it stays there to be corrected, and Esc brings back the value.
class Field : public QLineEdit {
    Q_OBJECT

public:
    /// May throw InputError.
    using Commit = std::function<void(const std::string&)>;

    /// With a width of 0 it takes the room there is.
    Field(const QString& name, double widthInEms, Commit commit);

    /// Shows the model's value, unless the user is typing over it.
    void display(const QString& text);
    /// With up to `digits` significant digits, and all of them once it has the focus.
    void display(double number, int digits = 6);
    /// No frame until it is pointed at.
    Field* quiet();
    void commit();

    QSize sizeHint() const override;
    QSize minimumSizeHint() const override;

protected:
    bool event(QEvent* event) override;

private:
    void showValue();
    void setMistaken(bool mistaken);

    double widthInEms_;
    Commit commit_;
    QString brief_;
    QString whole_;
};

} // namespace instar::ui
