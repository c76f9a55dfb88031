-- This part writes a figure as an embed, for the web.

---@param figure Figure
---@return table block
local function in_html(figure)
  local options = figure.options
  local snippet = run(figure)
  local function set(attribute, value)
    snippet = snippet:gsub(" " .. attribute .. '="[^"]*"', function()
      return (' %s="%s"'):format(attribute, escape(value))
    end, 1)
  end
  if FORMAT == "revealjs" then
    local left = math.max((slide.lines - figure.room.lines) / figure.room.figures, slide.least) / slide.lines
    set("height", ("%.0f"):format(reveal_height * math.min(fraction(options.height or "65%"), left)))
    snippet = snippet:gsub("</iframe>.*", "</iframe>")
  end
  local width = width_of(figure)
  if width then
    set("width", is_share(width) and width or ("%.0f"):format(inches(width) * per_inch.px))
    snippet = snippet:gsub(' style="', ' style="max-width:100%%;', 1)
  end
  if options["fig-alt"] then
    set("title", options["fig-alt"])
  end
  if options["fig-align"] and options["fig-align"] ~= "default" then
    snippet = '<div style="text-align:' .. options["fig-align"] .. '">' .. snippet .. "</div>"
  end
  return pandoc.RawBlock("html", snippet)
end
