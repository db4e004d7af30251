#pragma once

#include <atomic>
#include <cstddef>
#include <functional>
#include <map>
#include <string>
#include <vector>

#include "hxopt/hxopt.hpp"

/// This header runs any command of the program by name. The command line itself uses it.
namespace hxopt {
inline namespace v1 {

/// A FileWanted describes a file that a command wants to read.
struct FileWanted {
    std::string name;
    /// A longer file is refused, so a reader need read only one byte more than this.
    std::size_t most_bytes = 0;
    /// A referred file is named inside an input, not by the request itself.
    bool is_referred = false;
};

/// A FileReader returns a file's bytes, or throws std::system_error. It may be called from several
/// threads. Any other exception ends the command and reaches its caller.
using FileReader = std::function<std::string(const FileWanted&)>;

/// Returns a reader that opens files by their paths, and standard input as "-".
FileReader files_on_disk();
/// Returns a reader that knows only these files, by name.
FileReader files_in_memory(std::map<std::string, std::string> contents);

struct Request {
    std::vector<std::string> inputs = {};
    /// Options are named as on the command line, without the dashes: {"max-evaluations", "5000"} or
    /// {"standard", "true"}.
    std::multimap<std::string, std::string> options = {};
    /// The command opens files only through this reader, and can open none if it is empty.
    FileReader read = {};
    /// Setting this flag makes the command soon return what it has, with the status `interrupted`.
    const std::atomic<bool>* stop = nullptr;
    /// This function is called as exchanger types, runs, points, rows or steps are finished. It may
    /// be called from any thread, but only one call is made at a time.
    std::function<void(std::size_t done, std::size_t total)> progress = {};
};

/// A Parameter describes an option of a command, or the command's inputs.
struct Parameter {
    enum class Type { flag, text, whole_number };

    std::string name;
    std::string help;
    Type type = Type::text;
    std::string usual = {};  ///< This is the default, or "" if there is none.
    /// Only these values are allowed, unless the list is empty.
    std::vector<std::string> choices = {};
    std::size_t least = 0;  ///< A whole number must lie from `least` to `most`.
    std::size_t most = 0;
    bool is_required = false;
    bool repeats = false;
    /// This is false for a shared option that the command accepts but does not need.
    bool has_effect = true;
};

struct Command {
    std::string name;
    std::string purpose;
    std::string example;  ///< The example gives the arguments of a typical call.
    Parameter inputs;
    std::vector<Parameter> options;
};

const std::vector<Command>& commands();

/// Throws BadInput, with a suggestion, if there is no such command.
const Command& command_named(const std::string& name);

/// Runs a command. Throws BadInput for a bad command, option or input.
Result run(const std::string& command, const Request& request);

}  // namespace v1
}  // namespace hxopt
