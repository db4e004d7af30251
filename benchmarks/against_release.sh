#!/usr/bin/env bash
# Times a program against release 1.0, or the commit that is named after it, on each benchmark case,
# alternating between the two. Prints the ratio of their minimum times for the default design, and
# for the exact search on the textbook basis.
# shellcheck source=scripts/common.sh
source "$(dirname "$0")/../scripts/common.sh"

program=$1
commit=${2:-95de974}
release=$(build_commit "$commit")

microseconds() {
    local start=${EPOCHREALTIME/./}
    "$@" >/dev/null 2>&1
    echo $((${EPOCHREALTIME/./} - start))
}

# ratio ROUNDS BASIS ARGUMENT...
ratio() {
    local rounds=$1 basis=$2 old=999999999 new=999999999 taken
    shift 2
    # Release 1.0 knows no basis, and has only the textbook's.
    local as_old=(--basis "$basis")
    if [[ $commit == 95de974 ]]; then as_old=(); fi
    for ((round = 0; round < rounds; round++)); do
        taken=$(microseconds "$release/build/hxopt" design "$@" "${as_old[@]}")
        old=$((taken < old ? taken : old))
        taken=$(microseconds "$program" design "$@" --basis "$basis")
        new=$((taken < new ? taken : new))
    done
    awk "BEGIN { printf \"%.3f s, %.2f times\", $new / 1e6, $new / $old }"
}

for case in "$release"/benchmarks/cases/*.json; do
    printf '%-28s default %s; exact %s\n' "$(basename "$case" .json)" "$(ratio 5 shop "$case")" \
        "$(ratio 15 textbook "$case" --optimizer exact --threads 1)"
done
