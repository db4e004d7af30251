// This fuzzer reads any bytes as each type of JSON input, and goes on to its rating or its heat
// balance.

#include <cstdint>

#include "core/network/flowsheet.hpp"
#include "io/input/case/case_reader.hpp"
#include "io/input/plant/cooling_reader.hpp"
#include "io/input/plant/network_reader.hpp"
#include "studies/rate.hpp"
#include "tests/fuzz/attempt.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace hxopt;
    attempt([&] {
        const io::InputFile file = io::parse_input(
            io::decode_text({reinterpret_cast<const char*>(data), size}).contents, "file");
        attempt([&] { const network::Flowsheet sheet{io::read_network(file)}; });
        attempt([&] { io::read_cooling(file); });
        const Case spec = io::read_case(file);
        require_number(spec.design ? rate_given_design(spec).overdesign
                                   : solve_duty(spec.streams, spec.balance).lmtd);
    });
    return 0;
}
