# shellcheck shell=bash
# Runs the stages of .ci/run, some side by side, and times them. A stage ends at its first failure,
# and the others go on, so that one run finds all that is wrong.

records=$(mktemp -d)
running=() # the ids of the stages in the background, each of which leads a group of processes

clear_up() {
    local id
    for id in "${running[@]}"; do kill -- "-$id" 2>/dev/null || true; done
    rm -rf "$records"
}
trap clear_up EXIT

strictly() (set -e && "$@")

# stage NAME COMMAND...
stage() {
    local name=$1 outcome=ok
    local TIMEFORMAT='%0R s, with %0U + %0S s of processor time'
    local clock=$records/$BASHPID.clock
    shift
    printf '\n=== %s\n' "$name"
    # Inside "if" or "||", bash would ignore the -e.
    set +e
    { time strictly "$@" 2>&1 </dev/null; } 2>"$clock"
    # shellcheck disable=SC2181 # see above
    (($? == 0)) || outcome=FAILED
    set -e
    printf '%-6s %s (%s)\n' $outcome "$name" "$(<"$clock")" | tee -a "$records/outcomes"
}

# The same in the background. What it prints is held back until join_stages.
start_stage() {
    set -m
    stage "$@" >"$records/${#running[@]}.log" 2>&1 &
    set +m
    running+=($!)
}

join_stages() {
    local i
    for i in "${!running[@]}"; do
        wait "${running[i]}" || echo "FAILED a stage was killed" >>"$records/outcomes"
        cat "$records/$i.log"
    done
    running=()
}

all_passed() { ! grep -q ^FAILED "$records/outcomes"; }

sum_up() {
    printf '\n=== all stages, in %d min %d s\n' $((SECONDS / 60)) $((SECONDS % 60))
    cat "$records/outcomes"
    all_passed
}
