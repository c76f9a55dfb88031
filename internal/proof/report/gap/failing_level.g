meander.vanishes := n -> n = 0 or meander.modulus <> 0 and n mod meander.modulus = 0;;
# A square with any weight can be turned so that its corner a has one.
meander.balanced := function(f, h, weight)
  return ForAll(Filtered([1..Length(f)], a -> weight[a] <> 0), a ->
    ForAll(Positions(f, f[a]), b -> ForAll(Positions(h, h[a]), d -> ForAll(Positions(f, f[d]), c ->
      not meander.issquare([a, b, c, d]) or meander.vanishes(weight[a] - weight[b] + weight[c] - weight[d])))));
end;;
Print(meander.inboth and meander.balanced(meander.f, meander.h, meander.weight) and not meander.vanishes(
  Sum(meander.word{Positions(meander.level, meander.level[meander.position])}, l -> SignInt(l) * meander.weight[AbsInt(l)])), "\n");
