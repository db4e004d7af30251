// This program is the C++ side of python_batch.py. `fitness_rate CASE` reads decision vectors as
// raw doubles, and prints the seconds that their fitness takes on one thread, and a checksum.

#include <chrono>
#include <cmath>
#include <cstdio>

#include "hxopt/pagmo.hpp"

int main(int count, char** arguments) {
    if (count != 2) return 2;
    const pagmo::problem problem =
        hxopt::DesignProblem{hxopt::CaseFile::load(arguments[1])}.constrained();
    std::vector<pagmo::vector_double> vectors;
    for (pagmo::vector_double x(problem.get_nx());
         std::fread(x.data(), sizeof(double), x.size(), stdin) == x.size();)
        vectors.push_back(x);
    double sum = 0.0;
    std::chrono::duration<double> taken{};
    // Only the second round is reported, as the first also lays out the tubes, once for all.
    for (int round = 0; round < 2; ++round) {
        sum = 0.0;
        const auto start = std::chrono::steady_clock::now();
        for (const pagmo::vector_double& x : vectors) sum += std::log(problem.fitness(x).front());
        taken = std::chrono::steady_clock::now() - start;
    }
    std::printf("%.9f %.17g\n", taken.count(), sum);
}
