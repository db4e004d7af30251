#include "api/command_table.hpp"

#include <algorithm>
#include <filesystem>

#include <nlohmann/json.hpp>

#include "api/batch.hpp"
#include "api/parameters.hpp"
#include "api/sweep.hpp"
#include "io/input/case_keys.hpp"
#include "io/input/case_reader.hpp"
#include "io/input/cooling_keys.hpp"
#include "io/input/cooling_reader.hpp"
#include "io/input/fluid_reader.hpp"
#include "io/input/json_document.hpp"
#include "io/input/network_keys.hpp"
#include "io/input/network_reader.hpp"
#include "io/input/plate_data_reader.hpp"
#include "io/input/schema.hpp"
#include "io/input/stream_table.hpp"
#include "io/reports/balance_report.hpp"
#include "io/reports/batch_report.hpp"
#include "io/reports/comparison_report.hpp"
#include "io/reports/cooling_report.hpp"
#include "io/reports/design_report.hpp"
#include "io/reports/file_report.hpp"
#include "io/reports/fit_report.hpp"
#include "io/reports/fluid_report.hpp"
#include "io/reports/network_report.hpp"
#include "io/reports/pareto_report.hpp"
#include "io/reports/readings_report.hpp"
#include "io/reports/retrofit_report.hpp"
#include "io/reports/sweep_report.hpp"
#include "io/strings.hpp"
#include "io/units/numbers.hpp"
#include "optimizers/optimizer_table.hpp"
#include "studies/rate.hpp"

namespace hxopt::api {
namespace {

constexpr const char* usual_rivals = "ga,sga,de1220,gaco";
constexpr const char* usual_front_rivals = "ga,nsga2,moead";

Goals goals_named(const std::string& typed) {
    Goals goals;
    for (const std::string& name : io::split(typed, ','))
        goals.push_back(io::objective_named(name, "--objectives"));
    return goals;
}

std::string title_from(const std::string& path) {
    return std::filesystem::path{path}.stem().string();
}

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
    if (named.empty()) named.emplace_back(objectives.empty() ? usual_rivals : usual_front_rivals);
    for (const std::string& name : io::split(join(named, ","), ','))
        if (const std::string known = options.own.contains(name) ? name : io::canonical(name);
            std::ranges::count(options.optimizers, known) == 0)
            options.optimizers.push_back(known);
    std::vector<ContestProblem> problems;
    Notices notices;
    for (const std::string& name : call.inputs()) {
        if (const auto stated = caputo::problem_named(name)) {
            problems.emplace_back(*stated);
            continue;
        }
        const Case spec = io::read_case(call.load(name));
        problems.emplace_back(spec);
        // A fault in the last case is found now, not after the runs of the first.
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
    // In a case, water that boils is refused as a likely slip. Here it is simply steam.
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

}  // namespace

const std::vector<CommandRow>& command_table() {
    using enum Work;
    static const std::vector<CommandRow> table{
        {{"design", "Find the best feasible exchanger", "methanol_cooler.json --out cooler.html",
          input_file("CASE", "A case file, or - for standard input"),
          with_shared(design_search,
                      {objective_option(), basis_option(),
                       whole_number_option("top", "How many designs to list, the best included", 1,
                                           1000, "5")})},
         answer_design},
        {{"rate", "Rate the case's design, or predict its outlets",
          "acetic_acid_cooler.json --units us",
          input_file("CASE",
                     "A case with a design, or a saved result. Without outlet temperatures, they "
                     "are predicted"),
          with_shared(direct, {basis_option()})},
         answer_rate},
        {{"balance", "Close the heat balance, before any exchanger is chosen",
          "overhead_condenser.json", input_file("CASE", "A case file"),
          with_shared(direct, {basis_option()})},
         answer_balance},
        {{"pareto", "Trace the trade-off between objectives",
          "methanol_cooler.json --objectives purchase_cost,eco_indicator",
          input_file("CASE", "A case file"),
          with_shared(front_search, {{.name = "objectives",
                                      .help = "Two or three, with commas",
                                      .usual = "purchase_cost,pressure_drop"},
                                     basis_option()})},
         answer_pareto},
        {{"compare", "Compare optimizers against the proved optimum",
          "methanol_cooler.json --optimizers ga,sga_tuned --runs 10 --max-evaluations 20000",
          repeating(input_file("CASE", "One or more case files, or caputo:1 to caputo:3")),
          with_shared(
              comparison,
              {{"optimizers", text("With commas; default ", usual_rivals, ", or for fronts ",
                                   usual_front_rivals)},
               whole_number_option("runs", "Seeds for each case and optimizer", 1, 10000, "20"),
               {"objectives", "Two objectives, to compare fronts"},
               {"improvements", "The CSV has every new best value of every run, for IOHanalyzer",
                Parameter::Type::flag},
               objective_option(),
               basis_option()})},
         answer_compare},
        {{"sweep", "Vary one or two values", "methanol_cooler.json --vary hot.mass_flow=10:80:8",
          input_file("CASE",
                     "With a design, it is rated at each point; without, one is found at each"),
          with_shared(design_search,
                      {repeating({.name = "vary",
                                  .help = "KEY=FROM:TO:COUNT or KEY=A,B,C; once or twice",
                                  .is_required = true}),
                       objective_option(), basis_option()})},
         answer_sweep},
        {{"batch", "Design an exchanger, or rate plant readings, for each row of a table",
          "duties.csv --base methanol_cooler.json --out designs.csv",
          input_file("TABLE",
                     "A CSV file or workbook: one duty a row, columns titled with case keys"),
          with_shared(
              design_search,
              {{"base", "A case file with what the rows share"},
               {"rate", "Rate the base's design at each row, for its fouling and calibration",
                Parameter::Type::flag},
               {.name = "shard",
                .help = "I/N: only every Nth row, from row I (1 to N)",
                .usual = "1/1"},
               objective_option(),
               basis_option()})},
         answer_batch},
        {{"fit", "Fit a plate correlation to measured f and j",
          "chevron_focke.csv --out my_plate.json",
          input_file("DATA",
                     "A CSV file or workbook with chevron_angle, reynolds, and f (Darcy) or j"),
          with_shared(direct)},
         answer_fit},
        {{"network", "Solve a heat recovery network", "crude_preheat_network.json",
          input_file("FILE",
                     "A network file, the saved result of a retrofit, or a table of streams (CP, "
                     "supply, target)"),
          with_shared(direct, {basis_option(),
                               {"minimum-approach",
                                "For one more pinch target, and the composite curves"}})},
         answer_network},
        {{"retrofit", "Find where new Compabloc units pay in a network",
          "crude_preheat_network.json --budget 1e6",
          input_file("FILE", "A network file with a heating_price"),
          with_shared(plant_search, {basis_option(),
                                     {"budget", "The most to invest, in USD"},
                                     {"max-payback", "The longest payback, in years"}})},
         answer_retrofit},
        {{"cooling", "Follow a cooling-water loop as it scales, and compare upgrades",
          "seven_cooler_loop.json --out loop.html", input_file("FILE", "A cooling-loop file"),
          with_shared(iteration, {basis_option()})},
         answer_cooling},
        {{"fluid",
          "List the built-in fluids, or show one's properties",
          "toluene --temperature 80degC --pressure 3bar",
          {"NAME", "A fluid as a case names it; without it, they are listed"},
          with_shared(direct, {{"temperature", "With its unit; without it, the whole range"},
                               {.name = "pressure", .help = "With its unit", .usual = "1 atm"}})},
         answer_fluid},
        {{"example",
          "List the built-in examples, or print one",
          "methanol_cooler > methanol_cooler.json",
          {"NAME", "The example to print; without it, they are listed"},
          with_shared(direct)},
         answer_example},
        {{"schema",
          "Print the JSON Schema of an input file",
          "case > case.schema.json",
          {.name = "KIND",
           .help = "The kind of file",
           .usual = "case",
           .choices = {"case", "network", "cooling"}},
          with_shared(direct)},
         answer_schema},
    };
    return table;
}

}  // namespace hxopt::api
