# A stand-in for a legacy model: the headwater of a circular culvert that flows full, in SI units.
# It reads one card of six 10-column fields, and prints five digits with a Fortran exponent.
function field(k) { return substr($0, 10 * k - 9, 10) + 0 }

/^\*/ { next }

{
    diameter = field(1); barrel = field(2); manning = field(3)
    entrance = field(4); flow = field(5); tailwater = field(6)
    if (flow <= 0) {
        print "FLOW MUST BE POSITIVE"
        exit 1
    }
    velocity = flow / (3.14159265 * diameter ^ 2 / 4)
    head = velocity ^ 2 / (2 * 9.81)
    friction = 2 * 9.81 * manning ^ 2 * barrel / (diameter / 4) ^ (4 / 3)
    headwater = sprintf("%12.4E", tailwater + (1 + entrance + friction) * head)
    sub(/E/, "D", headwater)
    print " HEADWATER =" headwater > "culvert.out"
    print "place,velocity" > "culvert.csv"
    printf "outlet,%.4f\n", velocity > "culvert.csv"
}
