#include "study/code/scopes.hpp"

#include <utility>

namespace pixelstep {

void Scopes::enter() {
    touchLocals();
    firsts_.push_back(locals_.size());
}

void Scopes::leave() {
    if (firsts_.size() == 1) return;
    touchLocals();
    locals_.resize(firsts_.back());
    firsts_.pop_back();
    touchLocals();
}

void Scopes::show(Scope scope, std::string_view name, const code::Shown& value) {
    put(scope, find(name), value);
}

void Scopes::show(Scope scope, std::string_view name, const code::Table& table) {
    Name* named = find(name);
    if (named == nullptr) return;
    auto kept = std::make_shared<Table>(Table{std::to_string(table.length), table.firstRow});
    for (const std::string& column : table.columns) kept->shape += "\t" + (column.empty() ? named->text : column);

    const auto* before = std::get_if<SharedTable>(&named->recorded);
    const std::size_t rowsBefore = before != nullptr && *before ? (*before)->rows.size() : 0;
    for (std::size_t i = 0; i < table.rows.size(); ++i) {
        const bool isSame = i < rowsBefore && *(*before)->rows[i] == table.rows[i];
        kept->rows.push_back(isSame ? (*before)->rows[i] : std::make_shared<Cells>(table.rows[i]));
    }
    put(scope, named, std::move(kept));
}

void Scopes::forget(Scope scope, std::string_view name) {
    Name* named = find(name);
    if (scope == Scope::Global || named == nullptr) return put(scope, named, {});
    const auto first = locals_.begin() + static_cast<std::ptrdiff_t>(firsts_.back());
    locals_.erase(std::remove_if(first, locals_.end(), [&](const Local& local) { return local.name == named; }),
                  locals_.end());
    localsAreStale_ = true;
    touch(named);
}

/// Null once there are more names than anyone could read, since a trace searches them one by one.
Scopes::Name* Scopes::find(std::string_view text) {
    constexpr std::size_t mostNames = 500;
    if (const auto known = names_.find(text); known != names_.end()) return &known->second;
    if (names_.size() == mostNames) return nullptr;
    const auto keep = [&](std::string name) { return trace_.names.emplace_back(std::move(name)).c_str(); };
    const std::string name(text);
    return &names_.emplace(name, Name{keep(name), keep(std::string(SourceTrace::tableShape) + name)}).first->second;
}

void Scopes::put(Scope scope, Name* name, Content content) {
    if (name == nullptr) return;
    touch(name);
    if (scope == Scope::Global) {
        name->global = std::move(content);
        return;
    }
    std::size_t index = firsts_.back();
    while (index < locals_.size() && locals_[index].name != name) ++index;
    if (index == locals_.size()) {
        locals_.push_back({name, {}});
        localsAreStale_ = true;
    }
    locals_[index].content = std::move(content);
}

void Scopes::touch(Name* name) {
    if (!std::exchange(name->isStale, true)) stale_.push_back(name);
}

void Scopes::touchLocals() {
    localsAreStale_ = true;
    for (std::size_t i = firsts_.back(); i < locals_.size(); ++i) touch(locals_[i].name);
}

const Scopes::Content& Scopes::visible(const Name* name) const {
    for (std::size_t i = firsts_.back(); i < locals_.size(); ++i) {
        if (locals_[i].name == name) return locals_[i].content;
    }
    return name->global;
}

void Scopes::record() {
    for (Name* name : stale_) record(*name);
    stale_.clear();
    if (!std::exchange(localsAreStale_, false)) return;
    std::string list;
    for (std::size_t i = firsts_.back(); i < locals_.size(); ++i) list.append(locals_[i].name->text) += '\t';
    if (list != recordedLocals_) recorder_.set(SourceTrace::localNames, trace_.texts.keep(list));
    recordedLocals_ = std::move(list);
}

void Scopes::record(Name& name) {
    name.isStale = false;
    const Content& now = visible(&name);
    if (now == name.recorded) return;
    const auto tableIn = [](const Content& content) {
        return content.index() == 0 ? std::get<SharedTable>(content).get() : nullptr;
    };
    const Table* before = tableIn(name.recorded);
    const Table* table = tableIn(now);
    const auto* value = std::get_if<code::Shown>(&now);

    if (value != nullptr || name.recorded.index() != 0)
        recorder_.set(name.text, value != nullptr ? valueOf(*value) : Value());
    if (table != nullptr) {
        if (before == nullptr || before->shape != table->shape)
            recorder_.set(name.shapeVariable, trace_.texts.keep(table->shape));
        recordRows(name.text, before, *table);
    } else if (before != nullptr) {
        recorder_.unset(name.shapeVariable);
        recorder_.clearTable(name.text);
    }
    name.recorded = now;
}

void Scopes::recordRows(const char* name, const Table* before, const Table& table) {
    const std::size_t rowsBefore = before != nullptr ? before->rows.size() : 0;
    for (std::size_t i = 0; i < table.rows.size(); ++i) {
        if (i < rowsBefore && before->firstRow == table.firstRow && before->rows[i] == table.rows[i]) continue;
        Row row{table.firstRow + i};
        for (const code::Shown& cell : *table.rows[i]) row.push_back(valueOf(cell));
        recorder_.replaceRow(name, i, row);
    }
    for (std::size_t i = table.rows.size(); i < rowsBefore; ++i) recorder_.popRow(name);
}

Value Scopes::valueOf(const code::Shown& shown) {
    if (const auto* whole = std::get_if<std::int64_t>(&shown)) return *whole;
    if (const auto* real = std::get_if<double>(&shown)) return *real;
    if (const auto* text = std::get_if<std::string>(&shown)) return trace_.texts.keep(*text);
    return SourceTrace::unset();
}

}  // namespace pixelstep
