// Making, copying and destroying objects.

#include <algorithm>
#include <utility>

#include "code/cpp/compile/compiler.hpp"

namespace pixelstep::code::cpp {
namespace {

bool isText(const Type* type) {
    return type->isArray() && type->element->isWhole() && type->element->size() == 1;
}

const Record* recordIn(const Type* type) {
    return type->innermost()->record;
}

}  // namespace

Operand Compiler::temporary(const Type* type) {
    unit_.complete(type);
    if (!type->isLaidOut()) mismatch({type}, type);
    Operand object = inMemory(type, out_.permanent());
    object.isTemporary = true;
    const bool isOwned = recordIn(type) != nullptr && recordIn(type)->needsDestruction;
    object.madeAt = isOwned ? out_.emit(Op::Own, object.slot, sizeOf(type).slot)
                            : out_.emit(Op::Local, object.slot, 0, 0, static_cast<int>(type->size()));
    return object;
}

// Has the object destroyed at the end of the present region.
void Compiler::adopt(Operand& object) {
    const Record* record = recordIn(object.type);
    if (record == nullptr || !record->needsDestruction) return;
    Function& destructor = unit_.special(
        record->type, object.type->isArray() ? Function::Role::DestroyElements : Function::Role::Destructor);
    object.adoptedAt = out_.emit(Op::Adopt, object.slot, 0, 0, addCall({&destructor}));
}

// For `T x;`, `T x = value;`, `T x{…};` and `T x(…);`.
void Compiler::initializeFrom(const Operand& target, const Node* initializer) {
    if (initializer == nullptr) return constructDefault(target);
    // The place is worked out first, so that a temporary can be made in it.
    const Operand place = target.place == Operand::Place::Memory && target.type->isClass()
                              ? inMemory(target.type, address(target))
                              : target;
    if (initializer->is("argument_list")) return construct(place, arguments(*initializer));
    initialize(place, expression(*initializer));
}

void Compiler::initialize(const Operand& target, const Operand& source) {
    const Unit::Deeper deeper(unit_);
    const Type* type = target.type;
    if (type->isReference()) {
        const int bound = bind(source.isList() && source.items.size() == 1 ? source.items[0] : source, type);
        out_.emit(Op::Store, bound, target.slot, 0, target.offset);
    } else if (!type->isClass() && !type->isArray()) {
        store(target, convert(source, type));
    } else if (source.isList()) {
        initializeFromList(target, source);
    } else if (type->isArray()) {
        if (!isText(type) || !isText(source.type) || source.type->count > type->count + 1) mismatch(source, type);
        out_.emit(Op::Zero, address(target), sizeOf(type).slot);
        out_.emit(Op::Copy, address(target), address(source),
                  out_.constant(Slot::whole(std::min(type->count, source.type->count))));
    } else if (source.type->isClass() && derivation(unit_.membersOf(source.type).type, type) >= 0) {
        copyConstruct(target, source);
    } else if (Function* constructor = overloads_.convertingConstructor(source, type).function) {
        invoke(*constructor, &target, {&source, 1});
    } else if (Function* conversion = overloads_.conversionOperator(source, type).function) {
        copyConstruct(target, invoke(*conversion, &source, {}));
    } else {
        mismatch(source, type);
    }
}

void Compiler::copyConstruct(const Operand& target, const Operand& source) {
    const Type* type = unit_.complete(target.type);
    // A new temporary is made in its place instead, if nothing has found or cleared that place since it was begun.
    const auto touchesPlace = [&](const Instruction& instruction) {
        return instruction.a == target.slot && instruction.op != Op::Mark && instruction.op != Op::Unwind &&
               instruction.op != Op::Step && instruction.op != Op::Jump && instruction.op != Op::Nothing;
    };
    std::vector<Instruction>& code = out_.code.instructions;
    if (source.type == type && source.madeAt >= 0 &&
        std::none_of(code.begin() + source.madeAt, code.end(), touchesPlace)) {
        code[source.madeAt] = {Op::AddUnsigned, Scalar::I64, source.slot, target.slot,
                               out_.constant(Slot::whole(target.offset))};
        if (source.adoptedAt >= 0) code[source.adoptedAt].op = Op::Nothing;
        return;
    }
    if (source.isTemporary) {
        Function* move = overloads_.choose(unit_.constructors(type), {&source, 1}, {}, false).function;
        if (move != nullptr && move->body() != nullptr && move->parameters[0].type->binds == Type::Binds::Rvalue) {
            invoke(*move, &target, {&source, 1});
            return;
        }
    }
    if (type->record->needsCopying) {
        invoke(unit_.special(type, Function::Role::Copy), &target, {&source, 1});
    } else {
        out_.emit(Op::Copy, address(target), address(source), sizeOf(type).slot);
    }
}

void Compiler::initializeFromList(const Operand& target, const Operand& list) {
    const Type* type = unit_.complete(target.type);
    const Operands& items = list.items;
    if (isInitializerList(type)) {
        const Operand array = convert(list, types_.arrayOf(type->record->arguments[0], std::ssize(items)));
        store(field(target, type->record->fields[0].type, 0), {types_.size_, Operand::Place::Value, array.slot});
        return store(field(target, types_.size_, type->record->fields[1].offset), known(types_.size_, {items.size()}));
    }
    if (items.size() == 1 &&
        (type->isClass() ? derivation(items[0].type, type) >= 0 : isText(type) && isText(items[0].type)))
        return initialize(target, items[0]);
    if (type->isClass() && !unit_.constructors(type).empty()) {
        Function* whole = overloads_.listConstructor(list, type);
        if (whole == nullptr) return construct(target, items);
        invoke(*whole, &target, {&list, 1});
        return;
    }
    // Items that are new objects are made in their places, so the clearing must not come after them.
    const bool hasObjects =
        std::any_of(items.begin(), items.end(), [](const Operand& item) { return item.adoptedAt >= 0; });
    const bool isFull = hasObjects && type->isArray() && type->count == std::ssize(items);
    if (!isFull) out_.emit(Op::Zero, address(target), sizeOf(type).slot);
    std::size_t next = 0;
    fill(isFull ? target : inMemory(type, address(target)), items, next);
    if (next < items.size()) fail("syntax.too-many", {type->name});
}

// The parts of an array or a plain struct, which is all zero so far.
void Compiler::fill(const Operand& target, const Operands& items, std::size_t& next) {
    const Unit::Deeper deeper(unit_);
    const Type* type = target.type;
    if (type->isArray()) {
        const std::int64_t size = type->element->size();
        std::int64_t index = 0;
        for (; next < items.size() && (index < type->count || (type->bytesSlot >= 0 && size > 0)); ++index)
            fillPart(inMemory(type->element, target.slot, target.offset + index * size), items, next);
        if (index == type->count || recordIn(type) == nullptr || !recordIn(type)->needsConstruction) return;
        const Operand rest = arithmetic("-", sizeOf(type), known(types_.size_, Slot::whole(index * size)));
        return forEachElement(inMemory(type, target.slot, target.offset + index * size), rest, false,
                              [&](const Operand& each) { constructDefault(each); });
    }
    stampClass(target);
    for (const Field& part : type->record->fields) {
        const Operand place = inMemory(part.type, target.slot, target.offset + part.offset);
        const auto named =
            std::find_if(items.begin(), items.end(), [&](const Operand& item) { return item.designator == part.name; });
        if (named != items.end()) {
            initialize(place, *named);
            ++next;
        } else if (next < items.size() && items[next].designator.empty()) {
            fillPart(place, items, next);
        } else {
            Scope* const own = std::exchange(scope_, type->record->scope);
            initializeFrom(place, part.initializer);
            scope_ = own;
        }
        if (type->record->isUnion() && next == items.size()) break;
    }
}

// Inner braces may be left out, as in `int m[2][2] = {1, 0, 0, 1}`.
void Compiler::fillPart(const Operand& part, const Operands& items, std::size_t& next) {
    const Operand& item = items[next];
    const bool takesItems = part.type->isArray() ? !(isText(part.type) && isText(item.type))
                                                 : part.type->isClass() && unit_.constructors(part.type).empty() &&
                                                       overloads_.cost(item, part.type) >= Overloads::Impossible;
    if (takesItems && !item.isList()) return fill(part, items, next);
    initialize(part, item);
    ++next;
}

void Compiler::construct(const Operand& target, const Operands& arguments) {
    const Type* type = unit_.complete(target.type);
    const std::vector<Function*> constructors = type->isClass() ? unit_.constructors(type) : std::vector<Function*>();
    if (arguments.empty() && constructors.empty()) {
        if (type->isScalar()) return store(target, known(type, {}));
        out_.emit(Op::Zero, address(target), sizeOf(type).slot);
        return constructDefault(target);
    }
    if (arguments.size() == 1 && arguments[0].type->isClass()) unit_.membersOf(arguments[0].type);
    if (arguments.size() == 1 && (constructors.empty() || derivation(arguments[0].type, type) >= 0))
        return initialize(target, arguments[0]);
    Function& constructor = select(constructors, arguments, type->name);
    if (arguments.empty() && constructor.body() == nullptr) out_.emit(Op::Zero, address(target), sizeOf(type).slot);
    invoke(constructor, &target, arguments);
}

void Compiler::constructDefault(const Operand& target) {
    const Record* record = recordIn(unit_.complete(target.type));
    if (record == nullptr || !record->needsConstruction) return;
    if (target.type->isArray())
        return forEachElement(target, sizeOf(target.type), false, [&](const Operand& each) { constructDefault(each); });
    const std::vector<Function*> constructors = unit_.constructors(target.type);
    invoke(constructors.empty() ? unit_.special(target.type, Function::Role::Constructor)
                                : select(constructors, {}, target.type->name),
           &target, {});
}

void Compiler::destroy(const Operand& object, bool isDynamic) {
    const Record* record = recordIn(unit_.complete(object.type));
    if (record == nullptr || !record->needsDestruction) return;
    if (object.type->isArray())
        return forEachElement(object, sizeOf(object.type), true, [&](const Operand& each) { destroy(each); });
    invoke(unit_.special(object.type, Function::Role::Destructor), &object, {}, isDynamic);
}

void Compiler::forEachElement(const Operand& array, const Operand& bytes, bool backwards,
                              const std::function<void(const Operand&)>& action) {
    const Type* element = array.type->innermost();
    const Operand first{types_.size_, Operand::Place::Value, address(array)};
    const Operand last = compute(Op::AddUnsigned, types_.size_, Scalar::I64, first, bytes);
    const Operand at = copied(backwards ? last : first);
    const auto move = [&] {
        out_.emit(backwards ? Op::SubtractUnsigned : Op::AddUnsigned, at.slot, at.slot, sizeOf(element).slot);
    };
    const int top = out_.newLabel();
    const int end = out_.newLabel();
    out_.place(top);
    out_.jumpIf(false, arithmetic(backwards ? ">" : "<", at, backwards ? first : last).slot, end);
    if (backwards) move();
    action(inMemory(element, at.slot));
    if (!backwards) move();
    out_.jump(top);
    out_.place(end);
}

}  // namespace pixelstep::code::cpp
