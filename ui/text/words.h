#pragma once

#include "core/base/wide.h"

#include <QCoreApplication>
#include <QString>

#include <complex>
#include <string_view>

namespace instar::ui {

/// The translation context of all text outside widget classes.
class Words {
    Q_DECLARE_TR_FUNCTIONS(Words)
};

inline QString qt(std::string_view utf8) {
    return QString::fromUtf8(utf8.data(), static_cast<qsizetype>(utf8.size()));
}

/// For reading from a distance: 1.185, 42 126, 3.5×10¹³. The value shown is `value` × 10^`exponent`.
QString shortNumber(double value, int digits = 4, long long exponent = 0);
QString shortNumber(Wide value, int digits = 4);
QString shortNumber(std::complex<double> value, int digits = 3);
/// Always with a power of ten, unless it is 0.
QString scientific(double value, int digits, long long exponent = 0);
QString percent(double share, int digits = 3);
QString superscript(long long number);

/// A tooltip that wraps, and in which "<b>" is just those three characters.
QString plainTip(const QString& text);
/// For menus, tabs and buttons, where & would otherwise mark a shortcut.
QString plainCaption(QString text);

} // namespace instar::ui
