// The module hxopt._core binds the C++ interface as it is. The package beside this file gives it a
// Python interface.

#include <optional>

#include <pybind11/functional.h>
#include <pybind11/numpy.h>
#include <pybind11/pybind11.h>
#include <pybind11/stl.h>

#include "api/job.hpp"
#include "api/python_support.hpp"
#include "hxopt/pagmo.hpp"

namespace hxopt::python {
namespace {

namespace py = pybind11;

using api::Job;
using Files = std::map<std::string, std::string>;
using Unlocked = py::call_guard<py::gil_scoped_release>;
using Matrix = py::array_t<double, py::array::c_style | py::array::forcecast>;

/// Returns a reader that tries the in-memory files first, and then the disk. A name inside a case
/// always means a file on the disk, unless it is in angle brackets, as "<basis>" is.
FileReader reader_of(Files files) {
    return [files = std::move(files), disk = files_on_disk()](const FileWanted& file) {
        const auto given = files.find(file.name);
        return given != files.end() && (!file.is_referred || file.name.starts_with('<'))
                   ? given->second
                   : disk(file);
    };
}

/// Decodes UTF-8 and replaces invalid bytes, which a message may quote from a file.
py::str lenient(const std::string& words) {
    return py::reinterpret_steal<py::str>(
        PyUnicode_DecodeUTF8(words.data(), std::ssize(words), "replace"));
}

void raise_bad_input(std::exception_ptr thrown) {  // NOLINT(performance-unnecessary-value-param)
    try {
        if (thrown) std::rethrow_exception(thrown);
    } catch (const BadInput& error) {
        const BadInput::Parts& parts = error.parts();
        const py::object type = py::module_::import("hxopt._errors").attr("BadInput");
        PyErr_SetObject(type.ptr(),
                        type(lenient(error.what()), lenient(parts.file), parts.line,
                             lenient(parts.field), lenient(parts.value), lenient(parts.rule))
                            .ptr());
    }
}

void bind_commands(py::module_& core) {
    py::class_<Parameter>(core, "Parameter")
        .def_readonly("name", &Parameter::name)
        .def_readonly("help", &Parameter::help)
        .def_readonly("usual", &Parameter::usual)
        .def_readonly("choices", &Parameter::choices)
        .def_readonly("is_required", &Parameter::is_required)
        .def_readonly("repeats", &Parameter::repeats)
        .def_readonly("has_effect", &Parameter::has_effect)
        .def_property_readonly("is_flag",
                               [](const Parameter& of) { return of.type == Parameter::Type::flag; })
        .def_property_readonly("is_whole_number", [](const Parameter& of) {
            return of.type == Parameter::Type::whole_number;
        });
    py::class_<Command>(core, "Command")
        .def_readonly("name", &Command::name)
        .def_readonly("purpose", &Command::purpose)
        .def_readonly("inputs", &Command::inputs)
        .def_readonly("options", &Command::options);
    core.def("commands", [] { return commands(); });
    py::class_<Job>(core, "Job")
        .def(py::init([](const std::string& command, const std::vector<std::string>& inputs,
                         const std::vector<std::pair<std::string, std::string>>& options,
                         Files files, const api::Optimizers& optimizers) {
            return std::make_unique<Job>(
                command,
                Request{inputs, {options.begin(), options.end()}, reader_of(std::move(files))},
                optimizers);
        }))
        .def("wait", &Job::wait, Unlocked{})
        .def("stop", &Job::stop)
        .def("progress", &Job::progress)
        .def("result", &Job::result, Unlocked{});
    core.def("whole_case", [](const std::string& name, Files files) {
        api::WholeCase whole = api::read_whole_case(name, reader_of(std::move(files)));
        return std::pair{whole.json, whole.warnings};
    });
    core.def("read_as_key", &api::read_as_key);
    core.def("version", &version);
}

using NoticeParts = std::tuple<std::string, std::string, std::string>;

std::vector<NoticeParts> parts_of(const std::vector<Result::Notice>& notices) {
    std::vector<NoticeParts> parts;
    parts.reserve(notices.size());
    for (const auto& [code, text, field] : notices) parts.emplace_back(code, text, field);
    return parts;
}

py::tuple pickled(const Result& result) {
    const api::Snapshot snapshot = api::snapshot_of(result);
    py::dict formats;
    for (const auto& [format, contents] : snapshot.formats)
        formats[py::int_(static_cast<int>(format))] = py::bytes(contents);
    return py::make_tuple(static_cast<int>(snapshot.status), snapshot.trouble,
                          parts_of(snapshot.notices), formats, snapshot.rows);
}

Result unpickled(const py::tuple& state) {
    api::Snapshot snapshot{static_cast<Result::Status>(state[0].cast<int>()),
                           state[1].cast<std::string>(),
                           {},
                           {},
                           state[4].cast<std::string>()};
    for (const auto& [code, text, field] : state[2].cast<std::vector<NoticeParts>>())
        snapshot.notices.push_back({code, text, field});
    for (const auto& [format, contents] : state[3].cast<std::map<int, std::string>>())
        snapshot.formats[static_cast<Result::Format>(format)] = contents;
    return api::result_of(std::move(snapshot));
}

void bind_result(py::module_& core) {
    py::class_<Result>(core, "Result")
        .def("status", [](const Result& of) { return static_cast<int>(of.status()); })
        .def("trouble", &Result::trouble)
        .def("feasible", &Result::feasible)
        .def("notices", [](const Result& of) { return parts_of(of.notices()); })
        .def("json", &Result::json, Unlocked{})
        .def("datasheet", &Result::datasheet, Unlocked{})
        .def("html", &Result::html, Unlocked{})
        .def("csv", &Result::csv, Unlocked{})
        .def("rows", &api::rows_json, Unlocked{})
        .def("save", &Result::save, Unlocked{})
        .def(py::pickle(&pickled, &unpickled));
}

struct Problem {
    Problem(const std::string& name_or_case_json, bool standard,
            const std::vector<std::string>& objectives, bool is_constrained) {
        if (name_or_case_json.starts_with('{')) {
            design.emplace(CaseFile::parse(name_or_case_json), standard, objectives);
            problem = is_constrained ? design->constrained() : design->penalised();
        } else {
            problem = literature_problem(name_or_case_json);
        }
    }

    [[nodiscard]] Matrix fitness(const Matrix& vectors, int threads) const {
        const std::size_t width = problem.get_nx();
        const std::size_t values = problem.get_nf();
        if (vectors.ndim() != 2 || static_cast<std::size_t>(vectors.shape(1)) != width)
            throw py::value_error{"a decision vector has " + std::to_string(width) + " variables"};
        const auto count = static_cast<std::size_t>(vectors.shape(0));
        Matrix made{{count, values}};
        const double* in = vectors.data();
        double* out = made.mutable_data();
        {
            const py::gil_scoped_release unlocked;
            api::share_out(count, threads, [&](std::size_t first, std::size_t end) {
                pagmo::vector_double x;
                for (std::size_t row = first; row < end; ++row) {
                    x.assign(in + row * width, in + (row + 1) * width);
                    std::ranges::copy(problem.fitness(x), out + row * values);
                }
            });
        }
        return made;
    }

    std::optional<DesignProblem> design;  ///< A problem from the literature has no DesignProblem.
    pagmo::problem problem;
};

void bind_problem(py::module_& core) {
    py::class_<pagmo::problem>(core, "CountedProblem", py::module_local())
        .def("fitness", &api::fitness_within_budget)
        .def("bounds", &pagmo::problem::get_bounds)
        .def("objectives", &pagmo::problem::get_nobj)
        .def("integers", &pagmo::problem::get_nix);
    py::class_<Problem>(core, "Problem")
        .def(py::init<const std::string&, bool, const std::vector<std::string>&, bool>(),
             Unlocked{})
        .def("fitness", &Problem::fitness)
        .def("bounds", [](const Problem& of) { return of.problem.get_bounds(); })
        .def("objectives", [](const Problem& of) { return of.problem.get_nobj(); })
        .def("inequalities", [](const Problem& of) { return of.problem.get_nic(); })
        .def("integers", [](const Problem& of) { return of.problem.get_nix(); })
        .def(
            "rate",
            [](const Problem& of, const pagmo::vector_double& x) {
                if (!of.design) throw BadInput{of.problem.get_name() + " has no datasheet"};
                return of.design->rate(x);
            },
            Unlocked{});
}

}  // namespace
}  // namespace hxopt::python

PYBIND11_MODULE(_core, core) {
    using namespace hxopt::python;
    pybind11::register_local_exception_translator(raise_bad_input);
    bind_result(core);
    bind_commands(core);
    bind_problem(core);
}
