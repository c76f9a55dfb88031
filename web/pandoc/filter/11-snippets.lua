-- This part finds the snippets that an author has pasted from Share.

local snippet_pattern = '<iframe src="([^"]*#v=1&amp;[^"]*embed=1[^"]*)"'

---@param element table|nil
---@return string its text if it is raw HTML, without its comments, or nothing
local function html_of(element)
  local is_raw = element and (element.t == "RawInline" or element.t == "RawBlock")
  return is_raw and element.format:match("^html") and element.text:gsub("<!%-%-.-%-%->", "") or ""
end

--- Marks the snippets pasted from Share, which any format but HTML would silently drop.
---@param html string
---@return table[] blocks
local function mark_snippets(html)
  local blocks = pandoc.List()
  for address in html:gmatch(snippet_pattern) do
    local link = unescape(address)
    local options = { board = tostring(not link:find("&board=0", 1, true)) }
    local figure = { text = link, options = options, base = base or link:match("^https?://[^#]*"), place = "a pasted snippet" }
    locate(figure, function(lines, at)
      return lines[at].text:find(address, 1, true) ~= nil
    end)
    blocks:insert(mark(figure))
  end
  return blocks
end

--- Splits a paragraph at each snippet, and drops the snippet's own link, since the figure has one.
---@param paragraph table a pandoc Para or Plain
---@return table[]|nil
local function mark_in_paragraph(paragraph)
  local blocks = pandoc.List()
  local words = pandoc.List()
  local in_link = false
  local changed = false
  local function end_paragraph()
    if words:find_if(function(word) return word.t ~= "SoftBreak" and word.t ~= "Space" and html_of(word) ~= "</iframe>" end) then
      blocks:insert(pandoc.Para(words))
    end
    words = pandoc.List()
  end
  for _, inline in ipairs(paragraph.content) do
    local html = html_of(inline)
    if html:match(snippet_pattern) then
      end_paragraph()
      blocks:extend(mark_snippets(html))
      changed = true
    elseif in_link or html:match('^<a href="[^"]*#v=1&amp;[^"]*" style="display:block;font%-size:small">') then
      in_link = html ~= "</a>"
      changed = true
    else
      words:insert(inline)
    end
  end
  end_paragraph()
  return changed and blocks or nil
end

---@param block table a pandoc RawBlock
---@return table[]|nil
local function mark_in_raw_block(block)
  local blocks = mark_snippets(html_of(block))
  return #blocks > 0 and blocks or nil
end

---@param inline table a pandoc RawInline that no paragraph holds directly
local function refuse_snippet(inline)
  if html_of(inline):match(snippet_pattern) then
    fail({ place = "a pasted snippet" }, "it cannot be drawn inside a heading, a link or emphasis: give it a paragraph of its own")
  end
end
