#pragma once

#include "ui/views/page.h"

namespace instar::ui {

struct View {
    std::string id;
    QString title;
    QString tip;
    Page (*build)(const ViewInput&);
    bool needsPins = false;
};

/// A name for `instar plot --plot`: the settings that show it, without and with --log.
struct NamedPlot {
    std::string name;
    ViewSettings settings;
    ViewSettings logSettings;
};

/// Play moves through this many equal steps, to this time.
struct Timeline {
    int steps = 1;
    double end = 1;
    double time(int step) const { return end * step / steps; }
};

/// All that the shared parts of the program need to know about one kind of model.
struct Kind {
    /// The first is the overview.
    QList<View> views;
    QList<NamedPlot> plots;
    /// These two throw InputError if the model cannot be computed. `check` is quick enough for the UI thread.
    void (*check)(const Model&);
    Summary (*summarize)(const Results&);
    /// The numbers by which scenarios are compared, and which a handout lists.
    QList<Fact> (*keyNumbers)(const Results&);
    /// The matrix or the equations, for a handout.
    Figure (*definition)(const Results&);
    /// The plots that can be set side by side, the best for that first.
    QList<Figure> (*mainPlots)(const ViewInput&);
    /// The run as `instar run` prints it. Returns why it ended early, if it did.
    std::optional<std::string> (*writeCsv)(std::ostream&, const Results&, bool proportions);
    /// The model run for at least this long, as far as the limits allow.
    Model (*lengthened)(Model, double end);
    Timeline (*timeline)(const Model&);
};

const Kind& kindOf(const Model& model);
const Kind& matrixKind();
const Kind& equationsKind();

/// The tabs that this workspace has, and the one that it shows.
QList<View> viewsOf(const Workspace& workspace);
View currentView(const Workspace& workspace);

/// Pins side by side. It serves every kind.
View compareView();

} // namespace instar::ui
