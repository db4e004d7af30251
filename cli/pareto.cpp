#include "cli/commands.hpp"
#include "core/errors.hpp"
#include "io/input/case_reader.hpp"
#include "io/reports/pareto_report.hpp"
#include "optimizers/optimizer_table.hpp"

namespace hxopt::cli {

void define_pareto(Command& command) {
    const auto& path = command.add_input("CASE", "A case file");
    const auto& objectives = command.add_text("--objectives", "Two or three, with commas",
                                              "purchase_cost,pressure_drop");
    command.add_search_options();
    command.add_output_options();
    command.on_run([&] {
        const SearchOptions options = command.search_options();
        const Goals goals = goals_named(objectives);
        require_front_goals(goals);
        require_optimizer(options.optimizer, goals.size(), "--optimizer");
        const io::InputFile file = command.load_case(path);
        const Case spec = io::read_case(file);
        return command.deliver(file.paths, [&] {
            const ParetoStudy study =
                naming_file(path, [&] { return find_front(spec, goals, options); });
            return io::pareto_report(spec, *file.document, study, command.display());
        });
    });
}

}  // namespace hxopt::cli
