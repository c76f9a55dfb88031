-- A pandoc filter that turns each code block of class "meander" into an embed, or into TikZ for PDF and Beamer.
--
--   pandoc --lua-filter meander.lua -M meander-base=https://example.org/meander/ notes.md
--
-- It runs the meander command, which must be on PATH. docs/embedding.md lists a block's attributes.

local base = "index.html"
local count = 0
local drawn = false

local is_html = FORMAT:match("html") or FORMAT == "revealjs" or FORMAT == "slidy"
local is_tex = FORMAT == "latex" or FORMAT == "beamer"
local switches = { board = true, caption = true, play = true }
local values = { step = true, theme = true, height = true }

---@param name string the block, as messages call it
---@param message string
local function fail(name, message)
  io.stderr:write(name .. ": " .. message .. "\n")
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
    elseif not switches[key] and not values[key] then
      fail(name, key .. " is not an attribute: there are step, theme, board, caption, play and height")
    elseif key == "height" and not value:match("^[1-9]%d?%%$") then
      fail(name, "height is a share of a slide, such as 60%, not " .. value)
    end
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
  add(true, "--base=" .. base)
  add(attributes.step, "--step=" .. (attributes.step or ""))
  add(attributes.theme, "--theme=" .. (attributes.theme or ""))
  add(attributes.board == "false", "--no-board")
  add(is_tex and attributes.caption == "false", "--no-caption")
  add(is_html and attributes.play == "true", "--play")
  add(true, "-")
  return args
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
  local ok, output = pcall(pandoc.pipe, "meander", arguments(name, block.attributes), block.text)
  if not ok then
    fail(name, type(output) == "table" and output.error_code and "it cannot be drawn, for the reason above"
      or "the meander command could not be run: is it on PATH?")
  end
  local share = tonumber((block.attributes.height or "80%"):sub(1, -2)) / 100
  local raw
  if is_tex then
    drawn = true
    raw = pandoc.RawBlock("latex", ("{\\centering\\def\\meanderheight{%.2f*\\textheight}\n"):format(share) .. output .. "\\par}")
  elseif FORMAT == "revealjs" then -- whose slides are 700 high
    raw = pandoc.RawBlock("html", (output:gsub(' height="%d+"', (' height="%.0f"'):format(700 * share), 1)))
  else
    raw = pandoc.RawBlock("html", output)
  end
  return block.identifier == "" and raw or pandoc.Div(raw, pandoc.Attr(block.identifier))
end

---@param meta table the document's metadata
local function read_base(meta)
  if meta["meander-base"] then
    base = pandoc.utils.stringify(meta["meander-base"])
  end
end

---@param meta table
---@return table|nil
local function load_tikz(meta)
  if not drawn then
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

return { { Meta = read_base }, { CodeBlock = draw, Meta = load_tikz } }
