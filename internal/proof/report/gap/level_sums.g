meander.addsup := function()
  local rest, add, i, t;
  rest := List([1..Maximum(meander.level)], i -> rec());
  add := function(position, e, n)
    local sum;
    sum := rest[meander.level[position]];
    if IsBound(sum.(e)) then sum.(e) := sum.(e) + n; else sum.(e) := n; fi;
  end;
  for i in [1..Length(meander.word)] do add(i, AbsInt(meander.word[i]), SignInt(meander.word[i])); od;
  for t in meander.terms do
    for i in [1..4] do add(t[6], t[i], (-1)^i * t[5]); od;
  od;
  return ForAll(rest, sum -> ForAll(RecNames(sum), e -> sum.(e) = 0));
end;;
Print(meander.inboth and ForAll(meander.terms, meander.issquare) and meander.addsup(), "\n");
