#pragma once

#include <cstddef>
#include <functional>
#include <map>
#include <string>
#include <vector>

#include "hxopt/commands.hpp"

// What the Python module needs beyond the installed headers. It is no promise to users.
namespace hxopt::api {

/// A case with every file that it names written in, so that it can travel.
struct WholeCase {
    std::string json;
    std::vector<std::string> warnings;  ///< about those files
};

/// Throws BadInput.
WholeCase read_whole_case(const std::string& name, const FileReader& read);

/// In SI, as this key of a case would read it, such as "95 degF" for "hot.inlet_temperature".
/// Throws BadInput.
double read_as_key(const std::string& dotted_key, const std::string& json_value);

/// The rows of the CSV as a JSON list of lists, the header first. Text stays as it is.
std::string rows_json(const Result& result);

/// All that a Result has to say, as plain data.
struct Snapshot {
    Result::Status status = Result::Status::done;
    std::string trouble;
    std::vector<Result::Notice> notices;
    std::map<Result::Format, std::string> formats;
    std::string rows;
};

Snapshot snapshot_of(const Result& result);
Result result_of(Snapshot snapshot);

/// Calls task(first, end) for runs that cover 0 to `count`, on so many threads; 0 is all cores.
void share_out(std::size_t count, int threads,
               const std::function<void(std::size_t, std::size_t)>& task);

}  // namespace hxopt::api
