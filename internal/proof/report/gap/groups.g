meander.free := FreeGroup(meander.letters);;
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
