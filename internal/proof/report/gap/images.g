Perform([["f(g)", meander.f, "row"], ["h(g)", meander.h, "column"]], function(side)
  meander.show(side[1], LetterRepAssocWord(meander.image(side[2], side[3])),
    List([1..Maximum(side[2])], i -> Concatenation(side[3], String(i))));
end);
Print(not meander.inboth, "\n");
