#include "studies/calibration.hpp"

#include <algorithm>
#include <cmath>

#include "core/base/real.hpp"

namespace hxopt {
namespace {

/// Returns the standard deviation of `count` residuals whose squares add up to `squares`, after
/// `fitted` parameters were fitted.
std::optional<double> scatter_of(double squares, std::size_t count, std::size_t fitted) {
    if (count <= fitted) return std::nullopt;
    return std::sqrt(std::max(0.0, squares) / static_cast<double>(count - fitted));
}

/// Fits the film factors by least squares. The measured resistance of both films is set equal to x
/// times the model's hot resistance plus y times its cold one, where x and y are the inverse
/// factors. Each run's residual is divided by its overall resistance. The two factors are told
/// apart only if the flows vary enough to fix each within a tenth.
void fit_films(const std::vector<Observation>& runs, Calibration& found) {
    PerSide<double> own;
    PerSide<double> with_read;
    double cross = 0.0;
    double read_squares = 0.0;
    for (const Observation& run : runs) {
        const double weight = 1 / square(run.resistance);
        for (const Side side : both_sides) {
            own[side] += weight * square(run.model_resistance[side]);
            with_read[side] += weight * run.model_resistance[side] * run.films_resistance;
        }
        cross += weight * run.model_resistance.hot * run.model_resistance.cold;
        read_squares += weight * square(run.films_resistance);
    }
    const auto scatter_with = [&](const PerSide<double>& inverse, std::size_t fitted) {
        return scatter_of(
            read_squares - inverse.hot * with_read.hot - inverse.cold * with_read.cold, runs.size(),
            fitted);
    };
    const double determinant = own.hot * own.cold - square(cross);
    PerSide<double> inverse;
    found.films_are_apart = runs.size() >= 4 && determinant > 1e-3 * own.hot * own.cold;
    for (const Side side : both_sides)
        if (found.films_are_apart)
            inverse[side] =
                (with_read[side] * own[opposite(side)] - with_read[opposite(side)] * cross) /
                determinant;
    for (const Side side : both_sides)
        found.films_are_apart =
            found.films_are_apart && scatter_with(inverse, 2).value_or(unlimited) *
                                             std::sqrt(own[opposite(side)] / determinant) <
                                         0.1 * inverse[side];
    if (!found.films_are_apart)
        inverse.hot = inverse.cold =
            (with_read.hot + with_read.cold) / (own.hot + own.cold + 2 * cross);
    found.film = {};
    if (!stream_factors.contains(1 / inverse.hot) || !stream_factors.contains(1 / inverse.cold))
        return;
    for (const Side side : both_sides)
        found.film[side] = {1 / inverse[side], runs.size(),
                            scatter_with(inverse, found.films_are_apart ? 2 : 1)};
}

std::optional<Factor> drop_factor(const std::vector<Observation>& observations, Side side) {
    double sum = 0.0;
    double squares = 0.0;
    std::size_t count = 0;
    for (const Observation& each : observations) {
        if (!each.reading.pressure_drop[side]) continue;
        const double log_ratio =
            std::log(*each.reading.pressure_drop[side] / each.model_drop[side]);
        sum += log_ratio;
        squares += square(log_ratio);
        ++count;
    }
    if (count == 0) return std::nullopt;
    const double mean = sum / static_cast<double>(count);
    return Factor{std::exp(mean), count, scatter_of(squares - mean * sum, count, 1)};
}

}  // namespace

Observation::Observation(std::size_t row_number, Reading of, const Rating& rating)
    : row(row_number),
      reading(std::move(of)),
      shows_fouling(!rating.outlets_predicted),
      fouling(rating.fouling_allowance()),
      resistance(1 / rating.u_required()),
      films_resistance(fouling + rating.streams.hot.film_resistance +
                       rating.streams.cold.film_resistance) {
    for (const Side side : both_sides) {
        const StreamRating& stream = rating.streams[side];
        model_resistance[side] = stream.film_resistance * stream.film_factor;
        model_drop[side] = stream.pressure_drop / stream.pressure_drop_factor;
    }
}

Calibration calibrate(const std::vector<Observation>& observations, const Rerating& rerate,
                      const std::atomic<bool>* stop) {
    Calibration found;
    std::vector<Observation> clean;
    std::ranges::copy_if(observations, std::back_inserter(clean), [](const Observation& each) {
        return each.reading.is_clean && each.shows_fouling;
    });
    // The fit is repeated because the factors move the wall temperature, and with it the film
    // coefficients that they multiply.
    constexpr int rounds = 3;
    for (int round = 1; round <= rounds && !clean.empty(); ++round) {
        fit_films(clean, found);
        if (!found.film.hot || !found.film.cold || round == rounds) break;
        for (Observation& run : clean)
            if (stop == nullptr || !*stop)
                run = {run.row, run.reading,
                       rerate(run.row, {found.film.hot->value, found.film.cold->value})};
    }
    if (!clean.empty() && !found.film.hot)
        found.notices.add(
            "factor_not_fitted", "clean",
            "No film factor fits the clean runs; check their readings and the design.");
    for (const Side side : both_sides) {
        std::optional<Factor>& factor = found.pressure_drop[side];
        factor = drop_factor(clean, side);
        if (!factor) {
            factor = drop_factor(observations, side);
            if (factor)
                found.notices.add("drop_factor_includes_fouling", "clean", "No clean run has a ",
                                  name_of(side),
                                  " pressure drop, so its factor includes whatever fouling adds.");
        }
        if (!factor || stream_factors.contains(factor->value)) continue;
        found.notices.add("factor_not_fitted", name_of(side) + ".pressure_drop", "The measured ",
                          name_of(side), " drops are ", factor->value,
                          " times the rated ones; check their unit.");
        factor.reset();
    }
    return found;
}

}  // namespace hxopt
