// The beginning and end of a function, and the functions that have no source.

#include <utility>

#include "code/cpp/compile/compiler.hpp"

namespace pixelstep::code::cpp {
namespace {

void gatherLabels(const Node& node, std::vector<std::string>& labels) {
    if (node.is("labeled_statement")) labels.push_back(node.first->text);
    if (node.kind.ends_with("_expression") || node.is("expression_statement", "declaration")) return;
    for (const Node& child : node.children) gatherLabels(child, labels);
}

}  // namespace

Compiler::Compiler(Unit& unit, Scope& scope) : unit_(unit), types_(unit.types), overloads_(unit), scope_(&scope) {}

void Compiler::compile(Unit& unit, Function& function) {
    const Type* const stated = function.returns;
    std::set<const Node*> addressed;
    while (true) {
        Compiler compiler(unit, unit.newScope(function.scope));
        compiler.function_ = &function;
        compiler.addressed_ = addressed;
        compiler.function();
        if (compiler.addressed_.size() == addressed.size()) {
            function.code = compiler.out_.finish();
            return;
        }
        addressed = compiler.addressed_;
        function.returns = stated;
    }
}

void Compiler::function() {
    using Role = Function::Role;
    const Function& f = *function_;
    const Node* body = f.body();
    if (body != nullptr && body->is("try_statement")) refuse("try", body->line());
    out_.origin = f.declarator;
    receiveParameters();
    endLabel_ = out_.newLabel();
    std::vector<std::string> labels;
    if (body != nullptr) gatherLabels(*body, labels);
    for (const std::string& label : labels) labels_[label] = out_.newLabel();

    if (f.role == Role::Startup) return startUp();
    if (f.role == Role::Constructor) constructMembers();
    if (f.role == Role::Copy || f.role == Role::Assign) copyMembers();
    if (f.role == Role::DestroyElements) destroyElements();
    if (f.role == Role::Destructor) stampClass(self(f.owner));
    if (body != nullptr) statement(*body);
    if (f.native) {
        // Only a pointer to a native function needs code, which passes the arguments on.
        Operands given;
        for (const Function::Parameter& parameter : f.parameters)
            given.push_back({parameter.type, Operand::Place::Value, static_cast<int>(given.size()) + 1});
        out_.emit(Op::Return, invoke(*function_, nullptr, given).slot);
    }
    out_.place(endLabel_);
    if (f.role == Role::Destructor) destroyMembers();
    if (Unit::hasAuto(f.returns)) {
        if (!out_.code.traps.empty()) throw Problem(out_.code.traps[0]);
        function_->returns = types_.void_;
    }
    out_.emit(Op::Return, out_.constant(f.name == "main" ? Slot{} : unset));
}

// The first slots are: `this` if there is one, the address for a returned object (always there, since `auto` may
// prove to be one), and the parameters. A destructor, which `Unwind` calls, needs only the first.
void Compiler::receiveParameters() {
    const Function& f = *function_;
    if (f.owner != nullptr) {
        this_ = &addLocal("this", types_.pointerTo(unit_.complete(f.owner)), nullptr);
        this_->slot = out_.permanent();
    }
    resultSlot_ = out_.permanent();
    std::vector<int> slots;
    for (std::size_t index = 0; index < f.parameters.size(); ++index) slots.push_back(out_.permanent());
    out_.code.arguments = out_.code.frame.size();

    phrasing_.text(f.name).text("(");
    for (std::size_t index = 0; index < slots.size(); ++index) {
        const Function::Parameter& parameter = f.parameters[index];
        if (parameter.name.empty()) continue;
        Symbol& local = addLocal(parameter.name, parameter.type, parameter.node);
        if (parameter.type->isScalar() && addressed_.contains(parameter.node)) {
            store(makeRoom(local), {parameter.type, Operand::Place::Value, slots[index]});
        } else {
            local.slot = slots[index];
            local.isInMemory = !parameter.type->isScalar();
        }
        if (!narrates()) continue;
        phrasing_.text(index == 0 ? "" : ", ").text(parameter.name);
        if (parameter.type->isArithmetic() || parameter.type->isClass()) {
            const int shown = out_.permanent();
            out_.emit(Op::Move, shown, slots[index]);
            phrasing_.text(" = ").value(shown, parameter.type);
        }
    }
    phrasing_.text(")");
    if (f.isWatched) step(Step::Kind::Call, (f.declarator != nullptr ? f.declarator : f.declaration)->line());
}

Operand Compiler::self(const Type* owner) {
    if (this_ == nullptr) {
        if (function_ == nullptr && owner != nullptr) return inMemory(owner, out_.permanent());
        fail("syntax", {"this"});
    }
    // Within a lambda, the object is one of the captures.
    Operand object = inMemory(this_->type->element, this_->slot);
    while (owner == nullptr ? object.type->record->isClosure : derivation(object.type, owner) < 0) {
        const Field* outer = object.type->record->field("this");
        if (outer == nullptr) fail("syntax", {"this"});
        object = dereference(field(object, outer->type, outer->offset));
    }
    return object;
}

void Compiler::stampClass(const Operand& object) {
    const Record& record = *object.type->record;
    if (record.numberOffset >= 0)
        store(field(object, types_.size_, record.numberOffset), known(types_.size_, {record.number}));
}

void Compiler::constructMembers() {
    const Operand object = self(function_->owner);
    const Record& record = *object.type->record;
    const Node* list =
        function_->declaration == nullptr ? nullptr : function_->declaration->ofKind("field_initializer_list");
    std::map<std::string, const Node*> given;
    const Node* ofBase = nullptr;
    for (const Node& entry : list == nullptr ? std::span<const Node>() : list->children) {
        const std::string name = plainName(entry.child(0));
        const Type* type = record.field(name) != nullptr ? nullptr : unit_.typeNamed(entry.child(0), *scope_);
        if (type == object.type) return initializeFrom(object, &entry.children.back());
        (type != nullptr ? ofBase : given[name]) = &entry.children.back();
    }

    out_.openRegion();
    if (record.base != nullptr) initializeFrom(inMemory(record.base, object.slot), ofBase);
    stampClass(object);
    for (std::size_t index = record.firstOwnField; index < record.fields.size(); ++index) {
        const Field& part = record.fields[index];
        const bool isListed = given.contains(part.name);
        Scope* const own = std::exchange(scope_, isListed ? scope_ : record.scope);
        initializeFrom(inMemory(part.type, object.slot, part.offset), isListed ? given[part.name] : part.initializer);
        scope_ = own;
    }
    out_.closeRegion();
    phrasing_.take();
}

void Compiler::destroyMembers() {
    const Operand object = self(function_->owner);
    const Record& record = *object.type->record;
    for (std::size_t index = record.fields.size(); index-- > record.firstOwnField;) {
        destroy(inMemory(record.fields[index].type, object.slot, record.fields[index].offset));
    }
    if (record.base != nullptr) destroy(inMemory(record.base, object.slot));
}

void Compiler::copyMembers() {
    const Operand object = self(function_->owner);
    const Record& record = *object.type->record;
    const int source = resultSlot_ + 1;
    const bool isAssignment = function_->role == Function::Role::Assign;
    const auto copy = [&](const Operand& to, const Operand& from) {
        isAssignment ? assignObject(to, from) : copyConstruct(to, from);
    };

    out_.openRegion();
    if (record.base != nullptr) copy(inMemory(record.base, object.slot), inMemory(record.base, source));
    if (!isAssignment) stampClass(object);
    for (std::size_t index = record.firstOwnField; index < record.fields.size(); ++index) {
        const Field& part = record.fields[index];
        const Operand to = inMemory(part.type, object.slot, part.offset);
        const Operand from = inMemory(part.type, source, part.offset);
        const Type* element = part.type->innermost();
        if (!element->isClass() || !element->record->needsCopying) {
            out_.emit(Op::Copy, address(to), address(from), sizeOf(part.type).slot);
            continue;
        }
        forEachElement(to, sizeOf(part.type), false, [&](const Operand& each) {
            const Operand distance =
                compute(Op::SubtractUnsigned, types_.size_, Scalar::I64, {types_.size_, Operand::Place::Value, source},
                        {types_.size_, Operand::Place::Value, object.slot});
            copy(each, inMemory(element, compute(Op::AddUnsigned, types_.size_, Scalar::I64,
                                                 {types_.size_, Operand::Place::Value, each.slot}, distance)
                                             .slot));
        });
    }
    out_.closeRegion();
}

void Compiler::destroyElements() {
    const Operand first = self(function_->owner);
    const Operand bytes = callLibrary("__bytes_from", {{this_->type, Operand::Place::Value, first.slot}});
    forEachElement(first, bytes, true, [&](const Operand& each) { destroy(each); });
}

// Makes the globals, calls `__entry`, and destroys them. `Machine::exit` counts on the last two instructions.
void Compiler::startUp() {
    out_.openRegion();
    for (std::size_t index = 0; index < unit_.globals.size(); ++index) {
        Symbol& global = *unit_.globals[index];
        const Emitter::Checkpoint before = out_.checkpoint();
        Scope* const own = scope_;
        try {
            unit_.findMember(*global.scope, global.name, Unit::Want::Value);
            if (global.kind != Symbol::Kind::Global) continue;
            // A function has taken its name since.
            if (global.type == nullptr) fail("syntax", {global.name}, global.node->line());
            initializeGlobal(global);
            Operand object = inMemory(global.type, out_.constant(global.value));
            adopt(object);
        } catch (const Problem& problem) {
            // `CMyApp theApp;` does no harm until it is used.
            if (problem.blame == Problem::Blame::Program || problem.key != "unsupported.name")
                throw Problem{problem.key, problem.arguments, problem.line == 0 ? global.node->line() : problem.line,
                              problem.blame};
            global.problem = problem;
            out_.rollBack(before);
            scope_ = own;
        }
        out_.releaseTemporaries(0);
    }
    out_.origin = nullptr;
    const int status = out_.permanent();
    out_.emit(Op::Move, status, load(invoke(*unit_.overloads(unit_.global(), "__entry").at(0), nullptr, {})).slot);
    out_.closeRegion();
    out_.emit(Op::Return, status);
}

void Compiler::returnStatement(const Node& node) {
    const Type*& returns = function_->returns;
    Operand result{types_.void_, Operand::Place::Value, out_.constant(function_->name == "main" ? Slot{} : unset)};
    out_.openRegion();
    phrasing_.text("return");
    if (!node.children.empty()) {
        const Operand value = expression(node.child(0));
        returns = unit_.deduceAuto(returns, overloads_.deducedType(value));
        if (returns->isReference()) {
            result.slot = bind(value, returns);
        } else if (returns->isClass()) {
            initialize(inMemory(unit_.complete(returns), resultSlot_), value);
        } else if (!returns->isVoid()) {
            result = convert(value, returns);
        }
        if (narrates()) phrasing_.text(" ").expression(node.child(0));
    }
    step(Step::Kind::Return, node.line(), &result);
    out_.closeRegion();
    out_.unwindTo(0);
    if (function_->role == Function::Role::Destructor) return out_.jump(endLabel_);
    out_.emit(Op::Return, result.slot);
}

}  // namespace pixelstep::code::cpp
