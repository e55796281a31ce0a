// The C library. A function without a body is native: see src/code/cpp/library.

#define EXIT_SUCCESS 0
#define EXIT_FAILURE 1
#define __attribute__(ignored)
#define __declspec(ignored)
#define __cdecl
#define __stdcall
#define __inline inline
#define __int64 long long
#define restrict
#define assert(condition) __assert(!!(condition))

const nullptr_t nullptr = (nullptr_t)0, NULL = (nullptr_t)0;
const bool false = 0, true = 1;
typedef unsigned long size_t, uint64_t, uintptr_t;
typedef long ptrdiff_t, ssize_t, int64_t, intptr_t, time_t, clock_t;
typedef int int32_t;
typedef unsigned uint32_t, uint;
typedef short int16_t;
typedef unsigned short uint16_t;
typedef signed char int8_t;
typedef unsigned char uint8_t;
typedef char wchar_t;

// <limits.h>, <float.h>

const int INT_MAX = 2147483647, INT_MIN = -2147483647 - 1, SHRT_MAX = 32767, SHRT_MIN = -32768, CHAR_BIT = 8;
const int INT32_MAX = INT_MAX, INT32_MIN = INT_MIN, UCHAR_MAX = 255;
const unsigned UINT_MAX = 4294967295u;
const long LONG_MAX = 9223372036854775807, LONG_MIN = -LONG_MAX - 1;
const long long LLONG_MAX = LONG_MAX, LLONG_MIN = LONG_MIN;
const float FLT_MAX = 0x1.fffffep127f, FLT_MIN = 0x1p-126f, FLT_EPSILON = 0x1p-23f, INFINITY = 1.0f / 0.0f;
const double DBL_MAX = 0x1.fffffffffffffp1023, DBL_MIN = 0x1p-1022, DBL_EPSILON = 0x1p-52, HUGE_VAL = INFINITY;

// <math.h>

const double M_PI = 3.14159265358979323846, M_PI_2 = M_PI / 2, M_PI_4 = M_PI / 4, M_E = 2.71828182845904523536;
const double M_SQRT2 = 1.41421356237309504880, M_SQRT1_2 = M_SQRT2 / 2;
double sin(double), cos(double), tan(double), asin(double), acos(double), atan(double), sinh(double), cosh(double);
double tanh(double), exp(double), log(double), log2(double), log10(double), sqrt(double), cbrt(double), fabs(double);
double floor(double), ceil(double), round(double), trunc(double), rint(double), nearbyint(double);
double pow(double, double), atan2(double, double), hypot(double, double), fmod(double, double);
double fmin(double, double), fmax(double, double), copysign(double, double);
float sinf(float), cosf(float), tanf(float), asinf(float), acosf(float), atanf(float), expf(float), logf(float);
float sqrtf(float), fabsf(float), floorf(float), ceilf(float), roundf(float), truncf(float);
float powf(float, float), atan2f(float, float), hypotf(float, float), fmodf(float, float);
float fminf(float, float), fmaxf(float, float);
int abs(int x) { return x < 0 ? -x : x; }
long labs(long x) { return x < 0 ? -x : x; }
long long llabs(long long x) { return x < 0 ? -x : x; }
long lround(double x) { return round(x); }
long lroundf(float x) { return round(x); }
long long llround(double x) { return round(x); }
long lrint(double x) { return rint(x); }
bool isnan(double x) { return x != x; }
bool isinf(double x) { return fabs(x) == HUGE_VAL; }
bool isfinite(double x) { return fabs(x) < HUGE_VAL; }
double modf(double x, double* whole) { return x - (*whole = trunc(x)); }

// <ctype.h>

int isdigit(int c) { return c >= '0' && c <= '9'; }
int isupper(int c) { return c >= 'A' && c <= 'Z'; }
int islower(int c) { return c >= 'a' && c <= 'z'; }
int isalpha(int c) { return isupper(c) || islower(c); }
int isalnum(int c) { return isalpha(c) || isdigit(c); }
int isspace(int c) { return c == ' ' || (c >= '\t' && c <= '\r'); }
int toupper(int c) { return islower(c) ? c - 32 : c; }
int tolower(int c) { return isupper(c) ? c + 32 : c; }

// <string.h>

void *memcpy(void*, const void*, size_t), *memmove(void*, const void*, size_t), *memset(void*, int, size_t);
size_t strlen(const char*);
char* strcpy(char* to, const char* from) { return (char*)memcpy(to, from, strlen(from) + 1); }
char* strcat(char* to, const char* from) { return strcpy(to + strlen(to), from), to; }
char* strncpy(char* to, const char* from, size_t count) {
    for (size_t i = 0; i < count; ++i) to[i] = *from ? *from++ : 0;
    return to;
}
int strncmp(const char* a, const char* b, size_t count) {
    for (; count > 0; --count, ++a, ++b) {
        if (*a != *b || *a == 0) return (unsigned char)*a - (unsigned char)*b;
    }
    return 0;
}
int strcmp(const char* a, const char* b) { return strncmp(a, b, -1); }
int memcmp(const void* left, const void* right, size_t count) {
    for (unsigned char *a = (unsigned char*)left, *b = (unsigned char*)right; count > 0; --count, ++a, ++b) {
        if (*a != *b) return *a - *b;
    }
    return 0;
}
char* strchr(const char* text, int letter) {
    while (*text != letter && *text != 0) ++text;
    return *text == letter ? text : NULL;
}
char* strstr(const char* text, const char* part) {
    for (size_t length = strlen(part); strncmp(text, part, length) != 0; ++text) {
        if (*text == 0) return NULL;
    }
    return text;
}

// <stdio.h>

struct FILE {};
FILE *stdin = (FILE*)1, *stdout = (FILE*)2, *stderr = (FILE*)3;
const int EOF = -1;
int printf(const char*, ...), printf_s(const char*, ...), fprintf(FILE*, const char*, ...);
int sprintf(char*, const char*, ...), snprintf(char*, size_t, const char*, ...), sprintf_s(char*, size_t, const char*, ...);
int sprintf_s(char*, const char*, ...);
int scanf(const char*, ...), scanf_s(const char*, ...), fscanf(FILE*, const char*, ...);
int sscanf(const char*, const char*, ...);
int __peek(), __take();
int puts(const char* text) { return printf("%s\n", text); }
int fputs(const char* text, FILE* file) { return fprintf(file, "%s", text); }
int putchar(int letter) { return printf("%c", letter), letter; }
int fflush(FILE*) { return 0; }
void setbuf(FILE*, char*) {}
void perror(const char*) {}
// One that only keeps the window open is not waited for.
int getchar() {
    static int pauses;
    return __peek() < 0 && ++pauses <= 4 ? '\n' : __take();
}
char* fgets(char* line, int room, FILE*) {
    int length = 0;
    while (length + 1 < room && (line[length++] = __take()) != '\n') {}
    return line[length] = 0, line;
}
char* gets(char* line) { return fgets(line, INT_MAX, stdin), line[strlen(line) - 1] = 0, line; }

// <stdlib.h>

void *malloc(size_t), free(void*), exit(int);
size_t __bytes_from(void*);
void __grow(void*, size_t);
void __out_of_bounds(long index, long count), __empty(), __failed(), __refuse(const char*), __outside(const char*);
void __assert(bool holds) {
    if (!holds) __failed();
}
void abort() { __failed(); }
void* calloc(size_t count, size_t size) { return memset(malloc(count * size), 0, count * size); }
void* realloc(void* old, size_t size) {
    void* block = memcpy(malloc(size), old, size < __bytes_from(old) ? size : __bytes_from(old));
    return free(old), block;
}
int atoi(const char* text) {
    int value = 0;
    return sscanf(text, "%d", &value), value;
}
double atof(const char* text) {
    double value = 0;
    return sscanf(text, "%lf", &value), value;
}
int system(const char* command) {
    const char* harmless[] = {"pause", "PAUSE", "Pause", "cls", "CLS", "clear", "color ", "title ", "chcp ", "mode "};
    for (const char* word : harmless) {
        if (strncmp(command, word, strlen(word)) == 0) return 0;
    }
    return __outside(command), 0;
}

// A merge sort, which like glibc's keeps equal elements in order.
void qsort(void* base, size_t count, size_t size, int (*compare)(const void*, const void*)) {
    if (count < 2) return;
    char *first = (char*)base, *middle = first + count / 2 * size, *end = first + count * size;
    qsort(first, count / 2, size, compare);
    qsort(middle, count - count / 2, size, compare);
    char *merged = (char*)malloc(count * size), *to = merged;
    for (char *a = first, *b = middle; to != merged + count * size; to += size) {
        if (b == end || (a != middle && compare(a, b) <= 0)) {
            memcpy(to, a, size), a += size;
        } else {
            memcpy(to, b, size), b += size;
        }
    }
    memcpy(first, merged, count * size);
    free(merged);
}

// The numbers of glibc's generator: each is the sum of those 3 and 31 before it.
const int RAND_MAX = 2147483647;
unsigned __random[31], __random_count;
int rand() {
    if (__random_count == 0) srand(1);
    const unsigned n = __random_count++;
    return (__random[n % 31] += __random[(n + 28) % 31]) >> 1;
}
void srand(unsigned seed) {
    long word = seed == 0 ? 1 : (int)seed;
    for (int i = 0; i < 31; ++i) {
        __random[i] = word;
        word = (16807 * word % 2147483647 + 2147483647) % 2147483647;
    }
    for (__random_count = 34; __random_count < 344;) rand();
}

// <time.h>, <unistd.h>. The clock only ticks when it is read, so that every run is the same.

const long CLOCKS_PER_SEC = 1000000;
time_t time(time_t* now) { return now ? *now = 1 : 1; }
clock_t clock() {
    static clock_t ticks;
    return ticks += 1000;
}
unsigned sleep(unsigned) { return 0; }
int usleep(unsigned) { return 0; }
char* setlocale(int, const char*) { return NULL; }
const int LC_ALL = 6;

void pixelstep_answer(...);
