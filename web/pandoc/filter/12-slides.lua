-- This part estimates the height of text, and shares what is left of a slide among its figures.

local lists = set_of("BulletList OrderedList")

--- Estimates the height of some text, since a filter cannot measure it. For a figure, only the caption counts.
---@param blocks table[]
---@param letters number in a line
---@param gap number after a paragraph, in lines
---@return number lines
local function lines_in(blocks, letters, gap)
  local function wrapped(text)
    return math.ceil(utf8.len(text) / letters)
  end
  local lines = 0
  for _, block in ipairs(blocks) do
    local figure = marked(block)
    if figure then
      local caption = figure.options["fig-cap"]
      lines = lines + gap + (caption and wrapped("Figure 1: " .. caption) + (is_tex and 1.5 or gap) or 0)
    elseif block.t == "Para" or block.t == "Plain" or block.t == "Header" then
      local words = block:walk({
        Note = function(footnote)
          lines = lines + lines_in(footnote.content, letters, gap)
          return {}
        end,
        LineBreak = function()
          lines = lines + 1
        end,
        Math = function(formula)
          if formula.mathtype == "DisplayMath" then
            local rows = 1 + select(2, formula.text:gsub("\\\\", ""))
            local is_tall = formula.text:match("\\sum") or formula.text:match("\\prod") or formula.text:match("\\frac")
            lines = lines + 1.5 + rows * (is_tall and 2.5 or 1)
            return {}
          end
          return pandoc.Str((formula.text:gsub("\\%a+", "x"):gsub("[{}^_]", "")))
        end,
      })
      lines = lines + wrapped(pandoc.utils.stringify(words)) + (block.t == "Plain" and 0 or gap)
    elseif lists[block.t] then
      for _, item in ipairs(block.content) do
        lines = lines + lines_in(item, 0.9 * letters, gap)
      end
      lines = lines + gap
    elseif block.t == "BlockQuote" then
      lines = lines + lines_in(block.content, (is_tex and 0.85 or 0.7) * letters, gap) + gap
    elseif block.t == "Div" and block.classes:includes("columns") then -- Only a figure's own column takes room from it.
      local holding = block.content:filter(function(column) return #figures_in({ column }) > 0 end)
      local tallest = 0
      for _, column in ipairs(#holding > 0 and holding or block.content) do
        tallest = math.max(tallest, lines_in({ column }, letters / #block.content, gap))
      end
      lines = lines + tallest
    elseif block.t == "Div" then
      lines = lines + (block.classes:includes("notes") and 0 or lines_in(block.content, letters, gap))
    elseif block.t ~= "RawBlock" then
      local text = pandoc.write(pandoc.Pandoc({ block }), "plain", { columns = math.floor(letters) })
      lines = lines + select(2, text:gsub("[^\n]+", "")) + gap
    end
  end
  return lines
end

--- Finds the level of heading that starts a slide, by pandoc's rule.
---@param blocks table[]
---@return integer
local function slide_level(blocks)
  local level = 6
  for at, block in ipairs(blocks) do
    local following = blocks[at + 1]
    if block.t == "Header" and following and following.t ~= "Header" and following.t ~= "HorizontalRule" then
      level = math.min(level, block.level)
    end
  end
  return PANDOC_WRITER_OPTIONS.slide_level or level
end

--- Divides the height that a slide's text leaves among its figures.
---@param title string
---@param blocks table[] those of one slide
local function share_slide(title, blocks)
  local shown = figures_in(blocks)
  if #shown == 0 then
    return
  end
  local title_lines = math.ceil(utf8.len(title) / slide.title_letters) * slide.title
  local room = { lines = title_lines + lines_in(blocks, slide.letters, slide.gap), figures = #shown }
  for _, figure in ipairs(shown) do
    figure.room = room
  end
  if (slide.lines - room.lines) / room.figures < slide.legible then
    say(shown[1], "note: the text leaves too little room for a figure on this slide: start another before it, with a line of ---")
  end
end

---@param blocks table[] the document's
local function share_slides(blocks)
  local level = slide_level(blocks)
  local title = ""
  local current = {}
  for _, block in ipairs(blocks) do
    if block.t == "HorizontalRule" or block.t == "Header" and block.level <= level then
      share_slide(title, current)
      title = pandoc.utils.stringify(block)
      current = {}
    else
      table.insert(current, block)
    end
  end
  share_slide(title, current)
end
