#include "core/base/mapped.h"
#include "core/matrix/low_density.h"
#include "core/model/edits/edits.h"
#include "core/model/expand.h"
#include "core/model/names.h"
#include "core/report/code_output.h"
#include "tests/core/import/table_support.h"
#include "tests/core/random_models.h"

#include <nlohmann/json.hpp>

namespace instar {
namespace {

const std::string rMatrix = "A <- rbind(c(0, 2), c(.3, .5))\n";
const std::string pythonMatrix = "import numpy as np\nA = np.array([[0, 2], [.3, .5]])\n";
const std::string matlabMatrix = "A = [0 2; .3 .5];\n";
/// Of those.
const double listedLambda = (0.5 + std::sqrt(2.65)) / 2;

std::vector<double> cellsOfScript(std::string_view text, const ImportChoices& choices = {}) {
    const Matrix values = readMatrixTable(text, choices).values.transpose();
    return {values.data(), values.data() + values.size()};
}

testing::AssertionResult areClose(const std::vector<double>& ours, const std::vector<double>& right) {
    return std::ranges::equal(ours, right, [](double a, double b) { return std::abs(a - b) < 1e-9; })
               ? testing::AssertionSuccess()
               : testing::AssertionFailure()
                     << testing::PrintToString(ours) << ", not " << testing::PrintToString(right);
}

std::vector<double> weightsOf(const Model& model) {
    return mapped(model.matrix().environments, [](const Environment& each) { return each.weight.number().value(); });
}

TEST(Scripts, FilesAsCoursesWriteThemGiveTheirAnswers) {
    const auto cases = nlohmann::json::parse(dataFile("course-answers.json"));
    ASSERT_EQ(cases.size(), 35);
    for (const auto& each : cases) {
        const std::string bytes = dataFile(each.at("file"));
        SCOPED_TRACE(each.dump());
        const ImportChoices choices{.block = each.contains("block") ? std::optional(each.value("block", 0) - 1)
                                                                    : std::nullopt};
        const std::vector<NamedTable> tables = {{"", bytes}};
        const LoadedFile loaded =
            each.contains("environments") ? environmentsFromTables(tables, {}) : readModelOrTable("", bytes, choices);
        const Model& model = loaded.file.workspace.model;
        EXPECT_NEAR(analyze(model).lambda, each.at("lambda"), 1e-8);
        EXPECT_EQ(model.matrix().environments.size(), each.value("environments", 0));
        EXPECT_EQ(initialState(model), each.value("start", initialState(model)));
        EXPECT_EQ(weightsOf(model), each.value("weights", weightsOf(model)));
    }
}

/// These are from scripts/differential, with what R, Python and Octave computed. They include all that it has caught.
TEST(Scripts, GeneratedOnesAreReadAsTheirLanguagesRunThem) {
    const auto cases = nlohmann::json::parse(dataFile("generated-scripts.json"));
    ASSERT_GT(cases.size(), 100);
    for (const auto& each : cases) {
        const std::string script = each.at("script");
        SCOPED_TRACE(script);
        if (const std::string refusal = refusalOfTable(script); !refusal.empty()) {
            EXPECT_TRUE(each.contains("may_be_refused") && mentions(refusal, {"ravel"})) << refusal;
            continue;
        }
        EXPECT_TRUE(areClose(cellsOfScript(script), each.at("matrix")));
        EXPECT_TRUE(areClose(startOfTable(script), each.value("start", startOfTable(script))));
        // The formulas come to what the cells did.
        EXPECT_TRUE(
            areClose(cellsOfScript(matrixCode(*asMatrix(modelOfTable(script)), Language::R)), each.at("matrix")));
    }
}

TEST(Scripts, ARandomModelComesBackFromTheCodeThatIsWrittenForIt) {
    int checked = 0;
    for (int seed = 0; seed < 60; ++seed) {
        const Model model = RandomModels(seed).matrixModel();
        std::string r;
        if (model.matrix().size() < 2 || !refusalOf([&] { r = matrixCode(*asMatrix(model), Language::R); }).empty())
            continue;
        SCOPED_TRACE(r);
        EXPECT_EQ(readMatrixTable(r).names, stateNames(model));
        const Matrix right = LowDensity(*asMatrix(model)).product();
        for (const Language language : {Language::R, Language::Python, Language::Matlab})
            EXPECT_TRUE(readMatrixTable(matrixCode(*asMatrix(model), language)).values.isApprox(right, 1e-12));
        ++checked;
    }
    EXPECT_GT(checked, 30);
}

TEST(Scripts, FollowEachLanguagesOwnRules) {
    const std::vector<std::pair<std::string, std::vector<double>>> cases = {
        {"A = [0 1; 1 1] * 0.5", {0, .5, .5, .5}},
        {rMatrix + "diag(A) <- 0", {0, 2, .3, 0}},
        {rMatrix + "A <- A %*% A", {.6, 1, .15, .85}},
        {rMatrix + "A * 2 -> A", {0, 4, .6, 1}},
        {rMatrix + "A <- A * c(1, 2)", {0, 2, .6, 1}},
        {rMatrix + "f <- function() A[1, 2] <<- 3\nf()", {0, 3, .3, .5}},
        {rMatrix + "A[1, 2] <- 2^3^2", {0, 512, .3, .5}},
        {"rbind(c(0, 1), cbind(diag(1), 0))", {0, 1, 1, 0}},
        {pythonMatrix + "B = A; B[0, 1] = 3", {0, 3, .3, .5}},
        {pythonMatrix + "A[0][1] += 1", {0, 3, .3, .5}},
        {pythonMatrix + "np.fill_diagonal(A, .3)", {.3, 2, .3, .3}},
        {pythonMatrix + "A[0, 1] = round(2.5) + -7 // 2 % 3", {0, 4, .3, .5}},
        {"\"\"\"\nRates (1\n\"\"\"\ns, f = 1, 3\nA = np.array([[0, f], [s, 0]])\nA[1, 1] = 0.9", {0, 3, 1, 0}},
        {matlabMatrix + "A(1, 2) = 2^3^2", {0, 64, .3, .5}},
        {matlabMatrix + "A(1, 2) = double(int8(100) * 2) + round(2.5)", {0, 130, .3, .5}},
        {"s = 2; A = [0 1+(s+0).^-1.^-3^2; 1 0]", {0, 65, 1, 0}},
        {"U = [0 0; .3 .5]\nF = [0 2; 0 0]\nA = U + 2 * F\nA(2, 2) = .6", {0, 4, .3, .6}},
        {"function lab\n  A = build(2);\n  eig(A)\nfunction m = build(f)\n  m = [0 f; .3 .5];", {0, 2, .3, .5}},
        {"s = 3/10; (* young *)\nA = {{0, 2}, {s, 1/2}} // MatrixForm", {0, 2, .3, .5}},
        {"e <- expression(0, f * s, s, 0.5)\nA <- matrix(sapply(e, eval, list(f = 4, s = .3), NULL), 2, byrow = TRUE)",
         {0, 1.2, .3, .5}},
        {"d <- read.table(text = 'k s\na 0.3\nb 0.5', header = TRUE)\ns <- 9\nd <- within(d, f <- s * 4)\nA <- "
         "rbind(c(0, subset(d, k == 'b')$f), d |> pull(s))",
         {0, 2, .3, .5}},
        {"s = 2\nclass Model:\n    s = 0.5\n    def __init__(self, g):\n        self.g = g\n    def matrix(self):\n    "
         "    return np.array([[0, s], [self.g, self.s]])\nA = Model(.3).matrix()",
         {0, 2, .3, .5}},
        {"p(1).s = .3; p(2).s = .5;\nA = full(sparse([1 1], [2 2], [1.5 .5], 2, 2)); A(2, :) = [p.s];", {0, 2, .3, .5}},
        {"---\nparams:\n  f: 2\n---\n```{r}\nA <- rbind(c(0, params$f), c(.3, .5))\n```", {0, 2, .3, .5}},
        {"N(0) = 100\n0 2\n.3 .5", {0, 2, .3, .5}},
        {repeated("x <- 1\n", 5000) + rMatrix, {0, 2, .3, .5}}};
    for (const auto& [text, cells] : cases)
        EXPECT_TRUE(areClose(cellsOfScript(text), cells)) << text;
}

TEST(Scripts, LinesThatCannotTouchTheMatrixPassWithNoWarning) {
    for (const std::string& text :
         {rMatrix + "f <- function(A) { A[1, 1] <- 1; A }\nplot(A, type = 'l')\nt(A)\nhistory <- matrix(0, 2, 20)",
          "library(popbio)\nd <- read.csv('counts.csv')\n" + rMatrix +
              "if (runif(1) > 0.5) note <- 1\nggplot(d, aes(x, y)) + geom_line()",
          rMatrix + "for (i in 1:1e5) for (j in 1:1e5) z <- i * j\nbig <- array(0, c(1e3, 1e3, 50))\neigen(A)",
          pythonMatrix + "def f(A):\n    A[0, 0] = 1\nw, v = np.linalg.eig(A)\nv /= v.sum()\nfig, ax = "
                         "plt.subplots()\nax.imshow(A)",
          "%matplotlib inline\n" + pythonMatrix + "try:\n    import seaborn\nexcept ImportError:\n    pass",
          "clear all\n" + matlabMatrix + "[V, D] = eig(A);\nhold on\nX = zeros(2, 9);\nX(:, 2) = A * X(:, 1);",
          "It's a lab (part 1.\n```{r}\n" + rMatrix + "eigen(A)\n```\nA = [9 9; 9 9]"}) {
        EXPECT_TRUE(gives(text, listedLambda, 1.2));
        EXPECT_EQ(warningsOf(text), "Fecundity was taken to be the first row.") << text;
    }
}

TEST(Scripts, WhatRestsOnSomethingUnknownIsRefusedWithTheLineAndTheCause) {
    const std::string r = "# Rates\n\n" + rMatrix;
    const std::string python = "\n" + pythonMatrix;
    const std::string matlab = "\n\n" + matlabMatrix;
    const std::vector<std::pair<std::string, const char*>> cases = {
        {r + "if (dry) { A <- A / 2 }", "gives \"dry\" a value"},
        {r + "A[1, 2] <- rnorm(1)\neigen(A)", "at random"},
        {r + "A[3, 1] <- 1", "not there"},
        {r + "A[1, ] <- 1:3", "sizes"},
        {r + "source('more.R')\neigen(A)", "another file"},
        {r + "A <- smooth(A)", "cannot follow \"smooth(A)\""},
        {r + "A[1, 2] <- 3 4", "cannot read"},
        {r + "A[1, 2] <- max(3, 4", "never closed"},
        {r + "optimize(function(x) A[1, 2] <<- x, 0:1)", "optimize"},
        {r + "for (i in 1:3) { if (runif(1) < 0.5) break\nA <- A / 2 }", "at random"},
        {r + "on <- FALSE; for (i in scan()) {\nif (on) A[1, 2] <- 0; on <- TRUE }", "another file"},
        {r + "f <- function() { if (rnorm(1) > 0) return(1)\n2 }\nA[1, 2] <- f()", "at random"},
        {r + "repeat A[1, 2] <- A[1, 2] + 1", "steps in one loop"},
        {python + "if dry: A[0, 1] = 1", "gives \"dry\" a value"},
        {python + "np.multiply(A, 2, out=A)", "np.multiply"},
        {python + "np.multiply(A, 2, A)", "np.multiply"},
        {python + "from lab import harvest; harvest(A)", "harvest(A)"},
        {python + "row = A[int(input())]\nrow *= 2", "input()"},
        {python + "B = np.flipud(A)\nB[0, 0] = 1\nnp.linalg.eig(A)", "flipud"},
        {python + "all = [A]; all = sorted(all, key=len)\nfor m in all: m *= 2\nnp.linalg.eig(A)", "sorted"},
        {python + "try: s = float(open('s').read())\nexcept OSError: s = 0.5\nA[1, 1] = s", "another file"},
        {python + "exec('A[0, 1] = 3')", "exec"},
        {python + "g = zip([1], [.1]); list(g); A[1, 1] = dict(g).get(1, .5)", "dict(g)"},
        {matlab + "function z, evalin('caller', 'A(1, 2) = 6;'); end\nz()", "evalin"},
        {matlab + "A = A * rand", "at random"},
        {matlab + "load rates\neig(A)", "another file"},
        {matlab + "rates\neig(A)", "another file"},
        {matlab + "b = [1 2]; A(1, 2) = b(3)", "b(3)"}};
    for (const auto& [text, cause] : cases)
        EXPECT_TRUE(mentions(refusalOfTable(text), {"Line 4", cause, "\"A\""})) << text;
    EXPECT_TRUE(mentions(refusalOfTable("A = np.empty((2, 2))\nA[0] = 0, 2\nA[1, 0] = .3"), {"row 2, column 2"}));
    EXPECT_TRUE(mentions(refusalOfTable("A <- rbind(c(0, 2), c(-.3, .5))"), {"Line 1", "row 2, column 1", "negative"}));
}

TEST(Scripts, CallsWithSenselessArgumentsAreOnlyUnknown) {
    for (const char* call :
         {"class(1)", "statistics.mean([[]])", "np.reshape(None, 0)", "pd.DataFrame({}).loc[:, np.zeros(0):]"})
        EXPECT_TRUE(gives("import statistics\nx = " + std::string(call) + '\n' + pythonMatrix, listedLambda));
}

TEST(Scripts, EachLimitIsNamed) {
    EXPECT_TRUE(mentions(refusalOfTable("f <- function(x) f(x)\nA <- matrix(f(1), 2, 2)"), {"limit", "levels"}));
    EXPECT_TRUE(mentions(refusalOfTable("A <- matrix(0.1, 2000, 2000)"), {"Line 1", "limit", "numbers"}));
    EXPECT_TRUE(mentions(refusalOfTable("A <- matrix(0.1, 501, 501)"), {"limit", "500 stages"}));
    EXPECT_TRUE(mentions(refusalOfTable("x = [" + repeated("1 ", 600'000) + "]"), {"limit", "signs"}));
    EXPECT_TRUE(mentions(refusalOfTable("x <- numeric(1e6)\n" + repeated("y <- rev(x)\n", 100)), {"limit", "steps"}));
}

TEST(Scripts, TheMatrixIsTheOneThatIsUsedAsItStandsThen) {
    const std::string text =
        "toy <- rbind(c(0, 8), c(.5, 0))\nB <- rbind(c(0, 2), c(.3, .5))\nhere <- c(7, 3)\nn0 <- c(1, 1)\n"
        "B %*% B %*% here\neigen(t(B))\nB[1, 2] <- 9";
    EXPECT_TRUE(gives(text, listedLambda));
    EXPECT_EQ(startOfTable(text), (std::vector<double>{7, 3}));
    EXPECT_EQ(TableSource(text, {}).places(), (Names{"\"toy\" (line 1)", "\"B\" (line 2)", "\"B\" (line 7)"}));
    const std::string spoilt = rMatrix + "B <- A * runif(1)\neigen(B)";
    EXPECT_TRUE(mentions(refusalOfTable(spoilt), {"\"B\"", "--block 1", "\"A\""}));
    EXPECT_TRUE(gives(spoilt, listedLambda, {}, {.block = 0}));
}

TEST(Scripts, ExercisesCountsAndLongRunsDoNotHideTheModel) {
    EXPECT_TRUE(gives("M = np.array([[10, 32], [46, 71]])\nM @ [1, 2]\n" + pythonMatrix + "A @ [9, 4]", listedLambda));
    EXPECT_TRUE(gives(pythonMatrix + "x = np.ones((2, 500)); h = 0\nwhile h < 500:\n    h += 1\n    for t in range(1, "
                                     "500):\n        x[:, t] = A @ x[:, t - 1] - h",
                      listedLambda));
    EXPECT_TRUE(gives("B = np.array([[9, 2], [.3, .5]])\nprint(B)\nnp.fill_diagonal(B, [0, .5])", listedLambda));
    EXPECT_TRUE(mentions(
        refusalOfTable("pop = np.array([[50, 70], [9, 8]])\nG = np.array([[-.2, 0], [.2, 0]])\npop = pop + G @ pop"),
        {"negative"}));
    EXPECT_TRUE(
        gives("U <- rbind(0, c(.3, .5)); R <- rbind(c(0, 2), 0); A <- U + R\nN <- solve(diag(2) - U); eigen(R %*% N)",
              listedLambda, 1.2));
    EXPECT_FALSE(mentions(refusalOfTable("A <- matrix(runif(4), 2)\neigen(A)\nlayout(matrix(1:4, 2))"), {"--block"}));
}

TEST(Scripts, AMatrixThatALoopChangesIsSaidToChange) {
    const std::string text =
        rMatrix + "n <- c(5, 5)\nfor (t in 1:9) {\n  A[1, 2] <- 2 * exp(-sum(n) / 99)\n  n <- A %*% n\n}";
    EXPECT_TRUE(areClose(cellsOfScript(text), {0, 2 * std::exp(-10.0 / 99), .3, .5}));
    EXPECT_TRUE(gives(text, listedLambda, {}, {.block = 0}));
    EXPECT_TRUE(mentions(warningsOf(text), {"Line 5", "first turn"}));
    const std::string sweep = rMatrix + "for (h in 1:3) eigen(A / (1 + h))";
    EXPECT_TRUE(gives(sweep, listedLambda));
    EXPECT_TRUE(mentions(warningsOf(sweep), {"Line 2", "from before"}));
}

TEST(Scripts, TheMatrixIsThatOfTheWholeStep) {
    const auto run = [](const std::string& step) {
        return "U = [0 0; .3 .5]; G = [0 2; 0 0]; A = 2 * (U + G); n = [9; 4];\nfor t = 1:9\n" + step + ";\nend";
    };
    for (const char* step : {"n = U * n + G * n", "n = 0.5 * (A * n)", "n = A * n - (A / 2) * n",
                             "n = n + (A / 2 - eye(2)) * n", "n = (n' * (A' / 2))'"}) {
        EXPECT_TRUE(areClose(cellsOfScript(run(step)), {0, 2, .3, .5})) << step;
        EXPECT_EQ(startOfTable(run(step)), (std::vector<double>{9, 4}));
    }
    for (const char* step : {"n = A * n - 1", "n = A * n / sum(n)", "n = round(A * n)"}) {
        EXPECT_TRUE(areClose(cellsOfScript(run(step)), {0, 4, .6, 1})) << step;
        EXPECT_TRUE(mentions(warningsOf(run(step)), {"Line 3", "does more"}));
    }
}

TEST(Scripts, SeasonsMakeOneYearAndYearsInTurnMakeACycle) {
    const std::string two = "a = [0 2; 1 1]; b = [.5 0; .1 .8]; n = [1; 1];\nfor t = 1:9\n";
    EXPECT_TRUE(areClose(cellsOfScript(two + "n = a * n;\nn = b * n;\nend"), {0, 1, .8, 1}));
    const Model cycle = modelOfTable(two + "if mod(t, 2) == 1, n = a * n; else n = b * n; end\nend");
    EXPECT_EQ(cycle.matrix().chance.order, EnvironmentOrder::Cycle);
    EXPECT_EQ(namesOf(cycle.matrix().environments), (Names{"a", "b"}));
}

TEST(Scripts, NamedRatesBecomeSlidersThatDoWhatEditingTheScriptWould) {
    const auto script = [](const char* harvest, const char* young) {
        return std::string("h <- ") + harvest + "\nt <- 0.8\nm.x <- c(0, 4)\np <- list(s.young = " + young +
               ")\nkept <- t * (1 - h)\nU <- rbind(c(0.1, 0), c(p$s.young, kept))\nF <- rbind(m.x * p$s.young + c(h, "
               "0), 0)\nA <- U + F";
    };
    const Model model = modelOfTable(script("0", "0.3"));
    EXPECT_EQ(expand(model).survival.at({1, 1}).text(), "t_*(1 - h)");
    EXPECT_EQ(expand(model).fecundity.at({1, 0}).text(), "m_x2*s_young");
    EXPECT_EQ(model.parameter("s_young")->max, 1);
    const Analysis moved = analyze(withValue(withValue(model, "h", 0.25), "s_young", 0.45));
    const Analysis edited = analyze(modelOfTable(script("0.25", "0.45")));
    // The matrix is then [0.35 1.8; 0.45 0.6].
    EXPECT_NEAR(moved.lambda, (0.95 + std::sqrt(0.0625 + 3.24)) / 2, 1e-12);
    EXPECT_NEAR(*moved.lifeHistory.netReproductiveRate, *edited.lifeHistory.netReproductiveRate, 1e-12);
}

TEST(Scripts, ManyRatesInAVectorStayNumbers) {
    const Model model = modelOfTable(
        "f = 0.4; s = linspace(.9, .5, 29) + 0 * (1:29);\np = round(s, 2);\nA = diag(p, -1); A(1, 2:end) = f;");
    EXPECT_EQ(namesOf(model.parameters), (Names{"f", "survival", "fecundity", "a"}));
}

TEST(Scripts, DrawnMatricesBecomeEnvironmentsWithTheirChances) {
    const std::string r =
        "s <- 0.5\ngood <- rbind(c(0, 3), c(.3, s)); bad <- rbind(c(0, 1), c(.3, s)); n <- c(9, 4)\neigen(good)\n";
    const std::string python = "import numpy as np, random\ns = 0.5\ngood = np.array([[0, 3], [.3, s]]); bad = "
                               "np.array([[0, 1], [.3, s]]); n = [9, 4]\n";
    for (const std::string& text :
         {r + "for (t in 1:9) n <- sample(list(good, bad), 1, prob = c(1, 3))[[1]] %*% n",
          r + "all <- list(g = good, b = bad)\nfor (k in sample(c('g', 'b', 'b', 'b'), 20, TRUE)) n <- all[[k]] %*% n",
          r + "for (t in 1:9) if (runif(1) < 0.25) n <- good %*% n else n <- bad %*% n",
          r + "stoch.projection(list(good, bad), n, prob = c(.25, .75))",
          python + "rng = np.random.default_rng(1)\nfor t in range(9):\n    n = [good, bad][rng.choice(2, p=[.25, "
                   ".75])] @ n",
          python + "for t in range(9):\n    A = random.choices([good, bad], weights=[1, 3])[0]\n    n = A.dot(n)",
          std::string("s = .5; good = [0 3; .3 s]; bad = [0 1; .3 s]; n = [9; 4];\nfor t = 1:9\nif rand < .25, A = "
                      "good; else A = bad; end\nn = A * n;\nend")}) {
        SCOPED_TRACE(text);
        const Model model = modelOfTable(text);
        EXPECT_EQ(namesOf(model.matrix().environments), (Names{"good", "bad"}));
        EXPECT_EQ(weightsOf(model), (std::vector{0.25, 0.75}));
        EXPECT_EQ(initialState(model), (std::vector<double>{9, 4}));
        // The mean is then [0 1.5; 0.3 0.4].
        EXPECT_NEAR(analyze(withValue(model, "s", 0.4)).lambda, 0.9, 1e-12);
    }
    // Chances that depend on the last year, and two draws for one matrix, are no plain environments.
    const std::string start = "n <- c(9, 4); k <- 1\nfor (t in 1:9) {\n";
    for (const char* draw : {"k <- sample(2, 1, prob = c(k, 1)); f <- c(k, 1)", "f <- sample(1:2, 2, TRUE)"})
        EXPECT_TRUE(
            mentions(refusalOfTable(start + draw + "\nn <- rbind(f, c(.3, .5)) %*% n\n}"), {"Line 3", "at random"}));
}

std::string notebookOf(const std::vector<std::pair<std::string, std::string>>& cells) {
    nlohmann::json all;
    for (const auto& [source, output] : cells)
        all.push_back({{"cell_type", "code"}, {"source", source}, {"outputs", {{{"text", output}}}}});
    return nlohmann::json{{"cells", all}, {"metadata", {{"kernelspec", {{"language", "python"}}}}}}.dump();
}

TEST(Documents, OnlyChunksThatRunCount) {
    const std::string first = "```{r}\n" + rMatrix + "```\n";
    for (const std::string& text :
         {first + "```{r harder, echo=TRUE, eval = F}\nA[1, 2] <- 9\n```",
          first + "```{r}\n#| eval: false\nA[1, 2] <- 9\n```", first + "```r\nA[1, 2] <- 9\n```",
          first + "```{r}\nknitr::opts_chunk$set(eval = FALSE)\n```\n```{r}\nA[1, 2] <- 9\n```",
          first + "```{r}\nsolved <- FALSE\n```\n```{r, eval = solved}\nA[1, 2] <- 9\n```",
          "---\nexecute:\n  eval: false\n---\n```{r}\n#| eval: true\n" + rMatrix + "```\n```{r}\nA[1, 2] <- 9\n```",
          notebookOf({{pythonMatrix, ""}, {"%%writefile other.py\nA[0, 1] = 9", ""}})})
        EXPECT_TRUE(gives(text, listedLambda));
    EXPECT_TRUE(mentions(refusalOfTable(first + "```{r, child = 'more.Rmd'}\n```"), {"another file"}));
    EXPECT_TRUE(
        mentions(refusalOfTable(notebookOf({{pythonMatrix, ""}, {"\nA[0, 1] = f", ""}})), {"Cell 2, line 2", "\"f\""}));
    EXPECT_TRUE(mentions(refusalOfTable(notebookOf({{pythonMatrix, ""}}).substr(0, 60)), {"notebook", "cut short"}));
}

TEST(Documents, PrintedOutputStandsInForAFileAndTheCodeGoesOn) {
    for (const std::string& text : {std::string("``` r\nA <- as.matrix(read.csv('a.csv'))\nA\n```\n\n    ##      [,1] "
                                                "[,2]\n    ## [1,]  0.0  4.0\n    ## [2,]  0.3  0.5\n\n"
                                                "``` r\nA[1, 2] <- A[1, 2] / 2\neigen(A)\n```\n"),
                                    notebookOf({{"A = np.loadtxt('a.txt')\nprint(A)", "[[0.  4. ]\n [0.3 0.5]]\n"},
                                                {"A[0] /= 2\nnp.linalg.eig(A)", ""}})}) {
        EXPECT_TRUE(gives(text, listedLambda));
        EXPECT_TRUE(mentions(warningsOf(text), {"printed"}));
    }
    const std::string unprinted =
        "```{r}\nA <- read.csv('a.csv')\neigen(A)\n```\n$$\\begin{pmatrix} 0 & 2 \\\\ .3 & .5 \\end{pmatrix}$$";
    EXPECT_TRUE(mentions(refusalOfTable(unprinted), {"Line 2", "another file", "--block 1"}));
    EXPECT_TRUE(gives(unprinted, listedLambda, {}, {.block = 0}));
}

} // namespace
} // namespace instar
