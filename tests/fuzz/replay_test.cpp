// The inputs that fuzzing starts from, and those that it found faults with. A name that begins with "bad" must be
// refused with a message, and any other must be accepted.

#include <gtest/gtest.h>

#include "fuzz/targets.hpp"
#include "io/files.hpp"
#include "support/paths.hpp"

namespace pixelstep::test {
namespace {

TEST(FuzzInputs, EachIsAcceptedOrRefusedAsItsNameSays) {
    for (const auto& reader : fuzzedReaders()) {
        int count = 0;
        for (const auto& file : std::filesystem::directory_iterator(sourcePath("tests/fuzz/inputs/" + reader.first))) {
            SCOPED_TRACE(fromPath(file.path()));
            const std::string message = feed(reader.first, readFile(fromPath(file.path())));
            EXPECT_EQ(!message.empty(), fromPath(file.path().filename()).starts_with("bad")) << message;
            EXPECT_EQ(message.find("??"), std::string::npos) << message;
            ++count;
        }
        EXPECT_GT(count, 0) << reader.first;
    }
}

TEST(FuzzInputs, APictureOrMeshThatIsCutOrSpoiltGivesAResultOrAMessage) {
    for (const std::string reader : {"image", "off", "obj", "ply", "stl"}) {
        for (const auto& file : std::filesystem::directory_iterator(sourcePath("tests/fuzz/inputs/" + reader))) {
            const std::string bytes = readFile(fromPath(file.path()));
            for (std::size_t at = 0; at < bytes.size(); ++at) {
                std::string spoilt = bytes;
                spoilt[at] = static_cast<char>(spoilt[at] ^ (1 << at % 8));
                for (const std::string& input : {bytes.substr(0, at), spoilt})
                    ASSERT_EQ(feed(reader, input).find("??"), std::string::npos) << file.path() << ' ' << at;
            }
        }
    }
}

// These are longer than the fuzzer's inputs.
TEST(FuzzInputs, NestingWithoutEndIsRefused) {
    std::string key;
    for (int i = 0; i < 200'000; ++i) key += "a.";
    const std::string brackets(200'000, '[');
    for (const std::string& lesson : {key + "a = 1", "[" + key + "a]",
                                      R"(t = """"x"""")"
                                      "\n" +
                                          key + "a = 1"}) {
        EXPECT_NE(feed("lesson", lesson).find("nested too deeply"), std::string::npos);
    }
    EXPECT_NE(feed("lesson", "a = " + brackets), "");
    EXPECT_NE(feed("drawing", brackets).find("nested too deeply"), std::string::npos);
    EXPECT_NE(feed("demo", brackets).find("nested too deeply"), std::string::npos);
    EXPECT_EQ(
        feed("lesson", "version = 1 # it's " + key + "\ntitle = \"\\\"" + key + "\"\n[[page]]\nshow = 'line.dda'"), "");
}

}  // namespace
}  // namespace pixelstep::test
