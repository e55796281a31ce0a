// <utility> and the containers. The variables panel knows them by the fields `items_`, `ends_`, `inner_` and `size_`.

template <class T>
struct initializer_list {
    T* items_;
    size_t size_;
    size_t size() { return size_; }
    T* begin() { return items_; }
    T* end() { return items_ + size_; }
};

template <class T>
struct less {
    bool operator()(const T& a, const T& b) { return a < b; }
};
template <class T>
struct greater {
    bool operator()(const T& a, const T& b) { return a > b; }
};

template <class A, class B>
struct pair {
    A first;
    B second;
    pair() : first(), second() {}
    pair(const A& a, const B& b) : first(a), second(b) {}
    template <class C, class D>
    pair(const pair<C, D>& other) : first(other.first), second(other.second) {}
    bool operator==(const pair& other) { return first == other.first && second == other.second; }
    bool operator!=(const pair& other) { return !(*this == other); }
    bool operator<(const pair& other) { return first < other.first || (!(other.first < first) && second < other.second); }
    bool operator>(const pair& other) { return other < *this; }
    bool operator<=(const pair& other) { return !(other < *this); }
    bool operator>=(const pair& other) { return !(*this < other); }
};
template <class A, class B>
pair<A, B> make_pair(A a, B b) { return pair<A, B>(a, b); }

// There are no parameter packs, so `emplace` is written out for up to six arguments.
#define __EMPLACE(name, add)                                                                                      \
    void name() { add(T()); }                                                                                     \
    template <class A> void name(A a) { add(T(a)); }                                                              \
    template <class A, class B> void name(A a, B b) { add(T(a, b)); }                                             \
    template <class A, class B, class C> void name(A a, B b, C c) { add(T(a, b, c)); }                            \
    template <class A, class B, class C, class D> void name(A a, B b, C c, D d) { add(T(a, b, c, d)); }           \
    template <class A, class B, class C, class D, class E> void name(A a, B b, C c, D d, E e) { add(T(a, b, c, d, e)); } \
    template <class A, class B, class C, class D, class E, class F> void name(A a, B b, C c, D d, E e, F f) { add(T(a, b, c, d, e, f)); }

#define __RANGE(Self)                                                                                          \
    typedef iterator const_iterator;                                                                           \
    typedef __Reversed<iterator, T> reverse_iterator;                                                          \
    typedef T value_type;                                                                                      \
    typedef size_t size_type;                                                                                  \
    bool empty() { return size() == 0; }                                                                       \
    iterator cbegin() { return begin(); }                                                                      \
    iterator cend() { return end(); }                                                                          \
    reverse_iterator rbegin() { return {end()}; }                                                              \
    reverse_iterator rend() { return {begin()}; }                                                              \
    bool operator==(const Self& other) { return size() == other.size() && equal(begin(), end(), other.begin()); } \
    bool operator!=(const Self& other) { return !(*this == other); }                                           \
    bool operator<(const Self& other) { return lexicographical_compare(begin(), end(), other.begin(), other.end()); }

template <class I, class T>
struct __Reversed {
    I after_;
    T& operator*() { return *prev(after_); }
    T* operator->() { return &**this; }
    __Reversed& operator++() { return --after_, *this; }
    __Reversed& operator--() { return ++after_, *this; }
    __Reversed operator++(int) { return {after_--}; }
    __Reversed operator+(long count) { return {after_ - count}; }
    __Reversed operator-(long count) { return {after_ + count}; }
    long operator-(__Reversed other) { return other.after_ - after_; }
    T& operator[](long index) { return after_[-1 - index]; }
    bool operator==(__Reversed other) { return after_ == other.after_; }
    bool operator!=(__Reversed other) { return after_ != other.after_; }
    bool operator<(__Reversed other) { return other.after_ < after_; }
};

template <class T, size_t N>
struct array {
    typedef T* iterator;
    T inner_[N];
    size_t size() { return N; }
    T* begin() { return inner_; }
    T* end() { return inner_ + N; }
    T* data() { return inner_; }
    T& operator[](size_t index) { return inner_[index]; }
    T& at(size_t index) { return inner_[index]; }
    T& front() { return inner_[0]; }
    T& back() { return inner_[N - 1]; }
    void fill(const T& value) { std::fill(begin(), end(), value); }
    __RANGE(array)
};

template <class T>
struct vector {
    typedef T* iterator;
    T *items_ = NULL, *block_ = NULL;  // They differ once a deque has lost its front.
    size_t size_ = 0, capacity_ = 0;

    vector() {}
    explicit vector(size_t count) { resize(count); }
    vector(size_t count, const T& value) { resize(count, value); }
    vector(initializer_list<T> values) { append_(values.begin(), values.end()); }
    template <class U>
    vector(U* first, U* last) { append_(first, last); }
    template <class U>
    vector(__Link<U> first, __Link<U> last) { append_(first, last); }
    vector(const vector& other) { reserve(other.size_), append_(other.begin(), other.end()); }
    ~vector() { clear(), free(block_); }
    vector& operator=(const vector& other) {
        vector copy(other);
        return swap(copy), *this;
    }
    void swap(vector& other) { __swap_bytes(this, &other, sizeof(vector)); }

    size_t size() { return size_; }
    size_t capacity() { return capacity_; }
    T* begin() { return items_; }
    T* end() { return items_ + size_; }
    T* data() { return items_; }
    T& operator[](size_t index) {
        if (index >= size_) __out_of_bounds(index, size_);
        return items_[index];
    }
    T& at(size_t index) { return (*this)[index]; }
    T& front() { return check_(), *items_; }
    T& back() {
        const size_t count = size_;
        if (count == 0) __empty();
        return items_[count - 1];
    }
    void check_() {
        if (size_ == 0) __empty();
    }

    // Elements are moved as bytes, which no constructor of a course's could tell from a copy but by printing.
    void reserve(size_t count) {
        if (count <= capacity_) return;
        items_ = (T*)memcpy(malloc(count > INT_MAX ? -1 : count * sizeof(T)), items_, size_ * sizeof(T));
        free(block_);
        block_ = items_, capacity_ = count;
    }
    void push_back(const T& value) {
        if (size_ < capacity_) {
            new (items_ + size_++) T(value);
            return;
        }
        T kept(value);
        reserve(size_ == 0 ? 1 : 2 * size_);
        new (items_ + size_++) T(kept);
    }
    void pop_back() { back().~T(), --size_; }
    void clear() {
        if (!__needs_destruction(items_)) size_ = 0;
        while (size_ > 0) pop_back();
    }
    void resize(size_t count) {
        for (reserve(count); size_ < count;) new (items_ + size_++) T();
        while (size_ > count) pop_back();
    }
    void resize(size_t count, T value) {
        for (reserve(count); size_ < count;) new (items_ + size_++) T(value);
        while (size_ > count) pop_back();
    }
    template <class I>
    void append_(I first, I last) {
        for (; first != last; ++first) push_back(*first);
    }
    void assign(size_t count, T value) { clear(), resize(count, value); }
    template <class U>
    void assign(U* first, U* last) { *this = vector(first, last); }
    template <class I>
    T* insert(T* place, I first, I last) {
        vector added(first, last);
        const size_t index = place - items_, count = added.size_;
        if (index > size_) __out_of_bounds(index, size_);
        if (size_ + count > capacity_) reserve(size_ + (count > size_ ? count : size_));
        memmove(items_ + index + count, items_ + index, (size_ - index) * sizeof(T));
        memcpy(items_ + index, added.items_, count * sizeof(T));
        return size_ += count, added.size_ = 0, items_ + index;
    }
    T* insert(T* place, T value) { return insert(place, &value, &value + 1); }
    T* erase(T* first, T* last) {
        if (first < items_ || last > end() || first > last) __out_of_bounds(first - items_, size_);
        for (T* at = first; at != last; ++at) at->~T();
        memmove(first, last, (end() - last) * sizeof(T));
        return size_ -= last - first, first;
    }
    T* erase(T* place) { return erase(place, place + 1); }
    void shrink_to_fit() {}
    __EMPLACE(emplace_back, push_back)
    __RANGE(vector)
};

template <class T>
struct deque : vector<T> {
    deque() {}
    deque(initializer_list<T> values) : vector<T>(values) {}
    explicit deque(size_t count, const T& value = T()) : vector<T>(count, value) {}
    void push_front(const T& value) { insert(begin(), value); }
    void pop_front() { check_(), items_++->~T(), --size_, --capacity_; }
};

// A list is a ring through one node that has no value. A set's nodes are in a search tree as well.
template <class T>
struct __Node {
    __Node *next, *previous, *lower, *higher;
    unsigned rank;
    T value;
};

template <class T>
struct __Link {
    __Node<T>* node_;
    T& operator*() { return node_->value; }
    T* operator->() { return &node_->value; }
    __Link& operator++() { return node_ = node_->next, *this; }
    __Link& operator--() { return node_ = node_->previous, *this; }
    __Link operator++(int) { return {(node_ = node_->next)->previous}; }
    __Link operator--(int) { return {(node_ = node_->previous)->next}; }
    bool operator==(__Link other) { return node_ == other.node_; }
    bool operator!=(__Link other) { return node_ != other.node_; }
};

template <class T>
struct list {
    typedef __Link<T> iterator;
    __Node<T>* ends_;
    size_t size_ = 0;

    list() : ends_((__Node<T>*)malloc(sizeof(__Node<T>))) { ends_->next = ends_->previous = ends_; }
    explicit list(size_t count, const T& value = T()) : list() {
        while (size_ < count) push_back(value);
    }
    list(initializer_list<T> values) : list() { insert(end(), values.begin(), values.end()); }
    template <class U>
    list(U* first, U* last) : list() { insert(end(), first, last); }
    list(const list& other) : list() { insert(end(), other.begin(), other.end()); }
    ~list() { clear(), free(ends_); }
    list& operator=(const list& other) {
        list copy(other);
        return swap(copy), *this;
    }
    void swap(list& other) { __swap_bytes(this, &other, sizeof(list)); }

    size_t size() { return size_; }
    iterator begin() { return {ends_->next}; }
    iterator end() { return {ends_}; }
    T& front() { return checked_(ends_->next)->value; }
    T& back() { return checked_(ends_->previous)->value; }
    __Node<T>* checked_(__Node<T>* node) {
        if (node == ends_) __empty();
        return node;
    }

    __Node<T>* link_(__Node<T>* node, __Node<T>* before) {
        __Node<T>* after = before->previous;
        node->next = before, node->previous = after, before->previous = node, after->next = node;
        return ++size_, node;
    }
    __Node<T>* unlink_(__Node<T>* node) {
        __Node<T>*before = node->next, *after = node->previous;
        before->previous = after, after->next = before;
        return --size_, node;
    }
    __Node<T>* add_(__Node<T>* before, const T& value) {
        __Node<T>* node = (__Node<T>*)malloc(sizeof(__Node<T>));
        new (&node->value) T(value);
        return link_(node, before);
    }
    void drop_(__Node<T>* node) { unlink_(checked_(node))->value.~T(), free(node); }

    void push_back(const T& value) { add_(ends_, value); }
    void push_front(const T& value) { add_(ends_->next, value); }
    void pop_back() { drop_(ends_->previous); }
    void pop_front() { drop_(ends_->next); }
    void clear() {
        while (size_ > 0) drop_(ends_->next);
    }
    iterator insert(iterator place, const T& value) { return {add_(place.node_, value)}; }
    template <class I>
    void insert(iterator place, I first, I last) {
        for (; first != last; ++first) add_(place.node_, *first);
    }
    iterator erase(iterator place) { return drop_(place++.node_), place; }
    iterator erase(iterator first, iterator last) {
        while (first != last) first = erase(first);
        return last;
    }
    template <class P>
    void remove_if(P holds) {
        for (iterator at = begin(); at != end();) at = holds(*at) ? erase(at) : next(at);
    }
    void remove(T value) { remove_if([&](const T& other) { return other == value; }); }
    void splice(iterator place, list& other) {
        while (other.size_ > 0) link_(other.unlink_(other.ends_->next), place.node_);
    }
    template <class C>
    void sort(C comesFirst) {
        vector<__Node<T>*> nodes;
        while (size_ > 0) nodes.push_back(unlink_(ends_->next));
        stable_sort(nodes.begin(), nodes.end(), [&](__Node<T>* a, __Node<T>* b) { return comesFirst(a->value, b->value); });
        for (__Node<T>* node : nodes) link_(node, ends_);
    }
    void sort() { sort(less<T>()); }
    template <class C>
    void merge(list& other, C comesFirst) { splice(end(), other), sort(comesFirst); }
    void merge(list& other) { merge(other, less<T>()); }
    void reverse() { std::reverse(begin(), end()); }
    void unique() { erase(std::unique(begin(), end()), end()); }
    __EMPLACE(emplace_back, push_back)
    __RANGE(list)
};

// Its block grows where it is, so a reference to an element outlives a push, as it does in the standard's.
template <class T>
struct __Pile : vector<T> {
    void push(const T& value) {
        if (size_ == capacity_) widen_();
        new (items_ + size_++) T(value);
    }
    void widen_() {
        if (!block_) return reserve(16);
        __grow(block_, (items_ - block_ + (capacity_ += size_ + 16)) * sizeof(T));
    }
    __EMPLACE(emplace, push)
};

template <class T, class S = void>
struct stack : __Pile<T> {
    T& top() { return back(); }
    void pop() { pop_back(); }
};

template <class T, class S = void>
struct queue : __Pile<T> {
    void pop() { check_(), items_++->~T(), --size_, --capacity_; }
};

template <class T, class S = void, class C = less<T>>
struct priority_queue {
    vector<T> inner_;
    C comesFirst_;
    priority_queue(C comesFirst = C()) : comesFirst_(comesFirst) {}
    size_t size() { return inner_.size_; }
    bool empty() { return inner_.size_ == 0; }
    T& top() { return inner_.front(); }
    void push(const T& value) { inner_.push_back(value), __sift_up(inner_.begin(), size() - 1, 0, T(value), comesFirst_); }
    void pop() { inner_.check_(), __pop_heap(inner_.begin(), size(), comesFirst_), inner_.pop_back(); }
    __EMPLACE(emplace, push)
};

template <class K>
struct __WholeValue {
    static K& of(K& value) { return value; }
};
template <class K, class V>
struct __FirstOfPair {
    static K& of(pair<K, V>& value) { return value.first; }
};

// A treap: a search tree by key, and a heap by a random rank, which keeps it shallow.
template <class K, class T, class G, class C>
struct __Sorted {
    typedef __Link<T> iterator;
    typedef __Node<T>* Tree;
    list<T> inner_;
    Tree root_ = NULL;
    unsigned seed_ = 1;
    C comesFirst_;

    __Sorted() {}
    __Sorted(const __Sorted& other) : comesFirst_(other.comesFirst_) { insert(other.begin(), other.end()); }
    void operator=(const __Sorted& other) {
        if (this != &other) clear(), insert(other.begin(), other.end());
    }

    size_t size() { return inner_.size_; }
    iterator begin() { return inner_.begin(); }
    iterator end() { return inner_.end(); }
    void clear() { inner_.clear(), root_ = NULL; }
    iterator lower_bound(const K& key) {
        Tree bound = inner_.ends_;
        for (Tree node = root_; node;) node = comesFirst_(G::of(node->value), key) ? node->higher : (bound = node)->lower;
        return {bound};
    }
    bool holds_(iterator at, const K& key) { return at.node_ != inner_.ends_ && !comesFirst_(key, G::of(at.node_->value)); }
    iterator upper_bound(const K& key) { return holds_(lower_bound(key), key) ? ++lower_bound(key) : lower_bound(key); }
    iterator find(const K& key) { return contains(key) ? lower_bound(key) : end(); }
    bool contains(const K& key) { return holds_(lower_bound(key), key); }
    size_t count(const K& key) { return contains(key); }

    Tree& branch_(Tree tree, Tree node) { return comesFirst_(G::of(node->value), G::of(tree->value)) ? tree->lower : tree->higher; }
    pair<iterator, bool> insert(const T& value) {
        const iterator at = lower_bound(G::of(value));
        if (holds_(at, G::of(value))) return {at, false};
        const Tree node = inner_.add_(at.node_, value);
        node->rank = seed_ = seed_ * 1664525 + 1013904223;
        Tree* place = &root_;
        while (*place && (*place)->rank > node->rank) place = &branch_(*place, node);
        // What hung there is split between the new node's two sides.
        Tree *lower = &node->lower, *higher = &node->higher;
        for (Tree rest = *place; rest;) {
            Tree& onward = branch_(rest, node);
            Tree*& side = &onward == &rest->higher ? lower : higher;
            *side = rest, side = &onward, rest = onward;
        }
        *lower = *higher = NULL, *place = node;
        return {iterator{node}, true};
    }
    template <class I>
    void insert(I first, I last) {
        for (; first != last; ++first) insert(*first);
    }
    iterator erase(iterator at) {
        const Tree node = inner_.checked_(at.node_);
        Tree* place = &root_;
        while (*place != node) place = &branch_(*place, node);
        Tree lower = node->lower, higher = node->higher;
        while (lower && higher) {
            if (lower->rank > higher->rank) {
                *place = lower, place = &lower->higher, lower = *place;
            } else {
                *place = higher, place = &higher->lower, higher = *place;
            }
        }
        return *place = lower ? lower : higher, inner_.erase(at);
    }
    size_t erase(const K& key) { return contains(key) ? (erase(lower_bound(key)), 1) : 0; }
    __EMPLACE(emplace, insert)
    __RANGE(__Sorted)
};

template <class K, class C = less<K>>
struct set : __Sorted<K, K, __WholeValue<K>, C> {
    set() {}
    set(initializer_list<K> values) { insert(values.begin(), values.end()); }
    template <class I>
    set(I first, I last) { insert(first, last); }
};

template <class K, class V, class C = less<K>>
struct map : __Sorted<K, pair<K, V>, __FirstOfPair<K, V>, C> {
    map() {}
    map(initializer_list<pair<K, V>> values) { insert(values.begin(), values.end()); }
    V& operator[](const K& key) {
        const iterator found = lower_bound(key);
        return holds_(found, key) ? found->second : insert(pair<K, V>(key, V())).first->second;
    }
    V& at(const K& key) { return inner_.checked_(find(key).node_)->value.second; }
};

// Their order is that of a hash table that we do not have, so they cannot be walked.
template <class K, class H = void>
struct unordered_set : set<K> {
    iterator begin() { return __refuse("unordered_set::begin"), end(); }
};
template <class K, class V, class H = void>
struct unordered_map : map<K, V> {
    iterator begin() { return __refuse("unordered_map::begin"), end(); }
};
