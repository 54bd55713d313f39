// Grades, gaps, stray rows and the options of files.

#include <cmath>
#include <cstdio>

#include "check.hpp"

using capgen::Missing;
using capgen::Source;
using capgen::Subject;
using capgen::TableOptions;

namespace {

bool has(const std::string &text, const char *words) { return text.find(words) != std::string::npos; }

TableOptions graded() { return TableOptions{}.grades("service", {"poor", "fair", "good"}).minimize("price"); }

void a_file_is_read_as_it_is_told() {
    const std::string path = "tables-offers.csv";
    std::ofstream(path) << "Offers;of;May\noffer;price;service\nA;120,-;good\nB;300,-;\nC;50,-;fair\nMean;157,-;fair\n";
    const auto options = graded().skip(1).encoding("UTF-8").exclude("Mean").levels("price", 300, 100).clip();
    CHECK_THROWS(CAPGEN_INVALID_ARGUMENT, "the argument missing", capgen::score_table(path, options));
    const auto filled = capgen::score_table(path, TableOptions(options).missing(Missing::worst));
    const auto dropped = capgen::score_table(path, TableOptions(options).missing(Missing::drop));
    CHECK(filled.scores() == std::vector<double>{0.9, 1, 0, 0, 1, 0.5});
    CHECK(dropped.alternatives() == std::vector<std::string>{"A", "C"});
    CHECK(has(capgen::ScoreTable::load(filled.save()).report(), "clipped to it: \"C\" on \"price\""));

    const auto bounds = capgen::Uncertainty{}.lower(Source::file(path)).skip(1).separator(';').header(true);
    const auto sampler = compatible_sampler(capgen::Constraints(dropped), 1);
    CHECK(capgen::Acceptability::of_table(sampler, {}, bounds).count() == 0);
    std::remove(path.c_str());
}

void grades_come_from_memory_and_go_into_statements() {
    const capgen::Table data{{"A", "B"}, {"price", "service"}, {9, NAN, 5, NAN}};
    const Source source = Source::with_texts(data, {"", "good", "", "fair"});
    const auto scores = capgen::ScoreTable::from_measurements(source, graded().grade_levels("service", "fair", "good"));
    CHECK(scores.scores() == std::vector<double>{0, 1, 1, 0});
    capgen::Constraints said(scores);
    said.add_preference(Subject::cells({"7", "good"}), "B");
    CHECK(said.statements()[0].subjects[0] == Subject::scores({0.5, 1}));
    CHECK_THROWS(CAPGEN_INVALID_ARGUMENT, "one of the grades", said.add_preference(Subject::cells({"7", "so"}), "B"));
}

}  // namespace

int main() {
    for (auto test : {a_file_is_read_as_it_is_told, grades_come_from_memory_and_go_into_statements}) {
        test();
        for (const auto &warning : capgen::take_warnings()) fail(__FILE__, __LINE__, warning.message);
    }
}
