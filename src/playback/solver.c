/* The two threads share no lock. Orders and answers change hands by swapping a pointer, and
 * whoever holds the pointer owns what it points to. Each order has a new run number, which every
 * move and answer carries back: that is how stale ones are told apart. */
#include "solver.h"

#include "allocation.h"
#include "ring.h"

#include <SDL.h>
#include <stdlib.h>

typedef struct {
    uint64_t run, done;
    HanoiPlan *plan;
    HanoiPuzzle puzzle; /* these two only for a search */
    HanoiBoard *board;
    HanoiAnswer answer;
} Order;

struct Solver {
    SDL_Thread *thread;
    SDL_sem *wake;
    uint64_t run; /* these two are the consumer's alone */
    bool searching;
    _Atomic(Order *) order, answered;
    atomic_bool quit;
    _Atomic uint64_t boards, at_least;
    Ring ring;
};

static void order_free(Order *order)
{
    if (!order)
        return;
    hanoi_plan_free(order->plan);
    hanoi_puzzle_free(&order->puzzle);
    hanoi_board_free(order->board);
    hanoi_plan_free(order->answer.plan);
    free(order);
}

static bool is_interrupted(Solver *solver)
{
    return atomic_load(&solver->quit) || atomic_load(&solver->order);
}

typedef struct {
    Solver *solver;
    bool cancelled; /* stays set: a new order is briefly withdrawn when a newer one follows */
} Watching;

static bool report_progress(void *context, uint64_t boards, uint64_t at_least)
{
    Watching *watching = context;
    atomic_store(&watching->solver->boards, boards);
    atomic_store(&watching->solver->at_least, at_least);
    watching->cancelled |= is_interrupted(watching->solver);
    return !watching->cancelled;
}

static void answer(Solver *solver, Order *order)
{
    Watching watching = {solver, false};
    report_progress(&watching, 0, 0);
    order->answer =
        hanoi_puzzle_solve(&order->puzzle, order->board, &(HanoiWatch){report_progress, &watching});
    order_free(atomic_exchange(&solver->answered, order));
}

static int produce(void *context)
{
    Solver *solver = context;
    HanoiPlan *plan = NULL;
    HanoiCursor cursor;
    Order *order = NULL; /* the one being carried out */
    uint64_t run = 0;
    while (!atomic_load(&solver->quit)) {
        Order *next = atomic_load(&solver->order) ? atomic_exchange(&solver->order, NULL) : NULL;
        HanoiMove move;
        if (next) {
            order_free(order);
            order = next;
            run = order->run;
            if (order->plan) {
                hanoi_plan_free(plan);
                plan = order->plan;
                order->plan = NULL;
            }
            if (plan)
                hanoi_cursor_seek(&cursor, plan, order->done);
        } else if (plan && ring_has_room(&solver->ring) && hanoi_cursor_next(&cursor, &move)) {
            ring_push(&solver->ring, (RingEntry){move, run});
        } else if (order && order->board) {
            answer(solver, order);
            order = NULL;
        } else {
            SDL_SemWait(solver->wake);
        }
    }
    order_free(order);
    hanoi_plan_free(plan);
    return 0;
}

Solver *solver_new(void)
{
    Solver *solver = hanoi_allocate(1, sizeof *solver);
    solver->wake = SDL_CreateSemaphore(0);
    if (solver->wake)
        solver->thread = SDL_CreateThreadWithStackSize(produce, "solver", (size_t)4 << 20, solver);
    if (solver->thread)
        return solver;
    solver_free(solver);
    return NULL;
}

void solver_free(Solver *solver)
{
    if (!solver)
        return;
    if (solver->thread) {
        atomic_store(&solver->quit, true);
        SDL_SemPost(solver->wake);
        SDL_WaitThread(solver->thread, NULL);
    }
    SDL_DestroySemaphore(solver->wake);
    order_free(atomic_load(&solver->order));
    order_free(atomic_load(&solver->answered));
    free(solver);
}

/* One pending wake-up is enough: the thread looks at everything each time. */
static void wake(Solver *solver)
{
    if (SDL_SemValue(solver->wake) == 0)
        SDL_SemPost(solver->wake);
}

static void send(Solver *solver, Order order)
{
    /* An order that the thread has not seen yet may hold the plan that this one relies on. */
    Order *unseen = atomic_exchange(&solver->order, NULL);
    if (unseen && !order.plan) {
        order.plan = unseen->plan;
        unseen->plan = NULL;
    }
    order_free(unseen);
    order.run = ++solver->run;
    solver->searching = order.board != NULL;
    ring_drain(&solver->ring);
    atomic_store(&solver->order, hanoi_duplicate(&order, 1, sizeof order));
    wake(solver);
}

void solver_restart(Solver *solver, const HanoiPlan *plan, uint64_t done)
{
    send(solver, (Order){.done = done, .plan = plan ? hanoi_plan_copy(plan) : NULL});
}

void solver_search(Solver *solver, uint64_t done, const HanoiPuzzle *puzzle,
                   const HanoiBoard *board)
{
    send(solver, (Order){.done = done,
                         .puzzle = hanoi_puzzle_copy(puzzle),
                         .board = hanoi_board_copy(board)});
}

size_t solver_take(Solver *solver, HanoiMove *moves, size_t most)
{
    size_t count = 0;
    for (RingEntry entry; count < most && ring_pop(&solver->ring, &entry);)
        if (entry.run == solver->run)
            moves[count++] = entry.move;
    wake(solver);
    return count;
}

bool solver_is_searching(const Solver *solver)
{
    return solver->searching;
}

SearchProgress solver_progress(Solver *solver)
{
    return (SearchProgress){atomic_load(&solver->boards), atomic_load(&solver->at_least)};
}

bool solver_collect(Solver *solver, HanoiAnswer *answer)
{
    Order *order = atomic_exchange(&solver->answered, NULL);
    const bool current = order && order->run == solver->run;
    if (current) {
        *answer = order->answer;
        order->answer.plan = NULL;
        solver->searching = false;
    }
    order_free(order);
    return current;
}
