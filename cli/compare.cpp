#include <algorithm>

#include "cli/commands.hpp"
#include "cli/progress.hpp"
#include "core/errors.hpp"
#include "io/input/case_reader.hpp"
#include "io/reports/comparison_report.hpp"
#include "io/strings.hpp"

namespace hxopt::cli {

void define_compare(Command& command) {
    const auto& paths = command.add_list("CASE", "One or more case files");
    const auto& optimizers = command.add_text(
        "--optimizers", "With commas; default ga,sga,de1220,gaco, or for fronts ga,nsga2,moead");
    const auto& runs = command.add_text("--runs", "Seeds for each case and optimizer", "20");
    const auto& objectives = command.add_text("--objectives", "Two objectives, to compare fronts");
    command.add_objective_option();
    command.add_search_options(false);
    command.add_output_options();
    command.on_run([&] {
        ComparisonOptions options{{},
                                  static_cast<unsigned>(whole_number("--runs", runs, 1, 10000)),
                                  objectives.empty() ? Goals{} : goals_named(objectives),
                                  command.search_options(),
                                  show_progress};
        const std::string usual = objectives.empty() ? "ga,sga,de1220,gaco" : "ga,nsga2,moead";
        for (const std::string& name : io::split(optimizers.empty() ? usual : optimizers, ','))
            if (std::ranges::count(options.optimizers, io::canonical(name)) == 0)
                options.optimizers.push_back(io::canonical(name));
        std::vector<Case> cases;
        std::vector<std::string> inputs;
        for (const std::string& path : paths) {
            const io::InputFile file = command.load_case(path);
            cases.push_back(io::read_case(file));
            // A fault in the last case is found now, not after the runs of the first.
            naming_file(path, [&] { return spaces_for(cases.back(), {true}); });
            inputs.insert(inputs.end(), file.paths.begin(), file.paths.end());
        }
        return command.deliver(inputs, [&] {
            return io::comparison_report(compare_optimizers(cases, options), command.display());
        });
    });
}

}  // namespace hxopt::cli
