// A statement as data, and its way to and from named arguments.

#ifndef CAPGEN_STATEMENT_HPP
#define CAPGEN_STATEMENT_HPP

#include <algorithm>
#include <array>
#include <cmath>

#include "score_table.hpp"

namespace capgen {

/// The families of capacities that a statement can name: see the CAPGEN_FAMILY_ constants.
enum class Family : std::uint32_t {
    k_additive = CAPGEN_FAMILY_K_ADDITIVE,
    supermodular = CAPGEN_FAMILY_SUPERMODULAR,
    submodular = CAPGEN_FAMILY_SUBMODULAR,
    belief = CAPGEN_FAMILY_BELIEF,
    plausibility = CAPGEN_FAMILY_PLAUSIBILITY,
    k_tolerant = CAPGEN_FAMILY_K_TOLERANT,
    k_interactive = CAPGEN_FAMILY_K_INTERACTIVE,
};

/// The group that a statement with a margin or a tolerance is within. A bare name will do for 0.
///
/// Results within a group are divided by its weight. Within("cost").relative() puts a margin in that
/// unit, and relative(false) leaves it undivided, as it is with a warning if neither is said.
struct Within {
    Within() = default;
    Within(std::string name) : group(std::move(name)) {}
    Within(const char *name) : Within(detail::name_of(name)) {}

    Within relative(bool is_so = true) const {
        Within copy = *this;
        copy.is_relative = is_so;
        return copy;
    }

    std::string group;
    std::optional<bool> is_relative;
};

/// One thing that a decision maker has said. Constraints::statements() gives them, and
/// Constraints::say() takes them back. A field that does not suit the kind is left empty.
struct Statement {
    /// Each is what the function add_<kind> of Constraints says.
    enum class Kind {
        preference,
        indifference,
        intensity,
        importance,
        equal_importance,
        shapley_interval,
        positive_interaction,
        negative_interaction,
        higher_interaction,
        interaction_interval,
        capacity_interval,
        orness_interval,
        linear,
        family,
    };

    explicit Statement(Kind own_kind, std::vector<Subject> own_subjects = {})
        : kind(own_kind), subjects(std::move(own_subjects)) {}

    Kind kind;
    /// Its alternatives, criteria or groups, in the order of that function's parameters.
    std::vector<Subject> subjects;
    std::optional<double> margin, tolerance, lower, upper;
    /// The name of a group.
    std::string within;
    /// Whether its margin or tolerance is relative to that group: see Within.
    std::optional<bool> relative;
    /// Those of a linear statement.
    std::vector<double> coefficients;
    /// A family, and what it takes.
    std::optional<Family> family;
    std::optional<std::uint32_t> k;
    std::optional<double> level;
};

namespace detail {

/// What capgen_constraints_state calls a kind, and each of its subjects.
struct Spelling {
    Statement::Kind kind;
    const char *name;
    std::array<const char *, 4> subjects;
};

inline constexpr Spelling spellings[] = {
    {Statement::Kind::preference, "preference", {"better", "worse"}},
    {Statement::Kind::indifference, "indifference", {"first", "second"}},
    {Statement::Kind::intensity, "intensity", {"better", "worse", "other_better", "other_worse"}},
    {Statement::Kind::importance, "importance", {"more", "less"}},
    {Statement::Kind::equal_importance, "equal_importance", {"first", "second"}},
    {Statement::Kind::shapley_interval, "shapley_interval", {"criterion"}},
    {Statement::Kind::positive_interaction, "positive_interaction", {"first", "second"}},
    {Statement::Kind::negative_interaction, "negative_interaction", {"first", "second"}},
    {Statement::Kind::higher_interaction, "higher_interaction", {"first", "second", "third", "fourth"}},
    {Statement::Kind::interaction_interval, "interaction_interval", {"first", "second"}},
    {Statement::Kind::capacity_interval, "capacity_interval", {"subset"}},
    {Statement::Kind::orness_interval, "orness_interval", {}},
    {Statement::Kind::linear, "linear", {}},
    {Statement::Kind::family, "family", {}},
};

template <typename Fits>
const Spelling &spelling_that(Fits fits) {
    const auto *found = std::find_if(std::begin(spellings), std::end(spellings), fits);
    if (found != std::end(spellings)) return *found;
    throw Error(CAPGEN_INVALID_ARGUMENT, "a statement is of a kind that this header does not know");
}

inline const Spelling &spelling_of(Statement::Kind kind) {
    return spelling_that([&](const Spelling &spelling) { return spelling.kind == kind; });
}

/// NULL past the last family.
inline const char *family_name(std::uint32_t number) {
    return result_of<const char *>(capgen_constant_name, "family", number);
}

inline Family family_named(const std::string &name) {
    std::uint32_t number = 0;
    while (family_name(number) && name != family_name(number)) number++;
    return static_cast<Family>(number);
}

inline Argument element_of(const char *name, const Subject &subject) {
    if (subject.kind() == Subject::Kind::name) return {name, subject.name()};
    if (subject.kind() == Subject::Kind::index) return {name, static_cast<double>(subject.index())};
    if (!subject.texts().empty()) {
        const std::vector<double> no_numbers(subject.texts().size(), std::nan(""));
        return Argument::cells(name, {}, {}, no_numbers, subject.texts());
    }
    if (subject.numbers().empty()) throw wrong_length(name, 0, "one for each criterion");
    if (subject.kind() == Subject::Kind::measurements) return Argument::cells(name, {}, {}, subject.numbers());
    // Only those of a score table are not rescaled.
    return {name, ScoreTable::from({Argument::cells("scores", {}, {}, subject.numbers())})};
}

inline void add_subjects(Arguments &arguments, const Statement &statement) {
    if (statement.kind == Statement::Kind::capacity_interval) {
        for (const Subject &member : statement.subjects) arguments.push_back(element_of("subset", member));
        if (statement.subjects.empty()) arguments.emplace_back("subset", no_elements);
        return;
    }
    const auto &names = spelling_of(statement.kind).subjects;
    const auto count = static_cast<std::size_t>(std::find(names.begin(), names.end(), nullptr) - names.begin());
    require_length("subjects", statement.subjects, count);
    for (std::size_t place = 0; place < count; place++) {
        arguments.push_back(element_of(names[place], statement.subjects[place]));
    }
}

/// The library refuses a field that does not suit the kind.
inline Arguments arguments_of(const Statement &statement) {
    Arguments arguments = within(statement.within);
    add_subjects(arguments, statement);
    for (double coefficient : statement.coefficients) arguments.emplace_back("coefficients", coefficient);
    if (statement.margin) arguments.emplace_back("margin", *statement.margin);
    if (statement.tolerance) arguments.emplace_back("tolerance", *statement.tolerance);
    if (statement.relative) arguments.emplace_back("relative", *statement.relative);
    if (statement.lower) arguments.emplace_back("lower", *statement.lower);
    if (statement.upper) arguments.emplace_back("upper", *statement.upper);
    if (statement.family) {
        arguments.emplace_back("family", family_name(static_cast<std::uint32_t>(*statement.family)));
    }
    if (statement.k) arguments.emplace_back("k", *statement.k);
    if (statement.level) arguments.emplace_back("level", *statement.level);
    return arguments;
}

/// The subjects of all places, as the argument `name` of a ranking.
template <typename Places>
Arguments arguments_of_ranking(const char *name, const Places &places, double margin, const Within &frame) {
    Arguments arguments = within(frame.group);
    if (frame.is_relative) arguments.emplace_back("relative", *frame.is_relative);
    arguments.emplace_back("margin", margin);
    double number = 0;
    for (const auto &place : places) {
        const Subjects tied(place);
        if (tied.get().empty()) throw wrong_length("a place", 0, "at least one");
        for (const Subject &subject : tied.get()) {
            arguments.push_back(element_of(name, subject));
            arguments.emplace_back("places", number);
        }
        number++;
    }
    return arguments;
}

/// A row of the analysis "elements".
struct Element {
    Element(const Sheet &elements, std::size_t row)
        : argument(elements.row_names[row]), label(elements.texts[3 * row + 1]),
          text(elements.texts[3 * row + 2]), number(elements(row, 2)) {}

    std::string argument, label, text;
    double number;
};

/// Takes an element that is no subject, and tells whether it was one of those.
inline bool take_setting(Statement &statement, const Element &element) {
    if (element.argument == "margin") statement.margin = element.number;
    else if (element.argument == "tolerance") statement.tolerance = element.number;
    else if (element.argument == "lower") statement.lower = element.number;
    else if (element.argument == "upper") statement.upper = element.number;
    else if (element.argument == "within") statement.within = element.text;
    else if (element.argument == "relative") statement.relative = element.text == "true";
    else if (element.argument == "coefficients") statement.coefficients.push_back(element.number);
    else if (element.argument == "family") statement.family = family_named(element.text);
    else if (element.argument == "k") statement.k = static_cast<std::uint32_t>(element.number);
    else if (element.argument == "level") statement.level = element.number;
    else return false;
    return true;
}

/// From the analysis "elements" of statements on n criteria.
inline std::vector<Statement> statements_in(const Sheet &elements, std::size_t n) {
    std::vector<Statement> statements;
    std::vector<double> scores;
    for (std::size_t row = 0; row < elements.row_names.size(); row++) {
        const Element element(elements, row);
        if (element.argument == "kind") {
            const auto is_named = [&](const Spelling &spelling) { return element.text == spelling.name; };
            statements.emplace_back(spelling_that(is_named).kind);
            continue;
        }
        if (take_setting(statements.back(), element)) continue;

        std::vector<Subject> &subjects = statements.back().subjects;
        if (std::isnan(element.number)) {
            subjects.emplace_back(element.text);
        } else if (element.label.empty()) {
            subjects.push_back(Subject::at(static_cast<std::size_t>(element.number)));
        } else {
            scores.push_back(element.number);
            if (scores.size() == n) subjects.push_back(Subject::scores(std::exchange(scores, {})));
        }
    }
    return statements;
}

}  // namespace detail

}  // namespace capgen

#endif
