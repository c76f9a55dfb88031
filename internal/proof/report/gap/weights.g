# A square with any weight can be turned so that its corner a has one.
meander.balanced := function(f, h, weight)
  return ForAll(Filtered([1..Length(f)], a -> weight[a] <> 0), a ->
    ForAll(Positions(f, f[a]), b -> ForAll(Positions(h, h[a]), d -> ForAll(Positions(f, f[d]), c ->
      not meander.issquare([a, b, c, d]) or weight[a] - weight[b] + weight[c] - weight[d] = 0))));
end;;
Print(meander.inboth and meander.balanced(meander.f, meander.h, meander.weight) and
  Sum(meander.word, l -> SignInt(l) * meander.weight[AbsInt(l)]) <> 0, "\n");
