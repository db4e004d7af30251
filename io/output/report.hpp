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

/// What a command has to say, in every format.
struct Report {
    using Writer = std::function<void(std::ostream&)>;

    Document document;
    Writer write_json = {};
    std::function<void(const RowVisitor&)> visit_rows = {};
    Writer write_csv = {};   ///< in place of the rows
    Writer write_text = {};  ///< in place of the document, for a command that prints a file
    std::map<Format, std::string> finished = {};  ///< written before, in another process
    Notices notices = {};
    Display display{UnitSystem::si};  ///< the units in which people read the notices
    Status status = Status::done;
    std::string trouble = {};  ///< why the status is not `done`

    /// `result` gets the format version as its first key; `rows` are those of the CSV.
    void set_data(Json result, Json rows);

    void write(Format format, std::ostream& out) const;
};

}  // namespace hxopt::io
