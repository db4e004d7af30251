#pragma once

#include "core/base/errors.hpp"
#include "core/case/case.hpp"
#include "hxopt/commands.hpp"
#include "hxopt/hxopt.hpp"
#include "io/input/case/input_file.hpp"
#include "io/output/report.hpp"
#include "optimizers/outside_optimizer.hpp"

// What the installed headers keep out of sight.
namespace hxopt {

struct CaseFile::Contents {
    io::InputFile file;
    Case spec;
};

// Each pair is cast from one to the other.
static_assert(static_cast<int>(Result::Status::infeasible) ==
                  static_cast<int>(io::Status::infeasible) &&
              static_cast<int>(Result::Status::interrupted) ==
                  static_cast<int>(io::Status::interrupted));
static_assert(static_cast<int>(Result::Format::json) == static_cast<int>(io::Format::json) &&
              static_cast<int>(Result::Format::xlsx) == static_cast<int>(io::Format::xlsx));

Result result_from(io::Report report);
const io::Report& report_of(const Result& result);

/// The reader must outlive it. An empty one opens nothing.
inline io::FileAccess access_through(const FileReader& read) {
    if (!read) return {};
    return [&read](const std::string& name, std::size_t most_bytes, bool is_referred) {
        return read({name, most_bytes, is_referred});
    };
}

/// `run`, for an input whose tables were included earlier, with these notices. Throws InputError.
Result run_command(const std::string& command, const Request& request, const Notices& earlier,
                   const OwnOptimizers& own = {});

/// Runs `work`, and turns the engine's input errors into the installed kind.
template <class Work>
auto reporting_bad_input(const Work& work) {
    try {
        return work();
    } catch (const InputError& error) {
        const InputError::Parts& parts = error.parts();
        throw BadInput{error.what(),
                       {parts.file, parts.line, parts.field, parts.value, parts.rule}};
    }
}

}  // namespace hxopt
