// Every algorithm on seeded random and extreme parameters drawn from its own description. Each must give a result
// that can be shown, or refuse with a message.

#include "core/error.hpp"
#include "core/registry.hpp"
#include "core/strings.hpp"
#include "study/catalogue.hpp"
#include "study/readout.hpp"
#include "support/runs.hpp"

namespace pixelstep::test {
namespace {

using Kind = Parameter::Kind;

enum class Spread : std::uint8_t { Small, Coincident, AtTheLimit, Count };

/// At the limit, a shape is small and far out, since a long run tests nothing but patience.
std::string randomValue(const Parameter& parameter, const Input& example, Spread spread, Point farCorner, Random& random) {
    if (parameter.kind == Kind::Choice) return parameter.choices[random.between(0, std::ssize(parameter.choices) - 1)];
    Setting setting = example.setting(parameter.name);
    const bool isPlace = parameter.kind == Kind::Point || parameter.kind == Kind::Window || parameter.kind == Kind::Polygon || parameter.kind == Kind::Points;
    for (std::size_t i = 0; i < setting.numbers.size(); ++i) {
        const std::int64_t reach = spread == Spread::Coincident ? 1 : 12;
        double number = static_cast<double>(random.between(-reach, reach)) / (parameter.unit == 0 && random.between(0, 3) == 0 ? 7 : 1);
        if (isPlace && spread == Spread::AtTheLimit) number += static_cast<double>(i % 2 == 0 ? farCorner.x : farCorner.y);
        const bool isCostly = parameter.kind == Kind::Size || parameter.most > 1000;
        if (!isPlace && random.between(0, 2) == 0) number = random.between(0, 1) == 0 || isCostly ? std::max(parameter.least, -12.0) : parameter.most;
        setting.numbers[i] = std::clamp(number, parameter.least, parameter.most);
    }
    return parameter.format(setting);
}

TEST(Extremes, EveryAlgorithmGivesAResultOrAMessage) {
    const char* more = std::getenv("PIXELSTEP_EXTREMES");
    const int rounds = more != nullptr ? std::stoi(more) : 12;
    for (const Algorithm* algorithm : allAlgorithms()) {
        Random random(8);
        const Input example(*algorithm);
        for (int round = 0; round < rounds; ++round) {
            const auto spread = static_cast<Spread>(round % static_cast<int>(Spread::Count));
            const Point farCorner = 999'999'988 * Point{2 * random.between(0, 1) - 1, 2 * random.between(0, 1) - 1};
            std::vector<std::string> assignments;
            for (const Parameter& parameter : algorithm->parameters) {
                const bool isGeometry = parameter.kind != Kind::Number && parameter.kind != Kind::Choice && parameter.kind != Kind::Numbers;
                if (!isGeometry && random.between(0, 1) == 0) continue;
                assignments.push_back(parameter.name + "=" + randomValue(parameter, example, spread, farCorner, random));
            }

            SCOPED_TRACE(algorithm->id + " " + join(assignments, " ").substr(0, 400));
            try {
                Session session(example.with(assignments));
                for (int look = 0; look < 12; ++look) {
                    session.seek(look == 0 ? SIZE_MAX : random.between(0, static_cast<std::int64_t>(session.trace().lastStep())));
                    EXPECT_EQ(Readout(session, Language::English).sentence.find("??"), std::string::npos) << session.step();
                }
            } catch (const InputError& error) {
                EXPECT_EQ(Texts(Language::Chinese).message(error).find("??"), std::string::npos);
            } catch (const std::exception& error) {
                ADD_FAILURE() << error.what();
            }
        }
    }
}

}  // namespace
}  // namespace pixelstep::test
