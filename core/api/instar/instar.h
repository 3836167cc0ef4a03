#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

/// Instar's mathematics for other programs. This is the one installed header, and it is kept stable.
/// Strings are UTF-8. Whatever is wrong with a model or a request throws std::runtime_error, saying what and where.
namespace instar {

/// A matrix or equations model. It is a value: each `with...` returns a changed copy. Safe to share between threads.
class PopulationModel {
public:
    /// From a model file, a table that holds a matrix, or the id of a built-in example.
    static PopulationModel load(const std::string& pathOrId);
    /// From the contents of a model file or a table.
    static PopulationModel parse(const std::string& contents);
    static std::vector<std::string> exampleIds();

    PopulationModel withParameter(const std::string& name, double value) const;
    PopulationModel withInitial(const std::vector<double>& state) const;

    bool isMatrix() const;
    /// Of the stages or the variables.
    std::vector<std::string> names() const;
    double parameter(const std::string& name) const;

    /// For matrix models, at low density.
    double lambda() const;
    /// For matrix models; nothing if there is no unique one.
    std::optional<std::vector<double>> stableDistribution() const;

    struct Row {
        double time = 0;
        /// Counts beyond the range of a double are infinite or 0 here.
        std::vector<double> state;
    };
    /// The rows of `instar run`.
    std::vector<Row> run() const;

    /// What `instar analyze --json` prints: every other quantity is here.
    std::string analysisJson() const;
    /// The model as a .instar file.
    std::string fileText() const;

private:
    struct Contents;
    explicit PopulationModel(Contents contents);
    std::shared_ptr<const Contents> contents_;
};

} // namespace instar
