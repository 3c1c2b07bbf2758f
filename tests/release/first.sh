# Every flag of the tool in release 3ca4ea5: sh first.sh TOOL, in an empty folder. Never edit this file.
set -eu
tool=$1
printf 'x,y\n0,0\n1,3\n2,1\n3,2\n' >set.csv
printf 'id;north;east;up\na;0;0;0\nb;4,0;2;4\n' >line.txt

"$tool" --help | grep -q -e --method
"$tool" --version | grep -q meqspline
"$tool" - <set.csv | grep -q '^length  *7\.3038'
for method in min-energy min_energy catmull-rom catmull_rom cardinal kochanek-bartels kochanek_bartels Round fair; do
  "$tool" set.csv --method $method --closed --corners 1,3 --merge-tolerance 1e-9 | grep -q '^segments  *4$'
done
for flags in '--knots chordal' '--knots centripetal' '--knots uniform' '--ends parabola' '--ends natural' \
  '--objective energy' '--objective variation' '--objective bending' '--method fair --avoid-loops' \
  '--method kochanek-bartels --tension 0.1 --bias -0.2 --continuity 0.3' '--decimal point'; do
  "$tool" set.csv $flags | grep -q '^score '
done
"$tool" set.csv --compare -o all.svg | grep -q '^fair '
grep -q '</svg>' all.svg

for view in isometric xy xz yz; do
  "$tool" line.txt --columns east,north,up --decimal comma --view $view -o line.svg | grep -q '^length  *6$'
done
"$tool" line.txt --columns 3,2,4 --decimal comma --output line.dxf -o line.csv --tolerance 0.1 >/dev/null
grep -q SPLINE line.dxf
[ "$(tail -n 1 line.csv)" = 2.0,4.0,4.0 ]
"$tool" set.csv -o even.csv --count 7 >/dev/null
[ $(wc -l <even.csv) = 8 ]
if "$tool" missing.csv 2>/dev/null; then exit 1; fi
