// volesti's accelerated billiard walk on {x : A x <= b}, from the origin.
//
// Usage: volesti FACETS DIMENSION DRAWS FLIGHT_LENGTH
// It reads doubles: A by columns, with rows of length 1, and then b. It writes the draws, and then
// their CPU seconds.
#include <cstdio>
#include <ctime>
#include <string>

#include <Eigen/Eigen>
#include <boost/random.hpp>

#include "cartesian_geom/cartesian_kernel.h"
#include "convex_bodies/hpolytope.h"
#include "generators/boost_random_number_generator.hpp"
#include "random_walks/random_walks.hpp"

using Point = Cartesian<double>::Point;
using Polytope = HPolytope<Point>;
using Random = BoostRandomNumberGenerator<boost::mt19937, double, 3>;

constexpr unsigned BURN_IN = 20;

template <typename Matrix> static bool read_into(Matrix &matrix) {
    const auto count = static_cast<std::size_t>(matrix.size());
    return std::fread(matrix.data(), sizeof(double), count, stdin) == count;
}

int main(int count, char **arguments) {
    if (count != 5) return 2;
    const int facets = std::stoi(arguments[1]), dimension = std::stoi(arguments[2]);
    Eigen::MatrixXd normals(facets, dimension), draws(dimension, std::stoi(arguments[3]));
    Eigen::VectorXd bounds(facets);
    if (!read_into(normals) || !read_into(bounds)) return 2;

    Polytope polytope(dimension, normals, bounds);
    Point point(dimension);
    polytope.set_InnerBall({point, bounds.minCoeff()});
    Random random(dimension);
    const AcceleratedBilliardWalk settings(std::stod(arguments[4]));
    AcceleratedBilliardWalk::Walk<Polytope, Random> walk(polytope, point, random, settings.param);
    walk.apply(polytope, point, BURN_IN, random);

    const std::clock_t start = std::clock();
    for (Eigen::Index draw = 0; draw < draws.cols(); draw++) {
        walk.apply(polytope, point, 1, random);
        draws.col(draw) = point.getCoefficients();
    }
    const double seconds = static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC;
    std::fwrite(draws.data(), sizeof(double), static_cast<std::size_t>(draws.size()), stdout);
    std::fwrite(&seconds, sizeof seconds, 1, stdout);
}
