#include "cli/commands.hpp"
#include "core/errors.hpp"
#include "io/input/cooling_reader.hpp"
#include "io/reports/cooling_report.hpp"

namespace hxopt::cli {

void define_cooling(Command& command) {
    const auto& path = command.add_input("FILE", "A cooling-loop file");
    command.add_output_options();
    command.on_run([&] {
        const io::InputFile file = io::load_input(path);
        const cooling::CoolingSystem system = io::read_cooling(file);
        return command.deliver(file.paths, [&] {
            const auto study = naming_file(path, [&] { return cooling::study_cooling(system); });
            return io::cooling_report(system.loop, *file.document, study, command.display());
        });
    });
}

}  // namespace hxopt::cli
