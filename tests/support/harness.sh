# shellcheck shell=bash
# For tests that are shell functions. Each runs in an empty folder, and ends at its first failure.

fail() {
    printf '%s\n' "$@" >&2
    exit 1
}

expect() { [ "$1" = "$2" ] || fail "expected: $2" "but got:  $1"; }
expect_part() { [[ $1 == *"$2"* ]] || fail "expected a part: $2" "but got: $1"; }

# Repeats a command until it succeeds. The minute allows for a busy machine.
await() {
    local deadline=$((SECONDS + 60))
    until "$@"; do
        ((SECONDS < deadline)) || return 1
        sleep 0.1
    done
}

# Runs the functions named test_*, below this folder. With a second argument, only those whose
# names hold it.
run_tests() {
    local name status passed=0 failed=0
    for name in $(compgen -A function test_ | grep -e "${2-}"); do
        mkdir "$1/$name"
        # Inside "if" or "||", bash would ignore the -e.
        set +e
        (
            set -e
            cd "$1/$name"
            "$name"
        ) </dev/null
        status=$?
        set -e
        if ((status == 0)); then
            echo "ok      $name" && ((++passed))
        else
            echo "FAILED  $name" && ((++failed))
        fi
    done
    echo "$passed passed, $failed failed"
    ((passed > 0 && failed == 0))
}
