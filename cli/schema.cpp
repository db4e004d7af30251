#include "io/input/schema.hpp"

#include <iostream>

#include "cli/commands.hpp"
#include "core/errors.hpp"
#include "io/input/case_keys.hpp"
#include "io/input/cooling_reader.hpp"
#include "io/input/network_reader.hpp"

namespace hxopt::cli {

void define_schema(Command& command) {
    const auto& kind = command.add_text("KIND", "case, network or cooling", "case");
    command.on_run([&] {
        if (kind != "case" && kind != "network" && kind != "cooling")
            throw InputError{"schema", kind, "must be case, network or cooling"};
        const io::Key& keys = kind == "case"      ? io::case_keys()
                              : kind == "network" ? io::network_keys()
                                                  : io::cooling_keys();
        std::cout << io::schema_text(keys, "hxopt " + kind + " file");
        return io::Status::done;
    });
}

}  // namespace hxopt::cli
