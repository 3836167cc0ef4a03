#include "ui/views/page.h"

#include <algorithm>
#include <cmath>

namespace instar::ui {

std::string settingOf(const ViewSettings& view, const std::string& key, const std::string& otherwise) {
    const auto found = view.find(key);
    return found == view.end() ? otherwise : found->second;
}

std::optional<Cell> selectedCell(const ViewSettings& view, int stages) {
    const QStringList parts = qt(settingOf(view, setting::cell)).split(u',');
    const Cell cell{parts[0].toInt(), parts.value(1).toInt()};
    const bool valid = parts.size() == 2 && std::min(cell.from, cell.to) >= 0 && std::max(cell.from, cell.to) < stages;
    return valid ? std::optional(cell) : std::nullopt;
}

QString cellSetting(Cell cell) {
    return QStringLiteral("%1,%2").arg(cell.from).arg(cell.to);
}

bool Control::isChosen(const std::string& choice) const {
    return type == Checklist ? qt(value).split(u' ').contains(qt(choice)) : value == choice;
}

std::string Control::valueAfter(const std::string& choice) const {
    if (type != Checklist)
        return choice;
    // Never empty, which would bring back the default.
    std::string ticked = " ";
    for (const auto& each : choices)
        if (isChosen(each.first) != (each.first == choice))
            ticked += each.first + ' ';
    return ticked;
}

Series Scenario::series(const QString& key, const QString& curve, const Pen& live, QList<QPointF> points) const {
    return {.key = key,
            .name = pin && !curve.isEmpty() ? QStringLiteral("%1 (%2)").arg(curve, name) : curve,
            .pen = pen(live),
            .points = std::move(points),
            .pinned = pin.has_value()};
}

LegendEntry Scenario::legendEntry() const {
    return {.key = QStringLiteral("pin:%1").arg(pin.value_or(0)),
            .name = Words::tr("Pinned: %1").arg(name),
            .pen = pen({}),
            .tip = Words::tr("The faint curves. Click to restore or remove this pin.")};
}

QList<double> ViewInput::numbers(const std::string& key, int count) const {
    QList<double> values;
    for (const QString& word : qt(setting(key)).split(u' ', Qt::SkipEmptyParts)) {
        bool valid = false;
        values << word.toDouble(&valid);
        if (!valid || !(std::abs(values.back()) < 1e305))
            return {};
    }
    return values.size() == count ? values : QList<double>();
}

std::optional<int> ViewInput::index(const std::string& key, int last) const {
    const QList<double> value = numbers(key, 1);
    return value.isEmpty() ? std::nullopt : std::optional(static_cast<int>(std::clamp<double>(value[0], 0, last)));
}

std::optional<QRectF> ViewInput::zoomOf(const QString& figure) const {
    const QList<double> box = numbers(setting::zoom + '.' + figure.toStdString(), 4);
    const auto isRange = [](double low, double high) { return high - low > 1e-10 * std::max(std::abs(high), 1e-280); };
    if (box.isEmpty() || !isRange(box[0], box[1]) || !isRange(box[2], box[3]))
        return std::nullopt;
    return QRectF(QPointF(box[0], box[2]), QPointF(box[1], box[3]));
}

QList<Scenario> ViewInput::scenarios() const {
    QList<Scenario> drawn = pins;
    drawn.removeIf([this](const Scenario& pin) { return pin.model().system.index() != model().system.index(); });
    return drawn << live;
}

Legend ViewInput::pinLegend() const {
    Legend legend;
    for (const Scenario& scenario : scenarios())
        if (scenario.pin)
            legend << scenario.legendEntry();
    if (!legend.isEmpty() && !live.name.isEmpty())
        legend.prepend({.key = QStringLiteral("pin:"),
                        .name = Words::tr("Now: %1").arg(live.name),
                        .tip = Words::tr("The strong curves.")});
    return legend;
}

Control ViewInput::toggle(const std::string& key, const QString& label, const QString& tip, bool otherwise) const {
    return {Control::Toggle, key, label, tip, isOn(key, otherwise) ? "on" : "off"};
}

Control ViewInput::menu(const std::string& key, const QString& label, const QString& tip,
                        const QList<std::pair<std::string, QString>>& choices) const {
    const bool known =
        std::any_of(choices.begin(), choices.end(), [&](const auto& choice) { return choice.first == setting(key); });
    return {Control::Menu, key, label, tip, known ? setting(key) : choices.value(0).first, choices};
}

QString categoryKey(int index, int count) {
    return count > mostDistinctCategories ? QStringLiteral("all") : QString::number(index + 1);
}

Legend categoryLegend(const QStringList& names) {
    const int count = static_cast<int>(names.size());
    const QString tip = Words::tr("Click to hide or show.");
    if (count > mostDistinctCategories)
        return {{.key = categoryKey(0, count), .name = names.first(), .tip = tip, .rampEnd = names.last()}};
    Legend legend;
    for (int i = 0; i < count; ++i)
        legend.push_back({categoryKey(i, count), names[i], categoryPen(i, count), tip});
    return legend;
}

Chart timeChart(const ViewInput& input, double end, const Axis& y) {
    const std::string& unit = input.model().timeUnit;
    Chart chart{.x = {.label = unit.empty() ? Words::tr("Time") : Words::tr("Time (%1)").arg(qt(unit)),
                      .max = end,
                      .fixed = true},
                .y = y,
                .timed = true};
    if (const QList<double> zoom = input.numbers(setting::zoom, 2);
        !zoom.isEmpty() && std::min(zoom[1], end) - std::max(zoom[0], 0.0) > 1e-9 * end) {
        chart.x.min = std::max(zoom[0], 0.0);
        chart.x.max = std::min(zoom[1], end);
    }
    return chart;
}

Axis categoryAxis(const QStringList& names, bool reversed) {
    return {.min = -0.6, .max = names.size() - 0.4, .fixed = true, .categories = names, .reversed = reversed};
}

QString parameterTitle(const Parameter& parameter) {
    const QStringList roles = {{}, Words::tr("Survival"), Words::tr("Fecundity"), Words::tr("Density")};
    const QString label = parameter.label.empty() ? roles[static_cast<int>(parameter.role)] : qt(parameter.label);
    QString name = qt(parameter.name);
    if (label.isEmpty())
        return name;
    return label.compare(name, Qt::CaseInsensitive) == 0
               ? (parameter.role == Role::None ? label : Words::tr("%1 factor").arg(label))
               : QStringLiteral("%1 (%2)").arg(label, name);
}

Axis rangeAxis(const QString& label, const Range& range) {
    if (range.scale == Scale::Linear)
        return {.label = label, .min = range.min, .max = range.max, .fixed = true};
    const double least = range.min > 0 ? range.min : range.at(1e-9);
    return {.label = label, .log = true, .min = std::log10(least), .max = std::log10(range.max), .fixed = true};
}

double onAxis(const Axis& axis, double value) {
    return !axis.log ? value : value > 0 ? std::log10(value) : NAN;
}

Vector valuesAlong(const Axis& axis, int count) {
    Vector values;
    for (int i = 0; i < count; ++i) {
        const double at = std::lerp(axis.min, axis.max, i / (count - 1.0));
        values.push_back(axis.log ? std::pow(10, at) : at);
    }
    return values;
}

} // namespace instar::ui
