meander.parts := List([1..4], k -> meander.spell(List(meander.squares, s -> s[k] * s[5])));;
Print("The four parts, letter by letter (meander.parts holds them reduced):\n");
Perform([1..4], function(k)
  meander.show(Concatenation("g_", "abcd"{[k]}), List(meander.squares, s -> s[k] * s[5]), meander.letters);
end);
Print(meander.inboth and ForAll(meander.squares, meander.issquare) and
  meander.g = meander.parts[1] / meander.parts[2] * meander.parts[3] / meander.parts[4], "\n");
