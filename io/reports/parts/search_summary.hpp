#pragma once

#include <string>

#include "core/base/notice.hpp"
#include "io/json.hpp"
#include "optimizers/search.hpp"

namespace hxopt::io {

/// Says how a search went, and what it proves.
std::string search_text(const SearchSummary& search);

Json search_json(const SearchSummary& search);

/// A report shows this caveat wherever it ranks exchanger types against each other.
constexpr const char* price_caveat =
    "The kinds' price laws come from different authors and years, so a ranking across kinds is "
    "indicative only: confirm it with quotes.";

inline Notice price_notice() {
    return {"prices_across_kinds", "exchanger", Message::of(price_caveat)};
}

}  // namespace hxopt::io
