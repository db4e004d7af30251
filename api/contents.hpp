#pragma once

#include "core/base/errors.hpp"
#include "core/case/case.hpp"
#include "hxopt/commands.hpp"
#include "hxopt/hxopt.hpp"
#include "io/input/case/input_file.hpp"
#include "io/output/report.hpp"
#include "optimizers/outside_optimizer.hpp"

// This file defines what the installed headers keep private.
namespace hxopt {

struct CaseFile::Contents {
    io::InputFile file;
    Case spec;
};

// The installed Status and Format are cast to and from those of io, so their values must agree.
static_assert(static_cast<int>(Result::Status::infeasible) ==
                  static_cast<int>(io::Status::infeasible) &&
              static_cast<int>(Result::Status::interrupted) ==
                  static_cast<int>(io::Status::interrupted));
static_assert(static_cast<int>(Result::Format::json) == static_cast<int>(io::Format::json) &&
              static_cast<int>(Result::Format::xlsx) == static_cast<int>(io::Format::xlsx));

Result result_from(io::Report report);
const io::Report& report_of(const Result& result);

/// Wraps a FileReader, which must outlive the result. An empty reader opens nothing.
inline io::FileAccess access_through(const FileReader& read) {
    if (!read) return {};
    return [&read](const std::string& name, std::size_t most_bytes, bool is_referred) {
        return read({name, most_bytes, is_referred});
    };
}

/// Does the work of `run`, but throws InputError. `earlier` holds the notices of an input whose
/// tables were included before this call.
Result run_command(const std::string& command, const Request& request, const Notices& earlier,
                   const OwnOptimizers& own = {});

/// Runs `work`, and rethrows any InputError from it as the installed BadInput.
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
