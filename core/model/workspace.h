#pragma once

#include "core/model/model.h"

namespace instar {

/// What is on show: the tab, its options, zoom. The core stores these without interpreting them.
using ViewSettings = std::map<std::string, std::string>;

/// A model with the scenarios pinned under it, as seen in one view.
struct Workspace {
    Model model;
    std::vector<Model> pins;
    ViewSettings view;
    bool operator==(const Workspace&) const = default;
};

struct LessonStep {
    std::string caption;
    Workspace workspace;
    bool operator==(const LessonStep&) const = default;
};

struct Lesson {
    std::string title;
    std::vector<LessonStep> steps;
    bool operator==(const Lesson&) const = default;
};

/// All that one .instar file holds.
struct ModelFile {
    Workspace workspace;
    Lesson lesson;
    bool operator==(const ModelFile&) const = default;
};

} // namespace instar
