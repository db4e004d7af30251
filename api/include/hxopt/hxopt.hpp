#pragma once

#include <cstddef>
#include <iosfwd>
#include <memory>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

/// This header designs and rates heat exchangers from C++. Cases and results are in the program's
/// own JSON formats, so that this interface can stay as it is while they grow. Nothing here prints,
/// and every object is immutable, cheap to copy and safe to share between threads.
namespace hxopt {
inline namespace v1 {

/// BadInput reports input that is malformed or impossible. The message names the file, field, value
/// and rule.
class BadInput : public std::invalid_argument {
public:
    /// The message is made of these parts. A part that does not apply is empty, or 0.
    struct Parts {
        std::string file;
        std::size_t line = 0;
        std::string field;  ///< The field is a dotted key, or an option with its dashes.
        std::string value;
        std::string rule;
    };

    using std::invalid_argument::invalid_argument;
    BadInput(const std::string& message, Parts parts)
        : std::invalid_argument(message), m_parts(std::move(parts)) {}

    [[nodiscard]] const Parts& parts() const { return m_parts; }

private:
    Parts m_parts = {"", 0, "", "", what()};
};

/// A CaseFile is a case that has been read and checked.
class CaseFile {
public:
    /// `load` and `parse` throw BadInput. The text given to `parse` cannot refer to other files.
    static CaseFile load(const std::string& path);
    static CaseFile parse(const std::string& json_text);

    /// Returns a copy with one key set, as in with("hot.mass_flow", "50 t/h"). Throws BadInput.
    [[nodiscard]] CaseFile with(const std::string& dotted_key, const std::string& value) const;

    /// Contents is internal to the library.
    struct Contents;
    [[nodiscard]] const Contents& contents() const { return *m_contents; }

private:
    explicit CaseFile(std::shared_ptr<const Contents> contents);

    std::shared_ptr<const Contents> m_contents;
};

/// A Result holds what the program prints for the same call.
class Result {
public:
    /// The values are the program's exit statuses. `bad_input` is for a batch with a bad row.
    enum class Status { done = 0, bad_input = 2, infeasible = 3, interrupted = 130 };
    enum class Format { text, json, csv, html, xlsx };

    /// A Notice is a warning about the input or the result.
    struct Notice {
        std::string code;   ///< The code stays the same in later releases.
        std::string text;   ///< The text is in the units that were asked for.
        std::string field;  ///< The field is the key or option to change, if there is one.
    };

    [[nodiscard]] Status status() const;
    /// Returns one line that says why the status is `bad_input` or `infeasible`.
    [[nodiscard]] std::string trouble() const;
    /// Returns true if the rated design meets every limit, or if the front has a point.
    [[nodiscard]] bool feasible() const;

    /// Returns a number of the JSON result in SI, such as "hot.pressure_drop" or "front.0.area".
    /// Throws std::out_of_range if there is none.
    [[nodiscard]] double number(const std::string& dotted_key) const;

    [[nodiscard]] std::vector<Notice> notices() const;
    /// Returns the texts of the notices.
    [[nodiscard]] std::vector<std::string> warnings() const;
    [[nodiscard]] std::string json() const;
    [[nodiscard]] std::string datasheet() const;
    [[nodiscard]] std::string html() const;
    [[nodiscard]] std::string csv() const;
    void write(Format format, std::ostream& out) const;
    /// Writes a file whole or not at all, in the format of its extension. Throws BadInput for a
    /// path that `check_destination` refuses, and std::runtime_error if writing fails.
    void save(const std::string& path) const;
    /// Throws BadInput if `save` could not write this file, so that no long run is wasted.
    static void check_destination(const std::string& path);

    /// Contents is internal to the library.
    struct Contents;
    explicit Result(std::shared_ptr<const Contents> contents);
    [[nodiscard]] const Contents& contents() const { return *m_contents; }

private:
    std::shared_ptr<const Contents> m_contents;
};

/// Each member has the meaning of the program's option of the same name.
struct Options {
    std::string optimizer = {};  ///< An empty name selects the command's default.
    unsigned seed = 1;
    int threads = 0;                  ///< The value 0 uses all cores.
    std::size_t max_evaluations = 0;  ///< The value 0 selects the optimizer's default.
    bool standard = false;
    std::size_t top = 5;
};

/// Returns the best design or, if none is feasible, the nearest. Throws BadInput.
Result design(const CaseFile& file, const Options& options = {});

/// Rates the case's `design`. Throws BadInput.
Result rate(const CaseFile& file);

/// Returns the Pareto front of two or three objectives, named as in a case file. Throws BadInput.
Result pareto(const CaseFile& file, const std::vector<std::string>& objectives,
              const Options& options = {});

/// Returns the library's version, such as "1.0.0".
std::string version();

}  // namespace v1
}  // namespace hxopt
