#include "api/answers.hpp"

#include <algorithm>
#include <filesystem>

#include <nlohmann/json.hpp>

#include "api/batch.hpp"
#include "api/sweep.hpp"
#include "io/input/case/case_keys.hpp"
#include "io/input/case/case_reader.hpp"
#include "io/input/case/cooling_keys.hpp"
#include "io/input/case/network_keys.hpp"
#include "io/input/case/schema.hpp"
#include "io/input/formats/json_document.hpp"
#include "io/input/plant/cooling_reader.hpp"
#include "io/input/plant/network_reader.hpp"
#include "io/input/plant/plate_data_reader.hpp"
#include "io/input/plant/stream_table.hpp"
#include "io/input/streams/fluid_reader.hpp"
#include "io/reports/balance_report.hpp"
#include "io/reports/batch_report.hpp"
#include "io/reports/comparison_report.hpp"
#include "io/reports/design_report.hpp"
#include "io/reports/file_report.hpp"
#include "io/reports/fluid_report.hpp"
#include "io/reports/pareto_report.hpp"
#include "io/reports/plant/cooling_report.hpp"
#include "io/reports/plant/fit_report.hpp"
#include "io/reports/plant/network_report.hpp"
#include "io/reports/plant/readings_report.hpp"
#include "io/reports/plant/retrofit_report.hpp"
#include "io/reports/sweep_report.hpp"
#include "io/strings.hpp"
#include "io/units/numbers.hpp"
#include "optimizers/optimizer_table.hpp"
#include "studies/rate.hpp"

namespace hxopt::api {
namespace {

Goals goals_named(const std::string& typed) {
    Goals goals;
    for (const std::string& name : io::split(typed, ','))
        goals.push_back(io::objective_named(name, "--objectives"));
    return goals;
}

std::string title_from(const std::string& path) {
    return std::filesystem::path{path}.stem().string();
}

}  // namespace

io::Report answer_design(const Call& call) {
    const io::InputFile file = call.load(call.input());
    const Case spec = io::read_case(file);
    const DesignStudy study =
        naming_file(file.path, [&] { return find_design(spec, call.search()); });
    return io::design_report(spec, *file.document, study, call.display());
}

io::Report answer_rate(const Call& call) {
    const io::InputFile file = call.load(call.input());
    const Case spec = io::read_case(file);
    const Rating rating = naming_file(file.path, [&] { return rate_given_design(spec); });
    return io::rating_report(spec, *file.document, rating, call.display());
}

io::Report answer_balance(const Call& call) {
    const io::InputFile file = call.load(call.input());
    const Case spec = io::read_case(file);
    return naming_file(file.path, [&] {
        return io::balance_report(SolvedCase{spec}, *file.document, call.display());
    });
}

io::Report answer_pareto(const Call& call) {
    const Goals goals = goals_named(call.option("objectives"));
    require_front_goals(goals);
    require_optimizer(call.search().optimizer, goals.size(), "--optimizer");
    const io::InputFile file = call.load(call.input());
    const Case spec = io::read_case(file);
    const ParetoStudy study =
        naming_file(file.path, [&] { return find_front(spec, goals, call.search()); });
    return io::pareto_report(spec, *file.document, study, call.display());
}

io::Report answer_compare(const Call& call) {
    const std::string objectives = call.option("objectives");
    ComparisonOptions options{{},
                              static_cast<unsigned>(call.number("runs")),
                              objectives.empty() ? Goals{} : goals_named(objectives),
                              call.search(),
                              call.own_optimizers()};
    const bool lists_improvements = call.option("improvements") == "true";
    if (lists_improvements && !objectives.empty())
        throw InputError{"--improvements", "", "are of one objective, so not with --objectives"};
    std::vector<std::string> named = call.every("optimizers");
    if (!call.option("optimizer").empty()) named.push_back(call.option("optimizer"));
    if (named.empty())
        named.emplace_back(objectives.empty() ? default_optimizers : default_front_optimizers);
    for (const std::string& name : io::split(join(named, ","), ','))
        if (const std::string known = options.own.contains(name) ? name : io::canonical(name);
            std::ranges::count(options.optimizers, known) == 0)
            options.optimizers.push_back(known);
    std::vector<ProblemToCompare> problems;
    Notices notices;
    for (const std::string& name : call.inputs()) {
        if (const auto stated = caputo::problem_named(name)) {
            problems.emplace_back(*stated);
            continue;
        }
        const Case spec = io::read_case(call.load(name));
        problems.emplace_back(spec);
        // Making the design spaces here finds an error in any case before the first run starts.
        Notices own = naming_file(name, [&] { return spaces_for(spec, {true}).notices; });
        own.append(spec.notices);
        for (const Notice& notice : own) notices.push_back(notice.about(spec.name));
    }
    return io::comparison_report(compare_optimizers(problems, options), notices, lists_improvements,
                                 call.display());
}

io::Report answer_sweep(const Call& call) {
    const io::InputFile file = call.load(call.input());
    return io::sweep_report(run_sweep(file, call.every("vary"), call.search(), call.open()),
                            *file.document, call.display());
}

io::Report answer_batch(const Call& call) {
    const Shard shard = parse_shard(call.option("shard"));
    const std::string path = call.input();
    io::InputFile base =
        call.option("base").empty()
            ? call.with_objective(io::parse_input("{}", path, call.open(), call.option("basis")))
            : call.load(call.option("base"));
    const bool rates = call.option("rate") == "true";
    io::Text table = io::read_text(call.open(), path, io::Content::table);
    base.notices.append(table.notices);
    const Batch batch{path, std::move(table.contents), base, call.open(),
                      rates ? Batch::Purpose::rate : Batch::Purpose::design};
    if (!rates) {
        io::BatchReporter reporter{title_from(path), batch.carried_titles(), call.display()};
        batch.run(shard, call.search(), [&](const BatchRow& row) { reporter.add(row); });
        return reporter.report(batch.size(shard), batch.notices());
    }
    io::ReadingsReporter reporter{title_from(path), batch.carried_titles(), call.display()};
    std::vector<Observation> observations;
    batch.run(shard, call.search(), [&](const BatchRow& row) {
        reporter.add(row);
        if (row.rating) observations.emplace_back(row.number, row.reading, *row.rating);
    });
    const Calibration calibration = calibrate(
        observations,
        [&](std::size_t row, const PerSide<double>& factors) {
            return batch.rate_again(row, factors);
        },
        call.search().stop);
    return reporter.report(batch.size(shard), batch.notices(), observations, calibration);
}

io::Report answer_fit(const Call& call) {
    const std::string path = call.input();
    const io::Text table = io::read_text(call.open(), path, io::Content::table);
    FitStudy study =
        naming_file(path, [&] { return fit_plate(io::read_plate_data(table.contents, path)); });
    study.notices.append(table.notices);
    return io::fit_report(title_from(path), study);
}

io::Report answer_network(const Call& call) {
    io::InputFile file = io::load_network(call.input(), call.open(), call.option("basis"));
    if (const std::string approach = call.option("minimum-approach"); !approach.empty())
        file = file.with("minimum_approach", approach);
    const network::Network plant = io::read_network(file);
    const auto simulation = naming_file(file.path, [&] { return network::simulate(plant); });
    return io::network_report(plant, *file.document, simulation, call.display());
}

io::Report answer_retrofit(const Call& call) {
    io::InputFile file = call.load(call.input());
    if (const std::string budget = call.option("budget"); !budget.empty())
        file = file.with("retrofit.budget", budget);
    if (const std::string payback = call.option("max-payback"); !payback.empty()) {
        const auto typed =
            naming_parent("--max-payback", [&] { return io::leading_number(payback); });
        file = file.with("retrofit.max_payback",
                         typed && typed->rest.empty() ? payback + " years" : payback);
    }
    const network::Network plant = io::read_network(file);
    const RetrofitStudy study =
        naming_file(file.path, [&] { return find_retrofit(plant, call.search()); });
    return io::retrofit_report(plant, *file.document, study, call.display());
}

io::Report answer_cooling(const Call& call) {
    const io::InputFile file = call.load(call.input());
    const cooling::CoolingSystem system = io::read_cooling(file);
    const auto study =
        naming_file(file.path, [&] { return cooling::study_cooling(system, call.search()); });
    return io::cooling_report(system.loop, *file.document, study, call.display());
}

io::Report answer_fluid(const Call& call) {
    if (call.input().empty()) return io::fluid_list_report();
    const auto option_value = [&](const std::string& name, const std::string& like) {
        const io::Json typed = call.option(name);
        return naming_parent("--" + name, [&] {
            return io::Node{typed, io::case_keys().at_path(like)}.number();
        });
    };
    Stream stream;
    stream.name = call.input();
    stream.pressure = option_value("pressure", "hot.pressure");
    if (!call.option("temperature").empty())
        stream.inlet_temperature = option_value("temperature", "hot.inlet_temperature");
    const io::Json fluid =
        call.input().starts_with('{') ? io::parse_json(call.input()) : io::Json(call.input());
    const auto read = [&] {
        Notices unused;
        return io::read_fluid(io::Node{fluid, io::case_keys().at_path("hot.fluid")}, stream,
                              unused);
    };
    stream.fluid = read();
    // A case refuses water that boils as a likely mistake. Here it is simply shown as steam.
    if (stream.fluid.is_aqueous && stream.fluid.molar_mass &&
        stream.inlet_temperature > stream.fluid.one_phase.max) {
        stream.phase = Phase::gas;
        stream.fluid = read();
    }
    if (const auto asked = stream.inlet_temperature;
        asked && !stream.fluid.temperatures.contains(*asked))
        throw InputError{
            "--temperature", call.option("temperature"),
            stream.fluid.range_end_text(*asked > stream.fluid.temperatures.max, false)};
    return io::fluid_report(stream, call.display());
}

io::Report answer_example(const Call& call) {
    return call.input().empty() ? io::example_list_report() : io::example_report(call.input());
}

io::Report answer_schema(const Call& call) {
    const std::string kind = call.input();
    const io::Key& keys = kind == "case"      ? io::case_keys()
                          : kind == "network" ? io::network_keys()
                                              : io::cooling_keys();
    return io::file_report(kind + ".schema.json", io::schema_text(keys, "hxopt " + kind + " file"));
}

}  // namespace hxopt::api
