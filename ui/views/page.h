#pragma once

#include "core/model/workspace.h"
#include "ui/figures/figure.h"
#include "ui/text/words.h"
#include "ui/views/results.h"

// A view is a pure function from a ViewInput to a Page. It runs on a worker thread, and knows no widgets.
namespace instar::ui {

/// The view settings that the window itself acts on. Each view names its own besides.
namespace setting {
inline const std::string tab = "tab";
inline const std::string enlarged = "enlarged";
inline const std::string step = "step";
inline const std::string predict = "predict";
inline const std::string cell = "cell";
/// "from to" for all time plots; followed by "." and a figure's id, "left right bottom top".
inline const std::string zoom = "zoom";
/// Followed by a legend entry's key.
inline const std::string show = "show.";
} // namespace setting

std::string settingOf(const ViewSettings& view, const std::string& key, const std::string& otherwise = "");
std::optional<Cell> selectedCell(const ViewSettings& view, int stages);
QString cellSetting(Cell cell);

/// An option shown above the figures.
struct Control {
    enum Type { Toggle, Menu, Checklist, Button };
    Type type = Toggle;
    std::string key;
    QString label;
    QString tip;
    /// A Toggle's is "on" or "off"; a Checklist's is the ticked choices, with spaces between.
    std::string value;
    /// A Menu's values and their names.
    QList<std::pair<std::string, QString>> choices;
    /// What a Button does, on a worker thread. It may throw InputError. Without one, the window acts on `key`.
    std::function<Model(const Model&)> action;

    bool isChosen(const std::string& choice) const;
    /// The value after a click on a choice.
    std::string valueAfter(const std::string& choice) const;
};

/// Points on one chart that the user can place and drag.
struct Handles {
    QString figure;
    QList<QPointF> points;
    /// An index one past the last adds a point.
    std::function<Model(const Model&, int index, QPointF to)> place;
};

struct Page {
    FigureGrid grid;
    QList<Control> controls;
    Handles handles;
    /// Its one figure is a Table, to be shown in a scrolling sheet.
    bool scrolls = false;
    QStringList warnings;
};

struct Fact {
    QString label;
    QString value;
    QString tip;
};

struct Summary {
    QString headline;
    QString sentence;
    /// Small print after the headline.
    QString qualifier;
    QString tip;
    QList<Fact> facts;
    QStringList warnings;
};

/// The live model, or a pin.
struct Scenario {
    std::shared_ptr<const Results> results;
    std::optional<int> pin;
    QString name;
    /// Converts its times to the live model's unit.
    double timeScale = 1;

    const Model& model() const { return results->model(); }
    Pen pen(const Pen& live) const { return pin ? pinPen(live, *pin) : live; }
    /// A curve of this scenario, styled and named accordingly.
    Series series(const QString& key, const QString& curve, const Pen& live, QList<QPointF> points) const;
    LegendEntry legendEntry() const;
};

struct ViewInput {
    Scenario live;
    QList<Scenario> pins;
    ViewSettings view;
    /// During a drag, what is on the screen: its axes should hold still, and what is slow can wait.
    std::optional<FigureGrid> beforeDrag;
    ResultCache* cache = nullptr;

    const Model& model() const { return live.model(); }
    std::string setting(const std::string& key, const std::string& otherwise = "") const {
        return settingOf(view, key, otherwise);
    }
    bool isOn(const std::string& key, bool otherwise = false) const {
        return setting(key, otherwise ? "on" : "off") == "on";
    }
    /// Empty unless the setting holds exactly `count` finite numbers.
    QList<double> numbers(const std::string& key, int count) const;
    /// A whole number from 0 to `last`, if the setting is there.
    std::optional<int> index(const std::string& key, int last) const;
    /// The part of a figure that the user has zoomed to; its top is its lowest y.
    std::optional<QRectF> zoomOf(const QString& figure) const;
    /// The pins that can be drawn with the live model, then the live model itself: the order of painting.
    QList<Scenario> scenarios() const;
    /// One entry for each of those pins.
    Legend pinLegend() const;

    Control toggle(const std::string& key, const QString& label, const QString& tip, bool otherwise = false) const;
    /// Its value is the first choice unless the setting names another.
    Control menu(const std::string& key, const QString& label, const QString& tip,
                 const QList<std::pair<std::string, QString>>& choices) const;
};

/// The key of a stage's or a variable's curves.
QString categoryKey(int index, int count);
/// One entry each, or one colour bar for many.
Legend categoryLegend(const QStringList& names);
/// A chart over time from 0 to `end`, or over the zoomed part of that.
Chart timeChart(const ViewInput& input, double end, const Axis& y);
Axis categoryAxis(const QStringList& names, bool reversed);
/// A parameter's label and name, as its slider shows them.
QString parameterTitle(const Parameter& parameter);
/// The axis along which a slider's range is drawn, and a value's place on it.
Axis rangeAxis(const QString& label, const Range& range);
double onAxis(const Axis& axis, double value);
/// Evenly spaced along the range's axis.
Vector valuesAlong(const Axis& axis, int count);

} // namespace instar::ui
