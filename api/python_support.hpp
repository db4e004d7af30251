#pragma once

#include <cstddef>
#include <functional>
#include <map>
#include <string>
#include <vector>

#include "hxopt/commands.hpp"

// This file declares what the Python module needs beyond the installed headers. It is not a public
// interface.
namespace hxopt::api {

/// A WholeCase is a case with every file that it names written in, so that it stands alone.
struct WholeCase {
    std::string json;
    std::vector<std::string> warnings;  ///< The warnings concern the files that were read.
};

/// Reads and checks a case. Throws BadInput.
WholeCase read_whole_case(const std::string& name, const FileReader& read);

/// Reads a value as this key of a case would, such as "95 degF" for "hot.inlet_temperature".
/// Returns it in SI, with temperatures in degC. Throws BadInput.
double read_as_key(const std::string& dotted_key, const std::string& json_value);

/// Returns the rows of the CSV as a JSON list of lists, with the header first. Text is not quoted
/// or guarded against formulas as it is in the CSV.
std::string rows_json(const Result& result);

/// A Snapshot holds everything in a Result as plain data, so that Python can pickle it.
struct Snapshot {
    Result::Status status = Result::Status::done;
    std::string trouble;
    std::vector<Result::Notice> notices;
    std::map<Result::Format, std::string> formats;
    std::string rows;
};

Snapshot snapshot_of(const Result& result);
Result result_of(Snapshot snapshot);

/// Calls task(first, end) for ranges that together cover 0 to `count`. The calls are shared among
/// `threads` threads, or among all cores if that is 0.
void share_out(std::size_t count, int threads,
               const std::function<void(std::size_t, std::size_t)>& task);

}  // namespace hxopt::api
