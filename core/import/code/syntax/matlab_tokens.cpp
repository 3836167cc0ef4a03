#include "core/import/code/syntax/scanner.h"

namespace instar::script {
namespace {

/// Between square brackets and braces, a space can stand for a comma and the end of a line for a semicolon.
class MatlabTokenizer {
public:
    MatlabTokenizer(std::string_view code, int line) : scanner_(code, line) {}

    Tokens tokens() {
        while (scanner_.skipSpace()) {
            if (scanner_.rest[0] == '%' || scanner_.rest[0] == '#')
                skipComment();
            else if (scanner_.rest.starts_with("..."))
                scanner_.skip(std::min(scanner_.rest.find('\n'), scanner_.rest.size()) + 1);
            else if (scanner_.rest[0] == '\n' && isInRow())
                scanner_.take(TokenType::Symbol, 1).text = ";";
            else if (!scanner_.takeLineEnd())
                takeToken();
        }
        return scanner_.finish("(");
    }

private:
    bool isInRow() const { return !brackets_.empty() && brackets_.back() != '('; }

    bool startsLine() const { return scanner_.tokens.empty() || scanner_.tokens.back().source == "\n"; }

    bool followsOperand() const {
        if (scanner_.tokens.empty())
            return false;
        const Token& last = scanner_.tokens.back();
        return last.type == TokenType::Number || last.type == TokenType::Text || last.closes() ||
               last.isOneOf({"'", ".'"}) || (last.type == TokenType::Name && !last.isOneOf({"case", "if", "switch"}));
    }

    /// [1 -2] has two values, and [1 - 2] has one.
    bool startsOperand() const {
        const std::string_view rest = scanner_.rest;
        const char next = rest.size() > 1 ? rest[1] : ' ';
        return isNameLetter(rest[0]) || contains("([{'\"@", rest.substr(0, 1)) ||
               (rest[0] == '.' && isAsciiDigit(next)) ||
               (contains("+-", rest.substr(0, 1)) && next != ' ' && next != '\t') ||
               (contains("~!", rest.substr(0, 1)) && next != '=');
    }

    /// A block comment opens and closes with a line that holds nothing else, and may hold others.
    void skipComment() {
        const bool mayBeBlock = startsLine();
        for (int depth = 0;; scanner_.skip(1)) {
            const std::string_view line = trimmed(scanner_.rest.substr(0, scanner_.rest.find('\n')));
            depth += !mayBeBlock ? 0 : isOneOf(line, {"%{", "#{"}) ? 1 : isOneOf(line, {"%}", "#}"}) ? -1 : 0;
            scanner_.skipToLineEnd();
            if (depth <= 0 || scanner_.rest.empty())
                return;
        }
    }

    void takeText() {
        const std::string_view rest = scanner_.rest;
        std::size_t end = 1;
        while (end < rest.size() && rest[end] != '\n' &&
               (rest[end] != rest[0] || rest.substr(end + 1).starts_with(rest[0])))
            end += rest[end] == rest[0] || (rest[0] == '"' && rest.substr(end, 2) == "\\\"") ? 2 : 1;
        scanner_.takeText(TokenType::Text, 0, 1,
                          end < rest.size() && rest[end] == rest[0] ? end : std::string_view::npos);
    }

    /// `hold on` is hold('on').
    void takeCommandWords() {
        const auto isInWord = [](char letter) { return !contains(" \t\n,;%#", {&letter, 1}); };
        if (scanner_.tokens.back().isOneOf({"if", "elseif", "else", "end", "for", "parfor", "while", "switch", "case",
                                            "otherwise", "function", "try", "catch", "global", "persistent"}) ||
            !scanner_.skipSpace() || !scanner_.followsSpace())
            return;
        if (std::string_view word = scanner_.rest;
            (takePrefix(word, {"-"}), word.empty()) || !(isNameLetter(word[0]) || word[0] == '\''))
            return;
        scanner_.imply("(");
        while (scanner_.skipSpace() && isInWord(scanner_.rest[0])) {
            std::string_view rest = scanner_.rest;
            if (rest[0] == '\'')
                takeText();
            else
                scanner_.take(TokenType::Text, takeWhile(rest, isInWord).size());
            scanner_.imply(",");
        }
        scanner_.tokens.back().text = ")";
    }

    void takeToken() {
        const bool isApart = isInRow() && scanner_.followsSpace();
        const bool startsStatement = brackets_.empty() && (startsLine() || scanner_.tokens.back().isOneOf({";", ","}));
        if (isApart && followsOperand() && startsOperand())
            scanner_.imply(",");
        if (scanner_.rest[0] == '"' || (scanner_.rest[0] == '\'' && !followsOperand())) {
            takeText();
        } else if (scanner_.takeNumber("*/\\^'.")) {
            return;
        } else if (scanner_.takeName()) {
            if (startsStatement)
                takeCommandWords();
        } else if (scanner_.takeSymbol({"(", "[", "{"})) {
            brackets_ += scanner_.tokens.back().text;
        } else if (scanner_.takeSymbol({")", "]", "}"})) {
            if (!brackets_.empty())
                brackets_.pop_back();
        } else if (!scanner_.takeSymbol({",",  ";",  ".*", "./", ".^", ".\\", ".'", "<=", ">=", "==", "~=", "!=",
                                         "&&", "||", "+=", "-=", "*=", "/=",  "^=", "+",  "-",  "*",  "/",  "\\",
                                         "^",  "'",  "<",  ">",  "=",  "~",   "!",  "&",  "|",  ":",  ".",  "@"})) {
            scanner_.take(TokenType::Stray, 1);
        }
    }

    Scanner scanner_;
    std::string brackets_;
};

} // namespace

Tokens matlabTokens(std::string_view code, int line) {
    return MatlabTokenizer(code, line).tokens();
}

} // namespace instar::script
