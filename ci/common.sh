# shellcheck shell=bash
# What ci/test and ci/full share. A check writes to a log in ci/logs, of which little is shown unless it fails.

status=0
mkdir -p ci/logs

# usage: check NAME COMMAND...
check() {
    local name=$1 log=ci/logs/${1// /-}.log start=$SECONDS
    shift
    echo "== $name"
    if "$@" </dev/null >"$log" 2>&1; then
        summarise "$log"
        echo "passed: $name ($((SECONDS - start)) s)"
    else
        status=1
        if grep -q '^\[ERROR\]' "$log"; then
            grep -E '^\[ERROR\]|^\[WARN(ING)?\] .*\.java' "$log" | cut -c 1-300 | head -n 60
        else
            tail -n 40 "$log"
        fi
        summarise "$log"
        echo "FAILED: $name ($((SECONDS - start)) s); see $log"
    fi
}

# Prints what was skipped, Surefire's closing line for each module, and their total.
summarise() {
    awk '/^SKIPPED/ && !said[$0]++
        /Building lockstep|Building Lockstep/ { module = $3 }
        /Tests run: .*Skipped: [1-9].* in / { print "SKIPPED: some tests of " $NF }
        /Tests run: [1-9][0-9]*, .*Skipped: [0-9]+$/ {
            all += $4; failed += $6 + $8; skipped += $10
            sub(/^[^ ]* /, "")
            print $0 " (" module ")"
        }
        END { if (all) print all - failed - skipped " passed, " failed " failed, " skipped " skipped" }' "$1"
}

finish() {
    exit $status
}

# Goes on with the modules that do not depend on one that failed.
maven() {
    mvn -B -ntp -Dstyle.color=never --fail-at-end "$@"
}
