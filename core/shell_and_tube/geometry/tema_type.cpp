#include "core/shell_and_tube/geometry/tema_type.hpp"

#include <algorithm>
#include <array>

namespace hxopt::shell_and_tube {
namespace {

constexpr int to_lower_case = 'a' - 'A';

struct FrontHead {
    char letter;
    double price;
};

struct RearHead {
    char letter;
    BundleType type;
    double price;
};

constexpr std::array<FrontHead, 5> front_heads{
    {{'A', 1.0}, {'B', 1.0 / 1.02}, {'C', 1.06 / 1.02}, {'N', 1.05 / 1.02}, {'D', 1.6 / 1.02}}};

/// The first head of each bundle type is the usual one.
constexpr std::array<RearHead, 6> rear_heads{{{'L', BundleType::fixed_tubesheet, 1.0},
                                              {'M', BundleType::fixed_tubesheet, 0.8 / 0.83},
                                              {'N', BundleType::fixed_tubesheet, 0.85 / 0.83},
                                              {'U', BundleType::u_tube, 1.0},
                                              {'S', BundleType::floating_head, 1.0},
                                              {'T', BundleType::floating_head, 1.05}}};

std::string name_with(char front, const ShellType& shell, char rear) {
    return {static_cast<char>(front + to_lower_case),
            static_cast<char>(shell.letter + to_lower_case),
            static_cast<char>(rear + to_lower_case)};
}

const RearHead& usual_rear(const Bundle& bundle) {
    return *std::ranges::find(rear_heads, bundle.type, &RearHead::type);
}

const RearHead& rear_of(const Bundle& bundle) {
    return bundle.rear_head == 0
               ? usual_rear(bundle)
               : *std::ranges::find(rear_heads, bundle.rear_head, &RearHead::letter);
}

}  // namespace

std::vector<std::string> tema_type_names() {
    std::vector<std::string> names;
    for (const ShellType* shell : shell_types())
        for (const FrontHead& front : front_heads)
            for (const RearHead& rear : rear_heads)
                names.push_back(name_with(front.letter, *shell, rear.letter));
    return names;
}

BundleType bundle_of_tema_type(const std::string& name) {
    return std::ranges::find(rear_heads, name[2] - to_lower_case, &RearHead::letter)->type;
}

const ShellType& shell_of_tema_type(const std::string& name) {
    return shell_type_named({static_cast<char>(name[1] - to_lower_case)});
}

void set_usual_heads(Bundle& bundle) {
    if (bundle.type == BundleType::floating_head)
        bundle.rear_head = bundle.shell_type->floating_head;
}

void set_heads(Bundle& bundle, const std::string& name) {
    bundle.front_head = static_cast<char>(name[0] - to_lower_case);
    bundle.rear_head = static_cast<char>(name[2] - to_lower_case);
}

std::string tema_type_name(const Bundle& bundle) {
    return name_with(bundle.front_head, *bundle.shell_type, rear_of(bundle).letter);
}

std::string tema_type(const Bundle& bundle) {
    return {bundle.front_head, bundle.shell_type->letter, rear_of(bundle).letter};
}

bool has_usual_heads(const Bundle& bundle) {
    Bundle usual = bundle;
    usual.rear_head = 0;
    set_usual_heads(usual);
    return bundle.front_head == 'A' && &rear_of(bundle) == &rear_of(usual);
}

double heads_price_factor(const Bundle& bundle) {
    return std::ranges::find(front_heads, bundle.front_head, &FrontHead::letter)->price *
           rear_of(bundle).price;
}

}  // namespace hxopt::shell_and_tube
