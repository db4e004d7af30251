#include "cli/commands.hpp"
#include "core/errors.hpp"
#include "io/input/network_reader.hpp"
#include "io/reports/network_report.hpp"

namespace hxopt::cli {

void define_network(Command& command) {
    const auto& path =
        command.add_input("FILE", "A network file, or the saved result of a retrofit");
    command.add_output_options();
    command.on_run([&] {
        const io::InputFile file = io::load_input(path);
        const network::Network plant = io::read_network(file);
        return command.deliver(file.paths, [&] {
            const auto simulation = naming_file(path, [&] { return network::simulate(plant); });
            return io::network_report(plant, *file.document, simulation, command.display());
        });
    });
}

}  // namespace hxopt::cli
