#pragma once

#include "core/case.hpp"
#include "core/errors.hpp"
#include "hxopt/hxopt.hpp"
#include "io/input/input_file.hpp"
#include "io/output/report.hpp"
#include "optimizers/run.hpp"

// What the installed headers keep out of sight.
namespace hxopt {

struct CaseFile::Contents {
    io::InputFile file;
    Case spec;
};

Result result_from(io::Report report);

Goals goals_from(const std::vector<std::string>& names);

/// Runs `work`, and turns the engine's input errors into the installed kind.
template <class Work>
auto reporting_bad_input(const Work& work) {
    try {
        return work();
    } catch (const InputError& error) {
        throw BadInput{error.what()};
    }
}

}  // namespace hxopt
