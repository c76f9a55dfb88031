meander.level := CallFuncList(function()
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
