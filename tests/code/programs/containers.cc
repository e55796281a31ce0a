#include <bits/stdc++.h>
using namespace std;
struct Edge { int ymax; double x; int id; bool operator<(const Edge& o) const { return x < o.x; } };
bool byTop(const Edge& a, const Edge& b) { return a.ymax > b.ymax; }
template <class C> void show(const C& c) { for (const auto& v : c) cout << v << ' '; cout << '\n'; }
int main() {
    vector<int> v = {4, 1, 3}, sized(3), filled(2, 7);
    v.push_back(v[0]);
    v.insert(v.begin() + 1, 9);
    v.erase(v.begin());
    v.insert(v.end(), filled.begin(), filled.end());
    show(v), show(sized);
    sort(v.begin(), v.end(), greater<int>());
    v.erase(unique(v.begin(), v.end()), v.end());
    reverse(v.begin(), v.end());
    show(v);
    sort(v.rbegin(), v.rend());
    cout << v.front() << v.back() << v.size() << accumulate(v.begin(), v.end(), 0) << *max_element(v.begin(), v.end()) << (find(v.begin(), v.end(), 3) - v.begin()) << (v == filled) << endl;
    vector<vector<int>> grid(2, vector<int>(3, 1)), twin = grid, listed = {{1, 2}, {3}};
    grid[1][2] = 5;
    swap(grid, twin);
    cout << grid[1][2] << twin[1][2] << listed[1][0] << listed[0].size() << endl;
    for (int count : {10, 17, 200}) {
        vector<Edge> edges;
        for (int i = 0; i < count; i++) edges.push_back({rand() % 5, double(rand() % 7), i});
        sort(edges.begin(), edges.end());
        for (auto& e : edges) cout << e.id << ',';
        stable_sort(edges.begin(), edges.end(), byTop);
        edges.erase(remove_if(edges.begin(), edges.end(), [](const Edge& e) { return e.ymax == 2; }), edges.end());
        priority_queue<Edge> heap;
        for (size_t i = 0; i < edges.size(); i++) heap.push(edges[i]);
        for (; !heap.empty(); heap.pop()) cout << heap.top().id << ';';
        cout << endl;
    }
    list<Edge> active, table[3];
    table[1].push_back({1, 2, 0}), table[1].push_front({2, 3, 1}), table[1].push_back({3, 1, 2});
    active.splice(active.end(), table[1]);
    active.sort();
    for (list<Edge>::iterator it = active.begin(); it != active.end();) {
        if (it->ymax == 1) it = active.erase(it); else cout << (it++)->id;
    }
    cout << table[1].empty() << active.size() << endl;
    stack<pair<int, int>> seeds;
    queue<string> words;
    deque<int> both{1, 2};
    seeds.push(make_pair(1, 2)), seeds.push({3, 4}), seeds.emplace(5, 6);
    pair<int, int>& kept = seeds.top();
    for (int i = 0; i < 99; i++) seeds.push({i, i}), words.push("w"), words.pop();
    kept.first++;
    while (seeds.size() > 3) seeds.pop();
    auto [x, y] = seeds.top();
    seeds.pop();
    words.push("a"), words.push("b"), words.pop();
    both.push_front(0), both.pop_front(), both.pop_front(), both.push_back(3), both.push_back(4);
    cout << x << y << seeds.top().second << words.front() << both[1] << endl;
    set<int> ordered;
    for (int i = 0; i < 300; i++) rand() % 3 ? (void)ordered.insert(rand() % 50) : (void)ordered.erase(rand() % 50);
    show(ordered);
    map<string, vector<int>> buckets;
    map<pair<int, int>, int> seen;
    buckets["b"].push_back(1), buckets["a"].push_back(2), buckets["b"].push_back(3);
    seen[{1, 2}]++, seen[{0, 5}] += 4;
    for (auto& [key, values] : buckets) cout << key << values.size();
    for (auto it = seen.rbegin(); it != seen.rend(); ++it) cout << it->first.second << it->second;
    cout << seen.count({9, 9}) << (buckets.find("a") != buckets.end()) << *ordered.lower_bound(20) << endl;
    string s = "x=" + to_string(3) + ',' + to_string(2.5);
    s += s.substr(1, 2);
    stringstream out, in("12 3.5 end");
    int whole; double real; string word;
    in >> whole >> real >> word;
    out << whole + real << word;
    array<int, 3> three = {3, 1, 2};
    sort(three.begin(), three.end());
    cout << s << s.length() << s.find("2.") << (s < "y") << out.str() << stoi("42") << three[0] << endl;
    char comma;
    cin >> whole >> comma >> x >> word;
    getline(cin, s);
    cout << whole << x << word << '[' << s << ']' << endl;
}
