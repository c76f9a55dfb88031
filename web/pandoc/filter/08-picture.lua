-- This part writes a figure as a PNG, for every other format.

local holds_its_pictures = set_of("docx pptx odt epub epub2 epub3 fb2 rtf ipynb")[FORMAT]
local link_mark = "↗"

--- Gives pandoc a picture. A format that only names its pictures gets a file beside the output too.
---@param figure Figure
---@param png string
---@return string path
local function store(figure, png)
  local name = "meander-" .. pandoc.utils.sha1(png):sub(1, 12) .. ".png"
  local output = PANDOC_STATE.output_file or "-"
  pandoc.mediabag.insert(name, "image/png", png)
  if not (quarto or holds_its_pictures or output:match("%.pdf$")) then
    local file, reason = open(pandoc.path.join({ pandoc.path.directory(output), name }), "wb")
    if not (file and file:write(png) and file:close()) then
      fail(figure, "its picture cannot be saved: " .. (reason or name))
    end
  end
  return name
end

---@param figure Figure
---@param caption table|nil inlines, which only PowerPoint takes here
---@return table block
---@return table|nil caption if it has changed
local function as_picture(figure, caption)
  local options = figure.options
  local path = store(figure, run(figure, "png", FORMAT == "pptx" and powerpoint.room or nil))
  figure.letters = figure.letters and figure.letters * powerpoint.scale
  check_letters(figure, least_letters.slide)
  local svg = run(figure, "svg")
  local description = options["fig-alt"] or unescape(svg:match("<desc>(.-)</desc>"))
  local link = followable((figure.base or ""):match("^[^#]*") .. "#" .. unescape(svg:match("<meander%-link[^>]*>(.-)<")))
  local size = { width = width_of(figure) or "100%", ["fig-align"] = quarto and options["fig-align"] or nil }
  if FORMAT == "pptx" and quarto then -- Quarto drops a numbered figure unless it is a bare image, so the link joins the caption.
    caption = (caption or pandoc.List()) .. pandoc.List(link and { pandoc.Space(), pandoc.Link(link_mark, link) } or {})
    return pandoc.Para({ pandoc.Image(caption, path, description, size) }), caption
  elseif FORMAT == "pptx" then -- An image's text is shown as its caption, and any text after it would go on a new slide.
    local image = pandoc.Image(caption or {}, path, description, size)
    return pandoc.Para({ link and pandoc.Link(image, link) or image })
  end
  local image = pandoc.Image(description, path, "", size)
  if FORMAT == "typst" and not quarto then -- Pandoc leaves an image's text out of Typst.
    local rule = '#[#set image(alt: "' .. description:gsub('["\\]', "\\%0") .. '");'
    image = pandoc.Span({ pandoc.RawInline("typst", rule), image, pandoc.RawInline("typst", "]") })
  end
  -- An image alone in a paragraph would be taken for a figure, with the description as its caption.
  return pandoc.Para({ link and pandoc.Link(image, link) or image, pandoc.Span({}) })
end

--- Moves pictures out of a list, a quotation or a table, where PowerPoint would drop them.
---@param block table
---@return table[] blocks
local function lift_pictures(block)
  local pictures = pandoc.List()
  local rest = block:walk({
    Para = function(paragraph)
      local first = paragraph.content[1]
      local image = first and first.t == "Link" and first.content[1] or first
      if image and image.t == "Image" and image.src:match("^meander%-%x+%.png$") then
        pictures:insert(paragraph)
        return {}
      end
    end,
  })
  pictures:insert(1, rest)
  return pictures
end

local lifting = {}
for container in pairs(set_of("BulletList OrderedList DefinitionList BlockQuote Table")) do
  lifting[container] = lift_pictures
end
