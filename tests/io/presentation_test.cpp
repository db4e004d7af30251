#include "io/exchangers/presentation.hpp"

#include <stdexcept>

#include "problems/exchanger_types.hpp"
#include "tests/support/checks.hpp"

namespace hxopt::test {
namespace {

TEST_CASE("Every exchanger type has one row in the table of presentations") {
    for (const ExchangerType& type : exchanger_types()) {
        INFO(type.model.name());
        CHECK(&io::presentation_of(type.model.name()).model == &type.model);
    }
    CHECK(io::presentations().size() == exchanger_types().size());
}

TEST_CASE("An exchanger type with no row is not presented as another type") {
    CHECK_THROWS_AS(io::presentation_of("no_such_type"), std::logic_error);
}

}  // namespace
}  // namespace hxopt::test
