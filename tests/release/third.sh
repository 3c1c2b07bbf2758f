# Every flag that release b602ddf added to the tool: sh third.sh TOOL, in an empty folder. Never edit this file.
set -eu
tool=$1
printf 'x,y\n0,0\n1,2\n3,3\n6,2.5\n8,0\n' >arch.csv
printf 'x,y\n0,0\n4,0\n4,4\n' >ell.csv

# rows CONDITION FLAG...: each point that the tool writes, as x and y, meets the condition. `row` counts from 1.
rows() {
  condition=$1
  shift
  "$tool" "$@" -o curve.csv >/dev/null
  awk -F, "NR > 1 { row = NR - 1; x = \$1; y = \$2; if (!($condition)) bad = 1 } END { exit bad || NR < 3 }" curve.csv
}

for method in smooth-taut smooth_taut; do
  rows 'y > -1e-9 && y < 3.5' arch.csv --method $method
done
rows 'y ^ 2 <= 0.1 ^ 2 || (x - 4) ^ 2 <= 0.1 ^ 2' ell.csv --fit 0.1 --polyline
rows 'row != 2 || (x < 0 && y < 0)' ell.csv --fit 0.1 --start-direction -1,-1 --count 10000
rows 'row != 9999 || (x > 4 && y < 4)' ell.csv --fit 0.1 --end-direction -1,1 --count 10000
