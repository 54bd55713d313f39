// The uncertainty that an acceptability analysis takes, and what it finds of each alternative.

#ifndef CAPGEN_PROSPECTS_HPP
#define CAPGEN_PROSPECTS_HPP

#include "results.hpp"

namespace capgen {

/// How sure the scores of a table are. By default they are what it says.
///
/// Bounds and draws have its rows and columns, in the units of its data, and may go beyond its levels.
class Uncertainty {
public:
    /// Each capacity meets scores that are independent and uniform between two bounds. One that is
    /// left out equals the table.
    Uncertainty &lower(const Source &bounds) { return add(bounds.as("lower")); }
    Uncertainty &upper(const Source &bounds) { return add(bounds.as("upper")); }

    /// Adds a draw. Row i of the sampler meets draw i.
    Uncertainty &draw(const Source &table) { return add(table.as("draws")); }

    /// For files that do not show how they are written, as in TableOptions.
    Uncertainty &decimal(char mark) { return add({"decimal", mark}); }
    Uncertainty &separator(char sign) { return add({"separator", sign}); }
    Uncertainty &header(bool has_header) { return add({"header", has_header}); }
    Uncertainty &skip(std::size_t lines) { return add({"skip", static_cast<double>(lines)}); }
    Uncertainty &encoding(const std::string &name) { return add({"encoding", name}); }

    /// As capgen_acceptability_on takes it.
    const Arguments &arguments() const noexcept { return arguments_; }

private:
    Uncertainty &add(Argument argument) {
        arguments_.push_back(std::move(argument));
        return *this;
    }

    Arguments arguments_;
};

/// A share or a mean over the capacities that were drawn.
struct Estimate {
    double value, standard_error;
};

/// What an analysis has found of one alternative.
struct Prospect {
    std::string alternative;
    /// The share of capacities that give it each rank, from the first.
    std::vector<Estimate> ranks;
    /// The share under which it beats each alternative.
    std::vector<Estimate> beats;
    /// Its mean rank, where the best is 1.
    Estimate expected_rank;
    /// The mean of the capacities that put it first. It is empty if none did.
    std::vector<Estimate> central;
    /// How often it comes first under that capacity, when only the scores vary.
    std::optional<Estimate> confidence;
};

/// A Prospect for each alternative, in the order of the table.
class Prospects : public detail::Rows<Prospect> {
public:
    /// The names of the two alternatives to ask about in order to settle the winner, unless one
    /// always came first.
    const std::optional<std::pair<std::string, std::string>> &deciding_question() const noexcept {
        return question_;
    }

private:
    friend class Acceptability;

    Prospects() = default;

    std::optional<std::pair<std::string, std::string>> question_;
};

}  // namespace capgen

#endif
