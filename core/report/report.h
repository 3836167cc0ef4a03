#pragma once

#include "core/base/matrix.h"
#include "core/base/maybe.h"
#include "core/report/report_format.h"

#include <nlohmann/json.hpp>

#include <map>

// For source files only: nlohmann-json is private to the library.
namespace instar {

/// Named values, the reasons for those that do not exist, and warnings; printed as JSON or for a person.
class Report {
public:
    using Json = nlohmann::ordered_json;

    explicit Report(ReportFormat format) : format_(format) {}

    template <typename Value>
    static Json toJson(const Value& value) {
        return value;
    }
    static Json toJson(const Vector& vector) { return toList(vector); }
    static Json toJson(const Matrix& matrix) { return toRows(matrix); }
    static Json toJson(const std::vector<Complex>& values);

    template <typename Value>
    void add(const std::string& key, const Value& value) {
        fields_[key] = toJson(value);
    }

    template <typename Value>
    void add(const std::string& key, const Maybe<Value>& value) {
        fields_[key] = value ? toJson(*value) : Json();
        if (!value)
            undefined_[key] = value.reason();
    }

    /// A value that a person reads as `word` puts it, with its unit.
    template <typename Value, typename Word>
    void add(const std::string& key, const Maybe<Value>& value, const Word& word) {
        add(key, value);
        if (value)
            wordings_[key] = word(*value);
    }

    /// Gives the reason for a null that stands under this key, deep inside a value.
    void explain(const std::string& key, const std::string& reason);

    void warn(const std::vector<std::string>& warnings) {
        warnings_.insert(warnings_.end(), warnings.begin(), warnings.end());
    }

    ReportFormat format() const { return format_; }
    std::string print() const { return format_ == ReportFormat::Json ? asJson() : asText(); }

private:
    std::string asJson() const;
    std::string asText() const;

    ReportFormat format_;
    Json fields_ = Json::object();
    Json undefined_ = Json::object();
    std::map<std::string, std::string> wordings_;
    std::vector<std::string> warnings_;
};

} // namespace instar
