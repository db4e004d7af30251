#include <array>
#include <iostream>
#include <list>

#include <CLI/CLI.hpp>

#include "cli/commands.hpp"
#include "cli/interrupt.hpp"
#include "core/errors.hpp"
#include "io/embedded.hpp"
#include "io/strings.hpp"

namespace hxopt::cli {
namespace {

struct CommandEntry {
    const char* name;
    const char* purpose;
    const char* example;
    void (*define)(Command&);
};

constexpr std::array<CommandEntry, 12> command_table{{
    {"design", "Find the best feasible exchanger", "methanol_cooler.json --out cooler.html",
     define_design},
    {"rate", "Rate the case's design, or predict its outlets", "acetic_acid_cooler.json --units us",
     define_rate},
    {"pareto", "Trace the trade-off between objectives",
     "methanol_cooler.json --objectives purchase_cost,eco_indicator", define_pareto},
    {"compare", "Compare optimizers against the proved optimum",
     "methanol_cooler.json --optimizers ga,sga --runs 10", define_compare},
    {"sweep", "Vary one or two values", "methanol_cooler.json --vary hot.mass_flow=10:80:8",
     define_sweep},
    {"batch", "Design one exchanger for each row of a table",
     "duties.csv --base methanol_cooler.json --out designs.csv", define_batch},
    {"fit", "Fit a plate correlation to measured f and j", "chevron_focke.csv --out my_plate.json",
     define_fit},
    {"network", "Solve a heat recovery network", "crude_preheat_network.json", define_network},
    {"retrofit", "Find where new Compabloc units pay in a network",
     "crude_preheat_network.json --budget 1e6", define_retrofit},
    {"cooling", "Follow a cooling-water loop as it scales, and compare upgrades",
     "seven_cooler_loop.json --out loop.html", define_cooling},
    {"example", "List the built-in examples, or print one",
     "methanol_cooler > methanol_cooler.json", define_example},
    {"schema", "Print the JSON Schema of an input file", "case > case.schema.json", define_schema},
}};

void require_known_command(const std::string& word) {
    std::vector<std::string> names;
    for (const CommandEntry& entry : command_table) {
        if (word == entry.name || word.starts_with('-')) return;
        names.emplace_back(entry.name);
    }
    throw InputError{"", word, "is not a command; " + io::suggestion(word, names)};
}

io::Status run_program(int count, char** arguments) {
    CLI::App program{"Finds the cheapest heat exchanger that can be built.", "hxopt"};
    program.set_version_flag("--version", "hxopt " + std::string{io::program_version()});
    program.require_subcommand(0, 1);
    std::list<Command> commands;
    for (const CommandEntry& entry : command_table)
        entry.define(commands.emplace_back(program, entry.name, entry.purpose, entry.example));
    program.footer(
        "To start:\n  hxopt example methanol_cooler > methanol_cooler.json\n  hxopt design "
        "methanol_cooler.json\n"
        "`hxopt COMMAND --help` gives a command's options and an example.\n"
        "Exit status: 0 done, 2 bad input, 3 no feasible design, 130 interrupted, 1 anything "
        "else.");
    if (count > 1) require_known_command(arguments[1]);
    try {
        program.parse(count, arguments);
    } catch (const CLI::ParseError& error) {
        return program.exit(error) == 0 ? io::Status::done : io::Status::bad_input;
    }
    for (const Command& command : commands)
        if (command.was_chosen()) return command.run();
    std::cerr << program.help();
    return io::Status::bad_input;
}

}  // namespace
}  // namespace hxopt::cli

int main(int count, char** arguments) {
    using hxopt::io::Status;
    hxopt::cli::catch_interrupts();
    try {
        return static_cast<int>(hxopt::cli::run_program(count, arguments));
    } catch (const hxopt::InputError& error) {
        if (hxopt::cli::interruption()) return static_cast<int>(Status::interrupted);
        std::cerr << "hxopt: " << hxopt::io::printable(error.what()) << '\n';
        return static_cast<int>(Status::bad_input);
    } catch (const std::exception& error) {
        std::cerr << "hxopt: " << error.what() << '\n';
        return 1;
    }
}
