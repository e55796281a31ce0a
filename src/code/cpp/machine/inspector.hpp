#pragma once

#include "code/cpp/machine/code.hpp"
#include "code/cpp/machine/describer.hpp"

namespace pixelstep::code::cpp {

class Unit;

/// Tells a `Watcher` what the machine does: each step's sentence, and the variables that it changed.
class Inspector {
public:
    Inspector(Watcher& watcher, const Unit& unit, const Memory& memory)
        : watcher_(watcher), unit_(unit), describer_(memory) {}

    void enter(const Function& function, int callLine);
    void leave();
    /// Empties the slots of the site's pieces again.
    void step(const Site& site, Slot* slots);
    void noteDivision(std::int64_t dividend, std::int64_t divisor);
    void noteTruncation(double exact);

private:
    /// A variable as the watcher last saw it.
    struct Seen {
        const Symbol* symbol = nullptr;
        Slot slot{};
        bool isShown = false;
        std::vector<Describer::Reading> readings{};
        std::vector<std::pair<std::string, bool>> names{};  ///< Each that it was shown under, and whether as a table.
    };
    struct Call {
        const Symbol* lastVariable = nullptr;
        std::vector<Seen> locals{};
    };

    void followScope(Call& call, const Symbol* lastVariable);
    void refresh(Watcher::Scope scope, Seen& seen, Slot slot);
    void showObject(Watcher::Scope scope, Seen& seen, const std::string& name, Object object);
    template <class Value>
    void show(Watcher::Scope scope, Seen& seen, const std::string& name, const Value& value);
    std::string words(const Site::Piece& piece, Slot value);

    Watcher& watcher_;
    const Unit& unit_;
    Describer describer_;
    std::vector<Call> calls_;
    std::vector<Seen> globals_;
    std::vector<std::pair<std::string, bool>> earlierNames_;
    Step step_;
};

}  // namespace pixelstep::code::cpp
