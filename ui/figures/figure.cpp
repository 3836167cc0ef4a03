#include "ui/figures/figure.h"

#include <algorithm>

namespace instar::ui {

Table tableOf(const QStringList& headings, const QList<QStringList>& rows) {
    return {.headings = headings, .rows = static_cast<int>(rows.size()), .cell = [rows](int row, int column) {
                return rows[row].value(column);
            }};
}

Legend FigureGrid::legend() const {
    Legend merged;
    for (const Figure& figure : figures)
        for (const LegendEntry& entry : figure.legend)
            if (std::none_of(merged.begin(), merged.end(), [&](const LegendEntry& known) {
                    return known.curve == entry.curve && known.name == entry.name;
                }))
                merged.push_back(entry);
    std::stable_partition(merged.begin(), merged.end(), [](const LegendEntry& entry) { return !entry.isScenario; });
    return merged;
}

const Figure* FigureGrid::find(const QString& id) const {
    const auto found =
        std::find_if(figures.begin(), figures.end(), [&](const Figure& figure) { return figure.id == id; });
    return found == figures.end() ? nullptr : &*found;
}

FigureGrid FigureGrid::only(const QString& id) const {
    if (!find(id))
        return *this;
    FigureGrid single{figures};
    single.figures.removeIf([&id](const Figure& figure) { return figure.id != id && figure.goesWith != id; });
    for (Figure& figure : single.figures)
        figure.row = 0;
    return single;
}

} // namespace instar::ui
