-- This part lists the passes over the document, in order.

--- Drops speaker notes from a handout, and finds the figures in Quarto's margin or in a slide's columns.
---@param div table
---@return table|nil
local function read_div(div)
  if div.classes:includes("notes") and not is_slides then
    return {}
  elseif div.classes:includes("column-margin") or div.classes:includes("aside") then
    for _, figure in ipairs(figures_in(div.content)) do
      figure.in_margin = true
    end
  elseif div.classes:includes("columns") then
    for _, column in ipairs(div.content) do
      local width = column.t == "Div" and column.attributes.width or ""
      for _, figure in ipairs(figures_in({ column })) do
        figure.column = is_share(width) and fraction(width) or 0.96 / #div.content
      end
    end
  end
end

---@param document table
---@return table|nil
local function make_room(document)
  if #figures == 0 then
    return nil
  end
  document.blocks = document.blocks:walk({ Div = read_div })
  if slide then
    share_slides(document.blocks)
  elseif FORMAT == "latex" then
    document.blocks = keep_together(document.blocks)
  end
  return document
end

---@param block table a pandoc CodeBlock
---@return table[]|nil
local function draw_mark(block)
  local figure = marked(block)
  return figure and draw(figure)
end

return {
  { Meta = read_settings },
  { CodeBlock = mark_block },
  is_html and {} or { Para = mark_in_paragraph, Plain = mark_in_paragraph, RawBlock = mark_in_raw_block },
  is_html and {} or { RawInline = refuse_snippet },
  { Pandoc = make_room },
  { CodeBlock = draw_mark },
  FORMAT == "pptx" and lifting or {},
  { Math = respell_word, Meta = load_tikz },
}
