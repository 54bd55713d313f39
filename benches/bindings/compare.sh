# One large call in each language, as a multiple of the C call. Run by `make bench-bindings`.
# Each call gets a fresh process, and the languages take turns so that a slow spell meets them all.
set -eu
values=$((1 << 25))

printf '\n%s\n' "One call for $((values * 8 >> 20)) MiB of 2-layer capacities, best of 9"
echo "time: a multiple of C (target 1.3); memory: the added peak, a multiple of the result"
echo " n threads  C (ms) |  C++ time memory |    R time memory | Julia time memory"
for n in 4 8 12; do
  for threads in 1 2; do
    job="$n $((values >> n)) $threads"
    for round in 1 2 3 4 5 6 7 8 9; do
      "$CALL" c $job
      "$CALL" c++ $job
      eval "$RUN_R benches/bindings/call.R $job"
      eval "$RUN_JULIA benches/bindings/call.jl $job"
    done | awk -v n=$n -v threads=$threads -v bytes=$((values * 8)) '
      { language = (NR - 1) % 4
        if (NR <= 4 || $1 < time[language]) time[language] = $1
        if ($2 > peak[language]) peak[language] = $2 }
      END { if (NR != 36) exit 1
        printf "%2d %7d %7.0f", n, threads, 1000 * time[0]
        for (language = 1; language < 4; language++)
          printf " | %9.2f %6.2f", time[language] / time[0], peak[language] / bytes
        print "" }'
  done
done
