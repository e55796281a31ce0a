#pragma once

#include <map>
#include <memory>
#include <variant>

#include "code/watcher.hpp"
#include "core/tracing/recorder.hpp"
#include "study/code/source_trace.hpp"

namespace pixelstep {

/// The variables of every call under way. A trace has one flat set of names, so it is given those that the code
/// can see: the present call's locals, and the globals that they do not hide.
class Scopes {
public:
    using Scope = code::Watcher::Scope;

    Scopes(SourceTrace& trace, Recorder& recorder) : trace_(trace), recorder_(recorder) {}

    void enter();
    void leave();
    void show(Scope scope, std::string_view name, const code::Shown& value);
    void show(Scope scope, std::string_view name, const code::Table& table);
    void forget(Scope scope, std::string_view name);

    /// Records what has changed in sight since the last call.
    void record();

private:
    using Cells = std::vector<code::Shown>;
    /// Its rows are shared, since a recursion holds the same grid at every depth with one cell changed.
    struct Table {
        std::string shape;
        std::size_t firstRow = 0;
        std::vector<std::shared_ptr<const Cells>> rows{};
    };
    using SharedTable = std::shared_ptr<const Table>;
    /// A null table stands for a name that is not in scope.
    using Content = std::variant<SharedTable, code::Shown>;

    struct Name {
        const char* text = nullptr;
        const char* shapeVariable = nullptr;
        Content global{};
        Content recorded{};
        bool isStale = false;
    };
    struct Local {
        Name* name;
        Content content;
    };

    Name* find(std::string_view text);
    void put(Scope scope, Name* name, Content content);
    void touch(Name* name);
    void touchLocals();
    const Content& visible(const Name* name) const;
    void record(Name& name);
    void recordRows(const char* name, const Table* before, const Table& table);
    Value valueOf(const code::Shown& shown);

    SourceTrace& trace_;
    Recorder& recorder_;
    std::map<std::string, Name, std::less<>> names_;
    std::vector<Name*> stale_;
    std::vector<Local> locals_;           ///< Of all the calls, outermost first.
    std::vector<std::size_t> firsts_{0};  ///< Where each call's begin.
    bool localsAreStale_ = false;
    std::string recordedLocals_;
};

}  // namespace pixelstep
