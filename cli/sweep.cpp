#include "cli/commands.hpp"
#include "io/reports/sweep_report.hpp"

namespace hxopt::cli {

void define_sweep(Command& command) {
    const auto& path = command.add_input(
        "CASE", "With a design, it is rated at each point; without, one is found at each");
    const auto& variations =
        command.add_list("--vary", "KEY=FROM:TO:COUNT or KEY=A,B,C; once or twice");
    command.add_objective_option();
    command.add_search_options();
    command.add_output_options();
    command.on_run([&] {
        const io::InputFile file = command.load_case(path);
        return command.deliver(file.paths, [&] {
            return io::sweep_report(io::run_sweep(file, variations, command.search_options()),
                                    *file.document, command.display());
        });
    });
}

}  // namespace hxopt::cli
