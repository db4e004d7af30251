#pragma once

#include <functional>
#include <iosfwd>
#include <map>
#include <string>
#include <vector>

#include "core/base/notice.hpp"
#include "io/json.hpp"
#include "io/output/csv_writer.hpp"
#include "io/output/display.hpp"
#include "io/output/document.hpp"

namespace hxopt::io {

/// The values are the program's exit codes.
enum class Status { done = 0, bad_input = 2, infeasible = 3, interrupted = 130 };

enum class Format { text, json, csv, html, xlsx };

/// A Report holds a command's result, and can write it in every format.
struct Report {
    using Writer = std::function<void(std::ostream&)>;

    Document document;
    Writer write_json = {};
    std::function<void(const RowVisitor&)> visit_rows = {};
    Writer write_csv = {};  ///< This writer, if set, makes the CSV in place of `visit_rows`.
    /// This writer, if set, makes the text in place of the document. It serves a command that
    /// prints a file.
    Writer write_text = {};
    /// These formats were written earlier, possibly in another process, and are copied out as they
    /// are.
    std::map<Format, std::string> finished = {};
    Notices notices = {};
    Display display{UnitSystem::si};  ///< The notices are shown in these units.
    Status status = Status::done;
    std::string trouble = {};  ///< The trouble says why the status is not `done`.

    /// Sets the JSON result and the rows of the CSV. The result gets the format version as its
    /// first key.
    void set_data(Json result, Json rows);

    void write(Format format, std::ostream& out) const;
};

}  // namespace hxopt::io
