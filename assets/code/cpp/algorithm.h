// <algorithm>, <numeric> and <iterator>.

template <class T> T& move(T& value) { return value; }
template <class T> void swap(T& a, T& b) {
    T kept(a);
    a = b, b = kept;
}
template <class T> void swap(vector<T>& a, vector<T>& b) { a.swap(b); }
void __swap_bytes(void* a, void* b, size_t size) {
    char kept[64];
    memcpy(kept, a, size), memcpy(a, b, size), memcpy(b, kept, size);
}
bool __needs_destruction(...);

// Mixed types are for the macros of Turbo C and Windows.
template <class A, class B> auto min(A a, B b) { return b < a ? b : a; }
template <class A, class B> auto max(A a, B b) { return a < b ? b : a; }
template <class T> T min(initializer_list<T> values) { return *min_element(values.begin(), values.end()); }
template <class T> T max(initializer_list<T> values) { return *max_element(values.begin(), values.end()); }
template <class T> T clamp(T value, T low, T high) { return value < low ? low : high < value ? high : value; }
template <class T> T __gcd(T a, T b) { return b == 0 ? a : __gcd(b, a % b); }
template <class A, class B> auto gcd(A a, B b) { return abs(__gcd(a + 0 * b, b + 0 * a)); }

template <class C> auto begin(C& container) { return container.begin(); }
template <class C> auto end(C& container) { return container.end(); }
template <class I> void advance(I& at, long count) {
    for (; count > 0; --count) ++at;
    for (; count < 0; ++count) --at;
}
template <class I> I next(I at, long count = 1) { return advance(at, count), at; }
template <class I> I prev(I at, long count = 1) { return advance(at, -count), at; }
template <class I> long distance(I first, I last) { return count_if(first, last, [](auto& any) { return true; }); }

struct __Less {
    template <class A, class B> bool operator()(const A& a, const B& b) { return a < b; }
};

template <class I, class P> I find_if(I first, I last, P holds) {
    while (first != last && !holds(*first)) ++first;
    return first;
}
template <class I, class P> long count_if(I first, I last, P holds) {
    long count = 0;
    for (; first != last; ++first) count += holds(*first) ? 1 : 0;
    return count;
}
template <class I, class P> I remove_if(I first, I last, P holds) {
    I kept = first;
    for (; first != last; ++first) {
        if (!holds(*first)) *kept = *first, ++kept;
    }
    return kept;
}
template <class I, class T> I find(I first, I last, T value) { return find_if(first, last, [&](auto& other) { return other == value; }); }
template <class I, class T> long count(I first, I last, T value) { return count_if(first, last, [&](auto& other) { return other == value; }); }
template <class I, class T> I remove(I first, I last, T value) { return remove_if(first, last, [&](auto& other) { return other == value; }); }
template <class I, class P> bool any_of(I first, I last, P holds) { return find_if(first, last, holds) != last; }
template <class I, class P> bool none_of(I first, I last, P holds) { return !any_of(first, last, holds); }
template <class I, class P> bool all_of(I first, I last, P holds) { return none_of(first, last, [&](auto& value) { return !holds(value); }); }
template <class I, class F> void for_each(I first, I last, F action) {
    for (; first != last; ++first) action(*first);
}
template <class I, class T> void fill(I first, I last, T value) {
    for (; first != last; ++first) *first = value;
}
template <class I, class T> void iota(I first, I last, T value) {
    for (; first != last; ++first) *first = value++;
}
template <class I, class T> T accumulate(I first, I last, T sum) {
    for (; first != last; ++first) sum = sum + *first;
    return sum;
}
template <class I, class O> O copy(I first, I last, O to) {
    for (; first != last; ++first, ++to) *to = *first;
    return to;
}
template <class I, class J> bool equal(I first, I last, J other) {
    while (first != last && *first == *other) ++first, ++other;
    return first == last;
}
template <class I> bool lexicographical_compare(I a, I aEnd, I b, I bEnd) {
    for (; a != aEnd && b != bEnd; ++a, ++b) {
        if (*a < *b || *b < *a) return *a < *b;
    }
    return b != bEnd;
}
template <class I> void reverse(I first, I last) {
    for (; first != last && first != --last; ++first) swap(*first, *last);
}
template <class I> I unique(I first, I last) {
    if (first == last) return last;
    I kept = first;
    while (++first != last) {
        if (!(*kept == *first)) *++kept = *first;
    }
    return ++kept;
}
template <class I, class C> I min_element(I first, I last, C comesFirst) {
    I least = first;
    for (; first != last; ++first) least = comesFirst(*first, *least) ? first : least;
    return least;
}
template <class I, class C> I max_element(I first, I last, C comesFirst) { return min_element(first, last, [&](auto& a, auto& b) { return comesFirst(b, a); }); }
template <class I> I min_element(I first, I last) { return min_element(first, last, __Less()); }
template <class I> I max_element(I first, I last) { return max_element(first, last, __Less()); }
template <class I, class P> I partition_point(I first, I last, P holds) {
    while (first != last) {
        const I middle = first + (last - first) / 2;
        holds(*middle) ? first = middle + 1 : last = middle;
    }
    return first;
}
template <class I, class T> I lower_bound(I first, I last, T value) { return partition_point(first, last, [&](auto& other) { return other < value; }); }
template <class I, class T> I upper_bound(I first, I last, T value) { return partition_point(first, last, [&](auto& other) { return !(value < other); }); }
template <class I, class T> bool binary_search(I first, I last, T value) { return lower_bound(first, last, value) != upper_bound(first, last, value); }

// Heaps and `sort` follow the same methods as g++'s, so that equal elements end in the same order.

template <class I, class T, class C> void __sift_up(I heap, long hole, long top, T value, C& comesFirst) {
    for (; hole > top && comesFirst(heap[(hole - 1) / 2], value); hole = (hole - 1) / 2) heap[hole] = heap[(hole - 1) / 2];
    heap[hole] = value;
}
// The hole sinks to a leaf by the greater children, and the value rises from there.
template <class I, class T, class C> void __sift(I heap, long top, long size, T value, C& comesFirst) {
    long hole = top;
    for (long child; (child = 2 * hole + 1) < size; hole = child) {
        if (child + 1 < size && !comesFirst(heap[child + 1], heap[child])) ++child;
        heap[hole] = heap[child];
    }
    __sift_up(heap, hole, top, value, comesFirst);
}
template <class I, class C> void __pop_heap(I heap, long size, C& comesFirst) {
    auto last = heap[size - 1];
    heap[size - 1] = heap[0];
    if (size > 1) __sift(heap, 0, size - 1, last, comesFirst);
}
template <class I, class C> void __insertion_sort(I first, long size, C& comesFirst) {
    for (long next = 1; next < size; ++next) {
        auto value = first[next];
        long hole = next;
        for (; hole > 0 && comesFirst(value, first[hole - 1]); --hole) first[hole] = first[hole - 1];
        first[hole] = value;
    }
}
// Quicksort about the median of three, down to runs of 16, and heapsort if that goes badly.
template <class I, class C> void __sort_roughly(I first, long size, int depth, C& comesFirst) {
    for (; size > 16 && depth > 0; --depth) {
        const long a = 1, b = size / 2, c = size - 1;
        const auto before = [&](long i, long j) -> bool { return comesFirst(first[i], first[j]); };
        swap(first[0], first[before(a, b) ? (before(b, c) ? b : before(a, c) ? c : a) : before(a, c) ? a : before(b, c) ? c : b]);
        long low = 1;
        for (long high = size;; swap(first[low++], first[high])) {
            while (before(low, 0)) ++low;
            while (before(0, --high)) {}
            if (low >= high) break;
        }
        __sort_roughly(first + low, size - low, depth - 1, comesFirst);
        size = low;
    }
    if (size <= 16) return;
    for (long top = size / 2; top-- > 0;) __sift(first, top, size, first[top], comesFirst);
    for (; size > 1; --size) __pop_heap(first, size, comesFirst);
}
template <class I, class C> void sort(I first, I last, C comesFirst) {
    if (last - first > 16) __sort_roughly(first, last - first, 2 * (int)log2((double)(last - first)), comesFirst);
    __insertion_sort(first, last - first, comesFirst);
}
template <class I> void sort(I first, I last) { sort(first, last, __Less()); }

template <class T, class C> void stable_sort(T* first, T* last, C comesFirst) {
    if (last - first <= 16) return __insertion_sort(first, last - first, comesFirst);
    T* middle = first + (last - first) / 2;
    stable_sort(first, middle, comesFirst);
    stable_sort(middle, last, comesFirst);
    for (T& value : vector<T>(first, middle)) {
        while (middle != last && comesFirst(*middle, value)) *first++ = *middle++;
        *first++ = value;
    }
}
template <class T> void stable_sort(T* first, T* last) { stable_sort(first, last, __Less()); }
