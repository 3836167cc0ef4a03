#include "core/base/version.h"
#include "core/files/disk.h"
#include "tests/app/command_line.h"

#include <QDir>
#include <QImage>
#include <QRegularExpression>

namespace instar {
namespace {

class ReportedFit : public CommandLine {
protected:
    ReportedFit() {
        const QDir inputs(INSTAR_TEST_DATA "/reported");
        for (const QString& name : inputs.entryList(QDir::Files))
            QFile::copy(inputs.filePath(name), folder.filePath(name));
    }

    static double best(const Json& fit, const char* name) { return fit.at("parameters").at(name).at("value"); }
};

TEST_F(ReportedFit, RowNumbersAndAnIndexAreToldFromTime) {
    EXPECT_NEAR(best(instar("fit grow.instar grow-row-numbers.csv --free r --json").json(), "r"), 0.03, 5e-5);
    EXPECT_NEAR(best(instar("fit grow.instar grow-pandas-index.txt --free r --json").json(), "r"), 0.03, 5e-5);
}

TEST_F(ReportedFit, CalendarYearsMoveTheRunUnlessFromIsGiven) {
    const Json fit = instar("fit calendar-years.instar calendar-years.csv --free r,K --json").json();
    EXPECT_NEAR(best(fit, "r"), 0.172153, 5e-7);
    EXPECT_NEAR(best(fit, "K"), 4127.58, 5e-3);
    EXPECT_EQ(fit["converged"], true);
    EXPECT_TRUE(mentions(fit["warnings"].dump(), {"starts at 1970", "--from"}));
    const ProgramOutput kept = instar("fit calendar-years.instar calendar-years.csv --free r,K --from 0");
    EXPECT_TRUE(mentions(kept.lines.join(' ').simplified().toStdString(), {"converged no", "misses the data"}));
    const ProgramOutput run = instar("run calendar-years.instar --from 1970 --until 1995 --every 5");
    EXPECT_EQ(run.lines.value(1), "1970,484");
    EXPECT_EQ(run.number(-1, 0), 1995);
}

TEST_F(ReportedFit, RepeatedColumnsAreReplicates) {
    const Json fit = instar("fit replicates.instar replicates.csv --free r,K --json").json();
    EXPECT_NEAR(best(fit, "r"), 0.739214, 5e-7);
    EXPECT_NEAR(best(fit, "K"), 570.605, 5e-4);
}

TEST_F(ReportedFit, ALocalMinimumIsEscaped) {
    EXPECT_LT(instar("fit local-minimum.instar local-minimum.csv --free c,n,m,e --json").json()["sum_of_squares"],
              21412.555);
}

TEST_F(ReportedFit, AColumnInDoubtIsChosenByAnOption) {
    writeFileAtomically(path("two.csv"), "hours,fed,starved\n0,10,10\n10,20,5\n20,40,2.5\n");
    const ProgramOutput refused = instar("fit grow.instar two.csv --free r");
    EXPECT_EQ(refused.status, 1);
    EXPECT_TRUE(mentions(refused.errors, {"--column x=2", "\"starved\""}));
    const Json fit = instar("fit grow.instar two.csv --free r,x --column x=starved --initial 3 --json").json();
    EXPECT_NEAR(best(fit, "r"), -0.0693147, 1e-7);
    EXPECT_NEAR(best(fit, "x"), 10, 1e-6);
}

TEST_F(CommandLine, ListsTheExamplesIdFirst) {
    const QStringList lines = instar("examples").lines;
    EXPECT_EQ(lines.size(), QDir(INSTAR_SOURCES "/resources/examples").entryList({"*.instar"}).size());
    EXPECT_EQ(lines.filter(QRegularExpression("^mealworm ")).size(), 1);
    EXPECT_EQ(instar("--version").lines,
              QStringList(QString::fromStdString("instar " + std::string(programVersion()))));
    EXPECT_TRUE(instar("run --help").lines.join(' ').contains("--proportions"));
}

TEST_F(CommandLine, AnalyzesBothKinds) {
    const Json ricker = instar("analyze mealworm --json --set a=1 --density ricker").json();
    EXPECT_NEAR(ricker["equilibrium"]["total"], std::log(3.2), 1e-12);
    EXPECT_NEAR(instar("analyze mealworm --json --density 1/(1+N/K) --set K=10").json()["equilibrium"]["total"], 22,
                1e-10);
    EXPECT_TRUE(instar("analyze salmon").lines.contains("generation time         3 years, as ln R0 / ln λ"));

    const Json orbits = instar("analyze predator-prey --json").json();
    EXPECT_EQ(orbits["equilibria_isolated"], true);
    EXPECT_NEAR(orbits["equilibria"][1]["state"][0], 25, 1e-10);
    EXPECT_TRUE(orbits["equilibria"][1]["stable"].is_null());
    EXPECT_EQ(instar("analyze zombies --json").json()["equilibria_isolated"], false);
}

TEST_F(CommandLine, RunsBothKinds) {
    EXPECT_EQ(instar("run two-ages --steps 1 --initial 4,2").lines,
              (QStringList{"step,time,Age 0,Age 1,total,growth", "0,0,4,2,6,", "1,1,6,3,9,1.5"}));
    EXPECT_DOUBLE_EQ(instar("run three-ages --proportions --steps 5000").number(-1, 2), 0.75);
    // 2^5000 × 100 / 1.40625
    EXPECT_TRUE(instar("run three-ages --steps 5000")
                    .lines.back()
                    .contains(QRegularExpression(R"(,1\.00442100063\d*e\+1507,)")));
    const ProgramOutput decay = instar("run golgi --until 10 --every 5");
    EXPECT_EQ(decay.lines.size(), 4);
    EXPECT_EQ(decay.lines[0], "time,ER,Golgi,edge");
    EXPECT_NEAR(decay.number(-1, 1), 96 * std::exp(-0.2), 1e-6);
}

TEST_F(CommandLine, WorksALifeTable) {
    // 1 at the end of the first year, and 0.75 × 1 at the end of the second.
    EXPECT_TRUE(instar("life-table two-ages").lines.contains("sum,,,,1.75,2.5"));
    EXPECT_NEAR(instar("life-table two-ages --json").json()["exact_r"], std::log(1.5), 1e-14);
    EXPECT_TRUE(mentions(instar("life-table mealworm").errors, {"mealworm", "age classes"}));
    EXPECT_EQ(instar("life-table golgi").status, 1);
}

TEST_F(CommandLine, SweepsBothKinds) {
    const ProgramOutput matrix = instar("sweep two-ages --vary fecundity=1:2:11");
    EXPECT_TRUE(matrix.lines[0].startsWith("fecundity,lambda,"));
    EXPECT_TRUE(matrix.lines[4].startsWith("1.3,"));
    EXPECT_NEAR(matrix.number(-1, 1), 1 + std::sqrt(2.5), 1e-14);
    const ProgramOutput fishery = instar("sweep fishery --vary E=0:50:2");
    EXPECT_EQ(fishery.lines[0], "E,x,Y,gain,stable,type");
    EXPECT_NEAR(fishery.number(-1, 2), 25, 1e-9);
}

TEST_F(CommandLine, FitsTheGolgiData) {
    writeFileAtomically(path("data.csv"),
                        "time,ER,Golgi,edge\n0,96,4,0\n10,83,10,7\n30,60,25,15\n45,33,27,40\n60,23,1,65\n85,16,8,76\n");
    const Json fit = instar("fit golgi data.csv --free k_ER,k_Golgi --json").json();
    EXPECT_NEAR(fit["parameters"]["k_ER"]["value"], 0.0206733, 1e-7);
    EXPECT_GT(fit["parameters"]["k_Golgi"]["standard_error"], 0);
    EXPECT_NEAR(fit["sum_of_squares"], 696.564, 1e-3);
}

TEST_F(CommandLine, ConvertsBothWaysAndStatesItsGuess) {
    EXPECT_EQ(instar("convert teasel -o tëasel.csv").status, 0);
    EXPECT_TRUE(
        mentions(instar("analyze tëasel.csv --json").json()["warnings"][0], {"ecundity", "column of \"Flowering\""}));
    EXPECT_EQ(instar("convert tëasel.csv -o back.instar").status, 0);
    EXPECT_NEAR(instar("analyze back.instar --json").json()["net_reproductive_rate"], 14.37551883, 1e-7);
}

TEST_F(CommandLine, NamesTheOptionForEachGuessAboutATable) {
    writeFileAtomically(path("life.csv"), "x,lx,mx\n0,1,0\n5,0.8,2\n10,0.4,3\n15,0.1,1\n");
    const Json guessed = instar("analyze life.csv --json").json();
    EXPECT_NEAR(guessed["lambda"], 2.173322, 1e-6);
    EXPECT_TRUE(mentions(guessed["warnings"][0], {"λ = 2.173, R0 = 2.9", "--census as-entered gives λ = 1.554"}));
    EXPECT_NEAR(instar("analyze life.csv --json --census as-entered").json()["lambda"], 1.553643, 1e-6);
    EXPECT_NEAR(instar("analyze life.csv --json --census pre-breeding").json()["lambda"], 2.173322, 1e-6);
    EXPECT_EQ(instar("run life.csv --steps 2").number(-1, 1), 10);
    EXPECT_EQ(instar("run life.csv --steps 2 --step 2").number(-1, 1), 4);
    EXPECT_EQ(instar("analyze life.csv --census before").status, 2);
    EXPECT_TRUE(mentions(instar("analyze life.csv --transpose").errors, {"cannot be transposed"}));
    EXPECT_TRUE(mentions(instar("analyze teasel --block 2").errors, {"not a table"}));

    writeFileAtomically(path("turned.csv"), "0,0.5\n4,0\n");
    EXPECT_EQ(instar("run turned.csv --transpose --steps 1").number(-1, 2), 400);
}

TEST_F(CommandLine, WarnsOfWhatATableCannotHoldAndOfSurvivalAboveOne) {
    EXPECT_TRUE(mentions(instar("convert flour-beetle -o beetle.csv").errors, {"low density"}));
    EXPECT_EQ(instar("convert salmon -o salmon.csv").errors, "");
    EXPECT_TRUE(mentions(instar("run rabbits --set survival=1.5").errors, {"Immature", "1.5"}));
}

TEST_F(CommandLine, DrawsEveryNamedPlot) {
    for (const QString plot : {"overview", "counts", "proportions", "growth", "life-cycle", "eigenvalues",
                               "sensitivity", "elasticity", "time", "phase"}) {
        const QString model = plot == "time" || plot == "phase" ? "lynx-hare" : "teasel";
        EXPECT_EQ(instar(QString("plot %1 --plot %2 -o %2.png --size 800x500").arg(model, plot)).errors, "");
        const QImage image(folder.filePath(plot + ".png"));
        EXPECT_EQ(image.size(), QSize(800, 500));
        EXPECT_FALSE(image.allGray()) << plot.toStdString();
    }
    instar("plot teasel --plot counts --log -o log.svg");
    EXPECT_TRUE(mentions(readFile(path("log.svg")), {"<svg", "semi-log"}));
    instar("plot teasel --plot counts -o page.pdf");
    EXPECT_TRUE(readFile(path("page.pdf")).starts_with("%PDF"));
}

TEST_F(CommandLine, ExitsWithOneMessageNamingThePlaceAndTheCause) {
    writeFileAtomically(path("short.csv"), "0,0,0.33\n0.18,0\n0,0.71,0.94\n");
    writeFileAtomically(path("new.instar"), "format = 4\nkind = \"matrix\"\n");
    const std::vector<std::tuple<QString, int, std::string>> cases = {
        {"analyze short.csv", 1, "short.csv: In the table, row 2 has 2 values, not 3"},
        {"run new.instar", 1, "newer"},
        {"run mealwrom", 1, "\"mealworm\"?"},
        {"run mealworm --set s=-1", 1, "Eggs to Larvae"},
        {"plot mealworm --plot counts -o no/x.png", 1, "no/x.png"},
#if !defined(Q_OS_WIN) && !defined(Q_OS_MACOS) // They always have a display.
        {"", 1, "display"},
#endif
        {"analyze", 2, "MODEL"},
        {"analyse mealworm", 2, "not a command"},
        {"run mealworm --json", 2, "json"},
        {"run mealworm --set q=1", 2, "s, F, a"},
        {"run mealworm --steps 100001", 2, "100000"},
        {"run mealworm --initial 1,2", 2, "4 stages"},
        {"run mealworm --until 3", 2, "--until"},
        {"run mealworm --density riker", 2, "riker"},
        {"plot mealworm --plot counts -o x.png --text-size 300", 2, "points"},
        {"plot mealworm --plot phase -o x.png", 2, "counts"},
        {"plot mealworm --plot counts -o x.gif", 2, ".png"},
        {"sweep mealworm --vary s=0:1:2 --vary F=1:2:2", 2, "one parameter"},
        {"sweep mealworm --vary s=0:1", 2, "COUNT"}
    };
    for (const auto& [command, status, words] : cases) {
        const ProgramOutput outcome = instar(command);
        EXPECT_EQ(outcome.status, status) << command.toStdString();
        EXPECT_TRUE(mentions(outcome.errors, {words}));
        EXPECT_EQ(std::count(outcome.errors.begin(), outcome.errors.end(), '\n'), 1) << outcome.errors;
        EXPECT_TRUE(outcome.lines.isEmpty());
    }
}

TEST_F(CommandLine, PlotsOnANamedPageInAChosenTextSize) {
    EXPECT_EQ(instar("plot rabbits --plot counts -o page.svg --size A4 --text-size 24").errors, "");
    // 24 points at 300 pixels to the inch.
    EXPECT_TRUE(mentions(readFile(path("page.svg")), {"width=\"297mm\"", "font-size=\"100\""}));
}

TEST_F(CommandLine, SweepsThroughRoundValuesAlsoDownwards) {
    const QStringList lines = instar("sweep mealworm --vary F=10:0:1001").lines;
    for (int i = 0; i <= 1000; ++i)
        EXPECT_EQ(lines.value(i + 1).section(',', 0, 0), QString::number((1000 - i) / 100.0));
}

} // namespace
} // namespace instar
