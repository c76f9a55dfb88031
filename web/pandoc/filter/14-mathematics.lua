-- This part respells the words in an author's formulas, so that TeX sets them as the page does.

---@param text string without its markup
---@return boolean whether it is a run of elements, and of the proof's names for words: g, g_a to g_d, g_1 and so on
local function is_run_of_names(text)
  local reached = { [0] = true }
  for last = 1, #text do
    for first = 1, last do
      local name = text:sub(first, last)
      reached[last] = reached[last] or reached[first - 1] and (elements[name] or name:match("^g[a-d%d]?'*$") or name == "1")
    end
  end
  return reached[#text] and true or false
end

--- A lesson writes an inverse as a problem does, b^-1, of which TeX would raise only the minus.
--- It may write a prime as the page does, which pdflatex refuses. Any formula but a word, or an equation of words, is left alone.
---@param formula table a pandoc Math
---@return table|nil
local function respell_word(formula)
  local respelt = formula.text:gsub("%^(%-%d+)", "^{%1}"):gsub("′", "'")
  if #figures == 0 or respelt == formula.text then
    return nil
  end
  local letters = respelt:gsub("%^{%-?%d+}", " "):gsub("%^%d", " "):gsub("\\[,;! ]", " "):gsub("\\cdot%f[%A]", " ")
  for part in letters:gmatch("[^ \n=]+") do
    local name = without_markup(part)
    for piece in (elements[name] and "" or name):gmatch("[^(),.]+") do -- A name such as (0,1) holds punctuation of its own.
      if not is_run_of_names(piece) then
        return nil
      end
    end
  end
  formula.text = respelt
  return formula
end
