package report

// The program is read into a GAP that has its own f, h and g, so it sets
// one global, a record. Users' names appear only inside strings.
const gapGroups = `meander.free := FreeGroup(meander.letters);;
meander.spell := function(letters)
  local half;
  if Length(letters) <= 64 then
    return Product(letters, l -> GeneratorsOfGroup(meander.free)[AbsInt(l)]^SignInt(l), One(meander.free));
  fi;
  half := QuoInt(Length(letters), 2);
  return meander.spell(letters{[1..half]}) * meander.spell(letters{[half + 1..Length(letters)]});
end;;
# GAP's own printing looks for powers, which stalls on a long word.
meander.show := function(name, letters, names)
  Print(name, " = ", JoinStringsWithSeparator(List(letters{[1..Minimum(200, Length(letters))]},
    l -> Concatenation(names[AbsInt(l)], meander.mark, ["^-1", "", ""][SignInt(l) + 2])), "*"));
  if Length(letters) = 0 and "1" in names then Print("<identity ...>"); elif Length(letters) = 0 then Print("1"); fi;
  if Length(letters) > 200 then Print("*... (", Length(letters), " letters)"); fi;
  Print("\n");
end;;
meander.g := meander.spell(meander.word);;
meander.image := function(fibres, stem)
  local target;
  target := FreeGroup(Maximum(Concatenation([1], fibres)), stem);
  return MappedWord(meander.g, GeneratorsOfGroup(meander.free), GeneratorsOfGroup(target){fibres});
end;;
meander.inboth := IsOne(meander.g) or
  IsOne(meander.image(meander.f, "row")) and IsOne(meander.image(meander.h, "column"));;
meander.issquare := s -> meander.f{s{[1, 4]}} = meander.f{s{[2, 3]}} and meander.h{s{[1, 2]}} = meander.h{s{[4, 3]}};;
meander.show("g", LetterRepAssocWord(meander.g), meander.letters);
`

const gapImages = `Perform([["f(g)", meander.f, "row"], ["h(g)", meander.h, "column"]], function(side)
  meander.show(side[1], LetterRepAssocWord(meander.image(side[2], side[3])),
    List([1..Maximum(side[2])], i -> Concatenation(side[3], String(i))));
end);
Print(not meander.inboth, "\n");
`

const gapSquares = `meander.parts := List([1..4], k -> meander.spell(List(meander.squares, s -> s[k] * s[5])));;
Print("The four parts, letter by letter (meander.parts holds them reduced):\n");
Perform([1..4], function(k)
  meander.show(Concatenation("g_", "abcd"{[k]}), List(meander.squares, s -> s[k] * s[5]), meander.letters);
end);
Print(meander.inboth and ForAll(meander.squares, meander.issquare) and
  meander.g = meander.parts[1] / meander.parts[2] * meander.parts[3] / meander.parts[4], "\n");
`

const gapWeights = `# A square with any weight can be turned so that its corner a has one.
meander.balanced := function(f, h, weight)
  return ForAll(Filtered([1..Length(f)], a -> weight[a] <> 0), a ->
    ForAll(Positions(f, f[a]), b -> ForAll(Positions(h, h[a]), d -> ForAll(Positions(f, f[d]), c ->
      not meander.issquare([a, b, c, d]) or weight[a] - weight[b] + weight[c] - weight[d] = 0))));
end;;
Print(meander.inboth and meander.balanced(meander.f, meander.h, meander.weight) and
  Sum(meander.word, l -> SignInt(l) * meander.weight[AbsInt(l)]) <> 0, "\n");
`

// gapLevels numbers each letter's level: the image of the letters before it in the free group on the blocks.
const gapLevels = `meander.level := CallFuncList(function()
  local block, fibres, fibre, side, e, old, child, parent, via, at, levels, l, k;
  block := [1..Length(meander.f)];
  repeat
    old := ShallowCopy(block);
    for side in [meander.f, meander.h] do
      fibres := List([1..Maximum(side)], i -> []);
      for e in [1..Length(side)] do Add(fibres[side[e]], e); od;
      for fibre in fibres do block{fibre} := 0 * fibre + Minimum(block{fibre}); od;
    od;
  until block = old;
  child := [rec()]; parent := [0]; via := [0]; at := 1; levels := [];
  for l in meander.word do
    k := SignInt(l) * block[AbsInt(l)];
    if l > 0 then Add(levels, at); fi;
    if via[at] = -k then
      at := parent[at];
    else
      if not IsBound(child[at].(k)) then
        Add(child, rec()); Add(parent, at); Add(via, k); child[at].(k) := Length(via);
      fi;
      at := child[at].(k);
    fi;
    if l < 0 then Add(levels, at); fi;
  od;
  return levels;
end, []);;
`

const gapFailingLevel = `meander.vanishes := n -> n = 0 or meander.modulus <> 0 and n mod meander.modulus = 0;;
# A square with any weight can be turned so that its corner a has one.
meander.balanced := function(f, h, weight)
  return ForAll(Filtered([1..Length(f)], a -> weight[a] <> 0), a ->
    ForAll(Positions(f, f[a]), b -> ForAll(Positions(h, h[a]), d -> ForAll(Positions(f, f[d]), c ->
      not meander.issquare([a, b, c, d]) or meander.vanishes(weight[a] - weight[b] + weight[c] - weight[d])))));
end;;
Print(meander.inboth and meander.balanced(meander.f, meander.h, meander.weight) and not meander.vanishes(
  Sum(meander.word{Positions(meander.level, meander.level[meander.position])}, l -> SignInt(l) * meander.weight[AbsInt(l)])), "\n");
`

const gapLevelSums = `meander.addsup := function()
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
`

const gapUndecided = `Print("Undecided: this checks only that g is in both kernels.\n");
Print(meander.inboth, "\n");
`
