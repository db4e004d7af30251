#!/usr/bin/env bash
# Time and peak memory of `batch` on 100 rows and on 1,000, with the given hxopt.
set -euo pipefail

hxopt=$1
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

for rows in 100 1000; do
    {
        echo 'name,hot.mass_flow [t/h]'
        for ((row = 0; row < rows; row++)); do echo "duty $row,$((40 + row % 100))"; done
    } >"$scratch/duties.csv"
    /usr/bin/time -f "$rows %e %M" -a -o "$scratch/times" "$hxopt" batch "$scratch/duties.csv" \
        --base examples/methanol_cooler.json --out "$scratch/out.json" --out "$scratch/out.csv" >/dev/null 2>&1
done
awk '{ printf "%5d rows: %6.1f s, %5.1f MB\n", $1, $2, $3 / 1024; time[NR] = $2; memory[NR] = $3 }
     END { printf "ratio: time %.2f, memory %.2f\n", time[2] / time[1], memory[2] / memory[1] }' "$scratch/times"
