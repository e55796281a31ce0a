// Every algorithm on seeded random and extreme parameters drawn from its own description. Each must give a result
// that can be shown, or refuse with a message. PIXELSTEP_ROUNDS asks for a longer search.

#include "catalogue/all_ids.hpp"
#include "core/base/error.hpp"
#include "core/base/strings.hpp"
#include "core/describing/registry.hpp"
#include "study/readout.hpp"
#include "support/runs.hpp"

namespace pixelstep::test {
namespace {

using Kind = Parameter::Kind;

enum class Spread : std::uint8_t {
    Small,
    Coincident,
    FarOut,    ///< A small shape in a corner of the plane.
    Outermost  ///< Most numbers at an end of their range.
};

class RandomInput {
public:
    RandomInput(Spread spread, Random& random) : spread_(spread), random_(random) {}

    std::vector<std::string> assignmentsFor(const Input& example) {
        std::vector<std::string> assignments;
        for (const Parameter& parameter : example.algorithm().parameters) {
            const bool isKept = !isPlace(parameter) && parameter.kind != Kind::Size && oneIn(2);
            if (isKept || parameter.kind == Kind::Asset) continue;
            assignments.push_back(parameter.name + "=" + valueOf(parameter, example.setting(parameter.name)));
        }
        return assignments;
    }

private:
    static bool isPlace(const Parameter& parameter) {
        return std::set{Kind::Point, Kind::Window, Kind::Polygon, Kind::Points}.contains(parameter.kind);
    }
    bool oneIn(int count) { return random_.between(1, count) == 1; }

    std::string valueOf(const Parameter& parameter, Setting setting) {
        if (parameter.kind == Kind::Choice)
            return parameter.choices[random_.between(0, std::ssize(parameter.choices) - 1)];
        for (std::size_t i = 0; i < setting.numbers.size(); ++i) {
            setting.numbers[i] = std::clamp(numberFor(parameter, i % 2), parameter.least, parameter.most);
        }
        // The longest side there is, but not the wait for a picture that is long both ways.
        if (parameter.kind == Kind::Size) setting.numbers[random_.between(0, 1)] = oneIn(2) ? parameter.least : 9;
        return parameter.format(setting);
    }

    double numberFor(const Parameter& parameter, std::size_t axis) {
        const double end = oneIn(2) ? parameter.least : parameter.most;
        if (spread_ == Spread::Outermost ? !oneIn(4) : !isPlace(parameter) && std::abs(end) <= 360 && oneIn(3))
            return end;

        const std::int64_t reach = spread_ == Spread::Coincident ? 1 : 12;
        auto number = static_cast<double>(random_.between(-reach, reach));
        if (parameter.unit == 0 && oneIn(4)) number /= oneIn(4) ? 1e300 : 7;
        if (spread_ == Spread::FarOut && isPlace(parameter))
            number += isHigh_[axis] ? parameter.most - 12 : parameter.least + 12;
        return number;
    }

    Spread spread_;
    Random& random_;
    std::array<bool, 2> isHigh_{oneIn(2), oneIn(2)};
};

void expectResultOrMessage(const Input& example, const std::vector<std::string>& assignments, Random& random) {
    try {
        Session session(example.with(assignments));
        const auto last = static_cast<std::int64_t>(session.trace().lastStep());
        for (int look = 0; look < 6; ++look) {
            session.seek(look == 0 ? last : random.between(0, last));
            const Readout readout(session, Language::English);
            for (const char* nonsense : {"??", " nan", "-nan"}) {
                EXPECT_EQ(readout.sentence.find(nonsense), std::string::npos) << readout.sentence;
            }
            EXPECT_TRUE(std::isfinite(length(readout.extent().size()))) << "step " << session.step();
        }
    } catch (const InputError& error) {
        EXPECT_EQ(Texts(Language::Chinese).message(error).find("??"), std::string::npos);
    }
}

class Extremes : public testing::TestWithParam<std::string> {};

TEST_P(Extremes, GiveAResultOrAMessage) {
    const char* more = std::getenv("PIXELSTEP_ROUNDS");
    const Input example(findAlgorithm(GetParam()));
    Random random(8);
    for (int round = 0; round < (more != nullptr ? std::stoi(more) : 1); ++round) {
        for (const Spread spread : {Spread::Small, Spread::Small, Spread::Coincident, Spread::Coincident,
                                    Spread::FarOut, Spread::FarOut, Spread::Outermost}) {
            const std::vector<std::string> assignments = RandomInput(spread, random).assignmentsFor(example);
            SCOPED_TRACE(GetParam() + " " + join(assignments, " ").substr(0, 500));
            EXPECT_NO_THROW(expectResultOrMessage(example, assignments, random));
        }
    }
}

INSTANTIATE_TEST_SUITE_P(, Extremes, testing::ValuesIn(allIds()), testName);

}  // namespace
}  // namespace pixelstep::test
