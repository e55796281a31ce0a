#include "algorithms/figures/function_plot.hpp"

#include "algorithms/figures/rounded.hpp"

namespace pixelstep {

void drawFunctionPlot(const FunctionPlot& plot, Scene& scene) {
    constexpr int samples = 96;
    constexpr std::size_t mostTicks = 12;
    const auto across = [&](double argument) { return (argument - plot.first) / (plot.last - plot.first); };

    std::vector<std::vector<Vec2>> graphs;
    for (int i = 0; i <= samples; ++i) {
        const double share = static_cast<double>(i) / samples;
        const std::vector<double> values = plot.valuesAt(plot.first + share * (plot.last - plot.first));
        graphs.resize(values.size());
        for (std::size_t k = 0; k < values.size(); ++k) graphs[k].push_back({share, values[k]});
    }

    Marks& figure = scene.figure(plot.title, {-0.07, -0.3, 1.05, 1.4}, 5.4);
    for (const double level : {0.0, 1.0}) {
        figure.segment({0, level}, {1, level}, Role::Guide).dashed(level > 0);
        figure.text({-0.04, level}, Role::Guide, "{0}", {level});
    }
    for (std::size_t i = 0; i < plot.ticks.size(); i += plot.ticks.size() / mostTicks + 1) {
        const double x = across(plot.ticks[i]);
        figure.segment({x, 0}, {x, -0.05}, Role::Guide);
        figure.text({x, -0.16}, Role::Guide, "{0}", {rounded(plot.ticks[i], 2)});
    }
    for (std::size_t k = 0; k < graphs.size(); ++k) {
        const Role emphasis = k == plot.emphasised ? Role::Active : Role::Guide;
        figure.path(std::move(graphs[k]), plot.emphasised ? emphasis : seriesRole(k));
    }

    const double x = across(plot.marker);
    figure.segment({x, 0}, {x, 1}, Role::Probe).dashed();
    const std::vector<double> values = plot.valuesAt(plot.marker);
    const auto isNoticeable = [](double value) { return value >= 0.005; };
    const auto noticeable = static_cast<double>(std::count_if(values.begin(), values.end(), isNoticeable));
    double place = 0.5;
    for (std::size_t k = 0; k < values.size(); ++k) {
        if (!isNoticeable(values[k])) continue;
        figure.dot({x, values[k]}, seriesRole(k));
        if (noticeable > 5) continue;
        figure.text({place++ / noticeable, 1.23}, seriesRole(k), "P{0}: {1}", {k, rounded(values[k], 2)});
    }
}

}  // namespace pixelstep
