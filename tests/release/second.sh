# Every flag that release 34db52a added to the tool: sh second.sh TOOL, in an empty folder. Never edit this file.
set -eu
tool=$1
printf 'x,y\n0,0\n4,0\n4,3\n0,3\n' >rectangle.csv
printf 'x,y\n0,0\n1,0.01\n2,0\n2.01,1\n2,2\n' >ell.csv
printf 'curve,x,y\n1,0,0\n1,1,0\n1,2,0\n2,0,0\n2,3,4\n2,6,8\n' >two.csv

# prints NAME CONDITION FLAG...: the number on the report's line of that name, as x, meets the condition.
prints() {
  name=$1 condition=$2
  shift 2
  "$tool" "$@" >report.txt
  sed -n "s/^$name  *//p" report.txt | awk "{ x = \$1; holds = ($condition) } END { exit !holds }"
}

for method in smooth taut; do
  prints length 'x > 14.1' rectangle.csv --closed --method $method
  prints length 'x == 14' rectangle.csv --closed --method $method --lines 1,2,3,4
done
prints length 'x == 14' rectangle.csv --closed --corner-angle 80
prints length 'x > 14.1' rectangle.csv --closed --corner-angle 100
prints length 'x == 10' two.csv --curve 2

prints 'largest miss' 'x <= 0.1' ell.csv --fit 0.1
prints bending 'x < 1e-9' ell.csv --fit 0.1 --corners 3
prints length 'x == 14' rectangle.csv --closed --fit 0.01 --corner-angle 80

# Every vertex of the path lies 1 from the rectangle, and the third column numbers the paths.
"$tool" rectangle.csv --closed --corner-angle 80 --offset -1 --tolerance 0.001 -o path.csv >/dev/null
awk -F, 'function beyond(value, high) { return value < 0 ? -value : value > high ? value - high : 0 }
  NR > 1 { miss = sqrt(beyond($1, 4) ^ 2 + beyond($2, 3) ^ 2) - 1; if (NF != 3 || miss ^ 2 > 0.001 ^ 2) bad = 1 }
  END { exit bad || NR < 9 }' path.csv

# entities KIND FLAG...: how many of that kind the rectangle's DXF holds.
entities() {
  kind=$1
  shift
  "$tool" rectangle.csv --closed --corner-angle 80 -o part.dxf "$@" >/dev/null
  tr -d '\r' <part.dxf | grep -c "^$kind\$"
}
[ "$(entities SPLINE --dxf spline)" = 1 ]
[ "$(entities SPLINE --dxf pieces)" = 4 ]
[ "$(entities LWPOLYLINE --dxf arcs --offset -1)" = 1 ]
for unit_and_code in in:1 inch:1 ft:2 mm:4 MM:4 cm:5 m:6 km:7 um:13 µm:13; do
  "$tool" rectangle.csv --units "${unit_and_code%:*}" -o part.dxf >/dev/null
  [ "$(tr -d ' \r' <part.dxf | grep -A 2 '^.INSUNITS$' | tail -n 1)" = "${unit_and_code#*:}" ]
done
