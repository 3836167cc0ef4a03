#include "core/formula/program.h"
#include "tests/fuzz/fuzzing.h"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace instar;
    const std::string_view text = bytesOf(data, size);
    try {
        const Formula formula = Formula::parse(text);
        require(unlessRefused([&] { return Formula::parse(formula.text()); }) == formula, "a formula's text parses");
        Program program(1);
        program.compile(formula, [](std::string_view) { return std::optional(0); });
        std::vector<double> values = program.slotValues();
        std::vector<double> slopes(values.size());
        values[0] = slopes[0] = 1;
        program.evaluate(values);
        program.differentiate(values, slopes);
        const Formula renamed = formula.renamed([](std::string_view) { return std::optional<std::string>("x"); });
        require(renamed.terms().size() == formula.terms().size(), "renaming keeps the tree");
    } catch (const FormulaError& error) {
        require(error.offset >= 0 && error.offset + error.length <= size, "a mistake lies inside the text");
    }
    return 0;
}
