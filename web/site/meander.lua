-- A pandoc filter that turns each code block of class "meander" into an embed, or into TikZ for PDF and Beamer.
--
--   pandoc --lua-filter meander.lua -M meander-base=https://example.org/meander/ notes.md
--
-- It runs the meander command, which must be on PATH. docs/embedding.md lists a block's attributes.

local base ---@type string|nil the address of the page
local answers = false -- whether print shows an exercise's answer in place of its question
local count = 0

local is_html = FORMAT:match("html") or FORMAT == "revealjs" or FORMAT == "slidy"
local is_tex = FORMAT == "latex" or FORMAT == "beamer"
local switches = { board = true, caption = true, play = true, table = true }
local values = { step = true, theme = true, ask = true, note = true, task = true }
local shares = { width = "the text", height = "a slide" }
local longest_link = 2000

---@param name string the block, as messages call it
---@param message string
local function say(name, message)
  io.stderr:write(name .. ": " .. message .. "\n")
end

---@param name string
---@param message string
local function fail(name, message)
  say(name, message)
  os.exit(1)
end

---@param block table a pandoc CodeBlock
---@return string
local function name_of(block)
  local name = (PANDOC_STATE.input_files[1] or "-") .. ", meander block " .. count
  return block.identifier == "" and name or name .. " (#" .. block.identifier .. ")"
end

---@param name string
---@param attributes table<string, string>
local function check(name, attributes)
  for key, value in pairs(attributes) do
    if switches[key] and value ~= "true" and value ~= "false" then
      fail(name, key .. " is true or false, not " .. value)
    elseif not switches[key] and not values[key] and not shares[key] then
      fail(name, key .. " is not an attribute: there are step, table, ask, note, task, theme, board, caption, play, width and height")
    elseif shares[key] and value ~= "100%" and not value:match("^[1-9]%d?%%$") then
      fail(name, key .. " is a share of " .. shares[key] .. ", such as 60%, not " .. value)
    end
  end
end

---@param name string
local function check_base(name)
  if not base and is_html then
    say(name, "note: without -M meander-base=URL, embeds start only if Meander's index.html is beside this page")
  elseif base and base:match("^[%w-]+%.[%w.-]+/") then
    say(name, "note: meander-base is read as a folder beside this document: did you mean https://" .. base .. "?")
  end
end

---@param name string
---@param attributes table<string, string>
---@return string[]
local function arguments(name, attributes)
  local args = is_html and { "embed" } or { "figure", "--format=" .. (FORMAT == "beamer" and "slide" or "tikz") }
  local function add(wanted, argument)
    if wanted then
      table.insert(args, argument)
    end
  end
  add(true, "--name=" .. name)
  add(base, "--base=" .. (base or ""))
  add(attributes.step, "--step=" .. (attributes.step or ""))
  add(attributes.theme, "--theme=" .. (attributes.theme or ""))
  add(attributes.ask, "--ask=" .. (attributes.ask or ""))
  add(attributes.note, "--note=" .. (attributes.note or ""))
  add(attributes.table == "true", "--table")
  add(is_tex and answers, "--answer")
  add(attributes.board == "false", "--no-board")
  add(is_tex and attributes.caption == "false", "--no-caption")
  add(is_html and attributes.play == "true", "--play")
  add(true, "-")
  return args
end

---@param percentage string
---@return number
local function fraction(percentage)
  return tonumber(percentage:sub(1, -2)) / 100
end

---@param picture string a tikzpicture, whose third line is a comment that holds its link
---@param attributes table<string, string>
---@return table[] blocks
local function in_tex(picture, attributes)
  -- The lettering grows with the picture, so on a wide page it stops at an article's width.
  local width = attributes.width and ("%.2f*\\linewidth"):format(fraction(attributes.width))
    or FORMAT == "latex" and "min(\\linewidth, 345pt)" or "\\linewidth"
  local opening = ("{\\centering\\def\\meanderheight{%.2f*\\textheight}\\pgfmathsetlength\\linewidth{%s}\n")
    :format(fraction(attributes.height or "75%"), width)
  local link = picture:match("^[^\n]*\n[^\n]*\n%% (https?://[^\n]*)")
  if not link or #link > longest_link then
    return { pandoc.RawBlock("latex", opening .. picture .. "\\par}") }
  end
  return { pandoc.Plain({
    pandoc.RawInline("latex", opening .. picture .. "\\\\*\\scriptsize "),
    pandoc.Link("Open this figure", link),
    pandoc.RawInline("latex", "\\par}"),
  }) }
end

---@param iframe string
---@param attributes table<string, string>
---@return table[] blocks
local function in_html(iframe, attributes)
  if FORMAT == "revealjs" then -- whose slides are 700 high
    iframe = iframe:gsub(' height="%d+"', (' height="%.0f"'):format(700 * fraction(attributes.height or "75%")), 1)
  end
  if attributes.width then
    iframe = iframe:gsub(' width="100%%"', ' width="' .. attributes.width .. '%"', 1)
  end
  return { pandoc.RawBlock("html", iframe) }
end

---@param block table a pandoc CodeBlock
---@return table|nil
local function draw(block)
  if not block.classes:includes("meander") or not (is_html or is_tex) then
    return nil
  end
  count = count + 1
  local name = name_of(block)
  check(name, block.attributes)
  if count == 1 then
    check_base(name)
  end
  local ok, output = pcall(pandoc.pipe, "meander", arguments(name, block.attributes), block.text)
  if not ok then
    fail(name, type(output) == "table" and output.error_code and "it cannot be drawn, for the reason above"
      or "the meander command could not be run: is it on PATH?")
  end
  local blocks = (is_tex and in_tex or in_html)(output, block.attributes)
  return block.identifier == "" and blocks or pandoc.Div(blocks, pandoc.Attr(block.identifier))
end

--- Draws a snippet pasted from Share, which TeX would drop without a word.
---@param block table a pandoc RawBlock
---@return table|nil
local function draw_snippet(block)
  local link = is_tex and block.format == "html" and block.text:match('^<iframe src="([^"]*#v=1&amp;[^"]*embed=1[^"]*)"')
  if not link then
    return nil
  end
  local attributes = { board = tostring(not link:find("&amp;board=0", 1, true)) }
  return draw(pandoc.CodeBlock((link:gsub("&amp;", "&")), pandoc.Attr("", { "meander" }, attributes)))
end

--- A lesson writes an inverse as a problem does, b^-1, of which TeX would raise only the minus.
---@param formula table a pandoc Math
---@return table
local function brace_exponents(formula)
  formula.text = formula.text:gsub("%^(%-%d+)", "^{%1}")
  return formula
end

---@param meta table the document's metadata
local function read_settings(meta)
  if meta["meander-base"] then
    base = pandoc.utils.stringify(meta["meander-base"])
  end
  answers = meta["meander-answers"] ~= nil and meta["meander-answers"] ~= false
    and pandoc.utils.stringify(meta["meander-answers"]) ~= "false"
end

---@param meta table
---@return table|nil
local function load_tikz(meta)
  if count == 0 or not is_tex then
    return nil
  end
  local includes = meta["header-includes"] or pandoc.List()
  if pandoc.utils.type(includes) ~= "List" then
    includes = pandoc.List({ includes })
  end
  includes:insert(pandoc.MetaBlocks({ pandoc.RawBlock("latex", "\\usepackage{tikz}") }))
  meta["header-includes"] = includes
  return meta
end

return { { Meta = read_settings }, { CodeBlock = draw, RawBlock = draw_snippet, Math = brace_exponents, Meta = load_tikz } }
