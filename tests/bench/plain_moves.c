/* The baseline for `moves`: the paper's f, g and h written plainly, with printf. */
#include <stdio.h>
#include <stdlib.h>

typedef struct {
    char text[31];
    unsigned char length;
} Position;

static Position leg(Position father, char letter)
{
    father.text[father.length++] = letter;
    return father;
}

#define L(father) leg(father, 'L')
#define R(father) leg(father, 'R')

static void move(Position from, Position to)
{
    printf("%s %s\n", from.text, to.text);
}

static void h(int n, Position a, Position b, Position c, Position x, Position y, Position z);

static void g(int n, Position a, Position b, Position c, Position d, Position e)
{
    if (n == 0)
        return;
    g(n - 1, L(a), R(a), d, e, c);
    move(a, c);
    h(n - 1, L(b), R(b), d, a, L(c), R(c));
    move(b, d);
    g(n - 1, a, e, L(d), R(d), b);
}

static void h(int n, Position a, Position b, Position c, Position x, Position y, Position z)
{
    if (n == 0)
        return;
    g(n - 1, L(a), R(a), y, z, x);
    move(a, x);
    h(n - 1, L(b), R(b), y, a, L(x), R(x));
    move(b, y);
    h(n - 1, L(c), R(c), z, b, L(y), R(y));
    move(c, z);
    g(n - 1, a, b, L(z), R(z), c);
}

static void f(int n, Position a, Position b, Position c, Position d)
{
    g(n - 1, L(a), R(a), c, d, b);
    move(a, b);
    g(n - 1, c, d, L(b), R(b), a);
}

int main(void)
{
    f(14, (Position){"1", 1}, (Position){"2", 1}, (Position){"3", 1}, (Position){"4", 1});
    return EXIT_SUCCESS;
}
