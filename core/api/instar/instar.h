#pragma once

#include <complex>
#include <memory>
#include <optional>
#include <string>
#include <vector>

// Windows exports nothing else once something is marked.
#if defined(_WIN32) && defined(INSTAR_BUILDING_LIBRARY)
#define INSTAR_EXPORT __declspec(dllexport)
#else
#define INSTAR_EXPORT
#endif

/// Instar's mathematics for other programs. This is the one installed header, and it is kept stable.
/// Strings are UTF-8. Whatever is wrong with a model or a request throws std::runtime_error, saying what and where.
/// GSL's error handler, which the whole process shares, is off while a call solves equations, and is then put back.
namespace instar {

/// A matrix or equations model. It is a value: each `with...` returns a changed copy. Safe to share between threads.
class INSTAR_EXPORT PopulationModel {
public:
    /// From a model file, a table that holds a matrix, or the id of a built-in example.
    static PopulationModel load(const std::string& pathOrId);
    /// From the contents of a model file or a table.
    static PopulationModel parse(const std::string& contents);
    static std::vector<std::string> exampleIds();

    /// A square matrix as a list of rows. Columns are "from" and rows are "to".
    using MatrixRows = std::vector<std::vector<double>>;
    /// The model n(t+1) = (U + F) n(t), with 100 in each stage and 40 steps. It has the parameters `survival` and
    /// `fecundity`, which multiply U and F, and `a`, for density dependence. Unnamed stages are "Stage 1"...
    static PopulationModel fromMatrices(const MatrixRows& survival, const MatrixRows& fecundity,
                                        const std::vector<std::string>& stageNames = {});

    PopulationModel withParameter(const std::string& name, double value) const;
    PopulationModel withInitial(const std::vector<double>& state) const;
    /// For matrix models: how many steps `run` takes.
    PopulationModel withSteps(int steps) const;
    /// For matrix models with chance: how many runs `simulate` makes, which they are, and below what they are extinct.
    PopulationModel withRuns(int runs) const;
    PopulationModel withSeed(long long seed) const;
    PopulationModel withThreshold(double threshold) const;
    /// For equations models: the time at which `run` starts. If that is past the end, the run keeps its length.
    PopulationModel withStart(double time) const;
    /// For equations models: the time at which `run` ends.
    PopulationModel withEnd(double time) const;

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
    /// The rows of `instar run`; with chance, of the first run of the seed.
    std::vector<Row> run() const;

    /// A quantity that may not exist.
    template <typename Value>
    struct Quantity {
        std::optional<Value> value;
        /// If there is no value, a sentence that says why.
        std::string reason;
    };

    /// The total at one step, over many runs. Values beyond the range of a double are infinite or 0.
    struct SimulatedRow {
        double time = 0;
        double mean = 0;
        /// Nothing for a single run.
        std::optional<double> sd;
        double q05 = 0;
        double q25 = 0;
        double median = 0;
        double q75 = 0;
        double q95 = 0;
        /// The share of the runs that have been below the threshold.
        double extinct = 0;
    };

    struct SimulatedRuns {
        std::vector<SimulatedRow> rows;
        Quantity<double> logGrowthRate;
        Quantity<double> logGrowthRateError;
        Quantity<double> logGrowthRateApproximation;
        std::vector<std::string> warnings;
    };
    /// For matrix models: what `instar simulate` gives. It uses every core.
    SimulatedRuns simulate() const;

    /// Counts that one step leaves as they are.
    struct SteadyCounts {
        double total = 0;
        std::vector<double> counts;
        bool stable = false;
    };

    /// At low density and t = 0, with times in steps. The definitions are in the manual's mathematics.md. With seasons,
    /// `matrix` is their mean, and all else comes from their product.
    struct MatrixAnalysis {
        std::string title;
        std::string timeUnit;
        std::vector<std::string> stages;
        MatrixRows matrix;
        bool densityDependent = false;
        double lambda = 0;
        Quantity<double> r;
        Quantity<double> doublingTime;
        Quantity<double> halvingTime;
        /// Lambda first, then by falling modulus.
        std::vector<std::complex<double>> eigenvalues;
        Quantity<std::vector<double>> stableDistribution;
        Quantity<std::vector<double>> reproductiveValue;
        Quantity<MatrixRows> sensitivity;
        Quantity<MatrixRows> elasticity;
        Quantity<double> dampingRatio;
        Quantity<double> oscillationPeriod;
        Quantity<double> settlingSteps;
        bool irreducible = false;
        bool primitive = false;
        Quantity<int> period;
        Quantity<double> netReproductiveRate;
        Quantity<double> generationTime;
        Quantity<std::vector<double>> lifeExpectancy;
        Quantity<SteadyCounts> equilibrium;
        std::vector<std::string> warnings;
    };
    /// For matrix models.
    MatrixAnalysis matrixAnalysis() const;

    /// What happens before the start is forgotten, and on the way to maturity. Ages are in steps.
    struct EarlyAnalysis {
        Quantity<double> reactivity;
        Quantity<double> maxAmplification;
        Quantity<double> maxAttenuation;
        Quantity<double> inertia;
        Quantity<double> maturityProbability;
        Quantity<double> ageAtMaturity;
    };
    /// For matrix models.
    EarlyAnalysis earlyAnalysis() const;

    /// From birth, in steps. Unlike maturity above, it does not depend on the census.
    struct FirstBreeding {
        Quantity<double> age;
        Quantity<double> survival;
    };
    /// For matrix models.
    FirstBreeding firstBreeding() const;

    struct Comparison {
        double difference = 0;
        Quantity<MatrixRows> contributions;
        Quantity<MatrixRows> midpointContributions;
    };
    /// For matrix models with the same stages: what `instar compare` gives, from this one to `second`.
    Comparison comparedWith(const PopulationModel& second) const;

    enum class EquilibriumType {
        StableNode,
        StableSpiral,
        UnstableNode,
        UnstableSpiral,
        Saddle,
        /// Some eigenvalues have positive real part and the rest have none.
        Unstable,
        /// Linearisation cannot tell.
        Undecided
    };

    /// A state at which every rate is zero.
    struct Equilibrium {
        std::vector<double> state;
        EquilibriumType type = EquilibriumType::Undecided;
        /// Nothing where linearisation cannot tell.
        std::optional<bool> stable;
        /// By falling real part; empty if the Jacobian is not finite.
        std::vector<std::complex<double>> eigenvalues;
        /// Row i holds the slopes of rate i.
        MatrixRows jacobian;
    };

    struct EquationsAnalysis {
        std::string title;
        std::string timeUnit;
        std::vector<std::string> variables;
        /// The isolated non-negative ones, in lexicographic order.
        std::vector<Equilibrium> equilibria;
        /// False if there is also a curve or surface of equilibria.
        bool equilibriaIsolated = true;
        std::vector<std::string> warnings;
    };
    /// For equations models.
    EquationsAnalysis equationsAnalysis() const;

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
