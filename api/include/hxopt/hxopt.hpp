#pragma once

#include <cstddef>
#include <memory>
#include <stdexcept>
#include <string>
#include <vector>

/// Designing and rating heat exchangers from C++. Cases and results are the program's own JSON
/// formats, so that this interface can stay as it is while they grow. Nothing here prints, and
/// every object is immutable, cheap to copy and safe to share between threads.
namespace hxopt {
inline namespace v1 {

/// A case that is malformed or impossible. The message names the file, field, value and rule.
class BadInput : public std::invalid_argument {
public:
    using std::invalid_argument::invalid_argument;
};

/// A case file, read and checked.
class CaseFile {
public:
    /// Both throw BadInput. Text can refer to no other file.
    static CaseFile load(const std::string& path);
    static CaseFile parse(const std::string& json_text);

    /// A copy with one key set, such as with("hot.mass_flow", "50 t/h"). Throws BadInput.
    [[nodiscard]] CaseFile with(const std::string& dotted_key, const std::string& value) const;

    /// Not for users.
    struct Contents;
    [[nodiscard]] const Contents& contents() const { return *m_contents; }

private:
    explicit CaseFile(std::shared_ptr<const Contents> contents);

    std::shared_ptr<const Contents> m_contents;
};

/// What the program prints for the same call.
class Result {
public:
    /// The rated design meets every limit, or the front has a point.
    [[nodiscard]] bool feasible() const;

    /// A number of the JSON result, in SI, such as "hot.pressure_drop" or "front.0.area". Throws
    /// std::out_of_range if there is none.
    [[nodiscard]] double number(const std::string& dotted_key) const;

    [[nodiscard]] std::vector<std::string> warnings() const;
    [[nodiscard]] std::string json() const;
    [[nodiscard]] std::string datasheet() const;
    [[nodiscard]] std::string html() const;

    /// Not for users.
    struct Contents;
    explicit Result(std::shared_ptr<const Contents> contents);

private:
    std::shared_ptr<const Contents> m_contents;
};

/// As the program's options of the same names.
struct Options {
    std::string optimizer = "ga";
    unsigned seed = 1;
    int threads = 0;                  ///< 0 is all cores
    std::size_t max_evaluations = 0;  ///< 0 is the optimizer's default
    bool standard = false;
    std::size_t top = 5;
};

/// The best design or, if none is feasible, the nearest. These three throw BadInput.
Result design(const CaseFile& file, const Options& options = {});

/// How the case's `design` performs.
Result rate(const CaseFile& file);

/// The front of two or three objectives, by their names in a case file.
Result pareto(const CaseFile& file, const std::vector<std::string>& objectives,
              const Options& options = {});

/// Such as "1.0.0".
std::string version();

}  // namespace v1
}  // namespace hxopt
