-- This part keeps each figure of a handout on one page with its text.

-- These measure a handout: the characters in a line, the gap after a paragraph, and the most lines that are kept with a figure.
local page = { letters = 70, gap = 0.5, most_kept = 22 }

---@param block table
---@return boolean
local function is_tex_code(block)
  return block.t == "RawBlock" and block.format:match("tex") ~= nil
end

---@param block table
---@return boolean whether it ends the run of earlier text that is kept with a figure
local function is_boundary(block)
  return block.t == "Header" or block.t == "HorizontalRule" or is_tex_code(block) or #figures_in({ block }) > 0
end

---@param div table
---@return boolean whether Quarto gives each of its children a place of its own, so that none may be added
local function is_panel(div)
  for key in pairs(div.attributes) do
    if key:match("^layout") or key == "__quarto_custom" then
      return true
    end
  end
  return false
end

--- Changes each run of blocks that a list, a quotation or a div holds.
---@param block table
---@param change fun(blocks: table[]): table[]
---@return table block
local function change_inside(block, change)
  if lists[block.t] then
    block.content = block.content:map(change)
  elseif block.t == "Div" and is_panel(block) then
    block.content = block.content:map(function(child) return change_inside(child, change) end)
  elseif block.t == "Div" or block.t == "BlockQuote" then
    block.content = change(block.content)
  end
  return block
end

---@param blocks table[]
---@return table[] blocks with no page break allowed between them
local function bound(blocks)
  local result = pandoc.Blocks({})
  for at, block in ipairs(blocks) do
    if at > 1 and not is_tex_code(block) then
      result:insert(pandoc.RawBlock("latex", "\\nopagebreak"))
    end
    result:insert(change_inside(block, bound))
  end
  return result
end

--- Keeps each figure on one page with the text that leads to it. LaTeX itself keeps a heading with that text.
---@param blocks table[]
---@return table[]
local function keep_together(blocks)
  local function lines_of(block)
    return lines_in({ block }, page.letters, page.gap)
  end
  local result = pandoc.Blocks({})
  for _, block in ipairs(blocks) do
    local held = #figures_in({ block })
    local lines = held == 1 and lines_of(block)
    if held > 0 then
      block = change_inside(block, keep_together)
    end
    local kept = pandoc.List({ block })
    while lines and #result > 0 and not is_boundary(result[#result]) do
      lines = lines + lines_of(result[#result])
      if lines > page.most_kept then
        break
      end
      kept:insert(1, result:remove())
      figures_in({ block })[1].kept = lines
    end
    if #kept > 1 then
      result:insert(pandoc.RawBlock("latex", "\\begingroup\\samepage"))
      result:extend(bound(kept))
      result:insert(pandoc.RawBlock("latex", "\\par\\endgroup\\penalty0"))
    else
      result:insert(block)
    end
  end
  return result
end
