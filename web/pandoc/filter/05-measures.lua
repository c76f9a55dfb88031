-- This part has the measures and the small helpers that several formats share.

local longest_link = 2000
local least_letters = { slide = 9, paper = 8 } -- in points, as in internal/render/figure/slide.go

---@param percentage string
---@return number
local function fraction(percentage)
  return tonumber(percentage:sub(1, -2)) / 100
end

---@param html string
---@return string
local function unescape(html)
  return (html:gsub("&(#?%w+);", { amp = "&", lt = "<", gt = ">", quot = '"', ["#34"] = '"', ["#39"] = "'" }))
end

---@param text string
---@return string
local function escape(text)
  return (text:gsub('[&<>"]', { ["&"] = "&amp;", ["<"] = "&lt;", [">"] = "&gt;", ['"'] = "&quot;" }))
end

---@param link string
---@return string|nil link if it is one that a document can follow
local function followable(link)
  return link:match("^https?://") and #link <= longest_link and link or nil
end

---@param figure Figure
---@return string|nil width that the author asked for: a percentage, or a length in inches
local function width_of(figure)
  local width = figure.options.width or figure.options["fig-width"]
  return width and (is_share(width) and width or ("%.2fin"):format(inches(width)))
end

-- These measure a slide in its default theme. letters and title_letters count the characters in a line. The rest count lines:
-- the whole slide, a line of its title, the gap after a paragraph, and the least height of a figure and of a legible figure.
local slide = ({
  beamer = { letters = 60, title_letters = 45, lines = 18.5, title = 2.5, gap = 0.45, least = 4, legible = 7 },
  revealjs = { letters = 46, title_letters = 22, lines = 12.8, title = 1.8, gap = 0.4, least = 2.75, legible = 4.5 },
})[FORMAT]
local reveal_height = 700
-- These are in points. A slide is Beamer's default, and PowerPoint's room for a picture is scaled to a slide of that height.
local beamer = { width = 307, height = 260, line = 13.6 }
local powerpoint = { room = { 408, 168 }, scale = 1.59 }
local article = { width = 345, margin = 140, height = 550, line = 12, heading = 50 }

---@param figure Figure
---@param whole number the width of the text, in points
---@return number points
local function width_in(figure, whole)
  local width = width_of(figure)
  if not width then
    return whole
  end
  return is_share(width) and fraction(width) * whole or math.min(whole, inches(width) * per_inch.pt)
end

--- Prints a note if a figure's letters came out too small.
---@param figure Figure
---@param least number points
local function check_letters(figure, least)
  if figure.letters and figure.letters < least then
    local size = figure.letters > 0 and ("about %.1f pt"):format(math.floor(10 * figure.letters) / 10) or "only dots"
    say(figure, ("note: this figure's letters are %s, under %d pt: give it more room, board=false, caption=false or a shorter word")
      :format(size, least))
  end
end
