// <conio.h>, <dos.h> and the extras of Turbo C's <stdlib.h>. Nothing waits.

// With no key pressed, a pause is passed over; a program that keeps asking has come to its end.
int getch() {
    static int pauses;
    for (__Event event; __next_event(&event);) {
        if (event.kind == __KEY) return event.key;
    }
    if (++pauses > 16) exit(0);
    return '\r';
}
int getche() { return putchar(getch()); }
// `while (!kbhit())` goes round once.
int kbhit() {
    static int polls;
    return __has_event() || ++polls % 2 == 0;
}
int _getch() { return getch(); }
int _kbhit() { return kbhit(); }
int cprintf(const char*, ...);
void clrscr() {}
void textmode(int) {}
int wherex() { return 1; }
int wherey() { return 1; }
void gotoxy(int, int) {}
void textcolor(int) {}
void textbackground(int) {}
void delay(long) {}
void Sleep(long) {}
void sound(int) {}
void nosound() {}
void randomize() {}
long random() { return rand(); }
int random(int count) { return count == 0 ? 0 : rand() % count; }
char* itoa(int value, char* text, int base) { return sprintf(text, base == 16 ? "%x" : base == 8 ? "%o" : "%d", value), text; }
