#pragma once

#include "code/cpp/compile/emitter.hpp"
#include "code/cpp/compile/overloads.hpp"
#include "code/cpp/compile/phrasing.hpp"

namespace pixelstep::code::cpp {

/// Whether working out the expression may change a variable.
bool hasEffects(const Node& node);

/// Compiles one function, straight from its syntax tree. A statement that cannot be compiled becomes a trap, so it
/// stops the program only if it is reached.
///
/// A scalar local lives in a slot. If its address turns out to be needed, the function is compiled again with that
/// local in memory.
class Compiler {
public:
    static void compile(Unit& unit, Function& function);

    /// One that only answers questions about expressions in a scope.
    Compiler(Unit& unit, Scope& scope);
    std::int64_t constant(const Node& node);
    const Type* typeOf(const Node& node);
    /// Completes a global's type from its initializer. True if it proves to be a constant, which needs no memory.
    bool settleGlobal(Symbol& symbol, bool isConst);

private:
    using Operands = std::vector<Operand>;
    /// Where `break` or `continue` goes.
    struct Exit {
        int label = -1;
        std::size_t regions = 0;
    };
    /// Enters a block's scope and region, and leaves them on `close`.
    struct Block {
        Scope* scope;
        const Symbol* lastVariable;
    };

    // functions.cpp
    void function();
    void receiveParameters();
    void constructMembers();
    void destroyMembers();
    void copyMembers();
    void destroyElements();
    void startUp();
    void returnStatement(const Node& node);
    void stampClass(const Operand& object);
    Operand self(const Type* owner);

    // statements.cpp
    void statement(const Node& node);
    void dispatch(const Node& node);
    Block openBlock();
    void close(Block block);
    void compound(const Node& node);
    void expressionStatement(const Node& node);
    void perform(const Node& expression);
    const Node& subjectOf(const Node& node);
    int condition(const Node& node);
    void ifStatement(const Node& node);
    void loop(const Node& node);
    void loopBody(const Node& body, int end, int next);
    void rangeFor(const Node& node);
    void switchStatement(const Node& node);
    void caseStatement(const Node& node);
    void jumpStatement(const Node& node);
    void labelledStatement(const Node& node);
    void tryStatement(const Node& node);
    void landing(int label);
    void step(Step::Kind kind, int line, const Operand* outcome = nullptr);
    void noteValue(const Node* node, const Operand& value);
    bool narrates() const { return unit_.isWatched && function_ != nullptr && function_->isWatched; }

    // variables.cpp
    void declaration(const Node& node);
    void variable(const Node& declaration, const Node& declarator, const Node* initializer);
    const Type* variableArray(const Type* element, const Node& length);
    const Type* completedBy(const Type* type, const Node* initializer);
    std::optional<Slot> constantValue(const Type* type, const Node& initializer);
    Symbol& addLocal(const std::string& name, const Type* type, const Node* node);
    Operand makeRoom(Symbol& local);
    void bindLocal(const Node& name, const Type* type, const Operand& value);
    void initializeGlobal(const Symbol& global);
    Operand operandOf(Symbol& symbol);

    // expressions.cpp
    Operand expression(const Node& node);
    Operand name(const Node& node);
    Operand parenthesized(const Node& node);
    Operand comma(const Node& node);
    Operand list(const Node& node);
    Operand member(const Node& node);
    Operand objectOf(const Node& access);
    Operand field(const Operand& object, const Type* type, std::int64_t offset);
    Operand subscript(const Node& node);
    Operand conditional(const Node& node);
    Operand castExpression(const Node& node);
    Operand compoundLiteral(const Node& node);
    Operand sizeOfExpression(const Node& node);
    Operand sizeOf(const Type* type);
    Operand newExpression(const Node& node);
    Operand deleteExpression(const Node& node);
    Operand lambda(const Node& node);

    // literals.cpp
    Operand number(const Node& node);
    Operand character(const Node& node);
    Operand text(const Node& node);
    Operand known(const Type* type, Slot value);

    // operators.cpp
    Operand binaryExpression(const Node& node);
    Operand logical(const Node& node, bool isAnd);
    Operand binary(std::string_view sign, const Operand& left, const Operand& right);
    Operand arithmetic(std::string_view sign, Operand left, Operand right);
    Operand pointerArithmetic(std::string_view sign, const Operand& left, const Operand& right);
    Operand advanced(const Operand& pointer, const Operand& count);
    Operand unaryExpression(const Node& node);
    Operand pointerExpression(const Node& node);
    Operand dereference(const Operand& pointer);
    Operand updateExpression(const Node& node);
    Operand update(std::string_view sign, const Operand& target, bool isPostfix);
    Operand assignment(const Node& node);
    void assignObject(const Operand& target, const Operand& source);
    Operand compute(Op op, const Type* type, Scalar scalar, const Operand& left, const Operand& right);

    // conversions.cpp
    Operand load(Operand operand);
    Operand copied(const Operand& value);
    void store(const Operand& target, const Operand& value);
    int address(const Operand& operand);
    Operand convert(const Operand& operand, const Type* type);
    Operand convertScalar(Operand value, const Type* type);
    Operand functionPointer(const Operand& operand, const Type* type);
    Operand cast(const Operand& operand, const Type* type);
    int bind(const Operand& operand, const Type* reference);
    [[noreturn]] void mismatch(const Operand& operand, const Type* type);

    // objects.cpp
    Operand temporary(const Type* type);
    void adopt(Operand& object);
    void initializeFrom(const Operand& target, const Node* initializer);
    void initialize(const Operand& target, const Operand& source);
    void initializeFromList(const Operand& target, const Operand& list);
    void fill(const Operand& target, const Operands& items, std::size_t& next);
    void fillPart(const Operand& part, const Operands& items, std::size_t& next);
    void construct(const Operand& target, const Operands& arguments);
    void constructDefault(const Operand& target);
    void copyConstruct(const Operand& target, const Operand& source);
    void destroy(const Operand& object, bool isDynamic = false);
    void forEachElement(const Operand& array, const Operand& bytes, bool backwards,
                        const std::function<void(const Operand&)>& action);

    // calls.cpp
    Operand callExpression(const Node& node);
    Operand callNamed(const Node& callee, const Node& argumentList);
    Operand callMember(const Node& callee, const Node& argumentList);
    Operand callValue(const Operand& callee, Operands given);
    Operand callMethod(const Operand& object, std::string_view method, const Operands& given = {});
    Operand callLibrary(std::string_view function, const Operands& given);
    std::optional<Operand> callOperator(std::string_view sign, const Operands& operands);
    Operand made(const Type* type, const Operands& given);
    Operands arguments(const Node& list, const std::vector<Function*>& candidates = {});
    Function& select(const std::vector<Function*>& candidates, const Operands& given, const std::string& called,
                     const Node* callee = nullptr);
    Operand invoke(Function& callee, const Operand* object, std::span<const Operand> given, bool isDynamic = true);
    int pass(const Operand& argument, const Type* parameter, bool isForLibrary);
    Operand emitCall(Op op, CallSite site, const Type* returns, int target);
    int addCall(CallSite site);

    Unit& unit_;
    Types& types_;
    Overloads overloads_;
    Scope* scope_;
    Function* function_ = nullptr;
    Emitter out_;
    Phrasing phrasing_;

    std::set<const Node*> addressed_;  ///< The declarations of the scalars that must be in memory.
    const Symbol* lastVariable_ = nullptr;
    Symbol* this_ = nullptr;
    int resultSlot_ = -1;  ///< Holds the address at which an object is returned.
    int endLabel_ = -1;    ///< Where a destructor's `return` goes.
    Exit break_;
    Exit continue_;
    std::map<const Node*, int> cases_;
    std::map<std::string, int> labels_;
};

}  // namespace pixelstep::code::cpp
