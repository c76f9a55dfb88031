-- This part finds the code blocks that are figures.

--- Lists a figure, and returns the mark that holds its place in the document until it is drawn.
---@param figure Figure
---@return table block
local function mark(figure)
  check_options(figure)
  figures:insert(figure)
  figure.number = #figures
  figure.room = { lines = 0, figures = 1 } -- share_slide replaces this, unless the figure is on no slide.
  return pandoc.CodeBlock(tostring(figure.number), { class = "meander-mark" })
end

---@param block table
---@return Figure|nil
local function marked(block)
  return block.t == "CodeBlock" and block.classes:includes("meander-mark") and figures[tonumber(block.text)] or nil
end

---@param blocks table[]
---@return Figure[]
local function figures_in(blocks)
  local found = pandoc.List()
  pandoc.Blocks(blocks):walk({
    CodeBlock = function(block)
      found:extend({ marked(block) })
    end,
  })
  return found
end

--- GitHub's Markdown keeps only the first word after a fence, so the attributes are read from the line itself.
---@param fence string
---@return table attr
local function attributes_on(fence)
  local info = fence:match("[`~][`~][`~]+%s*{?(.-)}?%s*$"):gsub("^meander", ".meander")
  local block = pandoc.read("~~~{" .. info .. "}\n~~~\n", "markdown").blocks[1]
  return block and block.t == "CodeBlock" and block.attr or pandoc.Attr()
end

local blocks_seen = 0

---@param block table a pandoc CodeBlock
---@return table|nil
local function mark_block(block)
  local first_word = block.classes[1] or ""
  local is_cut_short = first_word:match("^{") ~= nil
  if not (is_cut_short or block.classes:includes("meander")) then
    return nil
  end
  local figure = { base = base, place = "meander block " .. blocks_seen + 1 }
  local fence = locate(figure, function(lines, at)
    return opens_block(lines, at, block.text)
  end)
  local attr = block.attr
  if fence and (is_cut_short or fence:match("[`~]%s*meander%s+[%w-]+=")) then
    attr = attributes_on(fence)
  elseif first_word == "{.meander}" then
    attr = pandoc.Attr("", { "meander" })
  end
  if not attr.classes:includes("meander") then
    if first_word:match("^{%.meander") or block.text:match("%f[%w]word:") or block.text:match("#example=") or block.text:match("#v=1") then
      fail(figure, "this block's attributes cannot be read: give pandoc a file, or -f gfm+attributes, or write each as #| step: loops.2")
    end
    return nil
  end
  blocks_seen = blocks_seen + 1
  local options = { label = attr.identifier ~= "" and attr.identifier or nil }
  for key, value in pairs(attr.attributes) do
    options[key] = value
  end
  figure.options = options
  figure.text = block.text:gsub("[^\n]+", function(line) -- Quarto writes options as lines that start with #|.
    local key, value = line:match("^#|%s*([^:]-)%s*:%s*(.-)%s*$")
    if line:match("^#|%s*%S") then
      options[key or line] = key and (value:match('^"(.*)"$') or value:match("^'(.*)'$") or value) or ""
      return ""
    end
  end)
  if options.paper and not figure.text:match("%S") then -- The statement brings its own example.
    figure.text = "#paper=" .. options.paper:gsub("%s", "")
  end
  return mark(figure)
end
