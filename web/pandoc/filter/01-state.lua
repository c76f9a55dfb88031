-- A pandoc filter that turns each code block of class "meander" into an embed for the web, into TikZ for PDF and Beamer,
-- and into a picture for every other format. It is also the Quarto extension's filter.
--
--   pandoc --lua-filter meander.lua -M meander-base=https://example.org/meander/ notes.md
--
-- It runs the meander command that is beside it, or else the one on PATH. docs/embedding.md lists a block's attributes.
-- The build joins the files of web/pandoc/filter in the order of their names, so that the filter is one file that can be
-- copied alone. Each part may use the local names of the parts before it.

---@class Figure
---@field text string a problem or a link
---@field options table<string, string>
---@field place string what messages call it
---@field file string|nil the input file, if it is known
---@field line integer|nil the line of that file that holds its opening fence, or its snippet
---@field base string|nil the address of the page
---@field number integer its place in the list of figures
---@field letters number|nil the size of its letters in points, once it has been fitted to some room
---@field column number|nil the share of its slide's width that its column takes
---@field kept number|nil the lines of text that are kept on its page, in a handout
---@field must_part boolean|nil whether it is too tall for a page with those lines
---@field in_margin boolean|nil
---@field room {lines: number, figures: integer} the lines of text on its slide, and how many figures share the rest

local base ---@type string|nil
local answers = false -- whether print shows an exercise's answer in place of its question
local figures = pandoc.List() ---@type Figure[]
local elements = {} ---@type table<string, boolean> the names in every figure, without their markup

---@param words string
---@return table<string, boolean>
local function set_of(words)
  local set = {}
  for word in words:gmatch("%S+") do
    set[word] = true
  end
  return set
end

local is_html_slides = set_of("revealjs slidy slideous s5 dzslides")[FORMAT]
local is_html = FORMAT:match("html") or is_html_slides
local is_slides = is_html_slides or FORMAT == "beamer" or FORMAT == "pptx"
local is_tex = FORMAT == "latex" or FORMAT == "beamer"
