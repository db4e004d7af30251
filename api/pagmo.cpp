#include "hxopt/pagmo.hpp"

#include <pagmo/s11n.hpp>

#include "api/contents.hpp"
#include "io/input/case/case_reader.hpp"
#include "io/reports/design_report.hpp"
#include "problems/exchanger_types.hpp"
#include "problems/literature/caputo.hpp"
#include "problems/pagmo_problem.hpp"
#include "studies/search/attempt.hpp"

namespace hxopt::api {

/// A PortableProblem is a design problem that pagmo can send to another process. It is serialized
/// as the recipe that it was made from, and is made again on arrival.
class PortableProblem : public PagmoProblem {
public:
    struct Recipe {
        std::string case_text;
        bool standard = false;
        std::vector<std::string> objectives;
    };

    PortableProblem() = default;
    PortableProblem(PagmoProblem problem, Recipe recipe)
        : PagmoProblem(std::move(problem)), m_recipe(std::move(recipe)) {}

    template <class Archive>
    void save(Archive& archive, unsigned /*version*/) const {
        archive << m_recipe.case_text << m_recipe.standard << m_recipe.objectives
                << (get_nic() > 0);
    }

    template <class Archive>
    void load(Archive& archive, unsigned /*version*/) {
        bool is_constrained = false;
        archive >> m_recipe.case_text >> m_recipe.standard >> m_recipe.objectives >> is_constrained;
        const DesignProblem made{CaseFile::parse(m_recipe.case_text), m_recipe.standard,
                                 m_recipe.objectives};
        *this =
            *(is_constrained ? made.constrained() : made.penalised()).extract<PortableProblem>();
    }

    BOOST_SERIALIZATION_SPLIT_MEMBER()

private:
    Recipe m_recipe;
};

/// A LiteratureProblem is one of Caputo's problems, in the papers' own variables. It is serialized
/// as its name.
class LiteratureProblem {
public:
    explicit LiteratureProblem(const std::string& name = "caputo:1") : m_problem(named(name)) {}

    [[nodiscard]] pagmo::vector_double fitness(const pagmo::vector_double& x) const {
        const caputo::Outcome outcome = m_problem.rate(m_problem.within_bounds({x[0], x[1], x[2]}));
        if (get_nic() == 0) return {outcome.cost};
        return {outcome.cost, 1 - outcome.tube_reynolds / m_problem.min_reynolds};
    }
    [[nodiscard]] std::pair<pagmo::vector_double, pagmo::vector_double> get_bounds() const {
        const auto& [shell, tube, spacing] = m_problem.bounds;
        return {{shell.min, tube.min, spacing.min}, {shell.max, tube.max, spacing.max}};
    }
    [[nodiscard]] std::size_t get_nic() const { return m_problem.min_reynolds > 0.0 ? 1 : 0; }
    [[nodiscard]] std::string get_name() const { return m_problem.name; }

    template <class Archive>
    void serialize(Archive& archive, unsigned /*version*/) {
        std::string name = m_problem.name;
        archive& name;
        if constexpr (Archive::is_loading::value) m_problem = named(name);
    }

private:
    static caputo::Problem named(const std::string& name) {
        if (const auto problem = caputo::problem_named(name)) return *problem;
        throw InputError{"problem", name.substr(0, 60), "must start with caputo:"};
    }

    caputo::Problem m_problem;
};

}  // namespace hxopt::api

PAGMO_S11N_PROBLEM_EXPORT(hxopt::api::PortableProblem)
PAGMO_S11N_PROBLEM_EXPORT(hxopt::api::LiteratureProblem)

namespace hxopt {
inline namespace v1 {

struct DesignProblem::Contents {
    CaseFile file;
    std::shared_ptr<const DesignSpace> space;
    Goals goals;
    api::PortableProblem::Recipe recipe;

    [[nodiscard]] api::PortableProblem in_form(PagmoProblem::Form form) const {
        return {{space, goals, form}, recipe};
    }
};

DesignProblem::DesignProblem(const CaseFile& file, bool standard,
                             const std::vector<std::string>& objectives)
    : m_contents(reporting_bad_input([&] {
          const Case& spec = file.contents().spec;
          Goals goals;
          for (const std::string& name : objectives)
              goals.push_back(io::objective_named(name, "objectives"));
          if (goals.empty()) goals.push_back(spec.objective);
          SearchBudget budget{{}};
          return std::make_shared<const Contents>(Contents{
              file,
              exchanger_type_named(spec.exchanger)
                  .make_space(goals.size() > 1 ? held_to_rules_of_best(spec, budget) : spec,
                              {standard}),
              goals,
              {io::to_text(*file.contents().file.document, -1), standard, objectives}});
      })) {}

pagmo::problem DesignProblem::constrained() const {
    return pagmo::problem{m_contents->in_form(PagmoProblem::Form::constrained)};
}

pagmo::problem DesignProblem::penalised() const {
    return pagmo::problem{m_contents->in_form(PagmoProblem::Form::penalised)};
}

Result DesignProblem::rate(const pagmo::vector_double& x) const {
    const DesignSpace& space = *m_contents->space;
    const PagmoProblem problem{m_contents->space, m_contents->goals, PagmoProblem::Form::penalised};
    const auto design = x.size() == problem.get_bounds().first.size()
                            ? space.design(problem.settle(x).first)
                            : std::nullopt;
    if (!design) throw BadInput{"the decision vector stands for no exchanger"};
    const CaseFile::Contents& source = m_contents->file.contents();
    return reporting_bad_input([&] {
        return result_from(io::rating_report(source.spec, *source.file.document,
                                             space.model().rate(SolvedCase{source.spec}, *design),
                                             io::Display{io::UnitSystem::si}));
    });
}

pagmo::problem literature_problem(const std::string& name) {
    return reporting_bad_input([&] { return pagmo::problem{api::LiteratureProblem{name}}; });
}

}  // namespace v1
}  // namespace hxopt
